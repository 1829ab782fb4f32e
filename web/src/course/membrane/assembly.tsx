// The ten stages, for a membrane of the chosen number of rings.

import { readCount } from "../../kit/line/meshes.ts";
import { at, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { prose, tex, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Line, MathLine, Row, Stack } from "../../views/layout.tsx";
import { plain } from "../../views/matrix/grid.ts";
import { pressure } from "../../views/structure/annotations.tsx";
import { elementTint } from "../../views/tint.ts";
import {
  groupedStages,
  meshSlide,
  recoveredCurve,
  recoverySlide,
} from "../../walkthrough/families/line/slides.tsx";
import { Column, ElementMatrix } from "../../walkthrough/matrices.tsx";
import { type Family, pace, type Slide, type Walk } from "../../walkthrough/walk.ts";
import { R_TITLE, RingSlider, rings, Skin, USUAL_RINGS } from "./skin.tsx";

const MOST_RINGS = 8;

export function assemblyStages(skin: Skin, parameters: Parameters): Stage[] {
  const count = readCount(parameters, "count", MOST_RINGS) ?? USUAL_RINGS;
  const family: Family = {
    kind: "ring",
    reference: () => ({ top: tex`2 \pi S`, isPlain: true, sample: [1.5, "3/2"] }),
    dress: (geometry) => ({
      ...geometry,
      hasAxis: true,
      memberLoads: (sheet) => pressure(sheet, `${figure(skin.pressure)} kN/m²`),
      supports: geometry.supports.map(({ node }) => ({ node, kind: "pin" })),
    }),
    modelSlides: (walk) => [step("mesh", () => meshOf(walk))],
    elementSlides: (walk) => walk.forElements("matrix", ringMatrix),
    forceSlides: (walk) => [
      ...walk.forElements("forces", slopeForce),
      step("against-exact", () => againstExact(skin, count)),
    ],
  };
  const controls = [
    <div key="rings" class="wide">
      <RingSlider name="count" count={count} stops={range(MOST_RINGS).map((i) => i + 1)} />
    </div>,
    skin.sliders(),
  ];
  return groupedStages(skin.model(count), new Skin().model(count), {
    family,
    parameters,
    controls,
  });
}

function meshOf(walk: Walk): Slide {
  return {
    title: say("meshOf.title"),
    caption: prose("meshOf.caption"),
    ...meshSlide(walk, [
      [text`$r_1$ in m`, "radius"],
      [text`$r_2$ in m`, "endRadius"],
    ]),
  };
}

function ringMatrix(walk: Walk, element: number): Slide {
  const id = walk.id(element);
  const [inner = "", outer = "", width = ""] = ["radius", "endRadius", "length"].map((key) =>
    figure(walk.figure(element, key)),
  );
  const { loadVector } = at(walk.details.elements, element);
  return {
    title: say("ringMatrix.title", { id }),
    caption: say("ringMatrix.caption", { inner, outer }),
    pause: pace(element).pause,
    drawing: walk.spotlight(element),
    boardTitle: say("elementMatrixKnM"),
    board: (
      <Stack>
        <MathLine
          of={tex`2 \pi S \, \frac{r_1 + r_2}{2 L} = 2 \pi \cdot ${figure(walk.figure(element, "tension"))} \cdot \frac{${inner} + ${outer}}{2 \cdot ${width}}`}
        />
        <Row>
          <ElementMatrix walk={walk} element={element} cue={() => appear(0.6)} />
          <Line at={1.2}>
            <Column
              walk={walk}
              label="f"
              prefix={tex`f^{(${walk.id(element)})} =`}
              dofs={walk.dofsOf(element)}
              cell={(_, row) =>
                plain(walk.quantities.bareForce(at(loadVector, row)), elementTint(element))
              }
            />
          </Line>
        </Row>
      </Stack>
    ),
  };
}

function slopeForce(walk: Walk, element: number): Slide {
  const id = walk.id(element);
  return {
    title: say("slopeForce.title", { id }),
    caption: prose("slopeForce.caption"),
    ...recoverySlide(walk, element, {
      symbol: tex`q`,
      formula: tex`S \, B \, w^{(${walk.id(element)})}`,
      title: say("verticalForceKnM"),
    }),
  };
}

function againstExact(skin: Skin, count: number): Slide {
  return {
    title: say("againstExact.title"),
    caption: say("againstExact.caption"),
    ...recoveredCurve(skin.study, rings(count), prose("assembly.verticalForceKnM"), R_TITLE),
  };
}
