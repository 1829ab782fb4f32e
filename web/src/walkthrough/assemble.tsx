// Stage 5: element by element into K.

import { claim } from "../kit/claim.tsx";
import { at, best, entry } from "../lists.ts";
import { appear, fly } from "../motion/cues.ts";
import { step } from "../player/lesson.ts";
import { prose, sentences, tex } from "../text/formula.tsx";
import { say, series } from "../text/messages.ts";
import { signed } from "../text/numbers.ts";
import type { Cell, Grid, Term } from "../views/matrix/grid.ts";
import { elementTint } from "../views/tint.ts";
import { flightTime, shadeFor } from "./expand.tsx";
import { type Explained, explaining, unitState, wholeK } from "./explain.tsx";
import { listed } from "./listed.ts";
import { ElementMatrix, elementOrigin, SquareMatrix, systemTitle } from "./matrices.tsx";
import { titled } from "./quantities.ts";
import { pace, type Slide, type Slides, type Walk } from "./walk.ts";

export function assembleSlides(walk: Walk): Slides {
  return [
    ...walk.forElements("add", add),
    step("complete", () => complete(walk)),
    step("column", () => column(walk)),
  ];
}

/** K after its first `count` elements, and which of them gave something to each cell. */
function partialSum(walk: Walk, count: number): { matrix: number[][]; sources: number[][][] } {
  const matrix = walk.allDofs.map(() => walk.allDofs.map(() => 0));
  const sources = walk.allDofs.map(() => walk.allDofs.map((): number[] => []));
  for (const element of walk.elements.slice(0, count)) {
    const { dofs, stiffness } = at(walk.steps.elements, element);
    dofs.forEach((row, i) => {
      dofs.forEach((column, j) => {
        at(matrix, row)[column] = entry(at(walk.details.elements, element).runningSums, i, j);
        if (entry(stiffness, i, j) !== 0) {
          at(at(sources, row), column).push(element);
        }
      });
    });
  }
  return { matrix, sources };
}

/** An entry keeps its element's colour as long as it has no other source. */
export function termsOf(walk: Walk, count: number): (row: number, column: number) => Term {
  const { matrix, sources } = partialSum(walk, count);
  return (row, column) => {
    const [first, second] = at(at(sources, row), column);
    const content = walk.notation.stiffness.entry(entry(matrix, row, column));
    const isAlone = first !== undefined && second === undefined;
    return { content, tint: isAlone ? elementTint(first) : undefined };
  };
}

/** In em. With rotations there are too many columns to keep room for a sum in each. */
export function columnWidth(walk: Walk): number {
  return walk.quantities.hasTurns && walk.allDofs.length > 8 ? 2.3 : 4.1;
}

function board(
  walk: Walk,
  grid: Pick<Grid, "cell"> & Partial<Grid>,
): Pick<Slide, "board" | "boardTitle"> {
  const heads = grid.rows ?? walk.heads(walk.allDofs);
  const prefix = tex`K = ${walk.notation.stiffness.factor}`;
  return {
    boardTitle: titled(systemTitle(), walk.quantities.matrixUnits),
    board: (
      <SquareMatrix
        label="K"
        prefix={prefix}
        width={columnWidth(walk)}
        {...grid}
        rows={heads}
        columns={heads}
      />
    ),
  };
}

/** The cells of the system's matrix while an element's entries fly into it. */
export function addedCells(walk: Walk, element: number): Grid["cell"] {
  const { dofs, stiffness } = at(walk.steps.elements, element);
  const tint = elementTint(element);
  const earlier = termsOf(walk, element);
  return (row, column) => {
    const [before, shade] = [earlier(row, column), shadeFor(dofs, row, column)];
    const [i, j] = [dofs.indexOf(row), dofs.indexOf(column)];
    const added = shade === "block" ? walk.notation.stiffness.entry(entry(stiffness, i, j)) : "0";
    if (added === "0") return { terms: [before], shade };
    const time = flightTime(walk, element, i, j);
    const term = { content: added, tint, isStrong: true, cue: fly(elementOrigin(i, j), time) };
    if (before.content === "0")
      return { terms: [term], shade, before: { text: "0", until: time + 0.4 } };
    // One rounded part makes the whole sum approximate.
    const mark = added.startsWith("≈") && !String(before.content).startsWith("≈") ? "≈" : "";
    return {
      terms: [
        { ...before, content: `${mark}${before.content}` },
        { ...term, content: signed(added.replace("≈", "")) },
      ],
      shade,
    };
  };
}

function add(walk: Walk, element: number): Slide {
  const [dofs, tint, cell] = [
    walk.dofsOf(element),
    elementTint(element),
    addedCells(walk, element),
  ];
  const cells = dofs.flatMap((row) => dofs.map((column): [number, number] => [row, column]));
  const sums = cells.filter(([row, column]) => cell(row, column).terms.length > 1);
  const telling = best(cells, ([row, column]) => {
    const { terms } = cell(row, column);
    return row / 1e3 - terms.length - Number(at(terms, -1).isStrong ?? false);
  });

  const [kind, id, nodes] = [walk.kind, walk.id(element), series(walk.nodeIds(element))];
  const opening = element === 0 && prose("startsAsAllZeros");
  const ending = sums.length ? say("whereCellAlreadyTaken") : say("incidenceTableGivesPlaces");
  const elements = walk.elements.slice(0, element + 1);
  const explained = {
    matrix: partialSum(walk, element + 1).matrix,
    elements,
    axes: "global" as const,
    cell: telling,
  };
  return explaining(walk, explained, (selection) => ({
    title: say("add.title", { kind, id }),
    caption: sentences(opening, say("add.caption", { kind, id, nodes }), ending),
    pause: pace(element).pause,
    drawing: walk.spotlight(element, (other) => (other > element ? "pending" : undefined)),
    aside: <ElementMatrix walk={walk} element={element} />,
    ...board(walk, {
      rows: walk.heads(walk.allDofs, "global", (dof) => (dofs.includes(dof) ? tint : undefined)),
      tint,
      cell,
      selection,
    }),
  }));
}

/** Their rows of K hold only zeros. */
export function unresistedDofs({ allDofs, steps }: Walk): number[] {
  return allDofs.filter((dof) => entry(steps.stiffness, dof, dof) === 0);
}

/** `usual` takes every diagonal entry of K to be positive. */
export function unlessZeroRows(walk: Walk, usual: string): Slide["caption"] {
  const zeros = unresistedDofs(walk);
  return claim(
    zeros.length === 0,
    usual,
    prose("complete.withZeroRows", { symbols: listed(walk, zeros, "global", 4) }),
  );
}

function complete(walk: Walk): Slide {
  const term = termsOf(walk, walk.elements.length);
  const cell = (row: number, column: number): Cell => {
    const origin = `K ${row} ${column}`;
    // Each entry below the diagonal arrives from its mirror image.
    const isMirrored = row > column && term(row, column).content !== "0";
    const cue = isMirrored
      ? fly(`K ${column} ${row}`, 0.5 + (2 * column) / walk.allDofs.length, 0.9)
      : undefined;
    return {
      terms: [{ ...term(row, column), origin, cue, isStrong: row === column }],
      shade: row === column && !walk.isLarge ? "block" : undefined,
    };
  };
  return explaining(walk, wholeK(walk, "global"), (selection) => ({
    title: prose("complete.title"),
    caption: unlessZeroRows(walk, say("complete.caption")),
    drawing: { showsDimensions: true },
    ...board(walk, { cell, selection }),
  }));
}

function column(walk: Walk): Slide {
  const { stiffness } = walk.steps;
  const { explainedKind } = walk.setting.family;
  const usual = best(
    walk.allDofs.filter((dof) => !explainedKind || at(walk.details.dofs, dof)[1] === explainedKind),
    (dof) => -at(stiffness, dof).filter(Boolean).length + Number(!walk.steps.free.includes(dof)),
  );
  const explained: Explained = {
    ...wholeK(walk, "global"),
    cell: [usual, usual],
    showsState: true,
  };
  return explaining(walk, explained, (selection) => {
    const dof = selection.cell?.[1] ?? usual;
    const symbol = walk.dofTex(dof);
    const cell = (row: number, column: number): Cell => {
      const content = walk.notation.stiffness.entry(entry(stiffness, row, column));
      if (column !== dof) return { terms: [{ content }] };
      return { terms: [{ content, isStrong: content !== "0", cue: appear(1.3) }], shade: "block" };
    };
    return {
      title: say("column.title"),
      caption: prose("column.caption", { symbol }),
      seconds: 1.5,
      drawing: unitState(walk, explained, dof),
      ...board(walk, { cell, selection }),
    };
  });
}
