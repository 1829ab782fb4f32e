import type { ModelFile } from "../../engine/model.ts";

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  if (typeof value === "number" && value !== 0 && value % 1e5 === 0)
    return value.toExponential().replace("e+", "e");
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  return `{ ${members(value, inline).join(", ")} }`;
}

function members(object: object, write: (value: unknown, key: string) => string): string[] {
  const given = Object.entries(object).filter(([, value]) => value !== undefined);
  return given.map(([key, value]) => `${JSON.stringify(key)}: ${write(value, key)}`);
}

/** The text of a model file, with one entry on each line. */
export function fileText(model: ModelFile): string {
  const part = (value: unknown, key: string): string => {
    if (typeof value !== "object" || value === null || key === "units") return inline(value);
    const [open, close] = Array.isArray(value) ? "[]" : "{}";
    const lines = Array.isArray(value) ? value.map(inline) : members(value, inline);
    return lines.length ? `${open}\n    ${lines.join(",\n    ")}\n  ${close}` : `${open}${close}`;
  };
  return `{\n  ${members({ version: 1, ...model }, part).join(",\n  ")}\n}\n`;
}
