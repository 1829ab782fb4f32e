import "../../../views/DataTable.css";
import "./BlockSum.css";
import type { JSX } from "preact";
import { at, entry } from "../../../lists.ts";
import { Formula, type Tex, tex } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { ElementBadge } from "../../../views/DataTable.tsx";
import { Line, Operator } from "../../../views/layout.tsx";
import { type Cell, plain } from "../../../views/matrix/grid.ts";
import { Matrix } from "../../../views/matrix/Matrix.tsx";
import { elementTint } from "../../../views/tint.ts";
import type { Walk } from "../../walk.ts";

/** The nodes of a block's row and column. */
export type Pair = [number, number];

export function blockName(walk: Walk, letter: Tex, [row, column]: Pair): Tex {
  return tex`${letter}_{${walk.nodeId(row)},${walk.nodeId(column)}}`;
}

interface Props {
  walk: Walk;
  /** The elements that give to it. */
  parts: number[];
  pair: Pair;
}

/** The numbers behind one block: each element's part, and their sum. */
export function BlockSum({ walk, parts, pair }: Props): JSX.Element {
  const { factor, entry: write } = walk.notation.stiffness;
  const block = (
    label: string,
    matrix: number[][],
    element: number,
    tint?: string,
  ): JSX.Element => {
    const [top, left] = pair.map((node) => walk.dofsOf(element).indexOf(2 * node)) as Pair;
    const cell = (i: number, j: number): Cell =>
      plain(write(entry(matrix, top + i, left + j)), tint);
    return <Matrix label={label} rows={2} columns={2} cell={cell} />;
  };
  const last = parts.at(-1);
  const name = blockName(walk, tex`K`, pair);
  const scaledName = factor.source ? tex`${name} \,/\, ${factor}` : name;
  return (
    <div class="block-sum">
      <Formula of={last === undefined ? tex`${name} = 0` : scaledName} />
      {parts.map((element, index) => (
        <Line key={element}>
          <Operator>{index ? "+" : "="}</Operator>
          {block(
            walk.label(element),
            at(walk.steps.elements, element).stiffness,
            element,
            elementTint(element),
          )}
          <ElementBadge index={element} id={walk.id(element)} />
        </Line>
      ))}
      {last !== undefined && parts.length > 1 && (
        <Line>
          <Operator>=</Operator>
          {block(say("sum"), at(walk.details.elements, last).runningSums, last)}
          <span class="badge">Σ</span>
        </Line>
      )}
    </div>
  );
}
