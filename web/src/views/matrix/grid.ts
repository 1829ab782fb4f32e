// What a matrix view is drawn from. The table and the pattern take the same description.

import type { ComponentChildren } from "preact";
import type { Cue } from "../../motion/cues.ts";
import type { Tex } from "../../text/formula.tsx";
import type { MathSymbol } from "../../text/symbol.ts";

export interface Head {
  symbol: MathSymbol;
  dof?: number;
  tint?: string;
}

export interface Term {
  content: ComponentChildren;
  tint?: string;
  isStrong?: boolean;
  cue?: Cue;
  /** The name by which a copy can fly from here. */
  origin?: string;
}

export interface Cell {
  terms: Term[];
  /** A band is a marked row or column; a block is where entries land. */
  shade?: "band" | "block";
  /** The text that the terms replace, until the given time. */
  before?: { text: string; until: number };
  /** When a line through its row or its column reaches it. */
  struck?: { row?: number; column?: number };
}

export interface Grid {
  /** For screen readers and tests. */
  label: string;
  /** What stands before the bracket, such as "K = 2.8·10⁵". */
  prefix?: Tex;
  /** Heads, or just a count. */
  rows: Head[] | number;
  columns: Head[] | number;
  cell: (row: number, column: number) => Cell;
  /** The colour of the shading. */
  tint?: string;
  /** The least width of a column in em, which keeps it still from step to step. */
  width?: number;
  /** Row heads stand on the left unless this says otherwise. */
  rowHeads?: "right" | "hidden";
  /** Without brackets, for remarks beside the rows of another matrix. */
  isBare?: boolean;
  /** Set where it goes on from the one before, which an export already holds whole. */
  isContinued?: boolean;
  selection?: Selection;
  /** The DOFs on which a pattern's magnifier rests while no cell is selected. */
  focus?: [number, number];
  /** Where the cells only stand for numbers: those, for an export. */
  numbers?: Pick<Grid, "rows" | "columns" | "cell" | "prefix">;
}

/** By DOFs, not by position. */
export interface Selection {
  cell?: [number, number];
  select: (cell: [number, number]) => void;
}

/** An export finds here the numbers that a pattern or a matrix of blocks does not show. */
export const patternGrids = new WeakMap<Element, Grid>();

export function plain(content: ComponentChildren, tint?: string): Cell {
  return { terms: [{ content, tint: content === "0" ? undefined : tint }] };
}

export function countOf(heads: Head[] | number): number {
  return typeof heads === "number" ? heads : heads.length;
}

export function headOf(heads: Head[] | number, index: number): Head | undefined {
  return typeof heads === "number" ? undefined : heads[index];
}

export function dofsOf(grid: Grid, row: number, column: number): [number, number] | undefined {
  const [i, j] = [headOf(grid.rows, row)?.dof, headOf(grid.columns, column)?.dof];
  return i === undefined || j === undefined ? undefined : [i, j];
}
