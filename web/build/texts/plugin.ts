// Hands each piece of the page's code the texts that it says, and no others.

import { createHash } from "node:crypto";
import { basename, dirname, join } from "node:path";
import type { Plugin } from "vite";
import {
  type Entries,
  folderFor,
  languageCodes,
  ROOT,
  readEntries,
  SOURCE,
  shortName,
  translationOf,
} from "./catalogue.ts";
import { textFaults } from "./check.ts";
import {
  anatomyOf,
  type Compiled,
  compiled,
  formulasOf,
  PSEUDO,
  pseudoCompiled,
} from "./message.ts";

const LANGUAGES = "virtual:languages";
const STORE = join(ROOT, "web/src/text/catalogues.ts");
const CALL = /\b(say|prose)\((\s*)"([\w.-]+)"/g;
/** A message's key until its chunk is known. */
const MARK = /"§([^"§]+)§([\w.-]+)"/g;
/** What tells of a failed download must not need one. These come in every language. */
const ALWAYS = /^download\./;

/** A message, with the key by which the running page asks for it. */
interface Use {
  folder: string;
  id: string;
  key: string;
}

function breaksPage(english: string, translation: string): boolean {
  try {
    const known = anatomyOf(english).all;
    const hasOwnFormula = formulasOf(translation).some((own) => !formulasOf(english).includes(own));
    return hasOwnFormula || [...anatomyOf(translation).all].some((name) => !known.has(name));
  } catch {
    return true;
  }
}

function facts(code: string): object {
  const name = new Intl.DisplayNames(code, { type: "language" }).of(code);
  const hasDecimalComma = new Intl.NumberFormat(code).format(0.5).includes(",");
  return { code, name, hasDecimalComma, isOffered: code !== PSEUDO };
}

/** Unless `isInline`, each chunk gets a file for each language, which `text/catalogues.ts` fetches. */
export function texts(options: { isInline: boolean }): Plugin {
  let { isInline } = options;
  let isServing = false;
  let codes: string[] = [];
  const catalogues = new Map<string, Entries>();
  /** By the module that imports a crate's catalogue. */
  const imported = new Map<string, Use[]>();

  const entries = (folder: string, code: string): Entries => {
    const known = catalogues.get(folder + code) ?? readEntries(folder, code);
    catalogues.set(folder + code, known);
    return known;
  };
  const message = ({ folder, id }: Use, code: string): Compiled => {
    const source = entries(folder, "en").get(id);
    if (!source) throw new Error(`${shortName(join(folder, SOURCE))} has no msgctxt "${id}"`);
    if (code === PSEUDO) return pseudoCompiled(source.english);
    const translation = translationOf(source, entries(folder, code));
    // A build has refused these already. While serving, they must not stop the page.
    const isUsable = translation && !(isServing && breaksPage(source.english, translation));
    return compiled(isUsable ? translation : source.english);
  };
  const table = (uses: Use[], code: string): object =>
    Object.fromEntries(uses.map((use) => [use.key, message(use, code)]));
  const inlined = (uses: Use[]): string => {
    const tables = JSON.stringify(
      Object.fromEntries(codes.map((code) => [code, table(uses, code)])),
    );
    return `\nimport { addTexts as $addTexts } from ${JSON.stringify(STORE)};\n$addTexts(${tables});\n`;
  };
  const readAnew = (): void => {
    catalogues.clear();
    codes = [...languageCodes(), ...(options.isInline ? [] : [PSEUDO])];
  };

  return {
    name: "texts",
    enforce: "pre",
    configureServer({ watcher, moduleGraph, ws, config }) {
      [isServing, isInline] = [true, true];
      watcher.add(join(ROOT, "crates")).on("all", (_, file) => {
        if (!/\.pot?$/.test(file)) return;
        readAnew();
        try {
          for (const fault of textFaults()) config.logger.warn(fault);
        } catch (error) {
          return config.logger.error(String(error));
        }
        moduleGraph.invalidateAll();
        ws.send({ type: "full-reload" });
      });
    },
    buildStart() {
      readAnew();
      const faults = textFaults().join("\n");
      if (faults && isServing) this.warn(faults);
      else if (faults) this.error(faults);
    },
    resolveId: (id) => (id === LANGUAGES ? `\0${id}` : undefined),
    load(id) {
      if (id === `\0${LANGUAGES}`) return `export default ${JSON.stringify(codes.map(facts))};`;
      const [file = "", query] = id.split("?");
      if (basename(file) !== SOURCE) return;
      // The solver names its messages while the page runs, so they come by subject.
      const folder = dirname(file);
      const subjects = new URLSearchParams(query).get("only")?.split(",") ?? [];
      const uses = [...entries(folder, "en").keys()]
        .filter(
          (own) => !subjects.length || subjects.some((subject) => own.startsWith(`${subject}.`)),
        )
        .map((own) => ({ folder, id: own, key: `${basename(dirname(folder))}:${own}` }));
      imported.set(id, uses);
      return {
        code: isInline ? inlined(uses) : "export {};",
        moduleType: "js",
        moduleSideEffects: "no-treeshake",
      };
    },
    transform: {
      filter: { id: /web[\\/]src[\\/].*\.tsx?$/, code: /\b(say|prose)\(/ },
      handler(source, file) {
        const folder = folderFor(file);
        const uses: Use[] = [];
        const code = source.replace(CALL, (_, name, space, id) => {
          const isHere = isInline || ALWAYS.test(id);
          const key = `${isHere ? "" : "§"}${shortName(folder)}§${id}`;
          if (isHere) uses.push({ folder, id, key });
          return `${name}(${space}"${key}"`;
        });
        return { code: uses.length ? code + inlined(uses) : code, map: null };
      },
    },
    renderChunk(source, chunk) {
      if (isInline) return;
      const marks = [...new Set(source.match(MARK))];
      const said = marks.map((mark): Use => {
        const [, folder = "", id = ""] = mark.slice(1, -1).split("§");
        return { folder: join(ROOT, folder), id, key: mark };
      });
      const taken = chunk.moduleIds.flatMap((id) => imported.get(id) ?? []);
      if (said.length + taken.length === 0) return;
      const content = JSON.stringify(codes.map((code) => table([...said, ...taken], code)));
      const name = createHash("sha256").update(content).digest("hex").slice(0, 8);
      // Numbers in place of the ids make both files smaller.
      const uses = [...said.map((use, index) => ({ ...use, key: `${name}.${index}` })), ...taken];
      const file = `${basename(chunk.fileName).replace(/-[^-]*$/, "")}-${name}`;
      for (const code of codes) {
        const fileName = `assets/${file}.${code}.json`;
        this.emitFile({ type: "asset", fileName, source: JSON.stringify(table(uses, code)) });
      }
      const code = source.replace(MARK, (mark) => `"${name}.${marks.indexOf(mark)}"`);
      return { code: `(globalThis.catalogueNames ??= []).push("${file}");\n${code}`, map: null };
    },
  };
}
