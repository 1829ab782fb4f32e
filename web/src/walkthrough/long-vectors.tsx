// A vector too long for a board continues beside itself, and then on further pages.

import { choice } from "../kit/parameter.tsx";
import "./long-vectors.css";
import type { JSX } from "preact";
import { at, range } from "../lists.ts";
import { say } from "../text/messages.ts";
import type { Slide, Walk } from "./walk.ts";

/** Whole nodes of 1, 2, 3, 4 or 6 DOFs fill it. */
const MOST_ROWS = 12;
const PAGE = 2 * MOST_ROWS;

interface Piece {
  walk: Walk;
  dofs: number[];
  allDofs?: number[];
  isContinued?: boolean;
}

/** `draw` gives the columns for some of the rows. */
export function longVectors(
  walk: Walk,
  draw: (piece: Piece) => JSX.Element,
): Pick<Slide, "board" | "strip" | "ownParameters"> {
  const { allDofs } = walk;
  if (!walk.isLarge) return { board: draw({ walk, dofs: allDofs }) };
  const count = Math.ceil(allDofs.length / PAGE);
  const rowsOf = (own: number): number[] => allDofs.slice((own - 1) * PAGE, own * PAGE);
  const name = say("rows");
  const { value: page, control } = choice(walk.setting.parameters, {
    key: "page",
    name,
    usual: 1,
    options: range(count).map((index) => index + 1),
    shown: (own) => [...new Set([0, -1].map((end) => at(rowsOf(own), end) + 1))].join("–"),
  });
  const rows = rowsOf(page);
  const pieces = [rows.slice(0, MOST_ROWS), rows.slice(MOST_ROWS)].filter(({ length }) => length);
  return {
    board: (
      <div class="pieces">
        {pieces.map((dofs, index) => draw({ walk, dofs, allDofs, isContinued: index > 0 }))}
      </div>
    ),
    strip: count > 1 && (
      <span class="choice">
        {name}
        {control}
      </span>
    ),
    ownParameters: ["page"],
  };
}
