// Stage 4: why matrices add, and each element matrix at the size of the system.

import { at, best, entry, range } from "../lists.ts";
import { appear, fly } from "../motion/cues.ts";
import { joined, type Tex, tex, text, tinted } from "../text/formula.tsx";
import { say, series } from "../text/language.ts";
import { MathLine, Note, Row, Stack } from "../views/layout.tsx";
import type { Cell } from "../views/matrix/grid.ts";
import { elementTint } from "../views/tint.ts";
import { FreeBody } from "./FreeBody.tsx";
import { ElementMatrix, elementOrigin, SquareMatrix } from "./matrices.tsx";
import { titled } from "./quantities.ts";
import { pace, type Slide, type Slides, type Walk } from "./walk.ts";

export function expandSlides(walk: Walk): Slides {
  return [() => cutFree(walk), ...walk.elements.map((element) => () => expanded(walk, element))];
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
  const names = series(elements.map((element) => walk.id(element)));
  const sum = (term: (id: string) => Tex): Tex =>
    joined(
      elements.map((element) => tinted(elementTint(element), term(walk.id(element)))),
      tex`+`,
    );
  return {
    title: say("Why the matrices add up", "Warum sich die Matrizen addieren"),
    caption: say(
      text`Cut node ${id} free. Its nodal load balances the end forces of all ${walk.plural} that meet there (${names}), and they all move with the node. Forces that add, from one displacement: so the stiffnesses add.`,
      text`Wir schneiden Knoten ${id} frei. Seine Knotenlast steht mit den Endkräften aller anschließenden ${walk.plural} (${names}) im Gleichgewicht, und alle bewegen sich mit ihm. Kräfte addieren sich bei gleicher Verschiebung, also auch die Steifigkeiten.`,
    ),
    seconds: 2.4,
    drawing: {
      member: (element) => ({ emphasis: elements.includes(element) ? undefined : "faded" }),
      ringed: { nodes: [node], tint: "holding" },
      showsLoads: true,
    },
    boardTitle: say("Equilibrium of a node", "Gleichgewicht am Knoten"),
    isPlain: true,
    board: (
      <Row>
        <FreeBody walk={walk} node={node} elements={elements} />
        <Stack>
          <Note at={2.4}>{say("The forces balance:", "Die Kräfte sind im Gleichgewicht:")}</Note>
          <MathLine
            at={2.4}
            of={tex`${tinted("load", tex`F_${id}`)} = ${sum((e) => tex`f^{(${e})}`)}`}
          />
          <Note at={3.6}>
            {say(text`Each follows from the same $u$:`, text`Jede folgt aus demselben $u$:`)}
          </Note>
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
  const [name, size, nodes] = [
    walk.name(element),
    walk.allDofs.length,
    series(walk.nodeIds(element)),
  ];
  const isBackwards = at(dofs, 0) > at(dofs, -1);
  return {
    title: say(`Expand ${name}`, `${name} erweitern`),
    caption:
      element === 0
        ? say(
            `Matrices can be added only if their rows mean the same. So each entry moves to the row and column of its own unknowns in a matrix of ${size} × ${size}. The rest is zero: ${name} does not feel the other nodes.`,
            `Matrizen lassen sich nur addieren, wenn ihre Zeilen dasselbe bedeuten. Also wandert jeder Eintrag in Zeile und Spalte seiner Unbekannten in einer ${size} × ${size}-Matrix. Der Rest ist null: ${name} spürt die anderen Knoten nicht.`,
          )
        : say(
            `The entries go to the rows and columns of nodes ${nodes}.${isBackwards ? " They are listed in the other order there, so the blocks change places. Follow the labels, not the positions." : " Everything else is zero."}`,
            `Die Einträge wandern in die Zeilen und Spalten der Knoten ${nodes}.${isBackwards ? " Dort stehen sie in umgekehrter Reihenfolge, daher tauschen die Blöcke die Plätze. Es zählt die Beschriftung, nicht die Lage." : " Alles andere ist null."}`,
          ),
    pause: pace(element).pause,
    drawing: walk.spotlight(element),
    aside: <ElementMatrix walk={walk} element={element} />,
    boardTitle: titled(
      say("Expanded element matrix", "Erweiterte Elementmatrix"),
      walk.quantities.matrixUnits,
    ),
    board: (
      <SquareMatrix
        label={say("Expanded matrix", "Erweiterte Matrix")}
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
