// Peaks that grow, and integrals that do not. Forces are from statics, and rates from Flamant and
// Williams. The peaks themselves are from scikit-fem 12.0.2, on the same meshes.

import { expect } from "@playwright/test";
import { open, test } from "./page.ts";
import { expectNear, numbers, said } from "./readings.ts";

async function mesh(page, address: string): Promise<Record<"peak" | "factor" | "force", number>> {
  await open(page, `singularities/${address}`);
  const [[peak, factor, force]] = await numbers(page, "This mesh");
  return { peak, factor, force };
}

test("under a point load the peak doubles, and the force in a cut stays", async ({ page }) => {
  await open(page, "singularities/point-load/1");
  expect(await said(page, "reports # kN.* get #")).toEqual([3950, 7905]);
  for (const level of [1, 2, 3, 4, 5, 6]) {
    const { factor, force } = await mesh(page, `point-load/4?level=${level}`);
    expect(factor).toBe(2);
    expectNear([force], [100], 0.01);
  }
  expectNear(await said(page, "finds # kN and the finest #"), [100, 100], 0.01);
  await open(page, "singularities/point-load/2");
  expect(await said(page, "peak by #, up to # kN")).toEqual([2, 252988]);
});

test("away from the point, the stress is Flamant's", async ({ page }) => {
  await open(page, "singularities/point-load/3");
  const flamant = (2 * 100) / (Math.PI * 0.2 * 0.05);
  expectNear(await said(page, "gives # kN/m², and Flamant #"), [flamant, flamant]);
});

test("a spread load converges to its pressure, once the elements are smaller", async ({ page }) => {
  for (const width of [0.0625, 0.25, 0.5]) {
    const { peak, factor } = await mesh(page, `point-load/5?width=${width}`);
    expectNear([peak, factor], [100 / (0.2 * width), 1]);
  }
  const coarse = await mesh(page, "point-load/5?width=0.0625&level=0");
  expect(coarse.peak).toBeLessThan(0.6 * 8000);
});

test("a moment is refused on a node, and arrives as a pair of forces", async ({ page }) => {
  await open(page, "singularities/moment/1");
  await expect(page.locator(".solver-answer")).toContainText("no rz");
  await open(page, "singularities/moment/2?arm=0.25");
  expect(await said(page, "forces of # kN, # m apart")).toEqual([80, 0.25]);
  expectNear((await numbers(page, "Moment in the cut"))[0], [20, 20, 20, 20], 0.02);
});

test("at the opening's corner the peak grows at Williams' rate", async ({ page }) => {
  const { peak, factor } = await mesh(page, "corner/1");
  expect(peak).toBe(19306);
  const [power, expected] = await said(page, "power #: by #");
  // The stress goes with r^(λ − 1), where sin λα = −λ·sin α and α = 270°.
  const lambda = 1 + power;
  expect(Math.sin(1.5 * Math.PI * lambda)).toBeCloseTo(lambda, 3);
  expectNear([factor, expected], [2 ** -power, 2 ** -power]);
});

test("the shear force through that corner is that of statics on every mesh", async ({ page }) => {
  for (const level of [0, 6]) {
    const { force } = await mesh(page, `corner/2?level=${level}`);
    expect(force).toBe(100);
  }
});

test("a clamped corner grows slowly, but does not slow down", async ({ page }) => {
  const early = await mesh(page, "supports/2?level=1");
  const late = await mesh(page, "supports/2");
  expect([early.peak, late.peak]).toEqual([4252, 8136]);
  expect([early.factor, late.factor]).toEqual([1.13, 1.14]);
});

test("a point support acts like a point load", async ({ page }) => {
  const { peak, factor, force } = await mesh(page, "supports/3");
  expect([peak, factor]).toEqual([634776, 2]);
  expectNear([force], [100], 0.02);
});

test("the levels play by themselves, until one is chosen", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await open(page, "singularities/point-load/1");
  await page.keyboard.press("ArrowRight");
  const slider = page.getByRole("slider", { name: "Halvings" });
  await expect(slider).toHaveValue(/[1-4]/);
  await expect(slider).toHaveValue("6", { timeout: 10_000 });
  await slider.fill("2");
  await expect(page).toHaveURL(/level=2/);
  await expect(page.getByText("= 62.5 mm")).toBeVisible();
});

test("a level out of range is reported", async ({ page }) => {
  await open(page, "singularities/corner/1?level=40");
  await expect(page.getByText("Give a whole number from 0 to 6")).toBeVisible();
});
