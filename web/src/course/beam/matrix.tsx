// The element matrix, entry by entry.

import type { ComponentChildren } from "preact";
import { claim } from "../../kit/claim.tsx";
import { Board } from "../../kit/Lab.tsx";
import { type MatrixEntry, pickEntry, pickedEntry } from "../../kit/line/entry.ts";
import { PicturesAndBoard } from "../../kit/PicturesAndBoard.tsx";
import { at, entry } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, tex, text, tinted } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { MathLine, Stack } from "../../views/layout.tsx";
import type { Cell, Term } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { BeamMatrix, headsOf } from "../../walkthrough/families/bending/symbols.tsx";
import type { Cantilever } from "./cantilever.tsx";
import { Element, singleWalk, unitDrawing, xAxis } from "./single.tsx";

interface ExplainedEntry {
  id: string;
  cell: MatrixEntry;
  /** How many columns are known by then. */
  columns: number;
  /** Set where the words fit any entry. */
  isGeneral?: boolean;
  words: () => [title: string, caption: ComponentChildren];
}

const ENTRIES: ExplainedEntry[] = [
  {
    id: "virtual-work",
    cell: [0, 0],
    columns: 0,
    isGeneral: true,
    words: () => [say("virtualWork.title"), prose("virtualWork.caption")],
  },
  {
    id: "column",
    cell: [1, 0],
    columns: 1,
    words: () => [say("column.title"), prose("column.caption")],
  },
  {
    id: "rotation",
    cell: [1, 1],
    columns: 1,
    words: () => [say("rotation.title"), prose("rotation.caption")],
  },
  {
    id: "carry-over",
    cell: [3, 1],
    columns: 2,
    words: () => [say("carryOver.title"), prose("carryOver.caption")],
  },
  {
    id: "whole",
    cell: [2, 3],
    columns: 4,
    isGeneral: true,
    words: () => [say("wholeMatrix.title"), prose("wholeMatrix.caption")],
  },
];

export function matrixStage(beam: Cantilever): Stage {
  const steps = ENTRIES.map((usual) =>
    step(usual.id, (parameters): Step => {
      const picked = pickedEntry(parameters, 4);
      const cell = picked ?? usual.cell;
      const [row, column] = [cell[0] + 1, cell[1] + 1];
      const [title, caption] = usual.words();
      const fits = usual.isGeneral || String(cell) === String(usual.cell);
      return {
        title: claim(fits, title, prose("picked.title", { entry: tex`k_${`${row}${column}`}` })),
        caption: claim(fits, caption, say("picked.caption", { row, column })),
        seconds: 1.5,
        ownParameters: ["entry"],
        scene: scene(beam, parameters, cell, picked ? 4 : usual.columns),
      };
    }),
  );
  return { id: "matrix", name: say("elementMatrix"), steps };
}

function scene(
  beam: Cantilever,
  parameters: Parameters,
  cell: MatrixEntry,
  columns: number,
): Step["scene"] {
  const [i, j] = cell;
  const walk = singleWalk(beam, parameters);
  const { localStiffness } = at(walk.steps.elements, 0);
  const heads = headsOf(beam.symbols);
  const look = (row: number, column: number): Partial<Term> & Pick<Cell, "shade"> => {
    if (row === i && column === j)
      return { tint: "tint-1", isStrong: true, cue: appear(1.8), shade: "block" };
    return column < columns
      ? { shade: column === j ? "band" : undefined }
      : { content: "·", tint: "quiet" };
  };
  const number = (row: number, column: number): string =>
    figure(entry(localStiffness, row, column), 4);
  const grid = {
    rows: heads,
    columns: heads,
    rowHeads: "right" as const,
    tint: "tint-1",
    width: 4.2,
    selection: { cell, select: pickEntry },
  };
  const integrand = tex`EI \, N_${i + 1}'' \, N_${j + 1}''`;
  return (
    <PicturesAndBoard
      pictures={[
        <Element key="element" walk={walk} drawing={unitDrawing(walk, j, true)} />,
        <Plot
          key="plot"
          title={text`${integrand}`}
          name={say("integrand")}
          x={xAxis()}
          y={{ include: [0] }}
          layers={[
            {
              curves: [at(at(beam.element().integrands, i), j)],
              colour: 1,
              look: "area",
              label: say("areaUnderCurve", { area: number(i, j) }),
            },
          ]}
          entrances={{ 1: 1.2 }}
        />,
      ]}
      controls={beam.sliders("length", "EI")}
      board={
        <Board title={say("elementMatrixKnM")}>
          <Stack>
            <MathLine
              of={tex`k_${`${i + 1}${j + 1}`} = \int_0^\ell ${tinted("tint-1", integrand)} \, dx`}
            />
            <BeamMatrix
              {...grid}
              prefix={tex`\frac{EI}{\ell^3}`}
              matrix={localStiffness}
              factor={walk.figure(0, "stiffness")}
              length={walk.figure(0, "length")}
              look={look}
            />
            <Matrix
              {...grid}
              label="k"
              prefix={tex`k =`}
              cell={(row, column) => {
                const { shade, ...term } = look(row, column);
                return { terms: [{ content: number(row, column), ...term }], shade };
              }}
            />
          </Stack>
        </Board>
      }
    />
  );
}
