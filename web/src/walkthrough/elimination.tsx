// Stage 8, first part: Gaussian elimination and back substitution, from the solver's record.

import type { JSX } from "preact";
import { claim } from "../kit/claim.tsx";
import { at, clamp, entry, range } from "../lists.ts";
import { appear, fly } from "../motion/cues.ts";
import { step } from "../player/lesson.ts";
import { Formula, prose, tex } from "../text/formula.tsx";
import { measuredIn, say } from "../text/messages.ts";
import { bracketed } from "../text/numbers.ts";
import { Timed } from "../views/Figure.tsx";
import { Line, MathLine, Row, Stack } from "../views/layout.tsx";
import { type Cell, plain } from "../views/matrix/grid.ts";
import { Matrix } from "../views/matrix/Matrix.tsx";
import { System } from "./matrices.tsx";
import { sumOfProducts } from "./sums.ts";
import { pace, type Slide, type Slides, type Walk } from "./walk.ts";

const DECIMALS = 3;
/** More unknowns are eliminated in one go. */
const MOST_SINGLE_STEPS = 8;

export function eliminationSlides(walk: Walk): Slides {
  const count = walk.details.elimination.length;
  if (count > MOST_SINGLE_STEPS) return [step("eliminate", () => eliminateAll(walk))];
  const id = (row: number): string => walk.dofId(at(walk.steps.free, row));
  return [
    ...range(Math.max(0, count - 1)).map((pivot) =>
      step(`eliminate-${id(pivot)}`, () => eliminate(walk, pivot)),
    ),
    ...range(count)
      .toReversed()
      .map((row) => step(`substitute-${id(row)}`, () => substitute(walk, row))),
  ];
}

/** The reduced system after its first `count` unknowns have been eliminated. */
function after(walk: Walk, count: number): { matrix: number[][]; loads: number[] } {
  const matrix = walk.steps.reducedStiffness.map((row) => [...row]);
  const loads = [...walk.steps.reducedLoads];
  for (const step of walk.details.elimination.slice(0, count)) {
    for (const [row, column, value] of step.entries) at(matrix, row)[column] = value;
    for (const [row, value] of step.loads) loads[row] = value;
  }
  return { matrix, loads };
}

function eliminate(walk: Walk, pivot: number): Slide {
  const { notation, steps } = walk;
  const { free } = steps;
  const [before, now] = [after(walk, pivot), after(walk, pivot + 1)];
  const multipliers = new Map(at(walk.details.elimination, pivot).multipliers);
  const { slow, pause } = pace(pivot);
  const time = (row: number): number => 0.4 + (1 + slow) * [...multipliers.keys()].indexOf(row);
  const changing = (row: number, old: string, content: string, isCleared = false): Cell => {
    const shade = row === pivot ? "band" : undefined;
    if (old === content) return { ...plain(content), shade };
    const term = {
      content,
      tint: isCleared ? "accent" : undefined,
      isStrong: true,
      cue: appear(time(row) + 0.9),
    };
    return { terms: [term], before: { text: old, until: time(row) + 0.6 } };
  };
  const cell = (rowDof: number, columnDof: number): Cell => {
    const [row, column] = [free.indexOf(rowDof), free.indexOf(columnDof)];
    const [old = "", content = ""] = [before, now].map(({ matrix }) =>
      notation.stiffness.entry(entry(matrix, row, column), DECIMALS),
    );
    if (row !== pivot || column !== pivot) return changing(row, old, content, column === pivot);
    return { terms: [{ content, tint: "accent", isStrong: true }], shade: "block" };
  };
  const force = (dof: number): Cell => {
    const row = free.indexOf(dof);
    return changing(row, notation.force(at(before.loads, row)), notation.force(at(now.loads, row)));
  };
  const pivotRow = say("elimination.row", { number: pivot + 1 });
  const remark = (row: number): Cell => {
    const multiplier = multipliers.get(row);
    if (multiplier === undefined) return plain(row === pivot ? pivotRow : "");
    const content = `${multiplier < 0 ? "+" : "−"} ${bracketed(notation.ratio(Math.abs(multiplier)))} · ${pivotRow}`;
    return { terms: [{ content, tint: "accent", cue: appear(time(row)) }] };
  };
  const symbol = walk.dofTex(at(free, pivot), "supports");
  const number = pivot + 1;
  const nothingToDo = prose("allEntriesBelowDiagonal", { symbol });
  const method = prose("fromEachRowBelow", { number, symbol });
  return {
    title: prose("eliminate.title", { symbol }),
    caption: multipliers.size ? method : nothingToDo,
    pause,
    axes: "supports",
    drawing: {
      member: () => ({ emphasis: "faded" }),
      dofs: free
        .slice(pivot)
        .map((dof, index) => ({ dof, tint: index === 0 ? "accent" : undefined })),
    },
    boardTitle: say("gaussianElimination"),
    board: (
      <System
        walk={walk}
        label={say("reducedMatrix")}
        dofs={free}
        axes="supports"
        matrix={{ tint: "accent", width: 3.7 }}
        cell={cell}
        force={force}
        remarks={
          <Matrix
            isBare
            label={say("rowOperations")}
            rows={free.length}
            columns={1}
            width={7.4}
            cell={remark}
          />
        }
      />
    ),
  };
}

function substitute(walk: Walk, row: number): Slide {
  const { notation, quantities } = walk;
  const { free } = walk.steps;
  const { displacements } = walk.details.supports;
  const { matrix, loads } = after(walk, free.length);
  const dof = at(free, row);
  const symbol = walk.dofTex(dof, "supports");
  const pivot = entry(matrix, row, row);
  const value = (of: number): string => notation.flexibility.entry(at(displacements, of));
  const known = free.flatMap((other, column): [number, number][] =>
    column > row ? [[-entry(matrix, row, column), at(displacements, other)]] : [],
  );
  const products = notation.products(known, pivot * at(displacements, dof), DECIMALS);
  const numerator = sumOfProducts(products, notation.force(at(loads, row)));
  const { factor } = notation.flexibility;
  const times = notation.hasFactor ? tex`${factor} \cdot {}` : tex``;
  const isFirst = row === free.length - 1;
  return {
    title: prose("substitute.title", { symbol }),
    caption: isFirst
      ? prose("onlyRowMatrixNow", {
          count: free.length,
          symbol,
          size: quantities.shift(at(displacements, dof), dof),
        })
      : prose("oneRowUpEverything", { symbol }),
    pause: isFirst ? undefined : 3,
    axes: "supports",
    drawing: {
      member: () => ({ emphasis: "faded" }),
      dofs: free.slice(row).map((other) => ({
        dof: other,
        tint: other === dof ? "accent" : undefined,
        text: quantities.bareShift(at(displacements, other), other),
        cue: other === dof ? appear(1.2) : undefined,
      })),
      note: quantities.shiftUnits && measuredIn(say("displacements"), quantities.shiftUnits),
    },
    boardTitle: say("backSubstitution"),
    board: (
      <Stack>
        <System
          walk={walk}
          label={say("triangularMatrix")}
          dofs={free}
          axes="supports"
          matrix={{ tint: "accent", width: 3.7 }}
          displacementFactor={factor}
          cell={(i, j) => ({
            ...plain(
              notation.stiffness.entry(entry(matrix, free.indexOf(i), free.indexOf(j)), DECIMALS),
            ),
            shade: i === dof ? (j === dof ? "block" : "band") : undefined,
          })}
          displacement={(other) => {
            if (other < dof) return plain("?");
            if (other > dof) return plain(value(other));
            return {
              terms: [
                { content: value(dof), tint: "accent", isStrong: true, cue: fly("result", 1.4) },
              ],
              shade: "block",
            };
          }}
          force={(other) => ({
            ...plain(notation.force(at(loads, free.indexOf(other)))),
            shade: other === dof ? "band" : undefined,
          })}
        />
        <Row isTight>
          <MathLine
            at={0.3}
            of={tex`${symbol} = ${times} \frac${numerator}${notation.stiffness.entry(pivot, DECIMALS)}`}
          />
          <Line at={0.9}>
            <Formula of={tex`{} = ${times}`} />
            <b class="accent" data-origin="result">
              {notation.hasFactor ? bracketed(value(dof)) : value(dof)}
            </b>
            {notation.hasFactor ? (
              <Formula of={tex`{} = \; ${quantities.shift(at(displacements, dof), dof)}`} />
            ) : (
              quantities.displacementUnit(dof)
            )}
          </Line>
        </Row>
      </Stack>
    ),
  };
}

function eliminateAll(walk: Walk): Slide {
  const { free, reducedStiffness } = walk.steps;
  const seconds = 6;
  const draw = (time: number): JSX.Element => {
    const done = clamp(Math.floor((time / seconds) * (free.length + 1)), 0, free.length);
    const { matrix, loads } = after(walk, done);
    const cell = (rowDof: number, columnDof: number): Cell => {
      const [row, column] = [free.indexOf(rowDof), free.indexOf(columnDof)];
      const isNew = entry(reducedStiffness, row, column) === 0;
      const content = walk.notation.stiffness.entry(entry(matrix, row, column));
      return {
        ...plain(content, isNew ? "accent" : undefined),
        shade: row === done ? "band" : undefined,
      };
    };
    const label = say("triangularMatrix");
    return (
      <System
        walk={walk}
        label={label}
        dofs={free}
        axes="supports"
        cell={cell}
        force={(dof) => plain(walk.notation.force(at(loads, free.indexOf(dof))))}
      />
    );
  };
  const fillsIn = walk.details.elimination.some(({ entries }) =>
    entries.some(([row, column, value]) => value && entry(reducedStiffness, row, column) === 0),
  );
  return {
    title: say("eliminateAll.title", { count: free.length }),
    caption: claim(fillsIn, say("eliminateAll.caption"), say("eliminateAll.withoutFill")),
    seconds,
    drawing: { showsLoads: true },
    boardTitle: say("gaussianElimination"),
    board: <Timed draw={draw} />,
  };
}
