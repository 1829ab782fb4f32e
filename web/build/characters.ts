// Which characters the page can show, by its catalogues and the strings in its source.

import { readFileSync } from "node:fs";
import temml from "temml";
import { parseSync } from "vite";
import { italic } from "../src/text/symbol.ts";
import { catalogueFolders, readEntries } from "./texts/catalogue.ts";
import { formulasOf } from "./texts/message.ts";
import { pageFiles, visitNodes } from "./texts/sources.ts";

export function between(first: number, last: number): string {
  return String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));
}

export interface Spelled {
  words: string;
  /** TeX. */
  formulas: string;
}

export function spelledIn(messages: string[]): Spelled {
  return {
    words: messages.map((own) => own.replace(/\$[^$]*\$/g, "")).join(""),
    formulas: messages.flatMap(formulasOf).join(" "),
  };
}

export function catalogued(code: string): string[] {
  return catalogueFolders().flatMap((folder) =>
    [...readEntries(folder, code).values()].map((own) => own.translation || own.english),
  );
}

/** A symbol's letter may stand in any string, so each counts as words and as a formula. */
export function sourceStrings(): Spelled {
  const [strings, formulas]: [string[], string[]] = [[], []];
  for (const file of pageFiles()) {
    visitNodes(parseSync(file, readFileSync(file, "utf8")).program, (node) => {
      if (node.type === "JSXText") strings.push(node.value);
      if (node.type === "Literal" && typeof node.value === "string") strings.push(node.value);
      if (node.type === "TemplateElement") {
        strings.push(node.value.cooked ?? "");
        formulas.push(node.value.raw);
      }
    });
  }
  return { words: strings.join(""), formulas: [...formulas, ...strings].join(" ") };
}

/** Such as θ for \theta. Text that only looks like a command gives nothing. */
function charactersOf(command: string): string {
  try {
    return temml.renderToString(`${command}{x}{x}`, { throwOnError: true }).replace(/<[^>]*>/g, "");
  } catch {
    return "";
  }
}

/** Letters and signs. Digits and words come from the text font, to match those in the tables. */
export function mathCharacters(formulas: string): string {
  const commands = [...new Set(formulas.match(/\\[A-Za-z]+|\\\|/g))];
  const all = formulas + commands.map(charactersOf).join("");
  const letters = all.match(/[α-ω∂]/gu) ?? [];
  const signs = all.match(/[Α-Ωℓ′″…‖‾ˆ˜·\p{Sm}\u{1d400}-\u{1d7ff}]/gu) ?? [];
  return italic(letters.join("")) + signs.join("");
}
