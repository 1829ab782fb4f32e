// The left side of a constraint as it is typed, such as "v3 - 1.5 phi2".

import type { Dof } from "../../engine/engine.ts";
import type { Constraint, Id } from "../../engine/model.ts";
import { say } from "../../text/messages.ts";
import { typedNumber } from "../../views/controls/typed.ts";
import { typeable } from "./columns.ts";

type Terms = NonNullable<Constraint["terms"]>;

const WRITTEN: Record<string, string> = {
  ux: "u",
  uy: "v",
  uz: "w",
  rx: "phix",
  ry: "phiy",
  rz: "phi",
};
/** The file's names are understood too. */
const DOFS = new Map(
  Object.entries(WRITTEN).flatMap(([dof, name]) =>
    [name, name.replace("phi", "φ"), dof].map((own) => [own, dof as Dof]),
  ),
);
const NAME = [...DOFS.keys()].toSorted((a, b) => b.length - a.length).join("|");
/** A DOF and its node. A node with a name stands in brackets. */
const UNKNOWN = new RegExp(`(${NAME})_?(?:(\\d+)|\\[(.+?)\\])`, "gi");

export function sumText(terms: Terms): string {
  const parts = terms.flatMap(({ node, ...factors }) =>
    Object.entries(factors).map(([dof, factor]) => {
      const size = Math.abs(factor) === 1 ? "" : `${typeable(Math.abs(factor))} `;
      const id = /^\d+$/.test(String(node)) ? node : `[${node}]`;
      return `${factor < 0 ? "-" : "+"} ${size}${WRITTEN[dof]}${id}`;
    }),
  );
  return parts.join(" ").replace(/^\+ |^(-) /, "$1");
}

function misread(): string {
  return say("typeSumSuchU2");
}

/** Of the text before an unknown. */
function factorOf(text: string, isFirst: boolean): number | string {
  const [, sign, size = ""] = text.trim().match(/^([-+−–]?)\s*(.*?)\s*[*·]?$/) ?? [];
  // In "2 + 3 u1" the 2 is no part of the factor.
  const hasConstant = /[^e*/^·\s]\s*[-+−–]|[-+−–=]$/i.test(size.replace(/\(.*\)/, "1"));
  if ((!sign && !isFirst) || hasConstant) return misread();
  const value = size ? typedNumber(size) : 1;
  return typeof value === "string" || !sign || sign === "+" ? value : -value;
}

/** `idOf` gives a node's id as the model has it, or nothing if there is no such node. */
export function termsOf(text: string, idOf: (typed: string) => Id | undefined): Terms | string {
  const terms: Terms = [];
  let read = 0;
  for (const match of text.matchAll(UNKNOWN)) {
    const [whole, name = "", number, bracketed = ""] = match;
    const factor = factorOf(text.slice(read, match.index), read === 0);
    if (typeof factor === "string") return factor;
    const [node, dof] = [idOf(number ?? bracketed), DOFS.get(name.toLowerCase())];
    if (node === undefined) return noNode(number ?? bracketed);
    if (!dof) return misread();
    terms.push({ node, [dof]: factor });
    read = match.index + whole.length;
  }
  return terms.length && !text.slice(read).trim() ? terms : misread();
}

export function noNode(id: string): string {
  return say("thereIsNoNode", { id });
}
