// The problem, the ring element and its load vector.

import type { JSX } from "preact";
import { solved, walkthrough } from "../../engine/engine.ts";
import type { Layer } from "../../engine/studies.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { at, entry } from "../../lists.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { Formula, prose, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { ElementBadge } from "../../views/DataTable.tsx";
import { Line, MathLine, Note, Row, Stack } from "../../views/layout.tsx";
import { plain } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { Dish, type Membrane, RADIUS, rings, rTitle, USUAL_RINGS } from "./membrane.tsx";

/** The ring whose numbers are shown. */
const SHOWN = 1;

export function ringStage(membrane: Membrane): Stage {
  const steps = [
    step("problem", () => problem(membrane)),
    step("stiffness", () => stiffness(membrane)),
    step("load-vector", () => loadVector(membrane)),
  ];
  return { id: "ring", name: say("theRingElement"), steps };
}

export function deflectionPlot(layers: Layer[]): JSX.Element {
  const title = prose("deflectionInM");
  return <Plot title={title} name={say("deflection")} x={{ title: rTitle() }} layers={layers} />;
}

function problem(membrane: Membrane): Step {
  const { displacement, tip } = membrane.study.exact;
  return {
    title: say("problem.title"),
    caption: prose("problem.caption", { radius: figure(RADIUS) }),
    seconds: 1.8,
    scene: (
      <Lab
        settings={[
          <Dish key="dish" profile={displacement} sinks />,
          <hr key="rule" />,
          membrane.sliders,
        ]}
        main={deflectionPlot([{ curves: [displacement], colour: 1 }])}
        side={
          <Board title={say("equationAndExactSolution")}>
            <Stack>
              <MathLine of={tex`\frac{1}{r} (r \, w')' + \frac{p}{S} = 0`} />
              <MathLine at={1} of={tex`w(r) = \frac{p \, (R^2 - r^2)}{4 S}`} />
              <MathLine at={1.8} of={tex`w(0) = ${`${figure(tip, 4)} m`}`} />
            </Stack>
          </Board>
        }
      />
    ),
  };
}

function ringScene(membrane: Membrane, title: string, content: JSX.Element): JSX.Element {
  const { nodes } = membrane.study.approximate(rings(USUAL_RINGS));
  const [inner, outer] = [SHOWN, SHOWN + 1].map((node) => figure(at(nodes.x, node)));
  return (
    <Lab
      settings={[<Dish key="dish" profile={nodes} isMesh />, <hr key="rule" />, membrane.sliders]}
      main={
        <Board title={title}>
          <Stack>
            {content}
            <Note at={0.9}>
              <ElementBadge index={SHOWN} id={String(SHOWN + 1)} />{" "}
              {prose("ringFromMM", { inner, outer })}
            </Note>
          </Stack>
        </Board>
      }
    />
  );
}

function stiffness(membrane: Membrane): Step {
  const matrix = at(solved(walkthrough(membrane.model(USUAL_RINGS))).elements, SHOWN).stiffness;
  return {
    title: say("stiffness.title"),
    caption: prose("stiffness.caption"),
    scene: ringScene(
      membrane,
      say("elementStiffnessMatrixKn"),
      <Row isTight>
        <Matrix
          label={say("inSymbols")}
          prefix={tex`k = 2 \pi S \, \frac{r_1 + r_2}{2 L}`}
          rows={2}
          columns={2}
          cell={(i, j) => plain(i === j ? "1" : "−1")}
        />
        <Line at={0.9}>
          <Matrix
            label="k"
            prefix={tex`{} =`}
            rows={2}
            columns={2}
            cell={(i, j) => plain(figure(entry(matrix, i, j), 4), "tint-2")}
          />
        </Line>
      </Row>,
    ),
  };
}

function loadVector(membrane: Membrane): Step {
  const forces = at(
    solved(walkthrough(membrane.model(USUAL_RINGS))).details.elements,
    SHOWN,
  ).loadVector;
  const weights = [tex`2 r_1 + r_2`, tex`r_1 + 2 r_2`];
  return {
    title: say("loadVector.title"),
    caption: prose("loadVector.caption"),
    scene: ringScene(
      membrane,
      say("elementLoadVectorKn"),
      <Row isTight>
        <Matrix
          label={say("inSymbols")}
          prefix={tex`f = 2 \pi \, \frac{p L}{6}`}
          rows={2}
          columns={1}
          cell={(i) => plain(<Formula isInline of={at(weights, i)} />)}
        />
        <Line at={0.9}>
          <Matrix
            label="f"
            prefix={tex`{} =`}
            rows={2}
            columns={1}
            cell={(i) => plain(figure(at(forces, i), 4), "tint-2")}
          />
        </Line>
      </Row>,
    ),
  };
}
