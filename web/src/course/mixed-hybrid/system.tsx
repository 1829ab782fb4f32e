// The mixed beam's matrices.

import type { JSX } from "preact";
import type { Walkthrough } from "../../engine/engine.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { at, entry, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure, scientific } from "../../text/numbers.ts";
import { Line, MathLine, Note, Operator, Stack } from "../../views/layout.tsx";
import { type Head, plain } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { DOFS } from "../../walkthrough/geometry.ts";
import { beamPlot, SECTION, SPAN, span, stepsOf } from "./beam.tsx";

export function systemStage(): Stage {
  return {
    id: "mixed",
    name: say("theMixedBeam"),
    steps: [step("element", element), step("system", system)],
  };
}

function kindOf({ details }: Walkthrough, dof: number): string {
  return at(details.dofs, dof)[1];
}

function headsOf(steps: Walkthrough, dofs: number[]): Head[] {
  return dofs.map((dof) => {
    const [node, kind] = at(steps.details.dofs, dof);
    return {
      symbol: { letter: DOFS[kind].letter, index: String(node + 1) },
      tint: kind === "moment" ? "tint-5" : undefined,
    };
  });
}

/** The rows and columns `dofs` of a matrix, coloured by block. */
function blocks(
  steps: Walkthrough,
  label: string,
  matrix: number[][],
  dofs: number[],
): JSX.Element {
  const heads = headsOf(steps, dofs);
  const cell = (i: number, j: number) => {
    const [row, column] = [at(dofs, i), at(dofs, j)];
    const moments = [row, column].filter((dof) => kindOf(steps, dof) === "moment").length;
    const value = entry(matrix, row, column);
    const content = moments === 2 && value ? scientific(value) : figure(value);
    return {
      terms: [
        {
          content,
          tint: [undefined, "tint-1", "tint-5"][moments],
          cue: appear(0.2 + 0.6 * moments),
        },
      ],
    };
  };
  return <Matrix label={label} rows={heads} columns={heads} cell={cell} />;
}

/** Displacements first, and then moments. */
function sorted(steps: Walkthrough, dofs: number[]): number[] {
  return ["uy", "rz", "moment"].flatMap((kind) =>
    dofs.filter((dof) => kindOf(steps, dof) === kind),
  );
}

function element(): Step {
  const steps = stepsOf("beam-mixed", 2);
  const dofs = sorted(steps, range(6)).filter((dof) => kindOf(steps, dof) !== "rz");
  const name = say("elementMatrix");
  const main = (
    <Board title={`${name}, ℓ = ${figure(SPAN / 2)} m, EI = ${figure(SECTION.E * SECTION.I)} kNm²`}>
      {blocks(steps, name, at(steps.elements, 0).stiffness, dofs)}
    </Board>
  );
  const side = (
    <Board title={say("twoEquationsSecondOrder")}>
      <Stack>
        <MathLine of={tex`M'' = q, \quad v'' = M / EI`} />
        <MathLine at={0.4} of={tex`G\,M = f`} />
        <MathLine at={0.8} of={tex`G\,v - H\,M = 0`} />
        <MathLine at={1.2} of={tex`\class{tint-1}{G = -\int N'^{\,T} N' \, dx}`} />
        <MathLine at={1.6} of={tex`\class{tint-5}{H = \int N^T N / EI \, dx}`} />
      </Stack>
    </Board>
  );
  return {
    subject: { model: span("beam-mixed", 2) },
    title: say("element.title"),
    caption: prose("element.caption"),
    scene: <Lab main={main} side={side} />,
  };
}

function system(): Step {
  const steps = stepsOf("beam-mixed", 2);
  const dofs = sorted(steps, steps.free);
  const column = (label: string, values: number[]): JSX.Element => (
    <Matrix
      label={label}
      rows={headsOf(steps, dofs)}
      rowHeads="hidden"
      columns={1}
      cell={(i) => plain(figure(at(values, at(dofs, i))))}
    />
  );
  const name = say("systemOfEquations");
  const main = (
    <Board title={`${name}, kN, m`}>
      <Stack>
        <Line>
          {blocks(steps, name, steps.stiffness, dofs)}
          {column(say("solution"), steps.displacements)}
          <Operator>=</Operator>
          {column(say("rightHandSide"), steps.loads)}
        </Line>
        <Note at={1.8}>{prose("rowsSetZeroPins")}</Note>
      </Stack>
    </Board>
  );
  return {
    subject: { model: span("beam-mixed", 2) },
    title: say("system.title"),
    caption: prose("system.caption"),
    scene: <Lab main={main} side={beamPlot("M", ["beam-mixed"], 2)} />,
  };
}
