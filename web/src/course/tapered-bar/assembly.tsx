// The ten stages, for a bar of the chosen degree and count.

import { type Mesh, Study } from "../../engine/studies.ts";
import { claim } from "../../kit/claim.tsx";
import {
  type Bar,
  barModel,
  type ChosenBar,
  meshedBar,
  ROOT_AREA,
  USUAL_BAR,
  xTitle,
} from "../../kit/line/bar.tsx";
import { evenMesh } from "../../kit/line/meshes.ts";
import { errorSize } from "../../kit/line/words.ts";
import { counter } from "../../kit/parameter.tsx";
import { at, given } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { prose, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { MathLine, Row, Stack } from "../../views/layout.tsx";
import {
  groupedStages,
  meshSlide,
  recoveredCurve,
  recoverySlide,
} from "../../walkthrough/families/line/slides.tsx";
import { ElementMatrix, elementMatrixName } from "../../walkthrough/matrices.tsx";
import { type Family, pace, type Slide, type Walk } from "../../walkthrough/walk.ts";
import { degreeChoice } from "./meshes.ts";

/** More elements would only repeat the same steps. */
const MOST_ELEMENTS = 12;

export function assemblyStages(bar: ChosenBar, parameters: Parameters): Stage[] {
  const count = counter(parameters, {
    key: "count",
    name: say("elements"),
    usual: 2,
    least: 1,
    most: MOST_ELEMENTS,
    shown: "field",
  });
  const degree = degreeChoice(parameters, { key: "degree", name: say("degree"), usual: 2 });
  const mesh = evenMesh(count.value, degree.value);
  const family: Family = {
    kind: "element",
    reference: () => ({
      top: tex`EA_1`,
      bottom: tex`\ell_e`,
      isPlain: true,
      sample: [7 / 3, "7/3"],
    }),
    extendGeometry: (geometry, { details }) => ({
      ...geometry,
      elements: geometry.elements.map((member, index) => {
        const { A, endArea } = at(details.elements, index).figures;
        const deepest = Math.max(ROOT_AREA, bar.A2);
        return {
          ...member,
          depths: [given(A, "area") / deepest, given(endArea, "area") / deepest],
        };
      }),
      supports: geometry.supports.map((support) => ({ ...support, kind: "wall" })),
    }),
    modelSlides: (walk) => [step("mesh", () => meshOf(walk, mesh))],
    elementSlides: (walk) => walk.forElements("matrix", elementMatrix),
    forceSlides: (walk) => [
      ...walk.forElements("forces", stresses),
      step("against-exact", () => againstExact(bar, mesh)),
    ],
  };
  const controls = (
    <>
      <div class="choice wide">
        <span>{say("chosenDegree", { degree: mesh.degree })}</span>
        {degree.control}
      </div>
      {count.control}
      {bar.sliders("A2")}
    </>
  );
  const original = meshedBar({ ...USUAL_BAR, L: bar.L, F: bar.F }, mesh);
  return groupedStages(meshedBar(bar, mesh), original, { family, parameters, controls });
}

function meshOf(walk: Walk, { count, degree }: Mesh): Slide {
  return {
    title: say("meshOf.title", { count, degree }),
    caption: say("meshOf.caption"),
    ...meshSlide(walk, [
      [prose("meshOf.length"), "length"],
      [prose("start"), "A"],
      [prose("end"), "endArea"],
    ]),
  };
}

function elementMatrix(walk: Walk, element: number): Slide {
  const area = (name: string): string => figure(walk.figure(element, name), 4);
  const [taper, start, end] = [walk.figure(element, "taper"), area("A"), area("endArea")];
  return {
    title: say("elementMatrix.title", { id: walk.id(element) }),
    caption: claim(
      taper !== 0,
      prose("elementMatrix.caption", { start, end }),
      prose("elementMatrix.uniform", { area: start }),
    ),
    pause: pace(element).pause,
    drawing: walk.spotlight(element),
    boardTitle: say("elementStiffnessMatrixKn"),
    board: (
      <Stack>
        <MathLine of={tex`${elementMatrixName(walk, element)} = \int B^\text{T} EA \, B \, dx`} />
        <Row at={0.4}>
          <MathLine
            of={tex`\frac{E \cdot ${start}}{\ell_e} = ${figure(walk.figure(element, "stiffness"), 4)}`}
          />
          <MathLine of={tex`\alpha = ${figure(taper)}`} />
        </Row>
        <ElementMatrix
          walk={walk}
          element={element}
          cue={(i, j) => appear(0.9 + pace(element).slow * (0.4 * i + 0.1 * j))}
        />
      </Stack>
    ),
  };
}

function stresses(walk: Walk, element: number): Slide {
  return {
    title: say("stresses.title", { id: walk.id(element) }),
    caption: prose("stresses.caption"),
    ...recoverySlide(walk, element, {
      symbol: tex`\sigma`,
      formula: tex`E \, B \, u^{(${walk.id(element)})}`,
      title: say("stressesKnCm2"),
    }),
  };
}

function againstExact(bar: Bar, mesh: Mesh): Slide {
  const study = new Study(barModel(bar));
  const { errors } = study.approximate(mesh);
  const [tip, stress] = [errorSize(errors.tip), errorSize(errors.stress)];
  return {
    title: say("againstExact.title"),
    caption: say("againstExact.caption", { tip, stress }),
    ...recoveredCurve(study, mesh, prose("stressInKnCm2"), xTitle()),
  };
}
