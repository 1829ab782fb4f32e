// The oldest browsers that the page is built for, and the check that turns older ones away.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { IntlMessageFormat } from "intl-messageformat";
import type { HtmlTagDescriptor, Plugin } from "vite";
import { languageCodes, ROOT, readEntries, translationOf } from "./texts/catalogue.ts";

/** docs/limits.md says what sets each. */
export const OLDEST = { safari: "16.4", ios: "16.4", chrome: "111", edge: "111", firefox: "121" };

export const TARGET = Object.entries(OLDEST).map(([name, version]) => name + version);

const CHECK = new URL("../src/browser-check.js", import.meta.url);

/** A heading and a paragraph by language. None can be chosen before the page runs, so all come. */
function obstacle(name: string): Record<string, string[]> {
  const folder = join(ROOT, "web/src/texts");
  const source = readEntries(folder, "en");
  const entries = ["title", "advice"].flatMap(
    (part) => source.get(`obstacle.${name}.${part}`) ?? [],
  );
  const translated = languageCodes().flatMap((code) => {
    const own = readEntries(folder, code);
    const messages = entries.flatMap((entry) =>
      code === "en" ? entry.english : (translationOf(entry, own) ?? []),
    );
    const words = messages.map((message) =>
      String(new IntlMessageFormat(message, code, {}, { ignoreTag: true }).format(OLDEST)),
    );
    return words.length === entries.length ? [[code, words]] : [];
  });
  return Object.fromEntries(translated);
}

function checkScript(): string {
  const source = readFileSync(CHECK, "utf8").replace(/^ *\/\/.*\n/gm, "");
  // Inside a page, "</script>" would end the script.
  return source.replace(/"%(\w+)%"/g, (_, name) =>
    JSON.stringify(obstacle(name)).replaceAll("<", "\\u003c"),
  );
}

function withoutScripts(): HtmlTagDescriptor {
  const asText = (words: string): string => words.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const children = Object.entries(obstacle("noScripts")).flatMap(([lang, words]) =>
    words.map((own, index) => ({
      tag: index ? "p" : "h1",
      attrs: { lang },
      children: asText(own),
    })),
  );
  return {
    tag: "noscript",
    injectTo: "body",
    children: [{ tag: "main", attrs: { class: "message" }, children }],
  };
}

/** The check stays out of the bundle, which an old browser cannot even read. It runs first. */
export function browserCheck({ isInline }: { isInline: boolean }): Plugin {
  const script = checkScript();
  const fileName = `assets/check-${createHash("sha256").update(script).digest("hex").slice(0, 8)}.js`;
  return {
    name: "browser-check",
    apply: "build",
    generateBundle() {
      if (!isInline) this.emitFile({ type: "asset", fileName, source: script });
    },
    transformIndexHtml: () => [
      withoutScripts(),
      {
        tag: "script",
        injectTo: "body",
        ...(isInline ? { children: script } : { attrs: { src: `./${fileName}` } }),
      },
    ],
  };
}
