// A block of cells from a spreadsheet, a CSV file, NumPy, MATLAB or a line of text.

import { hasDecimalComma } from "../../text/language.ts";
import type { Field } from "./fields.ts";

const NUMBER = /^[-−+]?(\d+[.,]?\d*|[.,]\d+)(e[-−+]?\d+)?$/i;
/** A number or a formula without spaces, as opposed to a piece of one such as "+" or "sin". */
const WHOLE_VALUE = /^[-−]?[\p{L}√(]*[.,]?\d(\S*[\d).π²³⁰⁴-⁹])?\.?$/u;
/** Its first group holds the rows. */
const CODE = /^(?:import [\w ]+\s+)?(?:\w+\s*=\s*)?(?:np\.array\()?\[(.*)\](?:, dtype=\w+)?\)?;?$/s;
/** More are the round-off of another program. */
const MOST_DIGITS = 12;

/**
 * Nothing for a single value, which the field takes by itself. Commas and spaces also stand within
 * numbers, so the shape of the table decides where the text leaves that open.
 */
export function pastedRows(text: string, table: Field[][]): string[][] | undefined {
  const rows = split(text.replace(/^\ufeff|[\r\n]+$/g, ""), table);
  const [first = []] = rows;
  if (rows.length > 1) return rows;
  if (first.length < 2) return undefined;
  return isColumn(table) && first.length === table.length ? first.map((cell) => [cell]) : rows;
}

function isColumn(table: Field[][]): boolean {
  return table.every((row) => row.length === 1);
}

function split(text: string, table: Field[][]): string[][] {
  const code = CODE.exec(text.trim())?.[1];
  if (code !== undefined) {
    const rows = code.split(/[[\];\n]/).map((row) => row.split(/[\s,]+/).filter(Boolean));
    return rows.filter((row) => row.length > 0).map((row) => row.map(withDecimalMark));
  }
  const lines = text.split(/\r\n?|\n/);
  const cells = (mark: string): string[][] =>
    lines.map((line) => line.split(mark).map((cell) => cell.trim().replace(/^"(.*)"$/, "$1")));
  if (text.includes("\t")) return cells("\t");
  if (text.includes(";")) return cells(";").map((row) => row.map(withDecimalMark));

  const isLoneColumn = isColumn(table) && lines.length === 1;
  const fills = (row: string[]): boolean =>
    table.some(({ length }) => row.length === (isLoneColumn ? table.length : length));
  const isRow = (row: string[]): boolean =>
    fills(row) ? !row.some(hasLeadingZero) : !isColumn(table) && !isGrouped(row);
  const csv = cells(",");
  const isCsv =
    csv.flat().every((cell) => cell === "" || NUMBER.test(cell)) &&
    csv.every((row) => row.length === 1 || isRow(row)) &&
    // A single comma between digits is a decimal comma, unless rows of an English table have it.
    (lines.some((line) => /,.*,|,[-− ]|\./.test(line)) ||
      (lines.length > 1 && !hasDecimalComma.value));
  if (isCsv && text.includes(",")) return csv.map((row) => row.map(withDecimalMark));

  return lines.map((line) => {
    const words = line.trim().split(/ +/);
    return words.every((word) => WHOLE_VALUE.test(word)) && isRow(words) ? words : [line.trim()];
  });
}

function hasLeadingZero(word: string): boolean {
  return /^0\d/.test(word);
}

/** Whether these are the thousands of one number, as in 1 250 000. */
function isGrouped(words: string[]): boolean {
  return /^[-−]?[1-9]\d{0,2}( \d{3})+([.,]\d+)?$/.test(words.join(" "));
}

/** The separator has shown which mark is decimal, so the page's language must not doubt it. */
function withDecimalMark(cell: string): string {
  if (!NUMBER.test(cell)) return cell;
  const plain = cell.replace(",", ".").replaceAll("−", "-");
  const isLong = plain.replace(/e.*|\D/gi, "").length > MOST_DIGITS;
  const short = isLong ? String(Number(Number(plain).toPrecision(MOST_DIGITS))) : plain;
  return hasDecimalComma.value ? short.replace(".", ",") : short;
}

/**
 * Pairs each pasted cell with its field. A block as wide or as tall as the table starts at its
 * edge, and the rows of an upper triangle start on the diagonal.
 */
export function placed(
  pasted: string[][],
  rows: Field[][],
  row: number,
  column: number,
): [Field, string][] | undefined {
  const top = pasted.length === rows.length ? 0 : row;
  const left = pasted[0]?.length === rows[top]?.length ? 0 : column;
  const isTriangle =
    rows[0]?.[0]?.twin !== undefined &&
    pasted.length === rows.length &&
    pasted.every((cells, i) => cells.length === rows.length - i);
  const pairs: [Field, string][] = [];
  for (const [i, cells] of pasted.entries()) {
    for (const [j, text] of cells.entries()) {
      const field = rows[top + i]?.[(isTriangle ? i : left) + j];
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
