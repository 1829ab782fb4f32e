// Files and pasted text. What cannot be read changes nothing.

import { bareCells, readModel, withTable } from "../../engine/files.ts";
import type { ModelFile } from "../../engine/model.ts";
import { noticeText } from "../../engine/notice.ts";
import { download, fileName } from "../../files.ts";
import { language } from "../../text/language.ts";
import { say } from "../../text/messages.ts";
import { allLists } from "./all-lists.ts";
import { caseForNewLoad } from "./cases.ts";
import { differences } from "./differences.ts";
import { fileText } from "./format.ts";
import { startWith } from "./opening.ts";
import type { Note, Workspace } from "./workspace.ts";

const LARGEST_FILE = 5_000_000;
/** A brace, perhaps after a comment, at the start of the text or of a Markdown fence. */
const MODEL_START = /(^|```\w*|~~~\w*)\s*(\{|\/[/*][^{]{0,2000}\{)/;

function tooLarge(file?: string): Note {
  const words = (): string =>
    file === undefined ? say("pastedTextCannotBe") : say("cannotBeOpenedHere", { file });
  return { words };
}

export function saveFile(workspace: Workspace): void {
  const model = workspace.model.peek();
  download(fileName(model.title ?? "model", "json"), fileText(model), "application/json");
  if (!workspace.draft.peek()) return;
  workspace.notice.value = {
    words: () => say("fileHoldsModelDrawn"),
  };
}

export function refuse(workspace: Workspace, reason: () => string, name = ""): void {
  workspace.notice.value = {
    words: () => `${name}${reason()} ${say("nothingWasChanged")}`,
  };
}

/** Added loads that name no case join the one on screen. */
function withLoadsShown(before: ModelFile, after: ModelFile): ModelFile {
  const [count, shown] = [before.loads?.length ?? 0, caseForNewLoad(before)];
  const loads = after.loads?.map((load, i) =>
    i < count ? load : { ...load, case: load.case ?? shown },
  );
  return { ...after, loads };
}

/** A table goes into the present model, and a model opens beside it. Gives the one that is open. */
function take(
  workspace: Workspace,
  content: string | Uint8Array,
  isTable: boolean,
  name: string,
): Workspace | undefined {
  const before = workspace.model.peek();
  const outcome = isTable ? withTable(before, content, language.peek()) : readModel(content);
  if (outcome.status === "refused") {
    refuse(workspace, () => noticeText(outcome.notice), name);
    return undefined;
  }
  if (!isTable) return startWith(outcome.value);
  const after = withLoadsShown(before, outcome.value);
  workspace.change(after);
  workspace.camera.value = undefined;
  const warnings = outcome.warnings.map(noticeText);
  const words = [differences(allLists(before), allLists(after)), ...warnings];
  workspace.tell(name + words.join(" "), warnings.length ? undefined : "news");
  return workspace;
}

export async function openFiles(workspace: Workspace, files: File[]): Promise<void> {
  const isTable = ({ name }: File): boolean => /\.(csv|tsv)$/i.test(name);
  let open: Workspace | undefined = workspace;
  for (const file of files.toSorted((a, b) => Number(isTable(a)) - Number(isTable(b)))) {
    const bytes =
      file.size > LARGEST_FILE ? undefined : await file.arrayBuffer().catch(() => undefined);
    if (!open) return;
    if (!bytes) {
      open.notice.value = tooLarge(file.name);
      return;
    }
    const content = new Uint8Array(bytes);
    const hasNoBraces = /\.txt$/i.test(file.name) && !content.includes(0x7b);
    open = take(open, content, isTable(file) || hasNoBraces, `${file.name}: `);
  }
}

/** Unless it is meant as text for the field that has the focus. */
function pastedText({ clipboardData, target }: ClipboardEvent): string | undefined {
  const text = clipboardData?.getData("text/plain") ?? "";
  const own = target instanceof Element ? target : undefined;
  const isOneValue = !/[\t\n]/.test(text.trimEnd()) && own?.matches("input:not([type=checkbox])");
  return !text.trim() || isOneValue || own?.closest("textarea, dialog") ? undefined : text;
}

export function pastedTable(event: ClipboardEvent): string | undefined {
  const text = pastedText(event);
  return text && text.length <= LARGEST_FILE && !MODEL_START.test(text) ? text : undefined;
}

/** For what no table has taken: a model, or a table with heads. */
export function paste(workspace: Workspace, event: ClipboardEvent): void {
  const text = event.defaultPrevented ? undefined : pastedText(event);
  if (text === undefined) return;
  event.preventDefault();
  const bare = pastedTable(event) ? bareCells(text, language.peek()) : undefined;
  if (text.length > LARGEST_FILE) {
    workspace.notice.value = tooLarge();
  } else if (bare?.status === "solved" && bare.value.length > 0) {
    refuse(workspace, () => say("noTableHeadsSuch"));
  } else {
    take(workspace, text, !MODEL_START.test(text), "");
  }
}
