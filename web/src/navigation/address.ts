// #/LESSON/STAGE/STEP?parameters. The address is the only state that a screen depends on.

import { batch, signal } from "@preact/signals";
import { askForLanguage } from "../text/catalogues.ts";
import { asLanguage, wantedLanguage } from "../text/language.ts";
import { newEntry, onArrival, plan, presentEntry, presentHash, write } from "./history.ts";

export interface Address {
  lesson?: string;
  stage?: string;
  step?: string;
  query: URLSearchParams;
  /** After a control has moved: the first of these that still exists is meant, not `step`. */
  stepIds?: string[];
}

export type Changes = Record<string, string | number | undefined>;

/** How the lesson on screen takes its settings from step to step. */
export interface Stepping {
  /** Of the present step, and then of those before it in its stage. */
  stepIds: string[];
  /** What takes back the user's choices that this step depends on. */
  undoing: () => Changes;
  /** Whether `to` is where the lesson's own buttons lead. */
  isStep: (to: Address) => boolean;
  /** The parameters for returning to an earlier visit: the present ones, and that step's own. */
  returning: (to: Address) => URLSearchParams;
}

export const stepping: { current?: Stepping } = {};

function read(): Address {
  const [, path = "", search = ""] = /^#?([^?]*)\??(.*)$/s.exec(presentHash()) ?? [];
  const [lesson, stage, step] = path.split("/").filter(Boolean);
  return { lesson, stage, step, query: new URLSearchParams(search) };
}

export const address = signal(read());
let entry = presentEntry() ?? newEntry();

export function href({ lesson, stage, step, query }: Address): string {
  const search = query.toString().replaceAll("%2C", ",");
  return `#/${[lesson, stage, step].filter(Boolean).join("/")}${search && `?${search}`}`;
}

export function changed(query: URLSearchParams, changes: Changes): URLSearchParams {
  const next = new URLSearchParams(query);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) next.delete(name);
    else next.set(name, String(value));
  }
  return next;
}

export function cleared(keys: readonly string[]): Changes {
  return Object.fromEntries(keys.map((key) => [key, undefined]));
}

/** A language that the address names stays, until another is named. */
function inLanguage(next: Address, lang = next.query.get("lang")): Address {
  const named = lang ?? asLanguage(address.peek().query.get("lang"));
  return { ...next, query: changed(next.query, { lang: named }) };
}

/** The start of a lesson or page, or without one the home page. */
export function linkTo(lesson?: string, changes: Changes = {}): string {
  const lang = asLanguage(address.value.query.get("lang"));
  return href({ lesson, query: changed(new URLSearchParams(), { ...changes, lang }) });
}

function show(next: Address): void {
  batch(() => {
    askForLanguage(asLanguage(next.query.get("lang")) ?? wantedLanguage.peek());
    address.value = next;
  });
}

function entryFor(next: Address): typeof entry {
  return newEntry(stepping.current?.isStep(next) ? entry.run : undefined);
}

/** Goes to a screen that Back returns from. */
export function visit(target: Address): void {
  write();
  const next = inLanguage({ ...target, stepIds: undefined });
  const isNew = href(next) !== href(address.peek());
  if (isNew) entry = entryFor(next);
  plan(href(next), entry, isNew);
  write();
  show(next);
}

/** Changes the screen in place. */
export function replace(next: Address): void {
  plan(href(next), entry);
  show(next);
}

export function setParameters(changes: Changes): void {
  const here = address.peek();
  const stepIds = here.stepIds ?? stepping.current?.stepIds;
  replace({ ...here, stepIds, query: changed(here.query, changes) });
}

export function restart(): void {
  write();
  location.reload();
}

/** Notes the entry, and leaves the address as it was typed unless it has to change. */
function settle(next: Address): void {
  plan(href(next) === href(read()) ? presentHash() : href(next), entry);
  write();
  show(next);
}

onArrival(() => {
  const [found, visited] = [read(), presentEntry()];
  if (!visited) {
    const next = inLanguage(found);
    entry = entryFor(next);
    return settle(next);
  }
  // Back and Forward change the place. They undo neither the language nor a change to the model.
  const query = (visited.run === entry.run && stepping.current?.returning(found)) || found.query;
  entry = visited;
  settle(inLanguage({ ...found, query }, address.peek().query.get("lang") ?? undefined));
});
settle(address.peek());
