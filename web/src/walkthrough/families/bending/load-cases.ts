import type { Load, ModelFile } from "../../../engine/model.ts";

const AMOUNTS = ["fx", "fy", "mz", "qx", "qy", "px", "py", "dT", "dT_diff", "dL", "ux", "uy", "rz"];

function times<T extends object>(entry: T, factor: number): T {
  const scaled = Object.entries(entry).map(([key, value]) => {
    if (!AMOUNTS.includes(key) || value === undefined) return [key, value];
    return [key, Array.isArray(value) ? value.map((end) => end * factor) : value * factor];
  });
  return Object.fromEntries(scaled);
}

/** For drawing: the loads and settlements of one case, or of a combination with their factors. */
export function inCase(model: ModelFile, name: string): ModelFile {
  const combinations = new Map(Object.entries(model.combinations ?? {}));
  const factors = new Map(Object.entries(combinations.get(name) ?? { [name]: 1 }));
  const factorOf = (entry: Pick<Load, "case">): number => factors.get(entry.case ?? "default") ?? 0;
  return {
    ...model,
    loads: model.loads?.filter(factorOf).map((load) => times(load, factorOf(load))),
    supports: model.supports?.map((support) => times(support, factorOf(support))),
  };
}
