// Walls whose mesh closes in on one point. Each level adds a ring of elements of half the size.

import type { Load, ModelFile } from "../../engine/model.ts";
import { coupleForce } from "../../engine/theory.ts";
import type { Pair } from "../../kit/models/shapes.ts";
import { line } from "../../kit/models/shapes.ts";
import { WALL } from "../../kit/models/walls.ts";
import { range } from "../../lists.ts";

export const FINEST = 6;
export const LEVELS = range(FINEST + 1);
const CELLS = 4;
export const FORCE = 100;
export const LINE_LOAD = 100;

type Regions = NonNullable<ModelFile["regions"]>;

/** The side of the smallest elements. */
export function elementSize(level: number): number {
  return 2 ** -level / CELLS;
}

/** A unit square from `focus` to the side that the signs point to. */
function quadrant([x, y]: Pair, [right, up]: Pair, level: number): Regions {
  const region = (size: number, corners: Pair[], divisions: Pair): Regions[number] => ({
    type: "quad8",
    section: "wall",
    corners: corners.map(([u, v]) => [x + right * size * u, y + up * size * v]),
    divisions,
  });
  const rings = range(level).flatMap((ring) => [
    region(2 ** -ring, [...line(0.5, 0, 1, 0), ...line(1, 1, 0.5, 0.5)], [3, CELLS]),
    region(2 ** -ring, [...line(0, 0.5, 0, 1), ...line(1, 1, 0.5, 0.5)], [3, CELLS]),
  ]);
  return [
    region(2 ** -level, [...line(0, 0, 1, 0), ...line(1, 1, 0, 1)], [CELLS, CELLS]),
    ...rings,
  ];
}

/** Every model has its focus at the origin. */
const FOCUS: Pair = [0, 0];

function watching(cut: [Pair, Pair]): Partial<ModelFile> {
  return { probes: [{ name: "peak", at: FOCUS }], cuts: [{ name: "cut", on: cut }] };
}

export const BELOW_LOAD = line(1, -0.05, -1, -0.05);

/** A block on a rigid base, loaded in the middle of its top. */
export function block(level: number, loads: Load[], cut = BELOW_LOAD): ModelFile {
  return {
    ...WALL,
    regions: [...quadrant(FOCUS, [1, -1], level), ...quadrant(FOCUS, [-1, -1], level)],
    supports: [{ on: line(-1, -1, 1, -1), ux: 0, uy: 0 }],
    loads,
    ...watching(cut),
  };
}

export function pointLoad(level: number): ModelFile {
  return block(level, [{ at: FOCUS, fy: -FORCE }]);
}

export function spreadLoad(level: number, width: number): ModelFile {
  return block(level, [{ on: line(-width / 2, 0, width / 2, 0), qy: -FORCE / width }]);
}

export const MOMENT = 20;
export const BELOW_PAIR = line(-1, -0.6, 1, -0.6);

export function nodalMoment(): ModelFile {
  return block(0, [{ at: FOCUS, mz: MOMENT }]);
}

export function pairOfForces(arm: number): ModelFile {
  const force = coupleForce({ moment: MOMENT, arm });
  const loads = [-1, 1].map((side) => ({ at: [(side * arm) / 2, 0], fy: side * force }));
  return block(3, loads, BELOW_PAIR);
}

export const ABOVE_CORNER = line(0, 0, 0, 1);

/** Half of a wall over an opening 2 wide. The pier is on the left. */
export function opening(level: number): ModelFile {
  const sides: Pair[] = [
    [-1, -1],
    [-1, 1],
    [1, 1],
  ];
  return {
    ...WALL,
    regions: sides.flatMap((side) => quadrant(FOCUS, side, level)),
    supports: [
      { on: line(-1, -1, 0, -1), ux: 0, uy: 0 },
      { on: line(1, 0, 1, 1), ux: 0 },
    ],
    loads: [{ on: line(-1, 1, 1, 1), qy: -LINE_LOAD }],
    ...watching(ABOVE_CORNER),
  };
}

export const BESIDE_CLAMP = line(0.15, -1, 0.15, 0);

/** A square cantilever, whose upper clamped corner is the focus. */
export function clamped(level: number): ModelFile {
  return {
    ...WALL,
    regions: quadrant(FOCUS, [1, -1], level),
    supports: [{ on: line(0, -1, 0, 0), ux: 0, uy: 0 }],
    loads: [{ on: line(1, -1, 1, 0), qy: -FORCE }],
    ...watching(BESIDE_CLAMP),
  };
}

export const ABOVE_SUPPORT = line(0, 0.15, 1, 0.15);

/** Half of a deep beam that rests on its corner. */
export function pointSupport(level: number): ModelFile {
  return {
    ...WALL,
    regions: quadrant(FOCUS, [1, 1], level),
    supports: [
      { at: FOCUS, uy: 0 },
      { on: line(1, 0, 1, 1), ux: 0 },
    ],
    loads: [{ on: line(0, 1, 1, 1), qy: -LINE_LOAD }],
    ...watching(ABOVE_SUPPORT),
  };
}
