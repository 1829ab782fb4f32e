// The element matrix from virtual work: each entry is the area under a curve.

import type { ComponentChildren, JSX } from "preact";
import { exactForm } from "../../engine/engine.ts";
import { type ElementStudy, Study } from "../../engine/studies.ts";
import { claim } from "../../kit/claim.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { barModel, type ChosenBar, xTitle } from "../../kit/line/bar.tsx";
import { type MatrixEntry, pickEntry, pickedEntry } from "../../kit/line/entry.ts";
import { at, entry, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { type Stage, type Step, type StepPlan, step } from "../../player/lesson.ts";
import { prose, tex, tinted } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { cleaned, figure, fixed } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { MathLine, Stack } from "../../views/layout.tsx";
import type { Cell } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { barSettings } from "./exact.tsx";

type Words = Pick<Step, "title" | "caption">;

export function matrixStage(bar: ChosenBar): Stage {
  const showing = (
    id: string,
    degree: number,
    usual: MatrixEntry,
    words: (element: ElementStudy, cell: MatrixEntry) => Words,
  ): StepPlan =>
    step(id, (parameters) => {
      const element = new Study(barModel(bar)).element(degree);
      const cell = pickedEntry(parameters, degree + 1) ?? usual;
      return {
        ...words(element, cell),
        ownParameters: ["entry"],
        scene: scene(bar, element, cell),
      };
    });
  const steps = [
    showing("virtual-work", 1, [0, 0], virtualWork),
    showing("linear", 1, [0, 1], meanArea),
    showing("quadratic", 2, [1, 1], quadratic),
    showing("negative-areas", 2, [0, 2], negativeAreas),
  ];
  return { id: "matrix", name: say("elementMatrix"), steps };
}

/** Such as "7/3 + 11α/6". */
function inSymbols({ constant, linear }: ElementStudy, i: number, j: number): ComponentChildren {
  const exact = (value: number): string => exactForm(cleaned(value, 1), []) ?? `≈${figure(value)}`;
  const slope = entry(linear, i, j);
  const [top, bottom] = exact(Math.abs(slope)).split("/");
  return [
    `${exact(entry(constant, i, j))} ${slope < 0 ? "−" : "+"} ${top === "1" ? "" : top}`,
    <span key="taper" class="letter">
      {italic("α")}
    </span>,
    bottom && `/${bottom}`,
  ];
}

function scene(bar: ChosenBar, element: ElementStudy, cell: MatrixEntry): JSX.Element {
  const [i, j] = cell;
  const size = element.stiffness.length;
  const heads = range(size).map((dof) => ({
    dof,
    symbol: { letter: "u", index: String(dof + 1) },
  }));
  const number = (row: number, column: number): string =>
    fixed(entry(element.stiffness, row, column), 1);
  const marked =
    (content: (row: number, column: number) => ComponentChildren) =>
    (row: number, column: number): Cell =>
      row === i && column === j
        ? {
            terms: [
              { content: content(row, column), tint: "tint-1", isStrong: true, cue: appear(1.2) },
            ],
            shade: "block",
          }
        : { terms: [{ content: content(row, column) }] };
  const grid = {
    rows: heads,
    columns: heads,
    rowHeads: "hidden" as const,
    tint: "tint-1",
    selection: { cell, select: pickEntry },
  };
  const integrand = tex`B_${i + 1} \, EA(x) \, B_${j + 1}`;
  const name = say("integrand");
  return (
    <Lab
      isSideWider
      settings={barSettings(bar, size - 1)}
      main={
        <Plot
          title={prose("integrandInKnCm2", { integrand })}
          name={name}
          x={{ title: xTitle() }}
          y={{ include: [0] }}
          layers={[
            {
              curves: [at(at(element.integrands, i), j)],
              colour: 1,
              look: "area",
              label: say("areaUnderCurve", { area: number(i, j) }),
            },
          ]}
          entrances={{ 1: 0.4 }}
        />
      }
      side={
        <Board title={say("elementMatrixKnCm")}>
          <Stack>
            <MathLine
              of={tex`k_${`${i + 1}${j + 1}`} = \int_0^\ell ${tinted("tint-1", integrand)} \, dx`}
            />
            <Matrix
              {...grid}
              label={say("inSymbols")}
              prefix={tex`\frac{EA_1}{\ell}`}
              width={size > 2 ? 6.5 : 5}
              cell={marked((row, column) => inSymbols(element, row, column))}
            />
            <Matrix {...grid} label="k" prefix={tex`k =`} width={4.8} cell={marked(number)} />
            <MathLine of={tex`\alpha = (A_2 - A_1) / A_1 = ${figure(element.taper)}`} />
          </Stack>
        </Board>
      }
    />
  );
}

function virtualWork(): Words {
  return { title: say("virtualWork.title"), caption: prose("virtualWork.caption") };
}

function meanArea({ stiffness }: ElementStudy): Words {
  return {
    title: say("meanArea.title"),
    caption: prose("meanArea.caption", { stiffness: fixed(entry(stiffness, 0, 0), 1) }),
  };
}

function quadratic(): Words {
  return { title: say("quadraticMatrix.title"), caption: prose("quadraticMatrix.caption") };
}

function negativeAreas({ integrands }: ElementStudy, [i, j]: MatrixEntry): Words {
  const { y } = at(at(integrands, i), j);
  const changesSign = Math.min(...y) < 0 && Math.max(...y) > 0;
  return {
    title: say("negativeAreas.title"),
    caption: claim(changesSign, prose("negativeAreas.caption"), prose("negativeAreas.diagonal")),
  };
}
