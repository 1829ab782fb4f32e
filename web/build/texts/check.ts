// What must hold between the code, the English texts and their translations.

import { join } from "node:path";
import {
  catalogueFolders,
  type Entries,
  type Entry,
  fileOf,
  folderFor,
  languageCodes,
  placeOf,
  ROOT,
  readEntries,
  shortName,
  translationOf,
} from "./catalogue.ts";
import { anatomyOf, formulasOf } from "./message.ts";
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
    anatomyOf(message);
    return [];
  } catch (error) {
    return [`it cannot be read: ${(error as Error).message}`];
  }
}

const PLURAL_FORM = /^(zero|one|two|few|many|other|=\d+)$/;

/**
 * A translation brings no formula of its own, so it can never bring markup. `keywords` are further
 * cases that its selects may have.
 */
export function translationFaults(
  english: string,
  translation: string,
  keywords: Iterable<string> = [],
): string[] {
  const unreadable = syntaxFaults(translation);
  if (unreadable.length) return unreadable;
  const [source, own] = [anatomyOf(english), anatomyOf(translation)];
  const missing = (name: string): string =>
    translation.includes(`'{${name}`)
      ? `the straight apostrophe before {${name}} switches it off. Write ’ instead`
      : `the placeholder {${name}} is missing`;
  const hasStrayBrace =
    !/[{}]/.test(source.words) && /[{}]/.test(own.words) && !translation.includes("'{");
  return [
    ...lacking(own.all, source.all).map((name) => `the English text has no placeholder {${name}}`),
    ...lacking(source.shown, own.all).map(missing),
    ...lacking(own.keywords, [...source.keywords, ...keywords]).map(
      (name) =>
        `{${name.replace(" ", "} never has the value “")}”. A select's keywords stay in English`,
    ),
    ...[...own.pluralForms]
      .filter((form) => !PLURAL_FORM.test(form))
      .map((form) => `“${form}” is no plural form. They are zero, one, two, few, many and other`),
    ...(hasStrayBrace ? ["it has a brace too many"] : []),
    ...lacking(formulasOf(translation), formulasOf(english)).map(
      (formula) =>
        `the English text has no formula $${formula}$. Copy it exactly, with its doubled backslashes`,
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
  const { all } = anatomyOf(message);
  return [
    ...lacking(all, placeholders ?? all).map((own) => `${id} needs a value for {${own}}`),
    ...lacking(placeholders ?? [], all).map((own) => `${id} has no placeholder {${own}}`),
  ];
}

/** English does not name every case that another language must tell apart, but German names more. */
function keywordsIn(folder: string): Set<string> {
  const messages = [...readEntries(folder, "de").values()].flatMap((own) => [
    own.english,
    own.translation,
  ]);
  const readable = messages.filter((own) => own.includes("select") && !syntaxFaults(own).length);
  return new Set(readable.flatMap((own) => [...anatomyOf(own).keywords]));
}

/** A copy of the English pattern lacks the forms that Polish, say, takes for 2 and for 5. */
function pluralFaults(code: string, translation: string): string[] {
  const { pluralForms } = anatomyOf(translation);
  if (!pluralForms.has("one")) return [];
  const rules = new Intl.PluralRules(code);
  const needed = [2, 3, 5, 11].map((count) => rules.select(count));
  return lacking(needed, pluralForms).map((form) => `its plural needs the form “${form}” too`);
}

export function entryFaults(
  code: string,
  entry: Entry,
  translated: Entries,
  keywords?: Set<string>,
): string[] {
  if (code === "en") return syntaxFaults(entry.english);
  const translation = translationOf(entry, translated);
  if (translation === undefined)
    return COMPLETE_LANGUAGES.includes(code)
      ? [
          "the translation is missing, fuzzy or of an older text. `npm run texts` lists it in this file, for you to fill in",
        ]
      : [];
  if (entry.id === "number.decimalMark" && !/^[.,]$/.test(translation))
    return ["write a point or a comma, and nothing else"];
  if (syntaxFaults(entry.english).length) return [];
  const faults = translationFaults(entry.english, translation, keywords);
  return faults.length ? faults : pluralFaults(code, translation);
}

function languageFaults(
  folder: string,
  code: string,
  source: Entries,
  keywords: Set<string>,
): string[] {
  const translated = readEntries(folder, code);
  return [...source.values()].flatMap((entry) =>
    entryFaults(code, entry, translated, keywords).map(
      (fault) => `${placeOf(fileOf(folder, code), entry.id)}: ${entry.id}: ${fault}`,
    ),
  );
}

/** Each is a line that names its file. */
export function textFaults(): string[] {
  const calls = pageFiles().flatMap(callsIn);
  const folders = new Map(calls.map(({ file }) => [file, folderFor(file)]));
  const codes = languageCodes();
  const keywords = new Set(catalogueFolders().flatMap((folder) => [...keywordsIn(folder)]));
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
      ...codes.flatMap((code) => languageFaults(folder, code, source, keywords)),
    ];
  });
}
