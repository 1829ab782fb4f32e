// Points, lines and rectangles, as model files write them.

import { at } from "../../lists.ts";
import type { Box } from "../../views/field/lens.ts";

export type Pair = [number, number];

export function line(x1: number, y1: number, x2: number, y2: number): [Pair, Pair] {
  return [
    [x1, y1],
    [x2, y2],
  ];
}

export function cornersOf([x1, y1]: Pair, [x2, y2]: Pair): Pair[] {
  return [...line(x1, y1, x2, y1), ...line(x2, y2, x1, y2)];
}

export function sidesOf(corners: Pair[]): [Pair, Pair][] {
  return corners.map((corner, i) => [corner, at(corners, (i + 1) % corners.length)]);
}

export function endsOf([[x1, y1], [x2, y2]]: [Pair, Pair]): Box {
  return [
    { x: x1, y: y1 },
    { x: x2, y: y2 },
  ];
}
