// Temml knows two thousand TeX commands, and the page uses fifty. The others are left out.

import { readdirSync, readFileSync } from "node:fs";
import { type ESTree, type Plugin, parseSync } from "vite";

const SOURCES = new URL("../src/", import.meta.url);

/** What a matrix uses without naming it. */
const IMPLIED = ["\\begin", "\\\\", "\\relax", "\\arraystretch", "\\arraycolsep"];

/** For pages that mix TeX into their text. */
const UNUSED_EXPORTS = /^ {2}(renderMathInElement|postProcess|definePreamble),$/gm;

/** One of Temml's calls such as `defineMacro("\\quad", "\\hskip1em")`. */
interface Definition {
  start: number;
  end: number;
  /** What a formula writes to get it. */
  names: string[];
  /** The kind of node that it builds, which Temml's own code may ask for too. */
  node?: string;
  isMacro: boolean;
}

export function pageSources(): string[] {
  return readdirSync(SOURCES, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(tsx?|pot)$/.test(name))
    .map((name) => {
      const source = readFileSync(new URL(name, SOURCES), "utf8");
      // A catalogue doubles each backslash.
      return name.endsWith(".pot") ? source.replaceAll("\\\\", "\\") : source;
    });
}

function strings(node: ESTree.Node | null | undefined): string[] {
  if (node?.type === "ArrayExpression") return node.elements.flatMap(strings);
  return node?.type === "Literal" && typeof node.value === "string" ? [node.value] : [];
}

function property(object: ESTree.Node | undefined, name: string): string[] {
  if (object?.type !== "ObjectExpression") return [];
  return object.properties.flatMap((entry) =>
    entry.type === "Property" && entry.key.type === "Identifier" && entry.key.name === name
      ? strings(entry.value)
      : [],
  );
}

function definitionsIn(temml: string): Definition[] {
  return parseSync("temml.mjs", temml).program.body.flatMap((statement): Definition[] => {
    if (statement.type !== "ExpressionStatement") return [];
    const { start, end, expression: call } = statement;
    if (temml.startsWith("mhchemParser.stateMachines", start))
      return [{ start, end, names: ["\\ce", "\\pu"], isMacro: false }];
    if (call.type !== "CallExpression" || call.callee.type !== "Identifier") return [];
    const [first, , character, command] = call.arguments;
    const names = {
      defineSymbol: [character, command].flatMap(strings),
      defineMacro: strings(first),
      defineFunction: property(first, "names"),
      defineEnvironment: property(first, "names").map((name) => `\\begin{${name}}`),
    }[call.callee.name];
    const isMacro = call.callee.name === "defineMacro";
    const builds = temml.slice(start, end).includes("mathmlBuilder");
    const [node] = call.callee.name === "defineFunction" && builds ? property(first, "type") : [];
    return names?.length ? [{ start, end, names, node, isMacro }] : [];
  });
}

function tokensOf(text: string): string[] {
  return text.match(/\\begin\{\w+\*?\}|\\[a-zA-Z@]+|\\[^\\]|./gu) ?? [];
}

/** Keeps what `sources` name, and whatever that needs in turn. */
export function subset(temml: string, sources: string[]): string {
  const tokens = new Set([...IMPLIED, ...sources.flatMap(tokensOf)]);
  let dropped = definitionsIn(temml);
  for (;;) {
    const rest = [{ end: 0 }, ...dropped].map(({ end }, i) => temml.slice(end, dropped[i]?.start));
    const code = rest.join("");
    const nodes = new Set(Array.from(code.matchAll(/\btype: "([\w-]+)"/g), ([, node]) => node));
    const needed = dropped.filter(
      ({ names, node }) => nodes.has(node) || names.some((name) => tokens.has(name)),
    );
    if (needed.length === 0) return code.replace(UNUSED_EXPORTS, "");
    for (const { start, end } of needed.filter(({ isMacro }) => isMacro)) {
      const expansion = temml.slice(start, end).replaceAll("\\\\", "\\");
      for (const token of tokensOf(expansion)) tokens.add(token);
    }
    dropped = dropped.filter((definition) => !needed.includes(definition));
  }
}

export function subsetTemml(): Plugin {
  return {
    name: "subset-temml",
    apply: "build",
    transform: {
      filter: { id: /temml\.mjs$/ },
      handler: (code) => ({ code: subset(code, pageSources()), map: null }),
    },
  };
}
