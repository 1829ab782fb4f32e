// The style sheets that a module imports, and the classes that it uses.

import { posix } from "node:path";
import { type ESTree, parseSync } from "vite";
import { visitNodes } from "../texts/sources.ts";

export interface Module {
  sheets: string[];
  /** What it certainly gives an element as a class. */
  classes: Set<string>;
  /** The words of all its strings, any of which may reach an element as a class. */
  words: Set<string>;
}

/** `look` and `area` are the properties through which components take a class. */
const CLASS_ATTRIBUTES = ["class", "look", "area"];

const wordsOf = (text: string): string[] => text.split(/\s+/).filter(Boolean);

/** The strings that an expression can yield, without those that it only compares. */
function yielded(node: ESTree.Node | null): string[] {
  switch (node?.type) {
    case "Literal":
      return typeof node.value === "string" ? [node.value] : [];
    case "TemplateLiteral":
      return [...node.quasis.map(({ value }) => value.raw), ...node.expressions.flatMap(yielded)];
    case "JSXExpressionContainer":
    case "ParenthesizedExpression":
      return yielded(node.expression);
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap(yielded);
    case "LogicalExpression":
      return [node.left, node.right].flatMap(yielded);
    default:
      return [];
  }
}

function classesIn(node: ESTree.Node): string[] {
  if (node.type === "JSXAttribute" && CLASS_ATTRIBUTES.includes(String(node.name.name)))
    return yielded(node.value);
  if (node.type === "CallExpression" && "name" in node.callee && node.callee.name === "classes")
    return node.arguments.flatMap(yielded);
  return [];
}

export function readModule(path: string, text: string): Module {
  const module: Module = { sheets: [], classes: new Set(), words: new Set() };
  visitNodes(parseSync(path, text).program, (node) => {
    if (node.type === "ImportDeclaration" && node.source.value.endsWith(".css"))
      module.sheets.push(posix.join(posix.dirname(path), node.source.value));
    for (const name of classesIn(node).flatMap(wordsOf)) module.classes.add(name);
    for (const word of yielded(node).flatMap(wordsOf)) module.words.add(word);
  });
  return module;
}
