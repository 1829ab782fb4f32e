// Stage 4: why matrices add, and each element matrix at the size of the system.

import { claim } from "../kit/claim.tsx";
import { at, best, entry, range } from "../lists.ts";
import { appear, fly } from "../motion/cues.ts";
import { step } from "../player/lesson.ts";
import { joined, prose, sentences, type Tex, tex, tinted } from "../text/formula.tsx";
import { say, series } from "../text/messages.ts";
import { MathLine, Note, Row, Stack } from "../views/layout.tsx";
import type { Cell } from "../views/matrix/grid.ts";
import { elementTint } from "../views/tint.ts";
import { FreeBody } from "./FreeBody.tsx";
import { ElementMatrix, elementOrigin, SquareMatrix } from "./matrices.tsx";
import { titled } from "./quantities.ts";
import { pace, type Slide, type Slides, type Walk } from "./walk.ts";

export function expandSlides(walk: Walk): Slides {
  return [step("cut-free", () => cutFree(walk)), ...walk.forElements("expand", expanded)];
}

function cutFree(walk: Walk): Slide {
  const meeting = (node: number): number[] =>
    walk.elements.filter((element) => at(walk.details.elements, element).nodes.includes(node));
  const isLoaded = (node: number): boolean =>
    walk.geometry.loads.some((load) => load.node === node);
  // Best is a loaded node with about three elements.
  const node = best(range(walk.details.nodes.length), (node) => {
    const count = meeting(node).length;
    return Math.abs(count - 3) + 9 * Math.max(0, 2 - count) - (isLoaded(node) ? 2.5 : 0);
  });
  const [elements, id] = [meeting(node), walk.nodeId(node)];
  const ids = series(elements.map((element) => walk.id(element)));
  const sum = (term: (id: string) => Tex): Tex =>
    joined(
      elements.map((element) => tinted(elementTint(element), term(walk.id(element)))),
      tex`+`,
    );
  return {
    title: say("cutFree.title"),
    caption: prose("cutFree.caption", { node: id, kind: walk.kind, ids }),
    seconds: 2.4,
    drawing: {
      member: (element) => ({ emphasis: elements.includes(element) ? undefined : "faded" }),
      ringed: { nodes: [node], tint: "holding" },
      showsLoads: true,
    },
    boardTitle: say("equilibriumOfANode"),
    isPlain: true,
    board: (
      <Row>
        <FreeBody walk={walk} node={node} elements={elements} />
        <Stack>
          <Note at={2.4}>{say("theForcesBalance")}</Note>
          <MathLine
            at={2.4}
            of={tex`${tinted("load", tex`F_${id}`)} = ${sum((e) => tex`f^{(${e})}`)}`}
          />
          <Note at={3.6}>{prose("eachFollowsFromSame")}</Note>
          <MathLine at={3.6} of={tex`F = (${sum((e) => tex`\tilde K^{(${e})}`)} + \cdots) \, u`} />
        </Stack>
      </Row>
    ),
  };
}

/** When the entry (i, j) of an element matrix leaves for its cell: block by block. */
export function flightTime(walk: Walk, element: number, i: number, j: number): number {
  const nodes = at(walk.details.elements, element).nodes.length;
  const perNode = walk.dofsOf(element).length / nodes;
  const block = Math.floor(i / perNode) * nodes + Math.floor(j / perNode);
  return 0.3 + (pace(element).slow * 3.4 * block) / nodes ** 2;
}

/** Marks the rows and columns of an element, and the cells where they cross. */
export function shadeFor(dofs: number[], row: number, column: number): Cell["shade"] {
  const hits = Number(dofs.includes(row)) + Number(dofs.includes(column));
  return hits === 2 ? "block" : hits === 1 ? "band" : undefined;
}

function expanded(walk: Walk, element: number): Slide {
  const { dofs, stiffness } = at(walk.steps.elements, element);
  const { factor, entry: write } = walk.notation.stiffness;
  const tint = elementTint(element);
  const heads = walk.heads(walk.allDofs, "global", (dof) =>
    dofs.includes(dof) ? tint : undefined,
  );
  const cell = (row: number, column: number): Cell => {
    const [i, j] = [dofs.indexOf(row), dofs.indexOf(column)];
    const shade = shadeFor(dofs, row, column);
    if (shade !== "block") {
      return { terms: [{ content: "0", cue: appear(0.9 + 3 * pace(element).slow) }], shade };
    }
    const content = write(entry(stiffness, i, j));
    const cue = fly(elementOrigin(i, j), flightTime(walk, element, i, j));
    return { terms: [{ content, tint, isStrong: content !== "0", cue }], shade };
  };
  const [kind, id, nodes] = [walk.kind, walk.id(element), series(walk.nodeIds(element))];
  const size = walk.allDofs.length;
  const isBackwards = at(dofs, 0) > at(dofs, -1);
  return {
    title: say("expanded.title", { kind, id }),
    caption: claim(
      dofs.length < size,
      element === 0
        ? sentences(say("matricesCanBeAdded", { size }), say("restIsZero", { kind, id }))
        : say("entriesGoRowsColumns", { nodes, isBackwards }),
      sentences(say("matricesCanBeAdded", { size }), say("fillsWholeMatrix", { kind, id })),
    ),
    pause: pace(element).pause,
    drawing: walk.spotlight(element),
    aside: <ElementMatrix walk={walk} element={element} />,
    boardTitle: titled(say("expandedElementMatrix"), walk.quantities.matrixUnits),
    board: (
      <SquareMatrix
        label={say("expandedMatrix")}
        prefix={tex`\tilde K^{(${walk.id(element)})} = ${factor}`}
        rows={heads}
        columns={heads}
        tint={tint}
        width={walk.quantities.hasTurns ? 2.3 : 3.6}
        cell={cell}
        focus={[at(dofs, 0), at(dofs, 0)]}
      />
    ),
  };
}
