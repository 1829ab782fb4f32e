// The element matrix from virtual work: each entry is the area under a curve.

import type { ComponentChildren, JSX } from "preact";
import { exactForm } from "../../engine/engine.ts";
import { type ElementStudy, Study } from "../../engine/studies.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { type Bar, barModel, X_TITLE } from "../../kit/line/bar.tsx";
import { at, entry, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose, tex, text, tinted } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { cleaned, figure, fixed } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { MathLine, Stack } from "../../views/layout.tsx";
import type { Cell } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { barSettings } from "./exact.tsx";

interface Entry {
  degree: number;
  cell: [number, number];
  words: (element: ElementStudy) => Pick<Step, "title" | "caption">;
}

export function matrixStage(bar: Bar, parameters: Parameters): Stage {
  const steps = ENTRIES.map(({ degree, cell, words }) => (): Step => {
    const element = new Study(barModel(bar)).element(degree);
    const [row = 0, column = 0] = parameters.numbers("entry", 2) ?? [];
    const isChosen = [row, column].every((number) => range(degree + 1).includes(number - 1));
    return {
      ...words(element),
      ownParameters: ["entry"],
      scene: scene(bar, element, isChosen ? [row - 1, column - 1] : cell),
    };
  });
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

function scene(bar: Bar, element: ElementStudy, [i, j]: [number, number]): JSX.Element {
  const size = element.stiffness.length;
  const heads = range(size).map((dof) => ({
    dof,
    symbol: { letter: "u", index: String(dof + 1) },
  }));
  const selection = {
    cell: [i, j] as [number, number],
    select: ([i, j]: [number, number]) => setParameters({ entry: `${i + 1},${j + 1}` }),
  };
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
    selection,
  };
  const integrand = tex`B_${i + 1} \, EA(x) \, B_${j + 1}`;
  const name = say("integrand");
  return (
    <Lab
      isSideWider
      settings={barSettings(bar, size - 1)}
      main={
        <Plot
          title={text`${integrand} in kN/cm²`}
          name={name}
          x={{ title: X_TITLE }}
          y={{ include: [0] }}
          layers={[
            {
              curves: [at(at(element.integrands, i), j)],
              colour: 1,
              look: "area",
              label: `${say("area")} ${number(i, j)}`,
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

const ENTRIES: Entry[] = [
  {
    degree: 1,
    cell: [0, 0],
    words: () => ({
      title: say("eachEntryArea"),
      caption: prose("moveNodeBarCarries"),
    }),
  },
  {
    degree: 1,
    cell: [0, 1],
    words: ({ stiffness }) => ({
      title: say("linearElementTakesMean"),
      caption: prose("bothConstantSoCurve", { stiffness: fixed(entry(stiffness, 0, 0), 1) }),
    }),
  },
  {
    degree: 2,
    cell: [1, 1],
    words: () => ({
      title: say("theQuadraticElement"),
      caption: prose("sameIntegralThreeShape"),
    }),
  },
  {
    degree: 2,
    cell: [0, 2],
    words: () => ({
      title: say("areasBelowAxisCount"),
      caption: prose("hereTwoSlopesShare"),
    }),
  },
];
