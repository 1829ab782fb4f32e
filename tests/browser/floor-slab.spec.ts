// The exercise's claims. Sums and beam strips are from statics. All other values are from
// scikit-fem 12.0.2 with its Bogner-Fox-Schmit element, on the same meshes unless stated.

import { expect } from "@playwright/test";
import { open, test } from "./page.ts";
import { expectNear, numbers, said } from "./readings.ts";

const P = 9.5;

async function checks(page, address: string): Promise<{ hand: number[]; solver: number[] }> {
  await open(page, `floor-slab/${address}`);
  const rows = await numbers(page, "Hand checks");
  return { hand: rows.map(([hand]) => hand), solver: rows.map(([, solver]) => solver) };
}

test("the slab sags less than a beam strip", async ({ page }) => {
  await open(page, "floor-slab/one-span/2");
  const strip = (1000 * P * 6 ** 4) / (185 * 34560);
  expectNear(await said(page, "would sag # mm.* sags # mm"), [strip, 1.1936]);
});

test("the reactions sum to the load, and tributary areas estimate each", async ({ page }) => {
  const { hand, solver } = await checks(page, "one-span/3");
  expect([hand[4], solver[4]]).toEqual([P * 42, P * 42]);
  expectNear([hand.slice(0, 4).reduce((a, b) => a + b)], [P * 42]);
  // A corner's force of −5.417 kN is shared between its two walls.
  expectNear(await said(page, "carries most: # kN"), [183.957 - 5.417]);
  expect(Math.max(...solver.slice(0, 4))).toBe(solver[0]);
  expectNear(solver, hand, 0.06);
});

test("the middle of a long slab becomes a beam", async ({ page }) => {
  const beam = [(-P * 36) / 8, (9 * P * 36) / 128];
  const usual = await checks(page, "one-span/4");
  expectNear(usual.hand, beam);
  expectNear(usual.solver, [-32.428, 16.08], 0.01);
  expect(await said(page, "has # %")).toEqual([76]);
  expectNear((await checks(page, "one-span/4?depth=18")).solver, beam, 0.02);
});

test("live load on one span lifts the other, and every case balances", async ({ page }) => {
  const { hand, solver } = await checks(page, "two-spans/1");
  expect(solver).toEqual([6 * 77, 3.5 * 42, 3.5 * 35]);
  expect(hand).toEqual(solver);
  expectNear(await said(page, "span by # mm and lifts the second by # mm"), [0.3479, 0.0745], 0.01);
});

test("the envelope adds only what makes things worse", async ({ page }) => {
  await open(page, "floor-slab/two-spans/2");
  const dead = [7.769, -15.8547, 8.3313];
  const first = [4.9832, -4.6194, -0.5906];
  const second = [-0.4513, -4.6291, 5.4505];
  const worst = (pick): number[] => dead.map((m, i) => m + pick(0, first[i]) + pick(0, second[i]));
  const expected = [dead, first, second, worst(Math.max), worst(Math.min)];
  expectNear((await numbers(page, "Moments of the load cases")).flat(), expected.flat());
  expectNear(await said(page, "gets # kNm/m.* just # under"), [13.782, 13.191]);
});

test("the peak at the stub's end grows, and the rest stays", async ({ page }) => {
  await open(page, "floor-slab/two-spans/3");
  const [peak, span, force] = await numbers(page, "Three meshes under full load");
  expectNear(peak, [-19.716, -28.778, -40.549]);
  expectNear(span, [13.564, 13.191, 13.108]);
  expectNear(force, [274.54, 279.64, 282.62]);
});

test("only a deep beam acts like a wall and reaches the estimate", async ({ page }) => {
  for (const [height, sag, slab, member] of [
    [0.3, 4.3134, 18.407, 9.95],
    [0.6, 2.547, 0.8756, 142.96],
    [1.5, 0.2864, -22.489, 315.09],
  ]) {
    await open(page, `floor-slab/beam/1?height=${height}`);
    expectNear(await said(page, "sags by # mm.* is # kNm/m.* cause #"), [sag, slab, -25.474]);
    await open(page, `floor-slab/beam/2?height=${height}`);
    expectNear(await said(page, "gets # kNm. The member has #"), [(P * 5.5 * 49) / 8, member]);
  }
});

test("the opening carries no load, and the column about its tributary area", async ({ page }) => {
  const load = P * (17 * 7 - 2.4 * 2.9);
  expectNear((await checks(page, "column/1")).solver, [load], 0.0005);
  await open(page, "floor-slab/column/2");
  expectNear(await said(page, "gives # kN.* finds # kN"), [P * (3 * 3.5 - 1.2 * 1.45), 71.596]);
});

test("an elastic column sheds load to the span", async ({ page }) => {
  const { hand, solver } = await checks(page, "column/3");
  expectNear([...hand, ...solver], [0.1816, 0.1816]);
  // The reference has one more row and column of elements in this span.
  expectNear(
    await said(page, "falls from # to # kN.* rises from # to # kNm"),
    [71.596, 62.27, 5.7244, 6.5852],
    0.01,
  );
});

test("the last step shows an envelope, and its model opens in the editor", async ({ page }) => {
  await open(page, "floor-slab/column/4");
  const note = page.locator(".canvas-note");
  const full = await note.textContent();
  await page.getByRole("button", { name: "min", exact: true }).click();
  await expect(note).not.toHaveText(full);
  await page.locator(".menu.tools:not(.languages) summary").click();
  await page
    .locator(".menu.tools:not(.languages)")
    .getByText(/editor|Edit/)
    .first()
    .click();
  await expect(page).toHaveURL(/#\/editor/);
  await expect(page.locator(".raster").first()).toBeVisible();
});
