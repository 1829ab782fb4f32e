// A block of cells from a spreadsheet or a text.

import type { Field } from "./fields.ts";

/** Nothing for a single value, which the field takes by itself. */
export function pastedRows(text: string): string[][] | undefined {
  const lines = text.replace(/[\r\n]+$/, "").split(/\r\n?|\n/);
  const separator = ["\t", ";"].find((mark) => text.includes(mark));
  if (!separator && lines.length < 2) return undefined;
  return lines.map((line) =>
    (separator ? line.split(separator) : line.trim().split(/ +/)).map((cell) => cell.trim()),
  );
}

/** Pairs each pasted cell with its field. A block of the full size fills the table from any field. */
export function placed(
  pasted: string[][],
  rows: Field[][],
  row: number,
  column: number,
): [Field, string][] | undefined {
  const isWhole = pasted.length === rows.length && pasted[0]?.length === rows[0]?.length;
  const [top, left] = isWhole ? [0, 0] : [row, column];
  const pairs: [Field, string][] = [];
  for (const [i, cells] of pasted.entries()) {
    for (const [j, text] of cells.entries()) {
      const field = rows[top + i]?.[left + j];
      if (field) pairs.push([field, text]);
      else if (text) return undefined;
    }
  }
  return pairs;
}

/** With a mirror, each text also goes across the diagonal, unless that has a text of its own. */
export function written(pairs: [Field, string][], isMirrored: boolean): Record<string, string> {
  const texts: Record<string, string> = {};
  const blanksFirst = pairs.toSorted((a, b) => Number(a[1] !== "") - Number(b[1] !== ""));
  for (const [{ twin }, text] of blanksFirst) if (isMirrored && twin) texts[twin] = text;
  for (const [{ key }, text] of pairs) if (text || !texts[key]) texts[key] = text;
  return texts;
}
