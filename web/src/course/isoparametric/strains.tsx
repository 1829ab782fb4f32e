// From the slopes of the shape functions in the parent to the strains in the element.

import type { JSX } from "preact";
import { entry, range } from "../../lists.ts";
import { fly } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { Formula, prose, type Tex, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { Line, Operator } from "../../views/layout.tsx";
import type { Cell, Head } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { DET, jacobianMatrix, NATURAL_TINTS, slope } from "./jacobian.tsx";
import { chosenElement, decimal, dofHeads, gridOf, type MappedSpecimen, Scene } from "./scene.tsx";

const REAL_TINTS = ["tint-3", "tint-4"];

export function strainStage(): Stage {
  return {
    id: "strains",
    name: say("strains"),
    steps: [step("chain-rule", chainRule), step("strain-matrix", strainMatrix)],
  };
}

function shapeHeads({ nodes }: MappedSpecimen): Head[] {
  return range(nodes.length).map((i) => ({ symbol: { letter: "N", index: `${i + 1}` } }));
}

function operators(first: Tex, second: Tex, tints: string[]): JSX.Element {
  const cell = (row: number): Cell => {
    const of = slope(tex`N`, row ? second : first);
    return { terms: [{ content: <Formula of={of} />, tint: tints[row] }] };
  };
  return <Matrix label={say("slopes")} rows={2} columns={1} cell={cell} />;
}

function realSlopes(element: MappedSpecimen): JSX.Element {
  const { slopes } = element.mapped.station;
  const label = say("slopesAlongXY");
  const cell = (row: number, node: number): Cell => {
    const content = decimal(entry(slopes, row, node));
    return { terms: [{ content, tint: REAL_TINTS[row], origin: `slope ${row} ${node}` }] };
  };
  return (
    <>
      {operators(tex`x`, tex`y`, REAL_TINTS)}
      <Operator>=</Operator>
      <Matrix {...gridOf(label, slopes)} columns={shapeHeads(element)} cell={cell} />
    </>
  );
}

function chainRule(parameters: Parameters): Step {
  const element = chosenElement(parameters);
  const { naturalSlopes } = element.mapped.station;
  const label = say("slopesAlongAnd");
  return {
    subject: { model: element.model },
    title: prose("chainRule.title"),
    caption: prose("chainRule.caption", { det: DET }),
    scene: (
      <Scene
        element={element}
        title={say("slopesAtThePoint")}
        moveStation={element.moveStation}
        isBoardWider
        needsValid
      >
        <Line>
          {operators(tex`\xi`, tex`\eta`, NATURAL_TINTS)}
          <Operator>=</Operator>
          <Matrix {...gridOf(label, naturalSlopes, NATURAL_TINTS)} columns={shapeHeads(element)} />
        </Line>
        <Line at={0.6}>
          <span>{prose("timesWith")}</span>
          {jacobianMatrix(element)}
        </Line>
        <Line at={1.3}>{realSlopes(element)}</Line>
      </Scene>
    ),
  };
}

function strainMatrix(parameters: Parameters): Step {
  const element = chosenElement(parameters);
  const { strains } = element.mapped.station;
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
    const cue = fly(`slope ${source} ${node}`, 0.4 + (2.4 * node) / element.nodes.length);
    return { terms: [{ content, tint: REAL_TINTS[source], cue }] };
  };
  return {
    subject: { model: element.model },
    title: prose("strainMatrix.title"),
    caption: prose("strainMatrix.caption"),
    scene: (
      <Scene
        element={element}
        title={say("bPointM")}
        moveStation={element.moveStation}
        isBoardWider
        needsValid
      >
        <Line>{realSlopes(element)}</Line>
        {halves(element.nodes.length).map(([first, count]) => (
          <Matrix
            key={first}
            label={first ? say("bContinued") : "B"}
            rows={rows}
            columns={dofHeads(element.nodes.length).slice(first, first + count)}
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
