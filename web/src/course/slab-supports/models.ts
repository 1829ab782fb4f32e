// Three slabs: on columns, on a wall that ends, and on a downstand beam.

import type { ModelFile, Support } from "../../engine/model.ts";
import { supportBedding, teeSection, wallSpring } from "../../engine/theory.ts";
import { line, type Pair } from "../../kit/models/shapes.ts";

type Region = NonNullable<ModelFile["regions"]>[number];

export const SLAB = { E: 3e7, nu: 0.2, t: 0.2 };
export const LOAD = 10;
const FLOOR = {
  units: { length: "m", force: "kN" },
  sections: { slab: SLAB },
  loads: [{ pz: -LOAD }],
};

/** A rectangle's division along one axis. */
interface Span {
  from: number;
  to: number;
  count: number;
  grading?: number;
}

function panel(x: Span, y: Span, section = "slab"): Region {
  return {
    type: "plate-bfs",
    section,
    corners: [...line(x.from, y.from, x.to, y.from), ...line(x.to, y.to, x.from, y.to)],
    divisions: [x.count, y.count],
    grading: [x.grading ?? 1, y.grading ?? 1],
  };
}

/** Bottom, right, top and left. */
function edges([[x1, y1], [x2, y2]]: [Pair, Pair], kinds: string[]): Support[] {
  const sides = [
    line(x1, y1, x2, y1),
    line(x2, y1, x2, y2),
    line(x1, y2, x2, y2),
    line(x1, y1, x1, y2),
  ];
  return sides.map((on, i) => ({ on, edge: kinds[i % kinds.length] }));
}

export const BAY = 6;
export const STOREY = 3;
export const COLUMN = 0.3;
export const FACE = COLUMN / 2;

export const COLUMN_KINDS = ["point", "springs", "clamped"] as const;
export type ColumnKind = (typeof COLUMN_KINDS)[number];
export const LEVELS = [0, 1, 2, 3];

/** Four bays out of an endless flat slab. */
export function flatSlab(): ModelFile {
  const span = { from: -BAY, to: BAY, count: 16 };
  const axes = [-BAY, 0, BAY];
  return {
    ...FLOOR,
    regions: [panel(span, span)],
    supports: [
      ...axes.flatMap((x) => axes.map((y) => ({ at: [x, y], uz: 0 }))),
      ...edges(line(-BAY, -BAY, BAY, BAY), ["symmetry"]),
    ],
  };
}

/** Of the elements over the column. */
export function columnElement(level: number): number {
  return FACE / 2 ** level;
}

/** A quarter of a bay, with the column's centre at the origin. */
export function quarterBay(kind: ColumnKind, level: number): ModelFile {
  const half = BAY / 2;
  const inner = { from: 0, to: FACE, count: 2 ** level };
  const near = { from: FACE, to: 1, count: 3 + 2 * level, grading: 2 * 2 ** level };
  const far = { from: 1, to: half, count: 6 };
  const spans = [inner, near, far];
  const around = spans.flatMap((x) => spans.map((y) => panel(x, y))).slice(1);
  const bedding = supportBedding({ E: SLAB.E, height: STOREY });
  const start = kind === "clamped" ? FACE : 0;
  const mirrors = [
    line(start, 0, half, 0),
    line(half, 0, half, half),
    line(0, half, half, half),
    line(0, start, 0, half),
  ];
  const faces = [line(FACE, 0, FACE, FACE), line(0, FACE, FACE, FACE)];
  const own = {
    point: { head: [panel(inner, inner)], supports: [{ at: [0, 0], uz: 0 }] },
    springs: { head: [panel(inner, inner, "column")], supports: [] },
    clamped: { head: [], supports: faces.map((on) => ({ on, edge: "clamped" })) },
  }[kind];
  return {
    ...FLOOR,
    sections: {
      slab: SLAB,
      ...(kind === "springs" && { column: { ...SLAB, bedding } }),
    },
    regions: [...own.head, ...around],
    supports: [...own.supports, ...mirrors.map((on) => ({ on, edge: "symmetry" }))],
    probes: [
      { name: "peak", at: [start, start] },
      { name: "face", at: [FACE, 0] },
      { name: "middle", at: [half, half] },
    ],
    cuts: [
      { name: "face", on: line(FACE, 0, FACE, half) },
      { name: "span", on: line(half, 0, half, half) },
    ],
  };
}

export const WALL_END = 3;
export const WALL_THICKNESS = 0.24;
export const WALL_SIZES = [1, 0.5, 0.25, 0.125];

export function wallStiffness(modulus: number): number {
  return wallSpring({ E: modulus, thickness: WALL_THICKNESS, height: STOREY });
}

/** Half of a slab with a wall in its middle, which is rigid unless it has a modulus. */
export function endingWall(size: number, modulus?: number): ModelFile {
  const along = { from: 0, to: 6, count: 6 / size };
  const side = (to: number): Span => ({ from: 0, to, count: 7, grading: 0.8 / size ** 1.5 });
  const on = line(0, 0, WALL_END, 0);
  return {
    ...FLOOR,
    regions: [panel(along, side(4)), panel(along, side(-4))],
    supports: [
      ...edges(line(0, -4, 6, 4), ["simple", "simple", "simple", "symmetry"]),
      ...(modulus ? [] : [{ on, uz: 0 }]),
    ],
    springs: modulus ? [{ on, uz: wallStiffness(modulus) }] : [],
    probes: [{ name: "end", at: [WALL_END, 0] }],
  };
}

export const BEAM_SPAN = 7;
export const SLAB_SPAN = 5;
export const WEB = 0.3;
export const FLANGE = 2.5;

/** Second moments of area, for the depth from the top of the slab. */
export function inertia(depth: number): Record<"whole" | "slab" | "member", number> {
  return teeSection({ flangeWidth: FLANGE, flangeThickness: SLAB.t, webWidth: WEB, depth });
}

/** Two spans on four walls. Between them lies a beam of this depth, or else a rigid wall. */
export function twoSpans(depth?: number): ModelFile {
  const along = { from: 0, to: BEAM_SPAN, count: 10 };
  const side = (to: number): Span => ({ from: 0, to, count: 7, grading: 3 });
  const on = line(0, 0, 0, BEAM_SPAN);
  const beam = { type: "grillage", section: "beam", corners: on, divisions: "mesh" };
  return {
    ...FLOOR,
    sections: { slab: SLAB, ...(depth && { beam: { E: SLAB.E, I: inertia(depth).member } }) },
    regions: [
      panel(side(SLAB_SPAN), along),
      panel(side(-SLAB_SPAN), along),
      ...(depth ? [beam] : []),
    ],
    supports: [
      ...edges(line(-SLAB_SPAN, 0, SLAB_SPAN, BEAM_SPAN), ["simple"]),
      ...(depth ? [] : [{ on, edge: "simple" }]),
    ],
    probes: [{ name: "middle", at: [0, BEAM_SPAN / 2] }],
  };
}
