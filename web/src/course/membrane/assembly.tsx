// The ten stages, for a membrane of the chosen number of rings.

import { at, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { prose, tex } from "../../text/formula.tsx";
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
import { type Membrane, ringCount, rings, rTitle, USUAL_RINGS, usualModel } from "./membrane.tsx";

const MOST_RINGS = 8;

export function assemblyStages(membrane: Membrane, parameters: Parameters): Stage[] {
  const stops = range(MOST_RINGS).map((i) => i + 1);
  const { value: count, control } = ringCount(parameters, {
    key: "count",
    usual: USUAL_RINGS,
    stops,
  });
  const family: Family = {
    kind: "ring",
    reference: () => ({ top: tex`2 \pi S`, isPlain: true, sample: [1.5, "3/2"] }),
    extendGeometry: (geometry) => ({
      ...geometry,
      hasAxis: true,
      memberLoads: (sheet) => pressure(sheet, `${figure(membrane.pressure)} kN/m²`),
      supports: geometry.supports.map(({ node }) => ({ node, kind: "pin" })),
    }),
    modelSlides: (walk) => [step("mesh", () => meshOf(walk))],
    elementSlides: (walk) => walk.forElements("matrix", ringMatrix),
    forceSlides: (walk) => [
      ...walk.forElements("forces", slopeForce),
      step("against-exact", () => againstExact(membrane, count)),
    ],
  };
  const controls = [
    <div key="rings" class="wide">
      {control}
    </div>,
    membrane.sliders,
  ];
  return groupedStages(membrane.model(count), usualModel(count), {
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
      [prose("meshOf.innerRadius"), "radius"],
      [prose("meshOf.outerRadius"), "endRadius"],
    ]),
  };
}

function ringMatrix(walk: Walk, element: number): Slide {
  const length = (key: string): string => figure(walk.figure(element, key));
  const [inner, outer, width] = [length("radius"), length("endRadius"), length("length")];
  const { loadVector } = at(walk.details.elements, element);
  return {
    title: say("ringMatrix.title", { id: walk.id(element) }),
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
  return {
    title: say("slopeForce.title", { id: walk.id(element) }),
    caption: prose("slopeForce.caption"),
    ...recoverySlide(walk, element, {
      symbol: tex`q`,
      formula: tex`S \, B \, w^{(${walk.id(element)})}`,
      title: say("verticalForceKnM"),
    }),
  };
}

function againstExact(membrane: Membrane, count: number): Slide {
  return {
    title: say("againstExact.title"),
    caption: say("againstExact.caption", { count }),
    ...recoveredCurve(membrane.study, rings(count), prose("assembly.verticalForceKnM"), rTitle()),
  };
}
