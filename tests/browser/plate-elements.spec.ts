// Expected values are from Pascal's triangle, and from Navier's and Morley's series.

import { expect } from "@playwright/test";
import { cells, open, test } from "./page.ts";
import { numberOf, plotted, said } from "./readings.ts";

const SHARES = "Shares of the exact values";

function rowsUpTo(degree) {
  return Array.from({ length: degree + 1 }, (_, row) =>
    Array.from({ length: row + 1 }, (_, y) => `${row - y},${y}`),
  ).flat();
}

async function shares(page, address) {
  await open(page, `plate-elements/${address}`);
  return (await cells(page, SHARES)).map((row) =>
    row.map((cell) => numberOf(cell.replace("%", ""))),
  );
}

test("each type holds its part of Pascal's triangle", async ({ page }) => {
  for (const [step, unknowns, terms] of [
    [1, 12, ["0,0", "1,0", "0,1", "1,1"]],
    [2, 16, rowsUpTo(6).filter((powers) => !/[456]/.test(powers))],
    [3, 21, rowsUpTo(5)],
    [4, 18, rowsUpTo(4)],
    [5, 12, [...rowsUpTo(3), "3,1", "1,3"]],
  ]) {
    await open(page, `plate-elements/terms/${step}`);
    await expect(page.locator(".panel-head").first()).toContainText(`${unknowns} unknowns`);
    await expect(page.locator(".drawing .label")).toHaveCount(unknowns);
    const held = await page
      .locator(".term-tile.included")
      .evaluateAll((tiles) => tiles.map(({ dataset }) => dataset.powers));
    expect(held).toEqual(terms);
  }
});

test("only the Kirchhoff polynomials meet without a kink", async ({ page }) => {
  for (const [address, middle, ends] of [
    ["1", true, true],
    ...["bfs", "argyris", "bell"].map((type) => [`2?type=${type}`, false, false]),
    ["3", true, false],
  ]) {
    await open(page, `plate-elements/seam/${address}`);
    const [left, right] = [await plotted(page, 1), await plotted(page, 5)];
    const isApart = (index) => Math.abs(left.at(index).y - right.at(index).y) > 0.5;
    expect([isApart(12), isApart(0) || isApart(-1)], address).toEqual([middle, ends]);
  }
});

test("on coarse meshes, all but the locking type come within 3 %", async ({ page }) => {
  const [locked, ...others] = await shares(page, "square/1");
  expect(locked[1]).toBeLessThan(1);
  for (const [unknowns, deflection] of others) {
    expect(unknowns).toBeLessThan(40);
    expect(Math.abs(deflection - 100)).toBeLessThan(3);
  }
});

test("more rows give steeper lines, and moments are less accurate", async ({ page }) => {
  // In decades below the locked type's error, which is 1.
  const digits = async (measure) => {
    await open(page, `plate-elements/square/2?measure=${measure}`);
    const tick = (text) =>
      page.locator(".plot-area text", { hasText: text }).first().getAttribute("y");
    const decade = ((await tick("10⁻⁴")) - (await tick("10⁻²"))) / 20;
    const [top] = await plotted(page, 5);
    const of = async (colour) => (await plotted(page, colour)).map(({ y }) => (y - top.y) / decade);
    return { mitc4: await of(2), bfs: await of(1), bell: await of(6), argyris: await of(3) };
  };
  const [deflection, moment] = [await digits("uz"), await digits("mxx")];
  const gains = Object.values(deflection).map((own) => own[2] - own[0]);
  expect(Math.min(gains[2], gains[3])).toBeGreaterThan(gains[1]);
  expect(gains[1]).toBeGreaterThan(gains[0]);
  expect(deflection.mitc4[2]).toBeLessThan(3);
  for (const type of ["bell", "argyris"]) {
    expect(deflection[type][2]).toBeGreaterThan(5);
    expect(moment[type][2]).toBeLessThan(deflection[type][2]);
  }
});

test("on the skew plate every type stays too stiff, and creeps up", async ({ page }) => {
  await open(page, "plate-elements/skew/1");
  expect((await cells(page, SHARES)).map((row) => row[1])).toEqual(Array(5).fill("?"));
  await open(page, "plate-elements/skew/2");
  for (const share of await said(page, "reaches # % of the deflection, and MITC4 # %")) {
    expect(share).toBeGreaterThan(70);
    expect(share).toBeLessThan(90);
  }
  for (const colour of [2, 3, 4, 6]) {
    const heights = (await plotted(page, colour)).map(({ y }) => y);
    expect(heights).toEqual(heights.toSorted((a, b) => b - a));
  }
});
