import type { Id, ModelFile } from "../../engine/model.ts";
import { sameModel } from "./workspace.ts";

/** Whether a part has gone to another id. `placeOf` tells the parts apart. */
function isRenumbered<T extends { id: Id }>(
  before: T[] = [],
  after: T[] = [],
  placeOf: (part: T) => string,
): boolean {
  const places = new Set(after.map(placeOf));
  const present = new Map(after.map((part) => [String(part.id), placeOf(part)]));
  return before.some(
    (part) => places.has(placeOf(part)) && present.get(String(part.id)) !== placeOf(part),
  );
}

/** Whether a member has ends that it did not have, as after a split. */
function isRejoined(base: ModelFile, model: ModelFile): boolean {
  const ends = new Map(model.elements?.map(({ id, nodes }) => [String(id), nodes.join()]));
  const isChanged = ({ id, nodes }: { id: Id; nodes: Id[] }): boolean =>
    (ends.get(String(id)) ?? nodes.join()) !== nodes.join();
  return base.elements?.some(isChanged) ?? false;
}

/** Whether the numbers and ids that were written for `base` mean the same in `model`. */
function keepsMeaning(base: ModelFile, model: ModelFile): boolean {
  return (
    sameModel(base.units, model.units) &&
    !isRenumbered(base.nodes, model.nodes, ({ x, y, z }) => [x, y, z].join()) &&
    !isRenumbered(base.elements, model.elements, ({ nodes }) => nodes.join())
  );
}

/**
 * The changes of both, unless they changed the same list, or one changed what the other's numbers
 * mean. All three are as the reader gives them.
 */
export function merged(base: ModelFile, one: ModelFile, other: ModelFile): ModelFile | undefined {
  if (sameModel(one, base)) return other;
  if (!keepsMeaning(base, one) || !keepsMeaning(base, other)) return undefined;
  // A load that was written for a whole member would cover only a part of it.
  const isStranded = (loaded: ModelFile, changed: ModelFile): boolean =>
    !sameModel(loaded.loads, base.loads) && isRejoined(base, changed);
  if (isStranded(one, other) || isStranded(other, one)) return undefined;
  const result = { ...other };
  for (const key of Object.keys({ ...base, ...one })) {
    if (sameModel(one[key], base[key])) continue;
    if (!sameModel(other[key], base[key]) && !sameModel(other[key], one[key])) return undefined;
    result[key] = one[key];
  }
  return result;
}
