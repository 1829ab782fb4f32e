// The columns of the editor's tables, and how each reads and changes its entry.

import { say } from "../text/language.ts";

export type Entry = Record<string, unknown>;

export interface Column {
  name: string;
  unit?: string;
  /** `held` is a number with a tick before it. */
  kind: "number" | "held" | "id" | "text" | "flag" | "choice";
  options?: [value: string, name: string][];
  /** Stands in an empty field. */
  hint?: string;
  get: (entry: Entry) => unknown;
  set: (entry: Entry, value: unknown) => Entry;
}

export function column(
  key: string,
  name: string,
  kind: Column["kind"],
  rest: Partial<Column> = {},
): Column {
  return {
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

/** The two columns of a number or [start, end]. */
export function run(key: string, name: string, unit: string | undefined): Column[] {
  const ends = (entry: Entry): unknown[] => [entry[key]].flat();
  const joined = (entry: Entry, start: unknown = 0, end = start): Entry => ({
    ...entry,
    [key]: start === end ? start : [start, end],
  });
  return [
    {
      name,
      unit,
      kind: "number",
      hint: "0",
      get: (entry) => ends(entry)[0],
      set: (entry, value) => joined(entry, value, ends(entry)[1]),
    },
    {
      name: `${name} ${say("at end", "am Ende")}`,
      unit,
      kind: "number",
      hint: say("same", "gleich"),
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
