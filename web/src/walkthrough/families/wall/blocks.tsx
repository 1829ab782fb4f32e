// Stages 4 and 5 in blocks of 2 × 2: one for each pair of nodes.

import { unlessZeroRows } from "../../assemble.tsx";
import "./blocks.css";
import type { JSX } from "preact";
import { at, range } from "../../../lists.ts";
import { appear, fly } from "../../../motion/cues.ts";
import { setParameters } from "../../../navigation/address.ts";
import { Formula, prose, tex } from "../../../text/formula.tsx";
import { say, series } from "../../../text/messages.ts";
import { type Cell, type Grid, type Head, plain } from "../../../views/matrix/grid.ts";
import { Matrix } from "../../../views/matrix/Matrix.tsx";
import { classes, elementTint } from "../../../views/tint.ts";
import { flightTime, shadeFor } from "../../expand.tsx";
import { elementMatrixName, systemTitle } from "../../matrices.tsx";
import { titled } from "../../quantities.ts";
import { pace, type Slide, type Walk } from "../../walk.ts";
import { BlockSum, blockName, type Pair } from "./BlockSum.tsx";

/** More nodes than this do not fit a phone's width. */
const MOST_NODES = 14;

export function fitsBlocks({ details: { nodes, dofs } }: Walk): boolean {
  return (
    nodes.length <= MOST_NODES &&
    dofs.length === 2 * nodes.length &&
    dofs.every(([node, kind], dof) => node === dof >> 1 && kind === (dof % 2 ? "uy" : "ux"))
  );
}

function nodesOf(walk: Walk, element: number): number[] {
  return at(walk.details.elements, element).nodes;
}

function joining(walk: Walk, elements: number[], pair: Pair): number[] {
  return elements.filter((element) => pair.every((node) => nodesOf(walk, element).includes(node)));
}

function heads(walk: Walk, nodes: number[], tint: (node: number) => string | undefined): Head[] {
  return nodes.map((node) => ({
    dof: 2 * node,
    symbol: { letter: walk.nodeId(node) },
    tint: tint(node),
  }));
}

/** The entries behind the blocks: each element's part, at the given DOFs. */
function numbersOf(walk: Walk, elements: number[], dofs: number[]): Grid["numbers"] {
  const { factor, entry: write } = walk.notation.stiffness;
  const cell = (i: number, j: number): Cell => {
    const terms = elements.flatMap((element) => {
      const [row, column] = [i, j].map((k) => walk.dofsOf(element).indexOf(at(dofs, k))) as Pair;
      const value = at(walk.steps.elements, element).stiffness[row]?.[column];
      return value === undefined ? [] : { content: write(value) };
    });
    return terms.length ? { terms } : plain("0");
  };
  return { prefix: tex`K = ${factor}`, rows: dofs.length, columns: dofs.length, cell };
}

function ElementBlocks({ walk, element }: { walk: Walk; element: number }): JSX.Element {
  const [nodes, tint] = [nodesOf(walk, element), elementTint(element)];
  const own = heads(walk, nodes, () => tint);
  return (
    <Matrix
      label={say("blocksOfTheElement")}
      prefix={tex`${elementMatrixName(walk, element)} =`}
      rows={own}
      columns={own}
      rowHeads="right"
      tint={tint}
      numbers={numbersOf(walk, [element], walk.dofsOf(element))}
      cell={(i, j) => {
        const name = blockName(walk, tex`k`, [at(nodes, i), at(nodes, j)]);
        const content = <Formula isInline of={name} />;
        return { terms: [{ content, tint, origin: `block ${i} ${j}` }], shade: "block" };
      }}
    />
  );
}

/** The system's matrix with the blocks of `elements`. Those of `arriving` fly in. */
function blockBoard(
  walk: Walk,
  elements: number[],
  arriving?: number,
): Pick<Slide, "board" | "strip" | "ownParameters"> {
  const all = range(walk.details.nodes.length);
  const own = arriving === undefined ? [] : nodesOf(walk, arriving);
  const tint = arriving === undefined ? undefined : elementTint(arriving);
  const count = (node: number): number => joining(walk, elements, [node, node]).length;
  const busiest = (own.length ? own : all).reduce((a, b) => (count(b) > count(a) ? b : a));
  const [row = busiest, column = busiest] =
    walk.setting.parameters
      .numbers("block", {
        fits: (values) => values.length === 2 && values.every((value) => all.includes(value - 1)),
        words: say("twoNumbersFromTo", { count: all.length }),
      })
      ?.map((value) => value - 1) ?? [];
  const cell = (i: number, j: number): Cell => {
    const parts = joining(walk, elements, [i, j]);
    const terms = parts.map((element) => {
      const [from, to] = [own.indexOf(i), own.indexOf(j)];
      const cue =
        element === arriving
          ? fly(`block ${from} ${to}`, flightTime(walk, element, 2 * from, 2 * to))
          : arriving === undefined
            ? appear(0.2 + 0.2 * Math.abs(i - j))
            : undefined;
      const look = classes("block-chip", parts.length === 1 && "alone");
      return {
        content: <span class={look}>{walk.id(element)}</span>,
        tint: elementTint(element),
        cue,
      };
    });
    return { terms, shade: shadeFor(own, i, j) === "block" ? "block" : undefined };
  };
  const nodeHeads = heads(walk, all, (node) => (own.includes(node) ? tint : undefined));
  return {
    ownParameters: ["block"],
    board: (
      <div class="node-blocks">
        <Matrix
          label={say("kInBlocks")}
          rows={nodeHeads}
          columns={nodeHeads}
          tint={tint}
          cell={cell}
          numbers={numbersOf(walk, elements, walk.allDofs)}
          selection={{
            cell: [2 * row, 2 * column],
            select: (dofs) => setParameters({ block: dofs.map((dof) => dof / 2 + 1).join() }),
          }}
        />
      </div>
    ),
    strip: (
      <BlockSum walk={walk} parts={joining(walk, elements, [row, column])} pair={[row, column]} />
    ),
  };
}

export function expandedBlocks(walk: Walk, element: number): Slide {
  const [id, nodes] = [walk.id(element), series(walk.nodeIds(element))];
  return {
    title: say("expandedBlocks.title", { id }),
    caption:
      element === 0 ? prose("nodesAlwaysTravelTogether") : say("blocksGoRowsColumns", { nodes }),
    pause: pace(element).pause,
    drawing: { member: walk.spotlight(element).member },
    aside: <ElementBlocks walk={walk} element={element} />,
    boardTitle: titled(say("expandedElementMatrix"), walk.quantities.matrixUnits),
    ...blockBoard(walk, [element], element),
  };
}

export function addedBlocks(walk: Walk, element: number): Slide {
  const [id, nodes] = [walk.id(element), nodesOf(walk, element)];
  const earlier = range(element);
  const shared = nodes.filter((node) => joining(walk, earlier, [node, node]).length > 0);
  const ids = series(shared.map((node) => walk.nodeId(node)));
  const { member } = walk.spotlight(element, (other) => (other > element ? "pending" : undefined));
  return {
    title: say("addedBlocks.title", { id }),
    caption: shared.length
      ? say("meetsEarlierElementsNode", { id, count: shared.length, nodes: ids })
      : say("blocksLandEmptyPlaces", { count: nodes.length ** 2, id }),
    pause: pace(element).pause,
    drawing: { member },
    aside: <ElementBlocks walk={walk} element={element} />,
    boardTitle: titled(systemTitle(), walk.quantities.matrixUnits),
    ...blockBoard(walk, [...earlier, element], element),
  };
}

export function completeBlocks(walk: Walk): Slide {
  return {
    title: prose("completeBlocks.title"),
    caption: unlessZeroRows(walk, say("completeBlocks.caption")),
    drawing: {},
    boardTitle: titled(systemTitle(), walk.quantities.matrixUnits),
    ...blockBoard(walk, walk.elements),
  };
}
