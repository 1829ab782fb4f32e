// The exact solution, and the element that reproduces it.

import type { JSX } from "preact";
import { solved, walkthrough } from "../../engine/engine.ts";
import { type Curve, Study } from "../../engine/studies.ts";
import { claim } from "../../kit/claim.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { barModel, type ChosenBar, ROOT_AREA, xTitle } from "../../kit/line/bar.tsx";
import { MeshPicture } from "../../kit/line/MeshPicture.tsx";
import { at, entry } from "../../lists.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, type Tex, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Line, MathLine, Note, Row, Stack } from "../../views/layout.tsx";
import { plain } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { Plot } from "../../views/plot/Plot.tsx";

export function exactStage(bar: ChosenBar): Stage {
  const steps = [
    step("stress", () => stress(bar)),
    step("displacement", () => displacement(bar)),
    step("element", () => exactElement(bar)),
  ];
  return { id: "exact", name: say("exactSolution"), steps };
}

/** The whole bar, as one element if it has a degree, above its sliders. */
export function barSettings(bar: ChosenBar, degree?: number): JSX.Element {
  return (
    <>
      <MeshPicture isTall bar={bar} label={say("theBar")} tint="tint-1" cuts={[]} degree={degree} />
      <p class="legend">{prose("fixedWhereCm2Area", { rootArea: ROOT_AREA })}</p>
      <hr />
      {(["A2", "L", "E", "F"] as const).map((key) => bar.sliders(key))}
    </>
  );
}

function curvePlot(name: string, title: Step["title"], curve: Curve): JSX.Element {
  return (
    <Plot
      name={name}
      title={title}
      x={{ title: xTitle() }}
      y={{ include: [0] }}
      layers={[{ curves: [curve], colour: 1 }]}
      entrances={{ 1: 0.8 }}
    />
  );
}

function stress(bar: ChosenBar): Step {
  const { exact } = new Study(barModel(bar));
  const [root, tip] = [figure(at(exact.stress.y, 0)), figure(exact.tipStress)];
  return {
    title: say("stress.title"),
    caption: prose("stress.caption", { root, tip }),
    scene: (
      <Lab
        settings={barSettings(bar)}
        main={curvePlot(say("stress"), prose("stressInKnCm2"), exact.stress)}
        side={
          <Board title={say("equilibrium")}>
            <Stack>
              <MathLine of={tex`\sigma(x) = \frac{F}{A(x)}`} />
              <MathLine
                at={1.4}
                of={tex`\sigma(\ell) = \frac${figure(bar.F, 4)}${figure(bar.A2, 4)} = ${`${tip} kN/cm²`}`}
              />
            </Stack>
          </Board>
        }
      />
    ),
  };
}

function displacement(bar: ChosenBar): Step {
  const { exact } = new Study(barModel(bar));
  const isConstant = bar.A2 === ROOT_AREA;
  const closed = isConstant
    ? tex`\frac{F x}{EA}`
    : tex`\frac{F \ell}{E (A_2 - A_1)} \, \ln \frac{A(x)}{A_1}`;
  const tip = `${figure(exact.tip, 6)} cm`;
  return {
    title: claim(!isConstant, say("logarithm.title"), say("straightLine.title")),
    caption: claim(
      !isConstant,
      prose("logarithm.caption", { tip }),
      say("straightLine.caption", { tip }),
    ),
    scene: (
      <Lab
        settings={barSettings(bar)}
        main={curvePlot(say("displacement"), prose("displacementInCm"), exact.displacement)}
        side={
          <Board title={say("integratingTheStrain")}>
            <Stack isLeft>
              <MathLine of={tex`u(x) = \int_0^x \frac{F}{E A(s)} \, ds`} />
              <MathLine at={0.8} of={tex`\phantom{u(x)} = ${closed}`} />
              <MathLine at={1.6} of={tex`u(\ell) = ${tip}`} />
            </Stack>
          </Board>
        }
      />
    ),
  };
}

function exactElement(bar: ChosenBar): Step {
  const steps = solved(walkthrough(barModel(bar, "bar-exact")));
  const { stiffness } = at(steps.elements, 0);
  const pattern = (prefix: Tex): JSX.Element => (
    <Matrix
      label={say("inSymbols")}
      prefix={prefix}
      rows={2}
      columns={2}
      cell={(i, j) => plain(i === j ? "1" : "−1")}
    />
  );
  const factor =
    bar.A2 === ROOT_AREA
      ? tex`\frac{EA}{\ell}`
      : tex`\frac{E (A_2 - A_1)}{\ell \, \ln (A_2 / A_1)}`;
  return {
    title: say("exactElement.title"),
    caption: prose("exactElement.caption"),
    scene: (
      <Lab
        settings={barSettings(bar, 1)}
        main={
          <Board title={say("exactStiffnessMatrixKn")}>
            <Stack>
              <Row isTight>
                {pattern(tex`k = ${factor}`)}
                <Line at={0.8}>
                  <Matrix
                    label="k"
                    prefix={tex`{} =`}
                    rows={2}
                    columns={2}
                    cell={(i, j) => plain(figure(entry(stiffness, i, j), 4), "tint-1")}
                  />
                </Line>
              </Row>
              <MathLine
                at={1.8}
                of={tex`u(\ell) = \frac${figure(bar.F, 4)}${figure(entry(stiffness, 0, 0), 6)} = ${`${figure(at(steps.displacements, 1), 6)} cm`}`}
              />
              <Note at={1.8}>{say("oneElementNoError")}</Note>
            </Stack>
          </Board>
        }
      />
    ),
  };
}
