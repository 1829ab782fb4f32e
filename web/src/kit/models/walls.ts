// The element types for walls, and the wall that several lessons use.

import type { ModelFile } from "../../engine/model.ts";
import type { Pair } from "./shapes.ts";
import { line } from "./shapes.ts";

export const TYPES = ["tri3", "quad4", "quad4-hybrid", "tri6", "quad8"] as const;
export type ElementType = (typeof TYPES)[number];
export type Region = NonNullable<ModelFile["regions"]>[number];

export const CONCRETE = { E: 3e7, nu: 0.2, t: 0.2 };
export const WALL = { units: { length: "m", force: "kN" }, sections: { wall: CONCRETE } };

export function rectangle(
  type: ElementType,
  [[x1, y1], [x2, y2]]: [Pair, Pair],
  divisions: Pair,
): Region {
  const corners = [...line(x1, y1, x2, y1), ...line(x2, y2, x1, y2)];
  return { type, section: "wall", corners, divisions };
}
