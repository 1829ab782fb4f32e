// From the slopes of the shape functions in the parent to the strains in the element.

import type { JSX } from "preact";
import { entry, range } from "../../lists.ts";
import { fly } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { Formula, type Tex, tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { Line, Operator } from "../../views/layout.tsx";
import type { Cell, Head } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { type Bench, benchOf, decimal, dofHeads, gridOf, Scene } from "./bench.tsx";
import { DET, jacobianMatrix, NATURAL_TINTS, slope } from "./jacobian.tsx";

const REAL_TINTS = ["tint-3", "tint-4"];

export function strainStage(parameters: Parameters): Stage {
  return {
    id: "strains",
    name: say("Strains", "Verzerrungen"),
    steps: [chainRule, strainMatrix].map((step) => () => step(benchOf(parameters))),
  };
}

function shapeHeads({ nodes }: Bench): Head[] {
  return range(nodes.length).map((i) => ({ symbol: { letter: "N", index: `${i + 1}` } }));
}

function operators(first: Tex, second: Tex, tints: string[]): JSX.Element {
  const cell = (row: number): Cell => {
    const of = slope(tex`N`, row ? second : first);
    return { terms: [{ content: <Formula of={of} />, tint: tints[row] }] };
  };
  return <Matrix label={say("Slopes", "Ableitungen")} rows={2} columns={1} cell={cell} />;
}

function realSlopes(bench: Bench): JSX.Element {
  const { slopes } = bench.mapped.station;
  const label = say("Slopes along x and y", "Ableitungen nach x und y");
  const cell = (row: number, node: number): Cell => {
    const content = decimal(entry(slopes, row, node));
    return { terms: [{ content, tint: REAL_TINTS[row], origin: `slope ${row} ${node}` }] };
  };
  return (
    <>
      {operators(tex`x`, tex`y`, REAL_TINTS)}
      <Operator>=</Operator>
      <Matrix {...gridOf(label, slopes)} columns={shapeHeads(bench)} cell={cell} />
    </>
  );
}

function chainRule(bench: Bench): Step {
  const { naturalSlopes } = bench.mapped.station;
  const label = say("Slopes along ξ and η", "Ableitungen nach ξ und η");
  return {
    subject: { model: bench.model },
    title: say(
      text`$J^{-1}$ turns the slopes into real ones`,
      text`$J^{-1}$ rechnet die Ableitungen um`,
    ),
    caption: say(
      text`Strains need slopes along $x$ and $y$, but the shape functions know only $\xi$ and $\eta$. By the chain rule, the inverse of $J$ converts them. Drag a node: the upper numbers stay, and the lower ones follow. Inverting divides by ${DET}.`,
      text`Verzerrungen brauchen Ableitungen nach $x$ und $y$, doch die Formfunktionen kennen nur $\xi$ und $\eta$. Nach der Kettenregel rechnet die Inverse von $J$ sie um. Ziehen Sie einen Knoten: Die oberen Zahlen bleiben, die unteren folgen. Beim Invertieren wird durch ${DET} geteilt.`,
    ),
    scene: (
      <Scene
        bench={bench}
        title={say("Slopes at the point", "Ableitungen am Punkt")}
        moveStation={bench.moveStation}
        isBoardWider
        needsValid
      >
        <Line>
          {operators(tex`\xi`, tex`\eta`, NATURAL_TINTS)}
          <Operator>=</Operator>
          <Matrix {...gridOf(label, naturalSlopes, NATURAL_TINTS)} columns={shapeHeads(bench)} />
        </Line>
        <Line at={0.6}>
          <span>{say(text`↓ times $J^{-1}$, with`, text`↓ mal $J^{-1}$, mit`)}</span>
          {jacobianMatrix(bench)}
        </Line>
        <Line at={1.3}>{realSlopes(bench)}</Line>
      </Scene>
    ),
  };
}

function strainMatrix(bench: Bench): Step {
  const { strains } = bench.mapped.station;
  const rows: Head[] = [
    { symbol: { letter: "ε", axis: "x" } },
    { symbol: { letter: "ε", axis: "y" } },
    { symbol: { letter: "𝛾", axis: "xy" } },
  ];
  const cell = (row: number, dof: number): Cell => {
    const [node, axis] = [Math.floor(dof / 2), dof % 2];
    const content = decimal(entry(strains, row, dof));
    if (row === 1 - axis) return { terms: [{ content }] };
    const source = row === 2 ? 1 - axis : axis;
    const cue = fly(`slope ${source} ${node}`, 0.4 + (2.4 * node) / bench.nodes.length);
    return { terms: [{ content, tint: REAL_TINTS[source], cue }] };
  };
  return {
    subject: { model: bench.model },
    title: say(text`The slopes fill $B$`, text`Die Ableitungen füllen $B$`),
    caption: say(
      text`Each node’s two slopes go into its two columns, and $\varepsilon = B \, u$ gives the three strains. Move the point: $B$ changes from place to place. Only in tri3 does it stay the same, which is why that is called the constant-strain triangle.`,
      text`Die beiden Ableitungen jedes Knotens kommen in seine beiden Spalten, und $\varepsilon = B \, u$ liefert die drei Verzerrungen. Bewegen Sie den Punkt: $B$ ändert sich von Ort zu Ort. Nur bei tri3 bleibt es gleich, dem Dreieck mit konstanter Verzerrung.`,
    ),
    scene: (
      <Scene
        bench={bench}
        title={say("B at the point, in 1/m", "B am Punkt, in 1/m")}
        moveStation={bench.moveStation}
        isBoardWider
        needsValid
      >
        <Line>{realSlopes(bench)}</Line>
        {halves(bench.nodes.length).map(([first, count]) => (
          <Matrix
            key={first}
            label={first ? say("B, continued", "B, Fortsetzung") : "B"}
            rows={rows}
            columns={dofHeads(bench.nodes.length).slice(first, first + count)}
            cell={(row, column) => cell(row, first + column)}
            width={3.2}
          />
        ))}
      </Scene>
    ),
  };
}

/** The first column and the count of each part: mid-side nodes go below the corners. */
function halves(nodes: number): [number, number][] {
  return nodes > 4 ? [0, nodes].map((first) => [first, nodes]) : [[0, 2 * nodes]];
}
