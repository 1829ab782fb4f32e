// Solutions, results and matrices as text. Needs the whole solver.

import "../../../crates/stepfem-report/texts/en.pot";
import { hasDecimalComma, language } from "../text/language.ts";
import type * as wasm from "./generated/whole.js";
import type { Subject } from "./model.ts";
import { messageText } from "./notice.ts";
import { solver } from "./parts.ts";

export type {
  DocumentFormat,
  MatrixFormat,
  NamedMatrix,
  Table,
  TableFormat,
} from "./generated/whole.js";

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
  return solver.workedSolution(...asked(subject), format, words());
}

export function resultsCsv(subject: Subject): wasm.Outcome<string> {
  return solver.resultsCsv(...asked(subject), words());
}

export function solverMatrices(subject: Subject): wasm.Outcome<wasm.NamedMatrix[]> {
  return solver.solverMatrices(...asked(subject), words());
}

export function tableText(table: wasm.Table, format: wasm.TableFormat): string {
  return solver.tableText(table, format, hasDecimalComma.value);
}

export function matrixText(matrix: wasm.NamedMatrix, format: wasm.MatrixFormat): string {
  return solver.matrixText(matrix, format, words());
}
