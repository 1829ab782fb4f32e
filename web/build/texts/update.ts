// `npm run texts [CODE]` brings the translations in line with the English texts, and checks them.
// With a language's code, it also makes the files that this language lacks.

import { existsSync } from "node:fs";
import {
  CatalogueError,
  catalogueFolders,
  type Entries,
  type Entry,
  fileOf,
  languageCodes,
  readEntries,
  shortName,
  translationOf,
  writeEntries,
} from "./catalogue.ts";
import { textFaults } from "./check.ts";

/** A translation of an older English text is kept, and marked for another look. */
function updated(source: Entry, translated: Entries, strays: Entry[]): Entry {
  // An entry whose id was mistyped is still known by its English text.
  const old = translated.get(source.id) ?? strays.find(({ english }) => english === source.english);
  return {
    ...source,
    translation: old?.translation ?? "",
    isFuzzy: Boolean(old?.translation) && (old?.isFuzzy || old?.english !== source.english),
    notes: { extracted: source.notes.extracted, translator: old?.notes.translator },
  };
}

function update(code: string, makesFiles: boolean): void {
  let [done, total] = [0, 0];
  for (const folder of catalogueFolders()) {
    const [source, translated] = [
      [...readEntries(folder, "en").values()],
      readEntries(folder, code),
    ];
    total += source.length;
    done += source.filter((entry) => translationOf(entry, translated)).length;
    const ids = new Set(source.map(({ id }) => id));
    const strays = [...translated.values()].filter((own) => own.translation && !ids.has(own.id));
    const entries = source.map((entry) => updated(entry, translated, strays));
    for (const { id, translation } of strays.filter(
      (own) => !entries.some((kept) => kept.translation === own.translation),
    ))
      console.log(
        `${shortName(fileOf(folder, code))}: ${id} has no English text, so “${translation}” was removed`,
      );
    if (makesFiles || existsSync(fileOf(folder, code))) writeEntries(folder, code, entries);
  }
  console.log(`${code}: ${done} of ${total} texts are translated`);
}

function faultsAfterUpdate(named: string[]): string[] {
  const wrong = named.filter((code) => !/^[a-z]{2,3}(-[A-Z][A-Za-z]{1,3})?$/.test(code));
  if (wrong.length)
    return wrong.map((code) => `“${code}” is no language code, such as fr or pt-BR`);
  for (const code of new Set([...languageCodes(), ...named]))
    if (code !== "en") update(code, code === "de" || named.includes(code));
  return textFaults();
}

try {
  const faults = faultsAfterUpdate(process.argv.slice(1));
  for (const fault of faults) console.error(fault);
  process.exitCode = Number(faults.length > 0);
} catch (error) {
  console.error(error instanceof CatalogueError ? error.message : error);
  process.exitCode = 1;
}
