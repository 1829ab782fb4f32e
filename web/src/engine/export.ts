// Solutions, results and matrices as text. Needs the full solver.

import { language } from "../text/language.ts";
import * as wasm from "./generated/course.js";
import type { Subject } from "./model.ts";

export type {
  DocumentFormat,
  MatrixFormat,
  NamedMatrix,
  Table,
  TableFormat,
} from "./generated/course.js";

const isGerman = (): boolean => language.value === "de";

function asked({ model, loadCase, isZDown, modes }: Subject): [string, wasm.Scope] {
  return [JSON.stringify(model), { loadCase, isZDown, modes }];
}

export function workedSolution(
  subject: Subject,
  format: wasm.DocumentFormat,
): wasm.Outcome<string> {
  return wasm.workedSolution(...asked(subject), format, isGerman());
}

export function resultsCsv(subject: Subject): wasm.Outcome<string> {
  return wasm.resultsCsv(...asked(subject), isGerman());
}

export function solverMatrices(subject: Subject): wasm.Outcome<wasm.NamedMatrix[]> {
  return wasm.solverMatrices(...asked(subject), isGerman());
}

export function tableText(table: wasm.Table, format: wasm.TableFormat): string {
  return wasm.tableText(table, format, isGerman());
}

export function matrixText(matrix: wasm.NamedMatrix, format: wasm.MatrixFormat): string {
  return wasm.matrixText(matrix, format, isGerman());
}
