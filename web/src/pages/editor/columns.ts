// The columns of the editor's tables, and how each reads and changes its entry.

import type { BareCell } from "../../engine/files.ts";
import { hasDecimalComma } from "../../text/language.ts";
import { say } from "../../text/messages.ts";
import { typedNumber } from "../../views/controls/typed.ts";

export type Entry = Record<string, unknown>;

export interface Column {
  /** Of the entry, if it shows just one. */
  key?: string;
  name: string;
  unit?: string;
  /** `held` is a number with a tick before it. */
  kind: "number" | "held" | "id" | "text" | "flag" | "choice";
  options?: [value: string, name: string][];
  /** Stands in an empty field. */
  hint?: string;
  /** For a text that needs a whole line of a form. */
  isWide?: boolean;
  get: (entry: Entry) => unknown;
  set: (entry: Entry, value: unknown) => Entry;
}

export function shownIn({ kind, get }: Column, entry: Entry): string {
  const value = get(entry);
  return typeof value !== "number" || kind === "id" ? String(value ?? "") : typeable(value);
}

/** As it can be typed again. */
export function typeable(value: number): string {
  const short = Number(value.toPrecision(10));
  const [plain, powered] = [String(short), short.toExponential().replace("e+", "e")];
  const size = Math.abs(short);
  const isPlain = size < 1e6 ? size === 0 || size >= 1e-3 : plain.length < powered.length;
  const text = isPlain ? plain : powered;
  return hasDecimalComma.value ? text.replace(".", ",") : text;
}

const TICKED = /^(1|x|yes|true|ja|wahr)$/i;
const UNTICKED = /^(|0|no|false|nein|falsch)$/i;

/** The parser heeds ° and π only in a sine, a cosine or a tangent, and knows no field's unit. */
function angleFault(text: string, unit: string | undefined): string | undefined {
  const isInRadians = /pi|π/i.test(text) && !/\/\s*(pi|π)/i.test(text);
  if (unit === "rad" && text.includes("°") && !isInRadians && !/sin|cos|tan/i.test(text)) {
    return say("angleRadTypePi");
  }
  return unit === "°" && isInRadians ? say("angleDegreesType") : undefined;
}

/** What a typed or pasted text means in a column, or why it means nothing there. */
export function valueFor(column: Column, { text, number }: BareCell): { value: unknown } | string {
  const { kind, options = [] } = column;
  const isMeant = (word: string): boolean => word.toLowerCase() === text.toLowerCase();
  if (kind === "flag") {
    if (TICKED.test(text) || isMeant(say("tick.yes"))) return { value: true };
    if (UNTICKED.test(text) || isMeant(say("tick.no"))) return { value: false };
    return say("giveYesOrNo");
  }
  if (kind === "choice") {
    const option =
      options.find(([own]) => own === text) ?? options.find((own) => own.some(isMeant));
    const names = options.map(([, name]) => name).join(", ");
    return option ? { value: option[0] } : say("chooseFromNames", { names });
  }
  if (kind === "id") {
    if (text === "") return say("giveNumberOrName");
    // A spreadsheet may show 7 as 7.00.
    const plain = number === undefined ? text : text.replace(/[.,]00?$/, "");
    return { value: /^(0|-?[1-9]\d{0,14})$/.test(plain) ? Number(plain) : text };
  }
  if (text === "" || kind === "text") return { value: text || undefined };
  const value = number ?? angleFault(text, column.unit) ?? typedNumber(text);
  return typeof value === "string" ? value : { value };
}

export function column(
  key: string,
  name: string,
  kind: Column["kind"],
  rest: Partial<Column> = {},
): Column {
  return {
    key,
    name,
    kind,
    get: (entry) => entry[key],
    set: (entry, value) => ({ ...entry, [key]: value }),
    ...rest,
  };
}

/** A number that is 0 when it is left empty. */
export function amount(key: string, name: string, unit: string | undefined): Column {
  return column(key, name, "number", {
    unit,
    hint: "0",
    set: (entry, value) => ({ ...entry, [key]: value ?? 0 }),
  });
}

/** The two columns of a number or [start, end]. An amount is 0 when it is left empty. */
export function run(
  key: string,
  name: string,
  unit: string | undefined,
  isAmount = true,
): [Column, Column] {
  const ends = (entry: Entry): unknown[] => [entry[key]].flat();
  // An end that was typed stays, even if it equals the start, since that may be typed next.
  const joined = (
    entry: Entry,
    start: unknown = isAmount ? 0 : undefined,
    end?: unknown,
  ): Entry => ({
    ...entry,
    [key]: end === undefined ? start : [start, end],
  });
  return [
    {
      key,
      name,
      unit,
      kind: "number",
      hint: isAmount ? "0" : undefined,
      get: (entry) => ends(entry)[0],
      set: (entry, value) => joined(entry, value, ends(entry)[1]),
    },
    {
      key,
      name: say("quantityAtEnd", { quantity: name }),
      unit,
      kind: "number",
      hint: say("same"),
      get: (entry) => ends(entry)[1],
      set: (entry, value) => joined(entry, ends(entry)[0], value),
    },
  ];
}

/** One item of a list that has at least two. */
export function item(
  key: string,
  index: 0 | -1,
  name: string,
  kind: Column["kind"],
  unit?: string,
): Column {
  const list = (entry: Entry): unknown[] => entry[key] as unknown[];
  return {
    name,
    kind,
    unit,
    get: (entry) => list(entry).at(index),
    set: (entry, value) => ({
      ...entry,
      [key]: list(entry).length < 2 ? [value, value] : list(entry).with(index, value ?? 0),
    }),
  };
}

export function choice(
  key: string,
  name: string,
  options: [string, string][],
  usual?: string,
): Column {
  return {
    name,
    kind: "choice",
    options,
    get: (entry) => entry[key] ?? usual,
    set: (entry, value) => ({ ...entry, [key]: value === usual ? undefined : value }),
  };
}
