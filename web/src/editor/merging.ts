import type { ModelFile } from "../engine/model.ts";
import { sameModel } from "./workspace.ts";

/** The changes of both, unless they changed the same list. All three are as the reader gives them. */
export function merged(base: ModelFile, one: ModelFile, other: ModelFile): ModelFile | undefined {
  const result = { ...other };
  for (const key of Object.keys({ ...base, ...one })) {
    if (sameModel(one[key], base[key])) continue;
    if (!sameModel(other[key], base[key]) && !sameModel(other[key], one[key])) return undefined;
    result[key] = one[key];
  }
  return result;
}
