// Solutions, results and matrices as text. Needs the full solver.

import "../../../crates/stepfem-report/texts/en.pot";
import { hasDecimalComma, language } from "../text/language.ts";
import * as wasm from "./generated/course.js";
import type { Subject } from "./model.ts";
import { messageText } from "./notice.ts";

export type {
  DocumentFormat,
  MatrixFormat,
  NamedMatrix,
  Table,
  TableFormat,
} from "./generated/course.js";

function words(): wasm.Words {
  return {
    language: language.value,
    hasDecimalComma: hasDecimalComma.value,
    report: (message) => messageText("stepfem-report", message),
    solver: (message) => messageText("stepfem", message),
  };
}

function asked({ model, loadCase, isZDown, modes }: Subject): [string, wasm.Scope] {
  return [JSON.stringify(model), { loadCase, isZDown, modes }];
}

export function workedSolution(
  subject: Subject,
  format: wasm.DocumentFormat,
): wasm.Outcome<string> {
  return wasm.workedSolution(...asked(subject), format, words());
}

export function resultsCsv(subject: Subject): wasm.Outcome<string> {
  return wasm.resultsCsv(...asked(subject), words());
}

export function solverMatrices(subject: Subject): wasm.Outcome<wasm.NamedMatrix[]> {
  return wasm.solverMatrices(...asked(subject), words());
}

export function tableText(table: wasm.Table, format: wasm.TableFormat): string {
  return wasm.tableText(table, format, hasDecimalComma.value);
}

export function matrixText(matrix: wasm.NamedMatrix, format: wasm.MatrixFormat): string {
  return wasm.matrixText(matrix, format, words());
}
