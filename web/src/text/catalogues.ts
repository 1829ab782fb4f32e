// The texts that have arrived. They come in one language, and only for the code that has come.

import type { formatToParts } from "intl-messageformat";
import { language, wantedLanguage } from "./language.ts";

export type Message = string | Parameters<typeof formatToParts>[0];
type Table = Record<string, Message>;

const tables: Record<string, Table> = {};
const arrived = new Set<string>();
const downloads = new Map<string, Promise<void>>();

/** By language. The build calls it for the texts that travel inside the code. */
export function addTexts(added: Record<string, Table>): void {
  for (const [code, table] of Object.entries(added))
    tables[code] = Object.assign(tables[code] ?? {}, table);
}

export function messageFor(key: string): Message {
  const message = tables[language.value]?.[key];
  if (message === undefined) throw new Error(`the text ${key} has not been downloaded`);
  return message;
}

const fileOf = (name: string, code: string): string => `./assets/${name}.${code}.json`;

function missing(code: string): string[] {
  const files = (globalThis.catalogueNames ?? []).map((name) => fileOf(name, code));
  return files.filter((file) => !arrived.has(file));
}

async function fetchTable(file: string, code: string): Promise<void> {
  const response = await fetch(file);
  if (!response.ok) throw new Error(`${file}: ${response.status}`);
  addTexts({ [code]: await response.json() });
  arrived.add(file);
}

/** All who ask share one download. After a failure, the next call tries anew. */
function download(file: string, code: string): Promise<void> {
  const running =
    downloads.get(file) ?? fetchTable(file, code).finally(() => downloads.delete(file));
  downloads.set(file, running);
  return running;
}

/** Meanwhile more code may arrive, or the language change, so it asks again until nothing lacks. */
async function complete(code: () => string): Promise<void> {
  while (missing(code()).length > 0)
    await Promise.all(missing(code()).map((file) => download(file, code())));
}

/** Fetches the texts of all code that has arrived, in the language on screen. */
export function loadTexts(): Promise<void> {
  return complete(() => language.peek());
}

/** Gives an `import()` once its texts are here too. */
export async function withTexts<Code>(importing: Promise<Code>): Promise<Code> {
  const code = await importing;
  await loadTexts();
  return code;
}

/** Shows it at once if its texts are here, or if none have been shown yet. */
export function askForLanguage(code: string): void {
  wantedLanguage.value = code;
  if (arrived.size === 0 || missing(code).length === 0) language.value = code;
}

export async function loadWantedLanguage(): Promise<void> {
  await complete(() => wantedLanguage.peek());
  language.value = wantedLanguage.peek();
}
