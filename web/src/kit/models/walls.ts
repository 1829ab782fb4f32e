// The element types for walls, and the wall that several lessons use.

import type { ModelFile } from "../../engine/model.ts";
import type { Pair } from "./shapes.ts";
import { cornersOf } from "./shapes.ts";

export const TYPES = ["tri3", "quad4", "quad4-hybrid", "tri6", "quad8"] as const;
export type ElementType = (typeof TYPES)[number];
export type Region = NonNullable<ModelFile["regions"]>[number];

export const CONCRETE = { E: 3e7, nu: 0.2, t: 0.2 };
export const WALL = { units: { length: "m", force: "kN" }, sections: { wall: CONCRETE } };

export function rectangle(type: ElementType, diagonal: [Pair, Pair], divisions: Pair): Region {
  return { type, section: "wall", corners: cornersOf(...diagonal), divisions };
}
