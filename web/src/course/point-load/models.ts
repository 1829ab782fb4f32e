// A quarter of a simply supported square, whose centre is the origin and carries the load.

import { navier } from "../../engine/fields.ts";
import type { Load, ModelFile } from "../../engine/model.ts";
import { concrete, SPAN, type Values } from "../../kit/models/plates.ts";
import { cornersOf, line, type Pair, sidesOf } from "../../kit/models/shapes.ts";
import { probe } from "../../kit/readings.ts";
import { at, given, range } from "../../lists.ts";

export const FORCE = 100;
export const HALF = SPAN / 2;
export const FINEST = 6;
export const LEVELS = range(FINEST + 1);
/** The side of the patch that stands for a point load. */
export const POINT = 0;
const THICKNESS = 0.2;
/** Past this many elements along a side, only those nearest to the load are halved. */
const CELLS = 8;

/** The solver spares a load on a plate's very corner its warning, even between symmetry edges. */
const JUST_INSIDE: Pair = [1e-6, 1e-6];

/** The side of the elements at the load. */
export function elementSize(level: number): number {
  return 2 ** (1 - level);
}

/** Along either axis: stretches of equal elements. */
function stretches(level: number): { from: number; to: number; cells: number }[] {
  const first = Math.min(HALF, CELLS * elementSize(level));
  const outer = range(Math.log2(HALF / first)).map((i) => first * 2 ** i);
  return [
    { from: 0, to: first, cells: first / elementSize(level) },
    ...outer.map((from) => ({ from, to: 2 * from, cells: CELLS / 2 })),
  ];
}

export function joints(level: number): number[] {
  const starts = stretches(level).flatMap(({ from, to, cells }) =>
    range(cells).map((i) => from + ((to - from) * i) / cells),
  );
  return [...starts, HALF];
}

function quarterLoad(side: number): Load {
  return side === POINT
    ? { at: JUST_INSIDE, fz: -FORCE / 4 }
    : { pz: -FORCE / side ** 2, within: line(0, 0, side / 2, side / 2) };
}

export function quarter(level: number, side = POINT): ModelFile {
  const all = stretches(level);
  return {
    ...concrete(THICKNESS),
    regions: all.flatMap((y) =>
      all.map((x) => ({
        type: "plate-bfs",
        section: "slab",
        corners: cornersOf([x.from, y.from], [x.to, y.to]),
        divisions: [x.cells, y.cells],
      })),
    ),
    supports: sidesOf(cornersOf([0, 0], [HALF, HALF])).map((on, i) => ({
      on,
      edge: i % 3 ? "simple" : "symmetry",
    })),
    loads: [quarterLoad(side)],
    probes: [{ name: "centre", at: [0, 0] }],
  };
}

/** All four quarters, for a level whose elements are all alike. */
export function whole(level: number): ModelFile {
  const corners = cornersOf([-HALF, -HALF], [HALF, HALF]);
  const count = SPAN / elementSize(level);
  return {
    ...concrete(THICKNESS),
    regions: [{ type: "plate-bfs", section: "slab", corners, divisions: [count, count] }],
    supports: sidesOf(corners).map((on) => ({ on, edge: "simple" })),
    loads: [{ at: [0, 0], fz: -FORCE }],
    probes: [{ name: "centre", at: [0, 0] }],
  };
}

export function peak(level: number, side = POINT): number {
  return probe(quarter(level, side), "centre", "myy");
}

/** In mm, downwards. */
export function sag(model: ModelFile): number {
  return -1000 * probe(model, "centre", "uz");
}

/** Read along y, where the series converges much faster than along x. */
function series(side: number, distances: number[]): Values[] {
  return navier(
    quarter(0, side),
    distances.map((y): Pair => [0, y]),
  );
}

/** myy along x, which by symmetry is mxx along y. */
export function exactMoments(side: number, distances: number[]): number[] {
  return series(side, distances).map(({ mxx }) => given(mxx, "exact moment"));
}

export function exactPeak(side: number): number {
  return at(exactMoments(side, [0]), 0);
}

export function exactSag(): number {
  return -1000 * given(at(series(POINT, [0]), 0).uz, "exact deflection");
}
