// What the page's source asks of the catalogues, and the strings that it spells out itself.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type ESTree, parseSync } from "vite";
import { ROOT } from "./catalogue.ts";

/** A call of `say` or `prose`. */
export interface Call {
  file: string;
  line: number;
  name: string;
  /** Missing if it is not a string literal. */
  id?: string;
  /** Missing if they are not all written out in the call. */
  placeholders?: string[];
}

export function pageFiles(): string[] {
  return readdirSync(join(ROOT, "web/src"), { recursive: true, encoding: "utf8" })
    .filter((name) => /\.tsx?$/.test(name) && !name.includes("generated"))
    .map((name) => join(ROOT, "web/src", name));
}

export function visitNodes(node: unknown, visit: (node: ESTree.Node) => void): void {
  if (typeof node !== "object" || node === null) return;
  if ("type" in node) visit(node as ESTree.Node);
  for (const child of Object.values(node)) visitNodes(child, visit);
}

function keysOf(values: ESTree.Node | undefined): string[] | undefined {
  if (!values) return [];
  if (values.type !== "ObjectExpression") return undefined;
  const keys = values.properties.flatMap((own) =>
    own.type === "Property" && own.key.type === "Identifier" ? own.key.name : [],
  );
  return keys.length === values.properties.length ? keys : undefined;
}

export function callsIn(file: string): Call[] {
  const source = readFileSync(file, "utf8");
  const calls: Call[] = [];
  if (!/\b(say|prose)\(/.test(source)) return calls;
  visitNodes(parseSync(file, source).program, (node) => {
    if (node.type !== "CallExpression" || node.callee.type !== "Identifier") return;
    const { name } = node.callee;
    if (name !== "say" && name !== "prose") return;
    const [id, values] = node.arguments;
    calls.push({
      file,
      line: source.slice(0, node.start).split("\n").length,
      name,
      id: id?.type === "Literal" ? String(id.value) : undefined,
      placeholders: keysOf(values),
    });
  });
  return calls;
}
