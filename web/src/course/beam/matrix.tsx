// The element matrix, entry by entry.

import type { ComponentChildren } from "preact";
import { Bench } from "../../kit/Bench.tsx";
import { Board } from "../../kit/Lab.tsx";
import { at, entry, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { tex, text, tinted } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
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
  return { id: "matrix", name: say("Element matrix", "Elementmatrix"), steps };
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
    <Bench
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
              label: `${say("area", "Fläche")} ${number(i, j)}`,
            },
          ]}
          entrances={{ 1: 1.2 }}
        />,
      ]}
      controls={beam.sliders("length", "EI")}
      board={
        <Board title={say("Element matrix, kN, m", "Elementmatrix, kN, m")}>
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
    words: () => [
      say("Curvature times curvature", "Krümmung mal Krümmung"),
      say(
        text`A beam carries by bending. Unit state $j$ has the curvature $N_j''$ and a moment $EI$ times as large. A virtual state $i$ adds the curvature $N_i''$. Their work, summed along the element, is the force that holds end value $i$: the area under the curve.`,
        text`Ein Balken trägt über Biegung. Der Einheitszustand $j$ hat die Krümmung $N_j''$ und ein $EI$-mal so großes Moment, ein virtueller Zustand $i$ die Krümmung $N_i''$. Ihre Arbeit, über das Element summiert, ist die Haltekraft am Randwert $i$: die Fläche unter der Kurve.`,
      ),
    ],
  },
  {
    cell: [1, 0],
    columns: 1,
    words: () => [
      say("A column is four holding forces", "Eine Spalte enthält vier Haltekräfte"),
      say(
        text`Shifting an end without letting it turn takes a moment too, of 6$EI/\ell^2$ at each end. The two forces form a couple that balances both. So the first column is in equilibrium, like every other.`,
        text`Ein Ende zu verschieben, ohne dass es sich dreht, braucht auch Momente: 6$EI/\ell^2$ an jedem Ende. Die beiden Kräfte bilden ein Kräftepaar dagegen. Die erste Spalte ist also im Gleichgewicht, wie jede andere.`,
      ),
    ],
  },
  {
    cell: [1, 1],
    columns: 1,
    words: () => [
      say("Turning an end", "Ein Ende drehen"),
      say(
        text`A unit rotation takes the moment 4$EI/\ell$. Each rotation among the two indices brings one factor $\ell$, so the matrix mixes three units. On the diagonal the curve is a square, and never negative.`,
        text`Eine Einheitsdrehung braucht das Moment 4$EI/\ell$. Jede Drehung unter den beiden Indizes bringt einen Faktor $\ell$, die Matrix mischt also drei Einheiten. Auf der Diagonale ist die Kurve ein Quadrat und nie negativ.`,
      ),
    ],
  },
  {
    cell: [3, 1],
    columns: 2,
    words: () => [
      say("Half is carried over", "Die Hälfte wird übertragen"),
      say(
        text`The far end must be held with 2$EI/\ell$, half of the moment that turns the near one. This is the carry-over factor of the hand methods. In the middle the two curvatures differ in sign, and that area counts as negative.`,
        text`Das ferne Ende muss mit 2$EI/\ell$ gehalten werden, der Hälfte des Moments, das das nahe dreht. Das ist die Fortleitungszahl der Handverfahren. In der Mitte haben die Krümmungen verschiedene Vorzeichen, diese Fläche zählt negativ.`,
      ),
    ],
  },
  {
    cell: [2, 3],
    columns: 4,
    words: () => [
      say("The whole matrix", "Die ganze Matrix"),
      say(
        text`Swapping $i$ and $j$ gives the same curve, so $k$ is symmetric. Pick any entry to see its state and its area. Then switch the axes, at the top: every term with a single $\ell$ changes its sign.`,
        text`Vertauscht man $i$ und $j$, bleibt die Kurve gleich, $k$ ist also symmetrisch. Wählen Sie einen Eintrag, um Zustand und Fläche zu sehen. Schalten Sie dann oben die Achsen um: Jeder Term mit einfachem $\ell$ wechselt das Vorzeichen.`,
      ),
    ],
  },
];
