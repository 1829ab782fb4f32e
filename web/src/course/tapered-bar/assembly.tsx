// The ten stages, for a bar of the chosen degree and count.

import { type Mesh, Study } from "../../engine/studies.ts";
import {
  type Bar,
  BarSliders,
  barModel,
  meshedBar,
  ROOT_AREA,
  USUAL_BAR,
  X_TITLE,
} from "../../kit/line/bar.tsx";
import { evenMesh, readCount, readDegree } from "../../kit/line/meshes.ts";
import { degreeName, percent } from "../../kit/line/words.ts";
import { at } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { prose, tex, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import { MathLine, Row, Stack } from "../../views/layout.tsx";
import {
  groupedStages,
  meshSlide,
  recoveredCurve,
  recoverySlide,
} from "../../walkthrough/families/line/slides.tsx";
import { ElementMatrix, elementMatrixName } from "../../walkthrough/matrices.tsx";
import { type Family, pace, type Slide, type Walk } from "../../walkthrough/walk.ts";
import { DegreeSwitch } from "./MeshSettings.tsx";

/** More elements would only repeat the same steps. */
const MOST_ELEMENTS = 12;

export function assemblyStages(bar: Bar, parameters: Parameters): Stage[] {
  const mesh = evenMesh(
    readCount(parameters, "count", MOST_ELEMENTS) ?? 2,
    readDegree(parameters, "degree") ?? 2,
  );
  const family: Family = {
    kind: "element",
    reference: () => ({
      top: tex`EA_1`,
      bottom: tex`\ell_e`,
      isPlain: true,
      sample: [7 / 3, "7/3"],
    }),
    dress: (geometry, { details }) => ({
      ...geometry,
      elements: geometry.elements.map((member, index) => {
        const { A = 1, endArea = 1 } = at(details.elements, index).figures;
        const deepest = Math.max(ROOT_AREA, bar.A2);
        return { ...member, depths: [A / deepest, endArea / deepest] };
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
        <span>{`${say("assembly.degree")}: ${degreeName(mesh.degree)}`}</span>
        <DegreeSwitch
          label={say("degree2")}
          degree={mesh.degree}
          choose={(degree) => setParameters({ degree })}
        />
      </div>
      <Slider
        label={say("assembly.elements")}
        name={say("elements2")}
        value={mesh.count}
        stops={{ min: 1, max: MOST_ELEMENTS, step: 1 }}
        change={(count) => setParameters({ count })}
      />
      <BarSliders bar={bar} keys={["A2"]} />
    </>
  );
  const original = meshedBar({ ...USUAL_BAR, L: bar.L, F: bar.F }, mesh);
  return groupedStages(meshedBar(bar, mesh), original, { family, parameters, controls });
}

function meshOf(walk: Walk, { count, degree }: Mesh): Slide {
  const kind = degreeName(degree);
  return {
    title: count === 1 ? say("oneElementKind", { kind }) : say("countElements", { count, kind }),
    caption: say("meshOf.caption"),
    ...meshSlide(walk, [
      [text`$\ell_e$ in cm`, "length"],
      [prose("start"), "A"],
      [prose("end"), "endArea"],
    ]),
  };
}

function elementMatrix(walk: Walk, element: number): Slide {
  const [id, taper] = [walk.id(element), figure(walk.figure(element, "taper"))];
  const [start, end] = ["A", "endArea"].map((area) => figure(walk.figure(element, area), 4));
  return {
    title: say("elementMatrix.title", { id }),
    caption: prose("elementMatrix.caption", { start, end }),
    pause: pace(element).pause,
    drawing: walk.spotlight(element),
    boardTitle: say("elementStiffnessMatrixKn"),
    board: (
      <Stack>
        <MathLine of={tex`${elementMatrixName(walk, element)} = \int B^\text{T} EA \, B \, dx`} />
        <Row at={0.4}>
          <MathLine
            of={tex`\frac{E \cdot ${start ?? ""}}{\ell_e} = ${figure(walk.figure(element, "stiffness"), 4)}`}
          />
          <MathLine of={tex`\alpha = ${taper}`} />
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
  const id = walk.id(element);
  return {
    title: say("stresses.title", { id }),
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
  const [tip, stress] = [percent(errors.tip, false), percent(errors.stress, false)];
  return {
    title: say("againstExact.title"),
    caption: say("againstExact.caption", { tip, stress }),
    ...recoveredCurve(study, mesh, prose("stressInKnCm2"), X_TITLE),
  };
}
