// Each example has a single section, whose E and A the user can change.

import type { ModelFile } from "../../engine/model.ts";
import type { Parameters } from "../../navigation/parameters.ts";

export type Property = "E" | "A";

export function property(model: ModelFile, name: Property): number {
  return Number(Object.values(model.sections)[0]?.[name]);
}

export function withProperty(model: ModelFile, name: Property, value: number): ModelFile {
  const sections = Object.entries(model.sections).map(([id, section]) => [
    id,
    { ...section, [name]: value },
  ]);
  return { ...model, sections: Object.fromEntries(sections) };
}

export function withSection(original: ModelFile, parameters: Parameters): ModelFile {
  return (["E", "A"] as const).reduce(
    (model, name) => withProperty(model, name, parameters.number(name) ?? property(model, name)),
    original,
  );
}
