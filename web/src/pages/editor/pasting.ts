// Cells without heads, pasted as in a spreadsheet: from the cell with the focus to the right and down.

import { type BareCell, bareCells } from "../../engine/files.ts";
import type { ModelFile } from "../../engine/model.ts";
import { at } from "../../lists.ts";
import { language } from "../../text/language.ts";
import { say } from "../../text/messages.ts";
import { attempt } from "./attempt.ts";
import { casesOf } from "./cases.ts";
import { type Column, type Entry, valueFor } from "./columns.ts";
import { differences } from "./differences.ts";
import { same } from "./edits.ts";
import { pastedTable, refuse } from "./importing.ts";
import type { List, Row } from "./lists.ts";
import { variableCases, withVariable } from "./slab/envelope.ts";
import { partsOf } from "./slab/file.ts";
import type { Workspace } from "./workspace.ts";

/** Each row is a change of its own, which takes longer than reading a whole table. */
const MOST_ROWS = 1000;

/** The table as it is for any state of the model. */
export type ListOf = (model: ModelFile) => List;

/** Without a row, the paste is aimed below the last. */
interface Aim {
  row?: number;
  column: number;
}

/** Takes the event if it brings cells without heads. */
function cellsOf(event: ClipboardEvent): BareCell[][] | undefined {
  const text = event.defaultPrevented ? undefined : pastedTable(event);
  const outcome = text === undefined ? undefined : bareCells(text, language.peek());
  if (outcome?.status !== "solved" || outcome.value.length === 0) return undefined;
  event.preventDefault();
  // The reader skips blank rows at the top, but here they keep the others in their places.
  const blanks = text?.match(/^([ \t]*\r?\n)*/)?.[0].match(/\n/g) ?? [];
  return [...blanks.map(() => []), ...outcome.value];
}

/** Without the blank cells at the end. */
function widthOf(cells: BareCell[]): number {
  return cells.findLastIndex(({ text }) => text !== "") + 1;
}

function filled(entry: Entry, columns: Column[], cells: BareCell[]): Entry | string {
  if (widthOf(cells) > columns.length) {
    const names = columns.map(({ name }) => name).join(", ");
    return say("thereCellsButFrom", { width: widthOf(cells), names });
  }
  let next = entry;
  for (const [index, cell] of cells.slice(0, columns.length).entries()) {
    const column = at(columns, index);
    if (cell.text === "" && ["choice", "text"].includes(column.kind)) continue;
    const read = valueFor(column, cell);
    if (typeof read === "string") return `${column.name} = ${cell.text.slice(0, 40)}. ${read}`;
    next = column.set(next, read.value);
  }
  return next;
}

function updated(row: Row, entry: Entry | string): ModelFile | string {
  return typeof entry === "string" ? entry : row.update(entry);
}

function withNewRow(
  list: List,
  listOf: ListOf,
  first: number,
  cells: BareCell[],
): ModelFile | string {
  const columns = list.columns.slice(first);
  if (list.owner && first > 0) {
    const { name } = at(list.columns, 0);
    return say("tableEndsBeforeRow", { name });
  }
  // The values with which a new row starts must not add to the pasted ones.
  const amounts = list.columns.filter(({ hint }) => hint === "0");
  const cleared = (entry: Entry): Entry =>
    amounts.reduce((own, { get, set }) => (get(own) ? set(own, undefined) : own), entry);
  const fill = (entry: Entry): Entry | string => filled(cleared(entry), columns, cells);
  if (list.append) return list.append(fill);
  const added = list.addFor?.(fill) ?? list.add();
  if (typeof added === "string") return added;
  const row = at(listOf(added).rows, -1);
  return updated(row, fill(row.entry));
}

/** On a slab, the editor's envelope also takes in the cases that are new. */
function withFactorsOf(before: ModelFile, after: ModelFile): ModelFile {
  const restored = { ...after, combinations: before.combinations, envelopes: before.envelopes };
  const variable = partsOf(before) && variableCases(before);
  return variable ? withVariable(restored, variable) : restored;
}

function withCells(
  model: ModelFile,
  listOf: ListOf,
  aim: Aim,
  rows: BareCell[][],
): ModelFile | string {
  if (rows.length > MOST_ROWS) {
    return say("moreThanRowsNeed", { mostRows: MOST_ROWS });
  }
  const { isNumbered, rows: present, columns } = listOf(model);
  // Two columns of nodes are x and y, and of members their two ends.
  const first = isNumbered && aim.column === 0 && at(rows, -1).length === 2 ? 1 : aim.column;
  const isById = isNumbered && first === 0;
  const seen = new Set<string>();
  const keepsCases = (own: ModelFile): boolean =>
    casesOf(model).every((name) => casesOf(own).includes(name));
  const hasFactors = Boolean(model.combinations ?? model.envelopes);
  let [next, seemedRenamed] = [model, false];
  for (const [index, cells] of rows.entries()) {
    if (cells.length === 0) continue;
    const [list, id] = [listOf(next), valueFor(at(columns, 0), at(cells, 0))];
    const own = typeof id === "string" ? "" : String(id.value);
    const place = (aim.row ?? present.length) + index;
    const row = isById
      ? list.rows.find(({ entry }) => same(entry.id, own))
      : place < present.length
        ? list.rows[place]
        : undefined;
    const result =
      isById && seen.has(own)
        ? say("pasted.idTwice", { id: own })
        : row
          ? updated(row, filled(row.entry, list.columns.slice(first), cells))
          : withNewRow(list, listOf, first, cells);
    if (typeof result === "string")
      return say("pasted.rowFault", { row: index + 1, fault: result });
    seen.add(own);
    next = result;
    seemedRenamed ||= hasFactors && !keepsCases(next);
  }
  // A case that was without a load only between two rows keeps its factors.
  return seemedRenamed && keepsCases(next) ? withFactorsOf(model, next) : next;
}

export function pasteIntoList(
  workspace: Workspace,
  event: ClipboardEvent,
  listOf: ListOf,
  aim: Aim,
): void {
  const rows = cellsOf(event);
  if (!rows) return;
  const before = workspace.model.peek();
  const fault = attempt(workspace, withCells(before, listOf, aim, rows));
  if (fault) {
    refuse(workspace, () => fault);
    return;
  }
  const [old, next] = [before, workspace.model.peek()].map(listOf) as [List, List];
  if (!old.owner) workspace.camera.value = undefined;
  workspace.tell(differences([old], [next]), "news");
}

/** For the fields of a selected part. `columns` start at the one with the focus. */
export function pasteIntoRow(
  workspace: Workspace,
  event: ClipboardEvent,
  row: Row,
  columns: Column[],
): void {
  const [cells, ...more] = cellsOf(event)?.filter(({ length }) => length > 0) ?? [];
  if (!cells) return;
  const fault = more.length
    ? say("severalRowsCanBe")
    : attempt(workspace, updated(row, filled(row.entry, columns, cells)));
  const names = columns
    .slice(0, cells.length)
    .map(({ name }) => name)
    .join(", ");
  if (fault) refuse(workspace, () => fault);
  else workspace.tell(say("thePastedCellsReplaced", { names }), "news");
}
