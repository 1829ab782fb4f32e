// Solutions, results and matrices as text. Needs the full solver.

import { language } from "../text/language.ts";
import * as wasm from "./generated/course.js";
import type { ModelFile } from "./model.ts";

export type { DocumentFormat, MatrixFormat, NamedMatrix } from "./generated/course.js";

const isGerman = (): boolean => language.value === "de";

export function workedSolution(
  model: ModelFile,
  format: wasm.DocumentFormat,
  loadCase?: string,
): wasm.Outcome<string> {
  return wasm.workedSolution(JSON.stringify(model), format, isGerman(), loadCase);
}

export function resultsCsv(model: ModelFile): wasm.Outcome<string> {
  return wasm.resultsCsv(JSON.stringify(model), isGerman());
}

export function solverMatrices(
  model: ModelFile,
  loadCase?: string,
): wasm.Outcome<wasm.NamedMatrix[]> {
  return wasm.solverMatrices(JSON.stringify(model), isGerman(), loadCase);
}

export function matrixText(matrix: wasm.NamedMatrix, format: wasm.MatrixFormat): string {
  return wasm.matrixText(matrix, format, isGerman());
}
