// The T-beam's values are those of OpenSees (ASDShellQ4, 48 elements along the span). The others
// are from beam theory.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { choose, openEditor, upload } from "./editor.ts";
import { cells, drag, open, test } from "./page.ts";
import { expectNear, numberOf, plotted, said } from "./readings.ts";

/** The picture at rest, when it is painted with more pixels than while it moves. */
async function painted(page) {
  const raster = page.locator(".raster").first();
  await expect
    .poll(() => raster.evaluate((canvas) => canvas.width / canvas.clientWidth))
    .toBeGreaterThan(1.1);
  return raster.evaluate((canvas) => canvas.toDataURL());
}

test("wall and plate share no entry, and the beam can be turned", async ({ page }) => {
  await open(page, "folded-plate/t-beam/1");
  const dots = await page
    .locator(".pattern .dot")
    .evaluateAll((dots) =>
      dots.map((dot) => ["x", "y"].map((axis) => Math.floor(dot.getAttribute(axis)))),
    );
  const isOfPlate = (index) => index >= 8 && index < 20;
  expect(dots.length).toBeGreaterThan(200);
  expect(dots.filter(([i, j]) => isOfPlate(i) !== isOfPlate(j))).toEqual([]);
  const before = await painted(page);
  await drag(page, page.locator(".turnable"), 80, -60);
  expect(await painted(page)).not.toBe(before);
});

test("the flange lags, and its effective width levels off", async ({ page }) => {
  await open(page, "folded-plate/t-beam/2");
  expectNear(await said(page, "were # m wide"), [3.206], 0.03);
  const course = await plotted(page, 6);
  expect(course[0].y).toBeGreaterThan(course[course.length >> 1].y + 100);
  await open(page, "folded-plate/t-beam/3");
  expectNear(await said(page, "wide, # m take part.*only # m take"), [0.976, 3.272], 0.03);
});

test("plane models are too stiff until they count the effective width", async ({ page }) => {
  const sags = async (step) => {
    await open(page, `folded-plate/models/${step}`);
    return (await cells(page, "Deflection at midspan")).map((row) => numberOf(row[1]));
  };
  const [whole, effective] = [await sags(1), await sags(2)];
  expectNear([whole[0], effective[2]], [2.943, 2.943], 0.02);
  expect(Math.max(whole[1], whole[2])).toBeLessThan(0.92 * whole[0]);
  // The member is a Bernoulli beam, with the I of a T whose flange is 3.2 m wide.
  expectNear([effective[1]], [(5000 * 50 * 8 ** 4) / (384 * 3e7 * 0.0325)], 0.02);
});

test("folding turns a slab into a deep beam", async ({ page }) => {
  await open(page, "folded-plate/roof/1");
  const beam = (load, rigidity) => (5000 * load * 12 ** 4) / (384 * rigidity);
  const flat = beam(2.5, (3e7 * 0.1 ** 3) / 12 / 0.96);
  const folded = beam(2.5, (3e7 * 0.1) / 12);
  expectNear(await said(page, "sag by # mm.*deep, by # mm"), [flat, folded], 0.03);
});

test("the folds support the faces, unless the roof is flat", async ({ page }) => {
  const moments = async (rise) => {
    await open(page, `folded-plate/roof/2?rise=${rise}`);
    const zero =
      Number(await page.locator(".plot-area text", { hasText: /^\s*0\s*$/ }).getAttribute("y")) /
      10;
    return (await plotted(page, 2)).map(({ y }) => y - zero);
  };
  const folded = await moments(1);
  expect([0, 2, 5, 6, 9, 11].map((i) => Math.sign(folded[i]))).toEqual([-1, 1, -1, -1, 1, -1]);
  const flat = await moments(0);
  expect(Math.max(...flat) - Math.min(...flat)).toBeLessThan(1);
});

test("without the spring the nodes between the folds spin, and any weak one will do", async ({
  page,
}) => {
  await open(page, "folded-plate/drilling/2");
  await expect(page.locator(".scene")).toContainText("mechanism");
  // Six faces, each with one row of five nodes between its folds.
  await expect(page.locator(".turning")).toHaveCount(30);
  await open(page, "folded-plate/drilling/3");
  const [usual, weak, stiff] = await said(page, "gives # mm.*weaker # mm.*down to # mm");
  expectNear([weak], [usual]);
  expect(stiff).toBeLessThan(usual / 10);
});

test("a user's folded plate opens in space, with its results", async ({ page }) => {
  await openEditor(page);
  await upload(page, "t-beam.json", readFileSync("examples/t-beam.json"));
  await expect(page.locator(".turnable")).toBeVisible();
  await choose(page, "Results");
  const reactions = await cells(page, "Reactions");
  expect(reactions.map((row) => row.at(-1))).toEqual(["160", "160", "–", "−320"]);
});
