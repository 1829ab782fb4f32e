// Load cases. They exist only as names on loads, settlements and the values of constraints, which combinations refer to.

import type { Constraint, ModelFile, Support } from "../../engine/model.ts";
import { address, setParameters } from "../../navigation/address.ts";
import { say } from "../../text/messages.ts";

const UNNAMED = "default";

export function caseOf(entry: { case?: unknown }): string {
  return String(entry.case ?? UNNAMED);
}

/** As an entry names it. */
export function caseKey(name: string): string | undefined {
  return name === UNNAMED ? undefined : name;
}

export function settles(support: Support): boolean {
  return Object.entries(support).some(([key, value]) => /^[ur][xyz]$/.test(key) && value);
}

export function hasValue(constraint: Constraint): boolean {
  return constraint.case !== undefined || Boolean(constraint.value);
}

export function casesOf({ loads = [], supports = [], constraints = [] }: ModelFile): string[] {
  const settling = supports.filter((support) => support.case !== undefined || settles(support));
  return [...new Set([...loads, ...settling, ...constraints.filter(hasValue)].map(caseOf))];
}

/** The case on screen, or one that is part of the combination there, so that a new load is seen. */
export function caseForNewLoad(model: ModelFile): string | undefined {
  const [cases, shown] = [casesOf(model), address.peek().query.get("case") ?? ""];
  const factors = new Map(Object.entries(model.combinations ?? {})).get(shown) ?? {};
  const seen = [shown, ...Object.keys(factors).filter((name) => factors[name])];
  return caseKey([...seen, ...cases].find((name) => cases.includes(name)) ?? UNNAMED);
}

export function showCase(name: string): void {
  if (address.peek().lesson === "editor") setParameters({ case: name });
}

/**
 * After one entry has gone from the case `from` to `to`. If it was the last in the one, and the
 * other is new, the case has been renamed. Otherwise every factor stays with its name.
 */
export function withCaseFollowed(
  before: ModelFile,
  after: ModelFile,
  from: string,
  to: string,
): ModelFile {
  const named = [
    ...casesOf(before),
    ...Object.values(before.combinations ?? {}).flatMap(Object.keys),
  ];
  const isRenamed = !named.includes(to) && !casesOf(after).includes(from);
  return isRenamed ? withNameFollowed(after, from, to) : after;
}

/** The solver refuses such a model too, but in the terms of its file. */
export function idleFactorFault(model: ModelFile): string | undefined {
  const known = casesOf(model);
  for (const [combination, factors] of Object.entries(model.combinations ?? {})) {
    const idle = Object.keys(factors).find((name) => !known.includes(name));
    if (idle === undefined) continue;
    return say("combinationHasFactorBut", { combination, idle });
  }
  return undefined;
}

/** In combinations and envelopes. */
export function withNameFollowed(model: ModelFile, from: string, to: string): ModelFile {
  if (from === to) return model;
  const renamed = (name: string): string => (name === from ? to : name);
  // Where both have a factor, the loads now take that of their new case.
  const factors = (all: Record<string, number>): Record<string, number> =>
    Object.fromEntries(
      Object.entries(all)
        .filter(([name]) => name !== from || !Object.hasOwn(all, to))
        .map(([name, factor]) => [renamed(name), factor]),
    );
  const each = <T>(all: Record<string, T> | undefined, change: (own: T) => T): typeof all =>
    all && Object.fromEntries(Object.entries(all).map(([name, own]) => [name, change(own)]));
  return {
    ...model,
    combinations: each(model.combinations, factors),
    envelopes: each(model.envelopes, ({ one_of, any_of }) => ({
      one_of: one_of && [...new Set(one_of.map(renamed))],
      any_of: any_of && factors(any_of),
    })),
  };
}

export function withCaseRenamed(model: ModelFile, from: string, to: string): ModelFile {
  const moved = <T extends { case?: string }>(entry: T): T =>
    caseOf(entry) === from ? { ...entry, case: caseKey(to) } : entry;
  const supports = model.supports?.map((support) =>
    support.case !== undefined || settles(support) ? moved(support) : support,
  );
  const constraints = model.constraints?.map((own) => (hasValue(own) ? moved(own) : own));
  return withNameFollowed(
    { ...model, loads: model.loads?.map(moved), supports, constraints },
    from,
    to,
  );
}
