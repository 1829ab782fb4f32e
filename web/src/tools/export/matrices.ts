// The matrices on screen, as the lines of text that the solver's exporter reads.

import { h, render } from "preact";
import type { NamedMatrix } from "../../engine/export.ts";
import { range } from "../../lists.ts";
import { mathml } from "../../text/formula.tsx";
import { countOf, type Grid, patternGrids, type Term } from "../../views/matrix/grid.ts";
import { distinct, shown } from "./shown.ts";
import { written } from "./written.ts";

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
  // An element's number becomes an index.
  const symbol = sides.length > 1 ? (sides[0] ?? "").replace(/\^\(\((.*)\)\)/s, "_{$1}") : "";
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
  const filled = terms.map((term) => term.trim().replace(/\s*\+$/, "")).filter(Boolean);
  return filled.map((term, i) => (i === 0 || /^≈?[+−]/.test(term) ? term : `+${term}`)).join(" ");
}
