// Texts from the catalogues. An id names an entry in the nearest `texts` folder, beside or above the
// file that says it. The build checks each id and its placeholders.

import { type Formats, type Formatters, formatToParts } from "intl-messageformat";
import { messageFor } from "./catalogues.ts";
import { hasDecimalComma, language } from "./language.ts";

/** A number can choose a plural, and a word or a truth value can choose among wordings. */
export type Value = string | number | boolean | undefined;

const pluralRules = new Map<string, Intl.PluralRules>();

/** The build admits no other formats. */
const FORMATTERS = {
  getNumberFormat: () => ({ format: String }),
  getPluralRules(code: string) {
    if (!pluralRules.has(code)) pluralRules.set(code, new Intl.PluralRules(code));
    return pluralRules.get(code);
  },
} as unknown as Formatters;

function inLanguage(value: unknown): unknown {
  if (typeof value !== "number" || Number.isInteger(value)) return value;
  return hasDecimalComma.value ? String(value).replace(".", ",") : value;
}

/** The words of a message, with the values that are no words between them. Nothing is parsed here. */
export function partsOf<Part>(
  key: string,
  values: Record<string, Part | Value>,
  formula: (source: string) => Part,
): (string | Part)[] {
  const message = messageFor(key);
  if (typeof message === "string") return [message];
  const given = Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, inLanguage(value)]),
  );
  const all = { ...given, $: ([source]: string[]) => formula(String(source)) };
  const parts = formatToParts<unknown>(message, language.value, FORMATTERS, {} as Formats, all);
  return parts.map(({ value }) => value as string | Part);
}

function plain(key: string, values: Record<string, Value>): string {
  return partsOf<string>(key, values, (source) => `$${source}$`).join("");
}

/** A text without formulas. For one with formulas or coloured words, see `prose`. */
export const say = (id: string, values: Record<string, Value> = {}): string => plain(id, values);

/** A message of the solver, from the catalogue of one of its crates. */
export function worded(crate: string, id: string, values: Record<string, Value> = {}): string {
  return plain(`${crate}:${id}`, values);
}

/** "x in m", for an axis or the head of a column. */
export function measuredIn(quantity: string, unit: string): string {
  return say("measuredIn", { quantity, unit });
}

/** "1, 2 and 3". */
export function series(items: string[]): string {
  const last = items.at(-1) ?? "";
  return items.length < 2 ? last : say("list.and", { others: items.slice(0, -1).join(", "), last });
}

export function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
