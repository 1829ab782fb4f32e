// The catalogues on the disk. A folder `texts` holds the English source, and a file per language.

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { type GetTextTranslation, po } from "gettext-parser";

export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
export const SOURCE = "en.pot";

export interface Entry {
  id: string;
  english: string;
  translation: string;
  /** The English text has changed since it was translated. */
  isFuzzy: boolean;
  /** From the author to translators, and a translator's own. */
  notes: { extracted?: string; translator?: string };
}

export type Entries = Map<string, Entry>;

/** Every folder `texts`, of the page and of the crates. */
export function catalogueFolders(): string[] {
  const page = readdirSync(join(ROOT, "web/src"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(SOURCE))
    .map((name) => join(ROOT, "web/src", dirname(name)));
  const crates = readdirSync(join(ROOT, "crates")).map((name) =>
    join(ROOT, "crates", name, "texts"),
  );
  return [...page, ...crates.filter((folder) => existsSync(join(folder, SOURCE)))].sort();
}

/** The catalogue of a source file is the nearest one beside or above it. */
export function folderFor(file: string): string {
  const folder = join(dirname(file), "texts");
  if (existsSync(join(folder, SOURCE))) return folder;
  if (dirname(file) === file) throw new Error(`no texts/${SOURCE} was found`);
  return folderFor(dirname(file));
}

/** English, and every language that has a file somewhere. Its code is the file's name. */
export function languageCodes(): string[] {
  const files = catalogueFolders().flatMap((folder) => readdirSync(folder));
  const codes = files.filter((name) => name.endsWith(".po")).map((name) => name.slice(0, -3));
  return [...new Set(["en", ...codes.sort()])];
}

export function fileOf(folder: string, code: string): string {
  return join(folder, code === "en" ? SOURCE : `${code}.po`);
}

export function shortName(file: string): string {
  return relative(ROOT, file).replaceAll("\\", "/");
}

/** The file's name and the cause are all that a translator needs of it. */
export class CatalogueError extends Error {}

function contentOf(file: string): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(readFileSync(file));
  } catch {
    throw new CatalogueError(
      `${shortName(file)} is not in UTF-8. Save it again with that encoding`,
    );
  }
}

function parsed(file: string): ReturnType<typeof po.parse> {
  const content = contentOf(file);
  try {
    return po.parse(content, { validation: true });
  } catch (error) {
    throw new CatalogueError(`${shortName(file)} is not a valid PO file: ${error}`);
  }
}

/** Such as `web/src/texts/fr.po:12`. */
export function placeOf(file: string, id: string): string {
  const lines = existsSync(file) ? contentOf(file).split(/\r?\n/) : [];
  const line = lines.indexOf(`msgctxt "${id}"`) + 1;
  return line ? `${shortName(file)}:${line}` : shortName(file);
}

/** There are none if the file is missing. */
export function readEntries(folder: string, code: string): Entries {
  const file = fileOf(folder, code);
  const entries: Entries = new Map();
  if (!existsSync(file)) return entries;
  const all = Object.values(parsed(file).translations).flatMap((own) => Object.values(own));
  for (const { msgctxt: id, msgid, msgstr, comments = {} } of all.filter(({ msgid }) => msgid)) {
    if (!id) throw new CatalogueError(`${shortName(file)}: “${msgid}” has no msgctxt with its id`);
    if (entries.has(id)) throw new CatalogueError(`${shortName(file)}: the id ${id} stands twice`);
    entries.set(id, {
      id,
      english: msgid,
      translation: msgstr[0] ?? "",
      isFuzzy: comments.flag?.includes("fuzzy") ?? false,
      notes: { extracted: comments.extracted, translator: comments.translator },
    });
  }
  return entries;
}

/** The header of an existing file stays, since a translator's tool keeps its settings there. */
export function writeEntries(folder: string, code: string, entries: Entry[]): void {
  const file = fileOf(folder, code);
  const headers = existsSync(file)
    ? parsed(file).headers
    : {
        "Project-Id-Version": "stepfem",
        Language: code,
        "MIME-Version": "1.0",
        "Content-Type": "text/plain; charset=UTF-8",
        "Content-Transfer-Encoding": "8bit",
      };
  const translations = entries.map(({ id, english, translation, isFuzzy, notes }) => {
    const comments = { ...notes, flag: isFuzzy ? "fuzzy" : undefined };
    const entry: GetTextTranslation = {
      msgctxt: id,
      msgid: english,
      msgstr: [translation],
      comments,
    };
    return [id, { [english]: entry }];
  });
  const header = { "": { "": { msgid: "", msgstr: [""] } } };
  const table = {
    charset: "utf-8",
    headers,
    translations: { ...header, ...Object.fromEntries(translations) },
  };
  writeFileSync(file, `${String(po.compile(table, { foldLength: 0 })).trimEnd()}\n`);
}

/** Nothing unless it is a finished translation of today's English text. */
export function translationOf({ id, english }: Entry, translated: Entries): string | undefined {
  const own = translated.get(id);
  return own?.english === english && !own.isFuzzy && own.translation ? own.translation : undefined;
}
