// The tables of load cases and their combinations.

import type { ModelFile } from "../../engine/model.ts";
import { say } from "../../text/messages.ts";
import { casesOf, withCaseRenamed, withNameFollowed } from "./cases.ts";
import { type Column, column } from "./columns.ts";
import { freeName, type List, type Row, taken } from "./lists.ts";

function nameFault(model: ModelFile, old: string, name: unknown): string | undefined {
  if (name === undefined) return say("giveItAName");
  const names = [...casesOf(model), ...Object.keys(model.combinations ?? {})];
  return name !== old && names.includes(String(name)) ? taken(name) : undefined;
}

export function caseLists(model: ModelFile): List[] {
  return [loadCases(model), combinations(model)];
}

/** Renames a case in all that refers to it. */
export function loadCases(model: ModelFile): List {
  return {
    id: "cases",
    title: say("loadCases"),
    columns: [column("name", say("name"), "text")],
    rows: casesOf(model).map((name) => ({
      entry: { name },
      update: (next) =>
        nameFault(model, name, next.name) ?? withCaseRenamed(model, name, String(next.name)),
    })),
    add: () => say("newLoadCaseStarts"),
  };
}

function combinations(model: ModelFile): List {
  const all = Object.entries(model.combinations ?? {});
  const named = casesOf(model);
  const cases = [...new Set([...named, ...all.flatMap(([, factors]) => Object.keys(factors))])];
  const having = (list: typeof all): ModelFile => ({
    ...model,
    combinations: Object.fromEntries(list),
  });
  const factor = (name: string): Column => ({
    name,
    kind: "number",
    hint: "0",
    get: (entry) => new Map(entry.factors as [string, number][]).get(name),
    set: (entry, value) => ({
      ...entry,
      factors: [
        ...(entry.factors as [string, number][]).filter(([other]) => other !== name),
        ...(value === undefined ? [] : [[name, value]]),
      ],
    }),
  });
  const rows = all.map(
    ([name, factors], index): Row => ({
      entry: { name, factors: Object.entries(factors) },
      update: ({ name: next, factors }) =>
        nameFault(model, name, next) ?? {
          ...having(
            all.with(index, [String(next), Object.fromEntries(factors as [string, number][])]),
          ),
          envelopes: withNameFollowed(model, name, String(next)).envelopes,
        },
      remove: () => having(all.toSpliced(index, 1)),
    }),
  );
  const fresh = freeName(
    all.map(([name]) => name),
    say("combination"),
  );
  return {
    id: "combinations",
    title: say("combinations"),
    isNamed: true,
    columns: [column("name", say("name"), "text"), ...cases.map(factor)],
    rows,
    add: () => having([...all, [fresh, Object.fromEntries(named.map((name) => [name, 1]))]]),
  };
}
