// Exercises and the checking of answers. Needs the whole solver.

import { type Outcome, remembering } from "./engine.ts";
import type * as wasm from "./generated/whole.js";
import type { ModelFile } from "./model.ts";
import { solver } from "./parts.ts";

export type {
  Finding,
  GivenLoad,
  Givens,
  LengthSource,
  Mistake,
  StructureKind,
  Task,
  WorkedTask,
} from "./generated/whole.js";

const worksheets = remembering<Outcome<wasm.Worksheet>>(4);
const verdicts = remembering<wasm.Verdict>(16);

export function generated(seed: number, kind: wasm.StructureKind): ModelFile {
  return JSON.parse(solver.generateExercise(seed, kind));
}

export function worksheet(model: ModelFile, loadCase?: string): Outcome<wasm.Worksheet> {
  const text = JSON.stringify(model);
  return worksheets(`${loadCase} ${text}`, () => solver.worksheet(text, loadCase));
}

/** `task` is a position in the worksheet. The answer is right if nothing is found. */
export function checkAnswer(
  model: ModelFile,
  loadCase: string,
  task: number,
  answer: wasm.Answer,
): wasm.Finding[] {
  const key = JSON.stringify([model, loadCase, task, answer]);
  return verdicts(key, () => solver.checkAnswer(JSON.stringify(model), task, answer, loadCase))
    .findings;
}
