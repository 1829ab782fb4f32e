// A rectangle cut into five irregular cells, under loads whose exact solution is known.

import type { Load, ModelFile } from "../../engine/model.ts";
import { edgeStress, pureBendingDeflection } from "../../engine/theory.ts";
import { halfway, hasMidSides, isTriangle, pairs } from "../../kit/element/specimen.tsx";
import type { Pair } from "../../kit/models/shapes.ts";
import { line } from "../../kit/models/shapes.ts";
import type { ElementType } from "../../kit/models/walls.ts";
import { CONCRETE, WALL } from "../../kit/models/walls.ts";
import { at } from "../../lists.ts";

export const [WIDTH, HEIGHT] = [4, 2.4];
export const USUAL_INNER = pairs(0.8, 0.5, 2.9, 0.7, 2.6, 1.7, 1.4, 1.6);

/** On the edges, in kN/m. */
export const PULL = 200;

export function exactStress(): number {
  return edgeStress({ lineLoad: PULL, thickness: CONCRETE.t });
}

/** In pure bending, with that stress at the edges. */
export function exactDeflection(): number {
  return pureBendingDeflection({
    edgeStress: exactStress(),
    E: CONCRETE.E,
    length: WIDTH,
    depth: HEIGHT,
  });
}

export const CONSTANT_STATES = ["sxx", "syy", "sxy"] as const;
export type State = (typeof CONSTANT_STATES)[number] | "bending";

const CELLS = [
  [0, 1, 5, 4],
  [1, 2, 6, 5],
  [2, 3, 7, 6],
  [3, 0, 4, 7],
  [4, 5, 6, 7],
];
const BOTTOM = line(0, 0, WIDTH, 0);
const RIGHT = line(WIDTH, 0, WIDTH, HEIGHT);
const TOP = line(0, HEIGHT, WIDTH, HEIGHT);
const LEFT = line(0, 0, 0, HEIGHT);

const LOADS: Record<State, Load[]> = {
  sxx: [
    { on: RIGHT, qx: PULL },
    { on: LEFT, qx: -PULL },
  ],
  syy: [
    { on: TOP, qy: PULL },
    { on: BOTTOM, qy: -PULL },
  ],
  sxy: [
    { on: RIGHT, qy: PULL },
    { on: LEFT, qy: -PULL },
    { on: TOP, qx: PULL },
    { on: BOTTOM, qx: -PULL },
  ],
  bending: [{ on: RIGHT, qx: [-PULL, PULL] }],
};

/** The supports never hinder the exact solution. */
export function patchModel(type: ElementType, inner: Pair[], state: State): ModelFile {
  const points = [...pairs(0, 0, WIDTH, 0, WIDTH, HEIGHT, 0, HEIGHT), ...inner];
  const middles = new Map<string, number>();
  const middleOf = (a: number, b: number): number => {
    const key = `${Math.min(a, b)} ${Math.max(a, b)}`;
    const node = middles.get(key) ?? points.push(halfway(at(points, a), at(points, b))) - 1;
    middles.set(key, node);
    return node;
  };
  const halves = (cell: number[]): number[][] => [cell.slice(0, 3), cell.toSpliced(1, 1)];
  const elements = (isTriangle(type) ? CELLS.flatMap(halves) : CELLS).map((corners, index) => {
    const sides = hasMidSides(type)
      ? corners.map((node, i) => middleOf(node, at(corners, (i + 1) % corners.length)))
      : [];
    return {
      id: index + 1,
      type,
      section: "wall",
      nodes: [...corners, ...sides].map((i) => i + 1),
    };
  });
  return {
    ...WALL,
    nodes: points.map(([x, y], i) => ({ id: i + 1, x, y })),
    elements,
    supports: [
      { node: 1, ux: 0, uy: 0 },
      state === "bending" ? { on: LEFT, ux: 0 } : { node: 2, uy: 0 },
    ],
    loads: LOADS[state],
    probes: [{ name: "tip", at: [WIDTH, 0] }],
  };
}
