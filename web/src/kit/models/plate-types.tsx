// The plate types, and the slabs on which they are compared.

import type { JSX } from "preact";
import type { ModelFile } from "../../engine/model.ts";
import type { Pair } from "./shapes.ts";
import { sidesOf } from "./shapes.ts";

export const TYPES = ["mindlin", "mitc4", "hybrid", "bfs", "bell", "argyris"] as const;
export type PlateType = (typeof TYPES)[number];

const FACTS: Record<PlateType, [name: string, colour: number]> = {
  mindlin: ["Mindlin", 5],
  mitc4: ["MITC4", 2],
  hybrid: ["Hybrid", 4],
  bfs: ["BFS", 1],
  bell: ["Bell", 6],
  argyris: ["Argyris", 3],
};

export function nameOf(type: PlateType): string {
  return FACTS[type][0];
}

export function colourOf(type: PlateType): number {
  return FACTS[type][1];
}

export function tintOf(type: PlateType): string {
  return `tint-${colourOf(type)}`;
}

export function named(type: PlateType): JSX.Element {
  return <b class={tintOf(type)}>{nameOf(type)}</b>;
}

export function isTriangle(type: PlateType): boolean {
  return type === "bell" || type === "argyris";
}

export const SIDE = 4;

/** So thin that shear adds nothing, with a rigidity D of 1 kNm. */
const THIN = { E: 12 * 0.91e9, nu: 0.3, t: 0.001 };

export function plate(type: PlateType, corners: Pair[], divisions: Pair): ModelFile {
  return {
    units: { length: "m", force: "kN" },
    sections: { plate: THIN },
    regions: [{ type: `plate-${type}`, section: "plate", corners, divisions }],
  };
}

/** Simply supported all round, with the given acute angle, under 0.001 kN/m². */
export function rhombus(type: PlateType, degrees: number, count: number): ModelFile {
  const angle = (degrees * Math.PI) / 180;
  const [x, y] = [degrees === 90 ? 0 : SIDE * Math.cos(angle), SIDE * Math.sin(angle)];
  // From an obtuse corner, so that triangles are cut along the short diagonal.
  const corners: Pair[] = [
    [SIDE, 0],
    [SIDE + x, y],
    [x, y],
    [0, 0],
  ];
  return {
    ...plate(type, corners, [count, count]),
    supports: sidesOf(corners).map((on) => ({ on, edge: "simple" })),
    loads: [{ pz: -0.001 }],
    probes: [{ name: "centre", at: [(SIDE + x) / 2, y / 2] }],
  };
}

/** Morley's series for an angle of 30° gives 0.000408·p·a⁴/D. */
export const MORLEY = -0.000408 * 0.001 * SIDE ** 4;
