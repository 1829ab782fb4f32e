// The bilinear rectangle, derived on element 1.

import type { JSX } from "preact";
import { type MappedElement, mappedElement } from "../../engine/fields.ts";
import { at, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { setParameters } from "../../navigation/address.ts";
import { tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { Slider } from "../../views/controls/Slider.tsx";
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
  return [shapes, strains, material, stiffness].map((slide) => () => slide(walk));
}

/** A point of the element that the user moves. */
function probe(walk: Walk): { mapped: MappedElement; slide: Pick<Slide, "drawing" | "strip"> } {
  const axes = [
    ["xi", "ξ"],
    ["eta", "η"],
  ] as const;
  const values = axes.map(
    ([key, name]) => walk.setting.parameters.within(key, { name, least: -1, most: 1 }) ?? 0,
  );
  // The solver's first coordinate follows edge 1-2, which here runs upwards.
  const mapped = mappedElement(DEEP_BEAM, at(values, 1), at(values, 0));
  const layer: Drawing["layer"] = (sheet): JSX.Element => {
    const [place, { em }] = [toScreen(sheet, mapped.station.point), sheet];
    return <circle class="load" cx={place.x} cy={place.y} r={0.45 * em} fill="currentColor" />;
  };
  const strip = axes.map(([key, name], axis) => (
    <Slider
      key={key}
      label={<i>{name}</i>}
      name={name}
      value={at(values, axis)}
      shown={figure(at(values, axis))}
      stops={{ min: -1, max: 1, step: 0.1 }}
      change={(value) => setParameters({ [key]: value })}
    />
  ));
  const drawing: Drawing = { member: walk.spotlight(0).member, layer, hidesNumbers: "all" };
  return { mapped, slide: { drawing, strip: <div class="wall-sliders">{strip}</div> } };
}

function shapes(walk: Walk): Slide {
  const { mapped, slide } = probe(walk);
  const title = say("Shape functions", "Formfunktionen");
  const columns = walk.nodeIds(0).map((index) => ({ symbol: { letter: "N", index } }));
  return {
    ...slide,
    title: say("Between the corners, we interpolate", "Zwischen den Ecken wird interpoliert"),
    caption: say(
      text`In element 1, $ξ$ runs across and $η$ upwards, from −1 to 1. Each corner’s shape function is 1 there, 0 at the other corners and straight along the edges. Move the point: the four weights change, and always add up to 1.`,
      text`In Element 1 läuft $ξ$ nach rechts und $η$ nach oben, je von −1 bis 1. Die Formfunktion einer Ecke ist dort 1, an den anderen Ecken 0 und längs der Ränder gerade. Bewegen Sie den Punkt: Die vier Gewichte ändern sich, ihre Summe bleibt 1.`,
    ),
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
  const { mapped, slide } = probe(walk);
  return {
    ...slide,
    title: say("Strains are slopes", "Verzerrungen sind Ableitungen"),
    caption: say(
      text`Differentiating the shape functions gives $B$, with $ε = B u$. Move the point sideways with $ξ$: the row of $ε_x$ stays as it is. The element cannot vary $ε_x$ along $x$, nor $ε_y$ along $y$. That is its approximation.`,
      text`Die Ableitungen der Formfunktionen ergeben $B$, mit $ε = B u$. Schieben Sie den Punkt mit $ξ$ seitwärts: Die Zeile von $ε_x$ bleibt gleich. Das Element kann weder $ε_x$ längs $x$ noch $ε_y$ längs $y$ verändern. Darin liegt seine Näherung.`,
    ),
    boardTitle: titled(say("Strain matrix", "Verzerrungsmatrix"), "1/m"),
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
    title: say("Hooke’s law in the plane", "Das Hookesche Gesetz in der Ebene"),
    caption: say(
      text`A thin wall is free of stress across its thickness, which leaves $σ = C ε$ with three components. Poisson’s ratio couples the directions: stretch along $x$ while holding $y$, and $σ_y$ is ${nu} times $σ_x$.`,
      text`Eine dünne Scheibe ist quer zu ihrer Ebene spannungsfrei; es bleibt $σ = C ε$ mit drei Komponenten. Die Querdehnzahl koppelt die Richtungen: Dehnt man in $x$ und hält $y$ fest, ist $σ_y$ das ${nu}-Fache von $σ_x$.`,
    ),
    drawing: { member: walk.spotlight(0).member },
    boardTitle: titled(say("Material matrix", "Stoffmatrix"), walk.quantities.unit("stress")),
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
    caption: say(
      text`Virtual work joins the two: we integrate $B^T C B$ over the element. Read the result as 4 × 4 blocks of 2 × 2, one for each pair of nodes. All six elements have the same shape and material, so they share this matrix.`,
      text`Die virtuelle Arbeit verbindet beides: Wir integrieren $B^T C B$ über das Element. Lesen Sie das Ergebnis als 4 × 4 Blöcke zu 2 × 2, einen je Knotenpaar. Alle sechs Elemente gleichen sich in Form und Material und haben daher diese Matrix.`,
    ),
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
  const [area, share] = [figure(walk.figure(0, "area")), figure(-at(loadVector, 1))];
  const forces = range(4).map((corner) => ({
    ...acting(at(walk.geometry.dofs, at(dofs, 2 * corner + 1)), -1),
    text: walk.quantities.force(-at(loadVector, 2 * corner + 1)),
    tint: "load",
    cue: appear(0.4 + 0.4 * corner),
  }));
  return {
    title: say("A quarter to each corner", "Ein Viertel an jede Ecke"),
    caption: say(
      `The wall weighs ${WEIGHT} kN/m², and element 1 covers ${area} m². Each corner takes the load weighted by its shape function. In a rectangle all four enclose the same volume, so each corner gets a quarter: ${share} kN.`,
      `Die Wand wiegt ${WEIGHT} kN/m², und Element 1 misst ${area} m². Jede Ecke übernimmt die mit ihrer Formfunktion gewichtete Last. Im Rechteck umschließen alle vier dasselbe Volumen, also erhält jede Ecke ein Viertel: ${share} kN.`,
    ),
    drawing: { member: walk.spotlight(0).member, supports: "hidden", forces },
    boardTitle: titled(say("Element load vector", "Elementlastvektor"), "kN"),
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
