// What must hold between the code, the English texts and their translations.

import { join } from "node:path";
import {
  catalogueFolders,
  type Entries,
  fileOf,
  folderFor,
  languageCodes,
  ROOT,
  readEntries,
  shortName,
  translationOf,
} from "./catalogue.ts";
import { formulasOf, placeholdersOf } from "./message.ts";
import { type Call, callsIn, pageFiles } from "./sources.ts";

/** Any other language may lack texts, which then show in English. */
const COMPLETE_LANGUAGES = ["de"];
/** The build itself puts these into the page, for browsers that cannot run it. */
const BUILT_IN = /^obstacle\./;

function lacking(wanted: Iterable<string>, present: Iterable<string>): string[] {
  const known = new Set(present);
  return [...new Set(wanted)].filter((name) => !known.has(name));
}

function syntaxFaults(message: string): string[] {
  try {
    placeholdersOf(message);
    return [];
  } catch (error) {
    return [
      `it cannot be read (${error instanceof Error ? error.message : error}). Check its braces`,
    ];
  }
}

/** A translation brings no formula of its own, so it can never bring markup. */
export function translationFaults(english: string, translation: string): string[] {
  const unreadable = syntaxFaults(translation);
  if (unreadable.length) return unreadable;
  const [source, own] = [placeholdersOf(english), placeholdersOf(translation)];
  return [
    ...lacking(own.all, source.all).map((name) => `the English text has no placeholder {${name}}`),
    ...lacking(source.shown, own.all).map((name) => `the placeholder {${name}} is missing`),
    ...lacking(formulasOf(translation), formulasOf(english)).map(
      (formula) => `the English text has no formula $${formula}$`,
    ),
  ];
}

export function callFaults({ name, id, placeholders }: Call, entries: Entries): string[] {
  if (id === undefined) return [`the first argument of ${name} must be an id in quotes`];
  const message = entries.get(id)?.english;
  if (message === undefined) return [`the nearest texts/en.pot has no msgctxt "${id}"`];
  if (syntaxFaults(message).length) return [];
  if (name === "say" && formulasOf(message).length)
    return [`${id} has a formula, so it needs prose`];
  const { all } = placeholdersOf(message);
  return [
    ...lacking(all, placeholders ?? all).map((own) => `${id} needs a value for {${own}}`),
    ...lacking(placeholders ?? [], all).map((own) => `${id} has no placeholder {${own}}`),
  ];
}

export function languageFaults(code: string, source: Entries, translated: Entries): string[] {
  return [...source.values()].flatMap((entry) => {
    const translation = code === "en" ? entry.english : translationOf(entry, translated);
    const faults =
      translation === undefined
        ? COMPLETE_LANGUAGES.includes(code)
          ? [
              "the translation is missing, fuzzy or of an older text. Run `npm run texts`, and translate it",
            ]
          : []
        : code === "en" || syntaxFaults(entry.english).length
          ? syntaxFaults(translation)
          : translationFaults(entry.english, translation);
    return faults.map((fault) => `${entry.id}: ${fault}`);
  });
}

/** Each is a line that names its file. */
export function textFaults(): string[] {
  const calls = pageFiles().flatMap(callsIn);
  const folders = new Map(calls.map(({ file }) => [file, folderFor(file)]));
  const codes = languageCodes();
  return catalogueFolders().flatMap((folder) => {
    const source = readEntries(folder, "en");
    const own = calls.filter(({ file }) => folders.get(file) === folder);
    // The crates' own tests know which of their texts are used.
    const ids = folder.startsWith(join(ROOT, "web")) ? [...source.keys()] : [];
    const unused = lacking(
      ids,
      own.map(({ id = "" }) => id),
    ).filter((id) => !BUILT_IN.test(id));
    return [
      ...own.flatMap((call) =>
        callFaults(call, source).map((fault) => `${shortName(call.file)}:${call.line}: ${fault}`),
      ),
      ...unused.map((id) => `${shortName(fileOf(folder, "en"))}: ${id}: no code uses it`),
      ...codes.flatMap((code) =>
        languageFaults(code, source, readEntries(folder, code)).map(
          (fault) => `${shortName(fileOf(folder, code))}: ${fault}`,
        ),
      ),
    ];
  });
}
