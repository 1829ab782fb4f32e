// The user's models in local storage, each under a key of its own: writing one cannot harm another.

import type { ModelFile } from "../../engine/model.ts";
import { askToPersist } from "../../storage.ts";

const PREFIX = "stepfem.model.";
const VERSION = 1;

export interface Stored {
  version: number;
  savedAt: number;
  model: ModelFile;
  /** The JSON view's text, while it cannot be read. */
  draft?: string;
  /** The model from which that text set out. */
  draftBase?: ModelFile;
}

export type Contents = Pick<Stored, "model" | "draft" | "draftBase">;

/** An entry that is damaged, or from a newer release, has only its text. */
export interface Entry {
  id: string;
  text: string;
  stored?: Stored;
}

export function newId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
}

export function idOf(key: string | null): string | undefined {
  return key?.startsWith(PREFIX) ? key.slice(PREFIX.length) : undefined;
}

function parsed(text: string): Stored | undefined {
  try {
    const stored = JSON.parse(text);
    return stored.version === VERSION && stored.model.sections ? stored : undefined;
  } catch {
    return undefined;
  }
}

export function load(id: string): Entry | undefined {
  try {
    const text = localStorage.getItem(PREFIX + id);
    return text === null ? undefined : { id, text, stored: parsed(text) };
  } catch {
    return undefined;
  }
}

/** The latest first. */
export function entries(): Entry[] {
  try {
    const found = Object.keys(localStorage).flatMap((key) => load(idOf(key) ?? "") ?? []);
    return found.toSorted((a, b) => (b.stored?.savedAt ?? 0) - (a.stored?.savedAt ?? 0));
  } catch {
    return [];
  }
}

/** False if the storage is full or blocked. */
export function save(id: string, contents: Contents): boolean {
  const stored: Stored = { version: VERSION, savedAt: Date.now(), ...contents };
  try {
    localStorage.setItem(PREFIX + id, JSON.stringify(stored));
    askToPersist();
    return true;
  } catch {
    return false;
  }
}

export function forget(id: string): void {
  localStorage.removeItem(PREFIX + id);
}
