// The entry of an element matrix that the student has picked.

import { range } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";

/** Row and column, counted from 0. */
export type MatrixEntry = [number, number];

/** Nothing if none is picked, or if a matrix of this size lacks it. */
export function pickedEntry(parameters: Parameters, size: number): MatrixEntry | undefined {
  const picked = parameters.numbers("entry", 2)?.map((number) => number - 1);
  return picked?.every((index) => range(size).includes(index))
    ? (picked as MatrixEntry)
    : undefined;
}

export function pickEntry([row, column]: MatrixEntry): void {
  setParameters({ entry: `${row + 1},${column + 1}` });
}
