// The bilinear rectangle, derived on element 1.

import "../../walkthrough/families/wall/slides.css";
import "./element.css";
import type { JSX } from "preact";
import { type MappedElement, mappedElement } from "../../engine/fields.ts";
import type { Chosen } from "../../kit/parameter.tsx";
import { slider } from "../../kit/parameter.tsx";
import { at, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { step } from "../../player/lesson.ts";
import { prose, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { MathLine, Stack } from "../../views/layout.tsx";
import type { Drawing } from "../../views/structure/drawing.ts";
import { toScreen } from "../../walkthrough/families/wall/loads.tsx";
import {
  ScaledMatrix,
  STRESSES,
  wallMatrixSlide,
} from "../../walkthrough/families/wall/slides.tsx";
import { acting } from "../../walkthrough/geometry.ts";
import { ElementMatrix } from "../../walkthrough/matrices.tsx";
import { titled } from "../../walkthrough/quantities.ts";
import type { Slide, Slides, Walk } from "../../walkthrough/walk.ts";
import { DEEP_BEAM, WEIGHT } from "./model.ts";

const STRAINS = STRESSES.map(({ symbol }, row) => ({
  symbol: { ...symbol, letter: row < 2 ? "ε" : "γ" },
}));

export function elementSlides(walk: Walk): Slides {
  return [
    step("shapes", () => shapes(walk)),
    step("strains", () => strains(walk)),
    step("material", () => material(walk)),
    step("stiffness", () => stiffness(walk)),
  ];
}

/** A point of the element that the user moves. */
function movablePoint(walk: Walk): {
  mapped: MappedElement;
  slide: Pick<Slide, "drawing" | "strip">;
} {
  const coordinate = (key: string, name: string): Chosen<number> =>
    slider(walk.setting.parameters, {
      key,
      name,
      label: <i>{name}</i>,
      stops: { min: -1, max: 1, step: 0.1 },
      usual: 0,
      shown: figure,
    });
  const [xi, eta] = [coordinate("xi", "ξ"), coordinate("eta", "η")];
  // The solver's first coordinate follows edge 1-2, which here runs upwards.
  const mapped = mappedElement(DEEP_BEAM, eta.value, xi.value);
  const layer: Drawing["layer"] = (sheet): JSX.Element => {
    const [place, { em }] = [toScreen(sheet, mapped.station.point), sheet];
    return <circle class="load" cx={place.x} cy={place.y} r={0.45 * em} fill="currentColor" />;
  };
  const drawing: Drawing = { member: walk.spotlight(0).member, layer, hidesNumbers: "all" };
  return {
    mapped,
    slide: { drawing, strip: <div class="wall-sliders">{[xi.control, eta.control]}</div> },
  };
}

function shapes(walk: Walk): Slide {
  const { mapped, slide } = movablePoint(walk);
  const title = say("shapeFunctions");
  const columns = walk.nodeIds(0).map((index) => ({ symbol: { letter: "N", index } }));
  return {
    ...slide,
    title: say("shapes.title"),
    caption: prose("shapes.caption"),
    boardTitle: title,
    isPlain: true,
    board: (
      <Stack>
        <MathLine of={tex`u = \sum N_i \, u_i \qquad v = \sum N_i \, v_i`} />
        <MathLine of={tex`N_i = \tfrac14 (1 + ξ_i ξ)(1 + η_i η)`} />
        <ScaledMatrix
          label={title}
          name={tex`N`}
          values={[mapped.station.shapes]}
          columns={columns}
        />
      </Stack>
    ),
  };
}

function strains(walk: Walk): Slide {
  const { mapped, slide } = movablePoint(walk);
  return {
    ...slide,
    title: say("strains.title"),
    caption: prose("strains.caption"),
    boardTitle: titled(say("strainMatrix"), "1/m"),
    isPlain: true,
    board: (
      <Stack>
        <MathLine
          of={tex`ε_x = \frac{∂u}{∂x} \qquad ε_y = \frac{∂v}{∂y} \qquad γ_{xy} = \frac{∂u}{∂y} + \frac{∂v}{∂x}`}
        />
        <ScaledMatrix
          label="B"
          name={tex`B`}
          values={mapped.station.strains}
          rows={STRAINS}
          columns={walk.heads(walk.dofsOf(0))}
        />
      </Stack>
    ),
  };
}

function material(walk: Walk): Slide {
  const nu = figure(walk.figure(0, "nu"));
  const values = mappedElement(DEEP_BEAM, 0, 0).material;
  return {
    title: say("material.title"),
    caption: prose("material.caption", { nu }),
    drawing: { member: walk.spotlight(0).member },
    boardTitle: titled(say("materialMatrix"), walk.quantities.unit("stress")),
    isPlain: true,
    board: (
      <Stack>
        <MathLine
          of={tex`C = \frac{E}{1 - ν^2} \begin{bmatrix} 1 & ν & 0 \\ ν & 1 & 0 \\ 0 & 0 & (1 - ν)/2 \end{bmatrix}`}
        />
        <ScaledMatrix label="C" name={tex`C`} values={values} rows={STRESSES} columns={STRAINS} />
      </Stack>
    ),
  };
}

function stiffness(walk: Walk): Slide {
  return {
    ...wallMatrixSlide(walk, 0),
    caption: prose("stiffness.caption"),
    board: (
      <Stack>
        <MathLine of={tex`K^{(1)} = t \int B^T C \, B \; dA`} />
        <div class="in-pairs wide-matrix">
          <ElementMatrix
            walk={walk}
            element={0}
            cue={(i, j) => appear(0.3 + 0.5 * (i >> 1) + 0.12 * (j >> 1))}
          />
        </div>
      </Stack>
    ),
  };
}

export function quarterSlide(walk: Walk): Slide {
  const { loadVector } = at(walk.details.elements, 0);
  const dofs = walk.dofsOf(0);
  const [area, force] = [figure(walk.figure(0, "area")), figure(-at(loadVector, 1))];
  const forces = range(4).map((corner) => ({
    ...acting(at(walk.geometry.dofs, at(dofs, 2 * corner + 1)), -1),
    text: walk.quantities.force(-at(loadVector, 2 * corner + 1)),
    tint: "load",
    cue: appear(0.4 + 0.4 * corner),
  }));
  return {
    title: say("quarter.title"),
    caption: say("quarter.caption", { weight: WEIGHT, area, force }),
    drawing: { member: walk.spotlight(0).member, supports: "hidden", forces },
    boardTitle: titled(say("elementLoadVector"), "kN"),
    isPlain: true,
    board: (
      <Stack>
        <MathLine of={tex`F_{yi} = \int N_i \, p_y \; dA = \frac{p_y A}{4}`} />
        <ScaledMatrix
          label="F"
          name={tex`F^{(1)T}`}
          values={[loadVector]}
          columns={walk.heads(dofs)}
        />
      </Stack>
    ),
  };
}
