// Files and pasted text. What cannot be read changes nothing.

import { readModel, type TableKind, withTable } from "../engine/files.ts";
import { download, fileName } from "../files.ts";
import { fileText } from "./format.ts";
import { startWith, type Workspace } from "./workspace.ts";

const LARGEST_FILE = 5_000_000;
/** A brace, perhaps after a comment, at the start of the text or of a Markdown fence. */
const MODEL_START = /(^|```\w*|~~~\w*)\s*(\{|\/[/*][^{]{0,2000}\{)/;

function tooLarge(english: string, german: string): { en: string; de: string } {
  return {
    en: `${english} cannot be opened here. The page reads up to 5 MB, and the command line more.`,
    de: `${german} lässt sich hier nicht öffnen. Die Seite liest bis zu 5 MB, die Kommandozeile auch mehr.`,
  };
}

export function saveFile({ model }: Workspace): void {
  download(
    fileName(model.peek().title ?? "model", "json"),
    fileText(model.peek()),
    "application/json",
  );
}

/** A table goes into the present model, and a model opens beside it. Gives the one that is open. */
function take(
  workspace: Workspace,
  content: string | Uint8Array,
  isTable: boolean,
  name: string,
  expected?: TableKind,
): Workspace | undefined {
  const outcome = isTable
    ? withTable(workspace.model.peek(), content, expected)
    : readModel(content);
  if (outcome.status === "refused") {
    const { en, de } = outcome.notice;
    workspace.notice.value = {
      en: `${name}${en} Nothing was changed.`,
      de: `${name}${de} Es wurde nichts geändert.`,
    };
    return undefined;
  }
  if (!isTable) return startWith(outcome.value);
  workspace.change(outcome.value);
  workspace.camera.value = undefined;
  const warned = (language: "en" | "de"): string =>
    name + outcome.warnings.map((warning) => warning[language]).join(" ");
  if (outcome.warnings.length > 0) workspace.notice.value = { en: warned("en"), de: warned("de") };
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
      open.notice.value = tooLarge(file.name, file.name);
      return;
    }
    const content = new Uint8Array(bytes);
    const hasNoBraces = /\.txt$/i.test(file.name) && !content.includes(0x7b);
    open = take(open, content, isTable(file) || hasNoBraces, `${file.name}: `);
  }
}

export function paste(workspace: Workspace, event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  const target = event.target instanceof Element ? event.target : undefined;
  const isOneValue = !/[\t\n]/.test(text.trim()) && target?.matches("input");
  if (!text.trim() || isOneValue || target?.closest("textarea, dialog")) return;
  event.preventDefault();
  if (text.length > LARGEST_FILE) {
    workspace.notice.value = tooLarge("The pasted text", "Der eingefügte Text");
    return;
  }
  const expected = target?.closest("[data-pasted]")?.getAttribute("data-pasted") as
    | TableKind
    | undefined;
  take(workspace, text, !MODEL_START.test(text), "", expected);
}
