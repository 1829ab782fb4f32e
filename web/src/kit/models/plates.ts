// The slab that several lessons use.

import type { ModelFile } from "../../engine/model.ts";

export type Values = Record<string, number>;

export const SPAN = 8;
export const CONCRETE = { E: 3e7, nu: 0.2 };

export function concrete(t: number): Pick<ModelFile, "units" | "sections"> {
  return { units: { length: "m", force: "kN" }, sections: { slab: { ...CONCRETE, t } } };
}
