// From the slopes of the shape functions in the parent to the strains in the element.

import type { JSX } from "preact";
import { entry, range } from "../../lists.ts";
import { fly } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { Formula, prose, type Tex, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { Line, Operator } from "../../views/layout.tsx";
import type { Cell, Head } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { type Bench, benchOf, decimal, dofHeads, gridOf, Scene } from "./bench.tsx";
import { DET, jacobianMatrix, NATURAL_TINTS, slope } from "./jacobian.tsx";

const REAL_TINTS = ["tint-3", "tint-4"];

export function strainStage(parameters: Parameters): Stage {
  return {
    id: "strains",
    name: say("strains"),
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
  return <Matrix label={say("slopes")} rows={2} columns={1} cell={cell} />;
}

function realSlopes(bench: Bench): JSX.Element {
  const { slopes } = bench.mapped.station;
  const label = say("slopesAlongXY");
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
  const label = say("slopesAlongAnd");
  return {
    subject: { model: bench.model },
    title: prose("chainRule.title"),
    caption: prose("chainRule.caption", { det: DET }),
    scene: (
      <Scene
        bench={bench}
        title={say("slopesAtThePoint")}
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
          <span>{prose("timesWith")}</span>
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
    title: prose("strainMatrix.title"),
    caption: prose("strainMatrix.caption"),
    scene: (
      <Scene
        bench={bench}
        title={say("bPointM")}
        moveStation={bench.moveStation}
        isBoardWider
        needsValid
      >
        <Line>{realSlopes(bench)}</Line>
        {halves(bench.nodes.length).map(([first, count]) => (
          <Matrix
            key={first}
            label={first ? say("bContinued") : "B"}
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
