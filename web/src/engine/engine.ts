// The solver. Only this folder imports the wasm modules.

import { usesDecimalComma } from "../text/language.ts";
import type * as wasm from "./generated/whole.js";
import type { ModelFile } from "./model.ts";
import { loadSolver, solver } from "./parts.ts";

export type {
  Counting,
  Dof,
  Mechanism,
  Notice,
  Outcome,
  Theory,
  Walkthrough,
} from "./generated/whole.js";

export { loadSolver, type SolverPart } from "./parts.ts";

/**
 * Gives an `import()` once the whole solver is here too. No module may wait for the solver itself:
 * WebKit hands out one that is still waiting, half made.
 */
export async function withSolver<Code>(code: Promise<Code>): Promise<Code> {
  return (await Promise.all([code, loadSolver("whole")]))[0];
}

/** Remembers the latest answers, because every step asks for the same model again. */
export function remembering<T>(
  size: number,
  forget?: (answer: T) => void,
): (key: string, compute: () => T) => T {
  const answers = new Map<string, T>();
  return (key, compute) => {
    const answer = answers.has(key) ? (answers.get(key) as T) : compute();
    answers.delete(key);
    answers.set(key, answer);
    const [oldest] = answers;
    if (oldest && answers.size > size) {
      answers.delete(oldest[0]);
      forget?.(oldest[1]);
    }
    return answer;
  };
}

const walkthroughs = remembering<wasm.Outcome<wasm.Walkthrough>>(6);
const exactForms = remembering<string | undefined>(2000);

export function walkthrough(model: ModelFile, loadCase?: string): wasm.Outcome<wasm.Walkthrough> {
  const text = JSON.stringify(model);
  return walkthroughs(`${loadCase} ${text}`, () => solver.walkthrough(text, loadCase));
}

/** For the course's own models, whose refusal would be a bug. */
export function solved<T>(outcome: wasm.Outcome<T>): T {
  if (outcome.status === "refused") throw new Error(JSON.stringify(outcome.notice.message));
  return outcome.value;
}

/** Such as "1 + √2/4", but only where that equals the value. */
export function exactForm(value: number, radicands: number[]): string | undefined {
  return exactForms(`${value} ${radicands}`, () => solver.exactForm(value, radicands));
}

/** Reads `2,5`, `2,1·10^8` or `3*sqrt(2)`. The language decides whether 1,250 can be read. */
export function evaluate(text: string, language: string): wasm.Outcome<number> {
  return solver.evaluate(text, usesDecimalComma(language));
}

const studies = remembering<unknown>(24);

/** A question about a model, whose latest answers are kept. */
export function remembered<Rest extends unknown[], T>(
  name: string,
  ask: (model: string, ...rest: Rest) => T,
): (model: ModelFile, ...rest: Rest) => T {
  return (model, ...rest) => {
    const text = JSON.stringify(model);
    return studies(`${name} ${rest} ${text}`, () => ask(text, ...rest)) as T;
  };
}
