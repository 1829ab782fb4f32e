// The plate types, and the slabs on which they are compared.

import type { JSX } from "preact";
import type { ModelFile } from "../../engine/model.ts";
import { morleyDeflection } from "../../engine/theory.ts";
import { say } from "../../text/messages.ts";
import type { Pair } from "./shapes.ts";
import { sidesOf } from "./shapes.ts";

export const TYPES = ["mindlin", "mitc4", "hybrid", "bfs", "bell", "argyris"] as const;
export type PlateType = (typeof TYPES)[number];

const COLOURS = { mindlin: 5, mitc4: 2, hybrid: 4, bfs: 1, bell: 6, argyris: 3 };
const NAMES = { mindlin: "Mindlin", mitc4: "MITC4", bfs: "BFS", bell: "Bell", argyris: "Argyris" };

export function nameOf(type: PlateType): string {
  return type === "hybrid" ? say("hybridPlate") : NAMES[type];
}

export function colourOf(type: PlateType): number {
  return COLOURS[type];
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
const THIN = { E: 1.092e10, nu: 0.3, t: 0.001 };

export function plate(type: PlateType, corners: Pair[], divisions: Pair): ModelFile {
  return {
    units: { length: "m", force: "kN" },
    sections: { plate: THIN },
    regions: [{ type: `plate-${type}`, section: "plate", corners, divisions }],
  };
}

const PRESSURE = 0.001;

/** Simply supported all round and evenly loaded, with the given acute angle. */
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
    loads: [{ pz: -PRESSURE }],
    probes: [{ name: "centre", at: [(SIDE + x) / 2, y / 2] }],
  };
}

/** The exact uz at the centre of the rhombus of 30°. */
export function morley(): number {
  return -morleyDeflection({ ...THIN, side: SIDE, pressure: PRESSURE });
}
