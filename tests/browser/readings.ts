// Numbers read off an English page, for comparing with values from outside.

import { expect } from "@playwright/test";
import { cells } from "./page.ts";

export function numberOf(text: string): number {
  return Number(text.replace("−", "-").replace(/\s/g, ""));
}

export async function numbers(page, table: string): Promise<number[][]> {
  return (await cells(page, table)).map((row) => row.map(numberOf));
}

/** The caption's numbers that the pattern's `#`s stand for. */
export async function said(page, pattern: string): Promise<number[]> {
  const caption = (await page.locator(".words p").textContent()).replaceAll("\u202f", "");
  const found = caption
    .replace(/\s/g, " ")
    .match(new RegExp(pattern.replaceAll("#", "(−?\\d+(?:\\.\\d+)?)")));
  expect(found, `${pattern} in ${caption}`).not.toBeNull();
  return found.slice(1).map(numberOf);
}

/** By default, to the rounding of three figures. */
export function expectNear(values: number[], expected: number[], share = 0.005): void {
  expect(values).toHaveLength(expected.length);
  for (const [i, value] of values.entries())
    expect(Math.abs(value / expected[i] - 1), `${value} for ${expected[i]}`).toBeLessThan(share);
}
