// The solver. Only this folder imports the wasm module.

import init, * as wasm from "./generated/stepfem_wasm.js";
import moduleAddress from "./generated/stepfem_wasm_bg.wasm?url";
import type { ModelFile } from "./model.ts";

export type { Dof, Notice, Outcome, Walkthrough } from "./generated/stepfem_wasm.js";

export const engineReady: Promise<unknown> = init({ module_or_path: moduleAddress });

/** Remembers the latest answers, because every step asks for the same model again. */
export function remembering<T>(size: number): (key: string, compute: () => T) => T {
  const answers = new Map<string, T>();
  return (key, compute) => {
    const answer = answers.has(key) ? (answers.get(key) as T) : compute();
    answers.delete(key);
    answers.set(key, answer);
    if (answers.size > size) answers.delete(answers.keys().next().value ?? key);
    return answer;
  };
}

const walkthroughs = remembering<wasm.Outcome<wasm.Walkthrough>>(6);
const exactForms = remembering<string | undefined>(2000);

export function walkthrough(model: ModelFile, loadCase?: string): wasm.Outcome<wasm.Walkthrough> {
  const text = JSON.stringify(model);
  return walkthroughs(`${loadCase} ${text}`, () => wasm.walkthrough(text, loadCase));
}

/** For the course's own models, whose refusal would be a bug. */
export function solved<T>(outcome: wasm.Outcome<T>): T {
  if (outcome.status === "refused") throw new Error(outcome.notice.en);
  return outcome.value;
}

/** Such as "1 + √2/4", but only where that equals the value. */
export function exactForm(value: number, radicands: number[]): string | undefined {
  return exactForms(`${value} ${radicands}`, () => wasm.exactForm(value, radicands));
}
