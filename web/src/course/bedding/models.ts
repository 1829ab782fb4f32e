// A raft on springs, and a strip of one on springs and on a layer of soil.

import type { Load, ModelFile } from "../../engine/model.ts";
import { layerBedding, rectangleSection } from "../../engine/theory.ts";
import { line, type Pair } from "../../kit/models/shapes.ts";
import { at, range } from "../../lists.ts";

type Region = NonNullable<ModelFile["regions"]>[number];

const UNITS = { length: "m", force: "kN" };
const SLAB = { E: 3e7, nu: 0.2, t: 0.3 };
export const GRAVEL = 20000;
export const LOAM = 2000;
export const RAFT = { length: 10, width: 8, rim: 1 };
export const RAFT_LOADS = { floor: 15, outer: 40, inner: 120 };
export const WALL = { thickness: 0.24, height: 2.5 };

export function wallInertia(): number {
  return rectangleSection({ ...SLAB, width: WALL.thickness, depth: WALL.height }).I;
}

export interface Raft {
  bedding: number;
  /** The factor on the bedding along the edge. */
  edge?: number;
  hasStiffWalls?: boolean;
}

/** Anticlockwise, about the origin. */
function raftOutline(inset = 0): Pair[] {
  const [x, y] = [RAFT.length / 2 - inset, RAFT.width / 2 - inset];
  return [...line(-x, -y, x, -y), ...line(x, y, -x, y)];
}

const OUTER_WALLS = range(4).map((i): [Pair, Pair] => [
  at(raftOutline(), i - 1),
  at(raftOutline(), i),
]);
const INNER_WALL = line(0, -RAFT.width / 2, 0, RAFT.width / 2);
export const WALLS = [...OUTER_WALLS, INNER_WALL];

export function raft({ bedding, edge, hasStiffWalls }: Raft): ModelFile {
  const mesh = { type: "plate-bfs", size: 0.5 };
  const [outline, inner] = [raftOutline(), raftOutline(RAFT.rim)];
  const panels = edge
    ? [
        { ...mesh, section: "core", outline: inner },
        { ...mesh, section: "rim", outline, openings: [inner] },
      ]
    : [{ ...mesh, section: "core", outline }];
  const walls = WALLS.map((corners) => ({
    type: "grillage",
    section: "wall",
    corners,
    divisions: "mesh",
  }));
  return {
    units: UNITS,
    sections: {
      core: { ...SLAB, bedding },
      ...(edge && { rim: { ...SLAB, bedding: edge * bedding } }),
      ...(hasStiffWalls && { wall: { E: SLAB.E, I: wallInertia() } }),
    },
    regions: hasStiffWalls ? [...panels, ...walls] : panels,
    loads: [
      { pz: -RAFT_LOADS.floor },
      ...OUTER_WALLS.map((on) => ({ on, qz: -RAFT_LOADS.outer })),
      { on: INNER_WALL, qz: -RAFT_LOADS.inner },
    ],
    probes: [
      { name: "middle", at: [0, 0] },
      { name: "span", at: [3, 0] },
      { name: "edge", at: [RAFT.length / 2, 0] },
    ],
  };
}

export const STRIP = { half: 5, depth: 0.6, load: 50 };
export const LAYER = { half: 20, depth: 8, E: 30000, nu: 0.3 };
const NEIGHBOUR = { width: 5, load: 2 * STRIP.load };

/** Without a shear stiffness, so that the strip is an Euler-Bernoulli beam. */
function stripSection(): Record<"E" | "A" | "I", number> {
  const { E, A, I } = rectangleSection({ ...SLAB, width: 1, depth: STRIP.depth });
  return { E, A, I };
}

const STRIP_PROBES = [
  { name: "left", at: [-STRIP.half, 0] },
  { name: "middle", at: [0, 0] },
  { name: "right", at: [STRIP.half, 0] },
];
const OWN_LOAD: Load = { on: line(-STRIP.half, 0, STRIP.half, 0), qy: -STRIP.load };

/** A strip 1 m wide. `edge` multiplies the bedding of its last metre. */
export function onSprings(edge = 1): ModelFile {
  const part = (section: string, from: number, to: number): Region => ({
    type: "beam",
    section,
    corners: line(from, 0, to, 0),
    divisions: [2 * (to - from)],
  });
  const inner = STRIP.half - RAFT.rim;
  return {
    units: UNITS,
    sections: {
      core: { ...stripSection(), bedding: layerBedding(LAYER) },
      rim: { ...stripSection(), bedding: edge * layerBedding(LAYER) },
    },
    regions: [
      part("rim", -STRIP.half, -inner),
      part("core", -inner, inner),
      part("rim", inner, STRIP.half),
    ],
    loads: [OWN_LOAD],
    probes: STRIP_PROBES,
  };
}

/** The same strip on wall elements. `gap` is the distance to a neighbour's load, if there is one. */
export function onSoil(gap?: number): ModelFile {
  const { half, depth, E, nu } = LAYER;
  const block = (from: number, to: number, count: number, grading: number): Region => ({
    type: "quad4",
    section: "soil",
    corners: [...line(from, 0, to, 0), ...line(to, -depth, from, -depth)],
    divisions: [count, 10],
    grading: [grading, 6],
  });
  const start = STRIP.half + (gap ?? 0);
  const beside = { on: line(start, 0, start + NEIGHBOUR.width, 0), qy: -NEIGHBOUR.load };
  return {
    units: UNITS,
    sections: { soil: { E, nu, t: 1, plane: "strain" }, beam: stripSection() },
    regions: [
      ...[-1, 1].flatMap((side) => [
        block(side * STRIP.half, 0, 12, 3),
        block(side * STRIP.half, side * half, 16, 10),
      ]),
      { type: "beam", section: "beam", corners: OWN_LOAD.on, divisions: "mesh" },
    ],
    supports: [
      { on: line(-half, -depth, half, -depth), ux: 0, uy: 0 },
      ...[-half, half].map((x) => ({ on: line(x, -depth, x, 0), ux: 0 })),
    ],
    loads: gap === undefined ? [OWN_LOAD] : [OWN_LOAD, beside],
    probes: [...STRIP_PROBES, { name: "beside", at: [STRIP.half + 2, 0] }],
  };
}
