// What the student has typed. It lasts as long as the tab, through reloads.

import { signal } from "@preact/signals";
import type { Exercise } from "./exercise.ts";

export interface Entries {
  /** By the key of their field. */
  texts: Record<string, string>;
  struck: number[];
}

export interface Attempt extends Entries {
  isMirrored: boolean;
  hints: number;
  /** The entries as they were last checked. */
  checked?: Entries;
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

function keyOf({ code, walk }: Exercise, task: number): string {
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
