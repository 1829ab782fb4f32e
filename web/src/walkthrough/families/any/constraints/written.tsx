// Sums and lists of any length, cut to what a board holds.

import type { JSX } from "preact";
import { entry } from "../../../../lists.ts";
import { type Tex, tex } from "../../../../text/formula.tsx";
import { say } from "../../../../text/messages.ts";
import { bracketed, figure } from "../../../../text/numbers.ts";
import { Note } from "../../../../views/layout.tsx";
import { sumOfProducts, withEnoughDigits } from "../../../sums.ts";
import type { Walk } from "../../../walk.ts";

/** The colour in which the drawing shows a constraint. */
export const TIED = "tint-7";
export const MOST_LINES = 10;
const MOST_TERMS = 4;

/** The entry of C in a DOF's row, and in the column of the `column`th free one. */
export function entryOfC({ steps }: Walk, dof: number, column: number): number {
  return entry(steps.constraintMatrix, dof, column);
}

export function coefficient({ notation }: Walk, value: number): string {
  return notation.number(value, 3, 3);
}

/** Such as 2 u₄ − v₅ + 0.01. A term without a symbol is a constant. */
export function combination(walk: Walk, terms: [number, Tex?][]): Tex {
  const real = terms.filter(([value]) => value !== 0);
  const sum = real
    .slice(0, MOST_TERMS + 2)
    .reduce<Tex | undefined>((before, [value, symbol], i) => {
      if (i > MOST_TERMS) return tex`${before ?? ""} + \cdots`;
      const size = symbol ? coefficient(walk, Math.abs(value)) : figure(Math.abs(value), 4);
      const term = !symbol ? size : size === "1" ? symbol : tex`${bracketed(size)} \, ${symbol}`;
      if (!before) return value < 0 ? tex`-${term}` : tex`${term}`;
      return value < 0 ? tex`${before} - ${term}` : tex`${before} + ${term}`;
    }, undefined);
  return sum ?? tex`0`;
}

/** Products of numbers, with the digits that it takes to arrive at `result`. */
export function products(factors: [number, number][], result: number): string {
  const real = factors.filter((pair) => !pair.includes(0));
  const usual = real.map(([first, second]): [string, string] => [
    figure(first, 4),
    figure(second, 4),
  ]);
  const written = withEnoughDigits(usual, real, result);
  return sumOfProducts(written.slice(0, MOST_TERMS)) + (real.length > MOST_TERMS ? " + …" : "");
}

/** Below a list of which only `MOST_LINES` are shown. */
export function Rest({ of }: { of: unknown[] }): JSX.Element | null {
  if (of.length <= MOST_LINES) return null;
  return <Note>{say("theseAreOfRows", { shown: MOST_LINES, count: of.length })}</Note>;
}
