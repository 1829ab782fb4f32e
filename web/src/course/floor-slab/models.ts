// The floor, as it grows from one span to three. Lengths are in m, and forces in kN.

import { solved } from "../../engine/engine.ts";
import { type Field, fieldOf } from "../../engine/fields.ts";
import type { ModelFile, Support } from "../../engine/model.ts";
import { columnSpring, teeSection } from "../../engine/theory.ts";
import { cornersOf, type Pair } from "../../kit/models/shapes.ts";
import { at, range } from "../../lists.ts";
import { say } from "../../text/messages.ts";

export const SLAB = { E: 3e7, nu: 0.2, t: 0.24 };
export const DEAD = 6;
export const LIVE = 3.5;
export const LOAD = DEAD + LIVE;
/** Where the spans begin and end along x, and how far they reach along y. */
export const AXES = [0, 6, 11, 17] as const;
export const DEPTH = 7;
export const STUB_END: Pair = [AXES[1], 4];
/** It stands at the inner corner of the opening. */
export const COLUMN = { at: [14.6, 4.1] as Pair, side: 0.2, length: 3.5 };

export const OPENING: Pair = [2.4, 2.9];
export const BEAM = { web: 0.3, flange: 2.7, usualHeight: 0.6 };
export const MESH_SIZE = 0.5;

/** The combination of all loads, and the envelope of the live load span by span. */
export const FULL = "full";
export const ENVELOPE = "service";

function wall(from: Pair, to: Pair, edge = "simple"): Support {
  return { on: [from, to], edge };
}

/** Its supports are the left, right, front and back walls, in that order. */
function floor(spans: number, depth = DEPTH, size = MESH_SIZE): ModelFile {
  const end = at(AXES, spans);
  const corners = (span: number): [Pair, Pair] => [
    [at(AXES, span), 0],
    [at(AXES, span + 1), depth],
  ];
  const live = Object.fromEntries(range(spans).map((span) => [`live ${span + 1}`, 1]));
  return {
    title: say("floorSlab"),
    units: { length: "m", force: "kN" },
    sections: { slab: SLAB },
    regions: range(spans).map((span) => ({
      type: "plate-bfs",
      section: "slab",
      outline: cornersOf(...corners(span)),
      size,
    })),
    supports: [
      wall([0, 0], [0, depth], "clamped"),
      wall([end, 0], [end, depth]),
      wall([0, 0], [end, 0]),
      wall([0, depth], [end, depth]),
    ],
    loads: [
      { case: "dead", pz: -DEAD },
      ...Object.keys(live).map((name, span) => ({
        case: name,
        pz: -LIVE,
        ...(spans > 1 && { within: corners(span) }),
      })),
    ],
    combinations: { [FULL]: { dead: 1, ...live } },
    ...(spans > 1 && { envelopes: { [ENVELOPE]: { one_of: ["dead"], any_of: live } } }),
    probes: [
      { name: "clamp", at: [0, depth / 2] },
      { name: "span 1", at: [3.5, depth / 2] },
    ],
  };
}

export function oneSpan(depth = DEPTH): ModelFile {
  return floor(1, depth);
}

export function withStub(size = MESH_SIZE): ModelFile {
  const model = floor(2, DEPTH, size);
  return {
    ...model,
    supports: [...(model.supports ?? []), wall([AXES[1], 0], STUB_END)],
    probes: [
      { name: "span 1", at: [3, 3] },
      { name: "stub", at: [AXES[1], 3] },
      { name: "span 2", at: [9, 3] },
      { name: "stub end", at: STUB_END },
    ],
  };
}

/** Second moments of area: of the T-beam, and of the member that adds to the slab. */
export function beamSection(height: number): { whole: number; member: number } {
  const { whole, member } = teeSection({
    flangeWidth: BEAM.flange,
    flangeThickness: SLAB.t,
    webWidth: BEAM.web,
    depth: height,
  });
  return { whole, member: Number(member.toPrecision(4)) };
}

export function withBeam(height = BEAM.usualHeight, spans = 2): ModelFile {
  const model = floor(spans);
  const corners = [0, DEPTH].map((y) => [AXES[1], y]);
  return {
    ...model,
    sections: { ...model.sections, beam: { E: SLAB.E, I: beamSection(height).member } },
    regions: [
      ...(model.regions ?? []),
      { type: "grillage", section: "beam", corners, divisions: "mesh" },
    ],
    probes: [
      { name: "span 1", at: [3.5, DEPTH / 2] },
      { name: "beam", at: [AXES[1], DEPTH / 2] },
    ],
  };
}

export function columnStiffness(): number {
  return columnSpring({ E: SLAB.E, side: COLUMN.side, height: COLUMN.length });
}

/** The column is the last of its bearings, as a support and as a spring. */
export function withColumn(isElastic: boolean): ModelFile {
  const model = withBeam(BEAM.usualHeight, 3);
  const [[x, y], end] = [COLUMN.at, AXES[3]];
  const openings = [cornersOf(COLUMN.at, [end, DEPTH])];
  const walls = [
    wall([0, 0], [0, DEPTH], "clamped"),
    wall([end, 0], [end, y]),
    wall([0, 0], [end, 0]),
    wall([0, DEPTH], [x, DEPTH]),
    wall([AXES[2], 0], [AXES[2], DEPTH]),
  ];
  return {
    ...model,
    regions: model.regions?.map((region, i) => (i === 2 ? { ...region, openings } : region)),
    supports: isElastic ? walls : [...walls, { at: COLUMN.at, uz: 0 }],
    ...(isElastic && { springs: [{ at: COLUMN.at, uz: Math.round(columnStiffness()) }] }),
    probes: [
      { name: "span 3", at: [14, 2] },
      { name: "column", at: COLUMN.at },
    ],
  };
}

export function solvedFor(model: ModelFile, loadCase = FULL): Field {
  return solved(fieldOf(model, loadCase));
}
