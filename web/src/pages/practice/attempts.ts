// What the student has typed. It lasts as long as the tab, through reloads.

import { signal } from "@preact/signals";
import type { Exercise } from "./exercise.ts";

export interface Entries {
  /** By the key of their field. */
  texts: Record<string, string>;
  struck: number[];
  /** In which they were checked. It decides whether 2,546 can be read. */
  language?: string;
}

export interface Attempt extends Entries {
  isMirrored: boolean;
  hints: number;
  /** The entries as they were last checked. */
  checked?: Entries;
  /** As it was marked then. `isSolved` in `marking.ts` says whether that stands. */
  isSolved: boolean;
  /** Whether the solution was opened before the task was solved. */
  hasPeeked: boolean;
}

const FRESH: Attempt = {
  texts: {},
  struck: [],
  isMirrored: true,
  hints: 0,
  isSolved: false,
  hasPeeked: false,
};

const changed = signal<Record<string, Attempt>>({});

export function keyOf({ code, walk }: Exercise, task: number): string {
  return `stepfem.practice.${task}.${walk.steps.case}.${code}`;
}

export function attemptAt(exercise: Exercise, task: number): Attempt {
  const key = keyOf(exercise, task);
  try {
    return changed.value[key] ?? { ...FRESH, ...JSON.parse(sessionStorage.getItem(key) ?? "{}") };
  } catch {
    return FRESH;
  }
}

export function changeAttempt(exercise: Exercise, task: number, changes: Partial<Attempt>): void {
  const [key, attempt] = [keyOf(exercise, task), { ...attemptAt(exercise, task), ...changes }];
  changed.value = { ...changed.value, [key]: attempt };
  try {
    sessionStorage.setItem(key, JSON.stringify(attempt));
  } catch {
    // Where storage is blocked, the answers last as long as the page.
  }
}
