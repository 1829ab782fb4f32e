// The matrices on screen, as the lines of text that the solver's exporter reads.

import { h, render } from "preact";
import type { NamedMatrix } from "../engine/export.ts";
import { range } from "../lists.ts";
import { mathml } from "../text/formula.tsx";
import { countOf, type Grid, patternGrids, type Term } from "../views/matrix/grid.ts";
import { distinct, shown } from "./shown.ts";

export function shownMatrices(): NamedMatrix[] {
  const matrices = shown(".matrix:not(.bare, .continued, .pattern + * *), .pattern").map(
    (element) => {
      const grid = patternGrids.get(element);
      const prefix = element.querySelector(":scope > .formula");
      const hidden = grid?.prefix && written(mathml(grid.prefix.source));
      return {
        label: grid?.label ?? element.querySelector("table")?.ariaLabel ?? "",
        ...nameAndFactor(hidden ?? (prefix ? written(prefix) : "")),
        rows: { texts: grid ? gridTexts(grid) : tableTexts(element) },
      };
    },
  );
  return distinct(matrices);
}

/** "K = 2.8·10⁵" has both. Words such as "per node:", and dots that continue a vector, have neither. */
function nameAndFactor(prefix: string): Pick<NamedMatrix, "symbol" | "factor"> {
  // An id in an index may hold an equals sign of its own.
  const sides = prefix.split(/=(?![^{]*\})/);
  const factor = (sides.at(-1) ?? "").replace(/^[\s+·⋅]+|[\s·⋅]+$/g, "");
  const symbol = sides.length > 1 ? (sides[0] ?? "").replace(/\^.*/s, "") : "";
  return { symbol, factor: /[:⋯]$/.test(factor) ? "" : factor };
}

function tableTexts(matrix: Element): string[][] {
  return [...matrix.querySelectorAll("tbody > tr")].map((row) =>
    [...row.querySelectorAll("td")].map((cell) =>
      sum([...cell.querySelectorAll(".term")].map(written)),
    ),
  );
}

function gridTexts({ rows, columns, cell }: Grid): string[][] {
  return range(countOf(rows)).map((i) =>
    range(countOf(columns)).map((j) => sum(cell(i, j).terms.map(termText))),
  );
}

function termText({ content }: Term): string {
  if (typeof content === "string") return content;
  const holder = document.createElement("span");
  render(h("span", null, content), holder);
  const text = written(holder);
  render(null, holder);
  return text;
}

function sum(terms: string[]): string {
  const filled = terms.map((term) => term.trim()).filter(Boolean);
  return filled.map((term, i) => (i === 0 || /^≈?[+−]/.test(term) ? term : `+${term}`)).join(" ");
}

/** MathML in one line, such as "(EA)/(ℓ^(3))". */
function written(node: Node): string {
  if (!(node instanceof Element)) return upright(node.textContent ?? "");
  const [first = "", second = "", third = ""] = [...node.children].map(written);
  const lowered = (): string => {
    const index = upright(node.children[1]?.textContent ?? "").replace(/[{}]/g, "");
    return index ? `${first}_{${index}}` : first;
  };
  const raised = (power: string): string => (power === "′" ? power : `^(${power})`);
  switch (node.localName) {
    case "mfrac":
      return `((${first})/(${second}))`;
    case "msqrt":
      return `√(${[...node.children].map(written).join("")})`;
    case "msub":
      return lowered();
    case "msup":
      return first + raised(second);
    case "msubsup":
      return third === "′" ? lowered().replace("_{", "′_{") : lowered() + raised(third);
    case "mover":
      return first;
    default:
      return [...node.childNodes].map(written).join("");
  }
}

/** Turns mathematical italics into plain letters, and drops invisible operators. */
function upright(text: string): string {
  return text
    .replace(/[\u{1d400}-\u{1d7ff}ℎ]/gu, (letter) => letter.normalize("NFKC"))
    .replace(/[\u200b\u2061-\u2064]/g, "");
}
