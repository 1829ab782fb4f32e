// A square slab under an even load, and one element in pure bending.

import { navier } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { concrete, SPAN, type Values } from "../../kit/models/plates.ts";
import { cornersOf, line, type Pair, sidesOf } from "../../kit/models/shapes.ts";
import { probe } from "../../kit/readings.ts";
import { at, given } from "../../lists.ts";
import type { Quantity } from "../../views/field/quantities.ts";

export type PlateType = "plate-bfs" | "plate-mindlin" | "plate-mitc4";
export const LOAD = 10;
/** The span over the thickness, of a slab of 20 cm. */
export const USUAL_SLENDERNESS = 40;
export const USUAL_COUNT = 8;

export const CENTRE: Pair = [SPAN / 2, SPAN / 2];
export const MID_EDGE: Pair = [0, SPAN / 2];

export interface Slab {
  type?: PlateType;
  /** Elements per span. */
  count?: number;
  slenderness?: number;
  edge?: "simple" | "clamped";
}

export function slab({
  type = "plate-bfs",
  count = USUAL_COUNT,
  slenderness = USUAL_SLENDERNESS,
  edge = "simple",
}: Slab): ModelFile {
  const corners = cornersOf([0, 0], [SPAN, SPAN]);
  return {
    ...concrete(SPAN / slenderness),
    regions: [{ type, section: "slab", corners, divisions: [count, count] }],
    supports: sidesOf(corners).map((on) => ({ on, edge })),
    loads: [{ pz: -LOAD }],
    probes: [
      { name: "centre", at: CENTRE },
      { name: "edge", at: MID_EDGE },
    ],
  };
}

export function probed(own: Slab, place: "centre" | "edge", quantity: Quantity): number {
  return probe(slab(own), place, quantity);
}

/** Navier's series in the theory of the slab's type. It needs no mesh, so all meshes share it. */
export function exact({ type, slenderness }: Slab, points: Pair[]): Values[] {
  return navier(slab({ type, slenderness }), points);
}

export function exactAt(own: Slab, point: Pair, quantity: string): number {
  return given(at(exact(own, [point]), 0)[quantity], `exact ${quantity}`);
}

export const TURN = 0.001;

/** An element of 1 × 1 m whose ends are turned against each other. `ratio` is h/t. */
export function bentElement(type: PlateType, ratio: number): ModelFile {
  const held = { uz: 0, rx: 0, ...(type === "plate-bfs" && { twist: 0 }) };
  return {
    ...concrete(1 / ratio),
    regions: [{ type, section: "slab", corners: cornersOf([0, 0], [1, 1]), divisions: [1, 1] }],
    supports: [
      { on: line(0, 0, 0, 1), ...held, ry: TURN },
      { on: line(1, 0, 1, 1), ...held, ry: -TURN },
    ],
  };
}
