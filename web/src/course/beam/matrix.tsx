// The element matrix, entry by entry.

import type { ComponentChildren } from "preact";
import { Board } from "../../kit/Lab.tsx";
import { PicturesAndBoard } from "../../kit/PicturesAndBoard.tsx";
import { at, entry, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose, tex, text, tinted } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { MathLine, Stack } from "../../views/layout.tsx";
import type { Cell, Term } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { BeamMatrix, headsOf } from "../../walkthrough/families/bending/symbols.tsx";
import type { Cantilever } from "./cantilever.tsx";
import { Element, singleWalk, unitDrawing, X_AXIS } from "./single.tsx";

interface Entry {
  cell: [number, number];
  /** How many columns are known by then. */
  columns: number;
  words: () => [ComponentChildren, ComponentChildren];
}

export function matrixStage(beam: Cantilever, parameters: Parameters): Stage {
  const steps = ENTRIES.map((usual) => (): Step => {
    const [row = 0, column = 0] = parameters.numbers("entry", 2) ?? [];
    const isChosen = [row, column].every((number) => range(4).includes(number - 1));
    const [title, caption] = usual.words();
    const shown: Entry = isChosen ? { ...usual, cell: [row - 1, column - 1], columns: 4 } : usual;
    return {
      title,
      caption,
      seconds: 1.5,
      ownParameters: ["entry"],
      scene: scene(beam, parameters, shown),
    };
  });
  return { id: "matrix", name: say("elementMatrix"), steps };
}

function scene(
  beam: Cantilever,
  parameters: Parameters,
  { cell: [i, j], columns }: Entry,
): Step["scene"] {
  const walk = singleWalk(beam, parameters);
  const { localStiffness } = at(walk.steps.elements, 0);
  const heads = headsOf(beam.symbols);
  const selection = {
    cell: [i, j] as [number, number],
    select: ([i, j]: [number, number]) => setParameters({ entry: `${i + 1},${j + 1}` }),
  };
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
    selection,
  };
  const integrand = tex`EI \, N_${i + 1}'' \, N_${j + 1}''`;
  return (
    <PicturesAndBoard
      pictures={[
        <Element key="element" walk={walk} drawing={unitDrawing(walk, j, true)} />,
        <Plot
          key="plot"
          title={text`${integrand}`}
          name="Integrand"
          x={X_AXIS}
          y={{ include: [0] }}
          layers={[
            {
              curves: [at(at(beam.element().integrands, i), j)],
              colour: 1,
              look: "area",
              label: `${say("area")} ${number(i, j)}`,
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

const ENTRIES: Entry[] = [
  {
    cell: [0, 0],
    columns: 0,
    words: () => [say("curvatureTimesCurvature"), prose("beamCarriesBendingUnit")],
  },
  {
    cell: [1, 0],
    columns: 1,
    words: () => [say("columnFourHoldingForces"), prose("shiftingEndWithoutLetting")],
  },
  {
    cell: [1, 1],
    columns: 1,
    words: () => [say("turningAnEnd"), prose("unitRotationTakesMoment")],
  },
  {
    cell: [3, 1],
    columns: 2,
    words: () => [say("halfIsCarriedOver"), prose("farEndMustBe")],
  },
  {
    cell: [2, 3],
    columns: 4,
    words: () => [say("theWholeMatrix"), prose("swappingGivesSameCurve")],
  },
];
