import { range } from "../lists.ts";
import { bracketed, figure } from "../text/numbers.ts";
import { typedNumber } from "../views/controls/typed.ts";

type Factors<T> = [T, T][];

/** Of a result: a reader who multiplies what is written must come this close. */
const MOST_MISS = 0.02;

/**
 * The `usual` writing of the factors, or more digits where the terms cancel so far that it would
 * not give the `result` in which their sum stands.
 */
export function withEnoughDigits(
  usual: Factors<string>,
  factors: Factors<number>,
  result: number,
): Factors<string> {
  const sum = (terms: number[]): number => terms.reduce((all, term) => all + term, 0);
  const terms = factors.map(([first, second]) => first * second);
  const read = (text: string): number =>
    text === "0" ? 0 : Number(typedNumber(text.replace("≈", "")));
  const misses = (written: Factors<string>): boolean =>
    Math.abs(sum(written.map(([first, second]) => read(first) * read(second))) - sum(terms)) >
    MOST_MISS * (Math.abs(result) || sum(terms.map(Math.abs)));
  let written = usual;
  for (const extra of range(8)) {
    if (!misses(written)) break;
    written = factors.map(([first, second]) => [
      figure(first, 4 + extra),
      figure(second, 4 + extra),
    ]);
  }
  return written;
}

/** Products written out and added up, without those that are zero: "0.5·3 − 2·(−1)". */
export function sumOfProducts(factors: Factors<string>, lead?: string): string {
  const products = factors.filter((pair) => !pair.includes("0"));
  const terms = products.map(([first, second]) => {
    const isSum = /.[+−]/.test(first.replace("≈", ""));
    const isNegative = !isSum && first.includes("−");
    const size = bracketed(first.replace(isSum ? "≈" : /[≈−]/g, ""));
    return `${isNegative ? "−" : "+"} ${size}·${bracketed(second.replace("≈", ""))}`;
  });
  const sum = [...(lead && lead !== "0" ? [lead] : []), ...terms].join(" ");
  return sum.replace(/^\+ /, "").replace(/^− /, "−") || "0";
}
