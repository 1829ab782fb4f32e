// The lesson on numbering. Expected values are counted by hand, or by the plain elimination below.

import { expect } from "@playwright/test";
import { open, test } from "./page.ts";
import { numbers, said } from "./readings.ts";

/** Eliminates a dense table of flags with two unknowns per node. `numberOf` takes a column and a row. */
function eliminated(across, up, numberOf) {
  const size = 2 * (across + 1) * (up + 1);
  const isTaken = Array.from({ length: size }, () => new Array(size).fill(false));
  for (let element = 0; element < across * up; element++) {
    const [i, j] = [element % across, Math.floor(element / across)];
    const nodes = [numberOf(i, j), numberOf(i + 1, j), numberOf(i, j + 1), numberOf(i + 1, j + 1)];
    const dofs = nodes.flatMap((node) => [2 * node, 2 * node + 1]);
    for (const row of dofs) for (const column of dofs) isTaken[row][column] = true;
  }
  const half = () => isTaken.flatMap((row, i) => row.slice(0, i + 1)).filter(Boolean).length;
  const entries = half();
  let operations = 0;
  for (let pivot = 0; pivot < size; pivot++) {
    const below = isTaken.flatMap((row, i) => (i > pivot && row[pivot] ? [i] : []));
    for (const row of below) for (const column of below) isTaken[row][column] = true;
    operations += below.length + (below.length * (below.length + 1)) / 2;
  }
  return { entries, fill: half() - entries, operations };
}

const ROWS = eliminated(8, 2, (i, j) => 9 * j + i);
const COLUMNS = eliminated(8, 2, (i, j) => 3 * i + j);

/** The rows and columns of the squares of one colour. */
async function squares(page, colour) {
  const path = await page.locator(`.node-pattern .head.${colour}`).getAttribute("d");
  return [...(path ?? "").matchAll(/M([\d.]+) ([\d.]+)/g)].map((found) => [
    Math.floor(found[2]),
    Math.floor(found[1]),
  ]);
}

function farthest(cells) {
  return Math.max(...cells.map(([row, column]) => Math.abs(row - column)));
}

test("an element fills the blocks of its nodes, and the band follows the numbers", async ({
  page,
}) => {
  await open(page, "bandwidth/band/1");
  expect(await said(page, "columns #, #, # and #")).toEqual([3, 4, 12, 13]);
  expect(new Set((await squares(page, "tint-5")).map(([row]) => row + 1))).toEqual(
    new Set([3, 4, 12, 13]),
  );
  for (const length of [4, 16]) {
    await open(page, `bandwidth/band/2?length=${length}`);
    expect(await said(page, "= #\\. With.*= #\\. Make")).toEqual([length + 2, 2 * (length + 3)]);
    expect(farthest(await squares(page, "tint-1"))).toBe(length + 2);
  }
});

test("across the short side the band stays narrow, and its cost is about n·b²/2", async ({
  page,
}) => {
  for (const length of [8, 16]) {
    await open(page, `bandwidth/band/3?length=${length}`);
    const [, [width, operations]] = await numbers(page, "Costs");
    expect(width).toBe(10);
    expect(Math.abs(operations / ((6 * (length + 1) * 100) / 2) - 1)).toBeLessThan(0.05);
  }
});

test("fill-in stays inside the band, and sets the cost", async ({ page }) => {
  await open(page, "bandwidth/fill/1");
  expect(await said(page, "Here # join the #")).toEqual([ROWS.fill, ROWS.entries]);
  expect(farthest(await squares(page, "fault"))).toBeLessThanOrEqual(10);
  // Node 1 has three neighbours, and its element has joined those already.
  await open(page, "bandwidth/fill/1?pivot=1");
  expect(await squares(page, "fault")).toEqual([]);

  await open(page, "bandwidth/fill/2");
  const full = (54 * 53 * 58) / 6;
  expect(await said(page, "divides # times.*and # times.*need #")).toEqual([
    COLUMNS.operations,
    ROWS.operations,
    full,
  ]);
});

test("Cuthill-McKee beats rows and columns, and reversing it saves fill-in", async ({ page }) => {
  await open(page, "bandwidth/renumber/1");
  expect(await said(page, "is # or #")).toEqual([2 * (13 + 2), 2 * (9 + 2)]);
  await open(page, "bandwidth/renumber/2");
  const [width] = await said(page, "falls to #");
  expect(width).toBeLessThan(22);
  expect(2 * (farthest(await squares(page, "tint-1")) + 1)).toBe(width);
  await open(page, "bandwidth/renumber/3");
  const [, forward, backward] = await numbers(page, "Costs");
  expect([forward[0], backward[0]]).toEqual([width, width]);
  expect(backward[1]).toBeLessThan(forward[1]);
});

test("dissection leaves the halves apart, and gains as the mesh grows", async ({ page }) => {
  await open(page, "bandwidth/dissection/1");
  const cells = [...(await squares(page, "tint-1")), ...(await squares(page, "fault"))];
  // Each half has 3 × 7 nodes.
  expect(cells.filter(([row, column]) => column < 21 && row >= 21 && row < 42)).toEqual([]);
  expect(farthest(cells)).toBeGreaterThan(2 * 8);
  const shares = [];
  for (const side of [10, 16, 24]) {
    await open(page, `bandwidth/dissection/2?side=${side}`);
    shares.push(...(await said(page, "needs # %")));
  }
  expect(shares).toEqual(shares.toSorted((a, b) => b - a));
  expect(shares[0]).toBeLessThan(100);
});
