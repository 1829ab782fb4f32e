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

/** In pixels: the points of the first plot's curves in one of the page's colours, or else its dots. */
export function plotted(page, colour: number): Promise<{ x: number; y: number }[]> {
  const inks = ["1C2230", "00639E", "006E52", "7F4A9B", "7D5D00", "AD4300", "AD2A6C"];
  return page
    .locator(".plot-area > [role=img] > svg")
    .first()
    .evaluate((svg, ink) => {
      const paths = [...svg.querySelectorAll(`path[stroke="#${ink}"]`)].map((path) =>
        path.getAttribute("d"),
      );
      const lines = [...paths.join(" ").matchAll(/(-?\d+),(-?\d+)/g)].map((match) =>
        match.slice(1),
      );
      const dots = [...svg.querySelectorAll(`circle[fill="#${ink}"]`)].map((dot) =>
        ["cx", "cy"].map((name) => dot.getAttribute(name)),
      );
      // Plots are drawn in tenths of a pixel.
      return (lines.length ? lines : dots).map(([x, y]) => ({ x: x / 10, y: y / 10 }));
    }, inks[colour]);
}
