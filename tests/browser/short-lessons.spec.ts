// The weak form, Gauss integration and the membrane.

import { expect } from "@playwright/test";
import { cells, column, enter, open, rows, stepTo, test } from "./page.ts";

test("Galerkin: every weighted residual is zero", async ({ page }) => {
  await open(page, "galerkin/trial/3?A2=500");
  // With a constant section, each hat function collects n·h = 0.2·500/3 of the load.
  expect(await cells(page, "Weighted residuals, kN")).toEqual(
    rows("33.3 −33.3 0", "33.3 −33.3 0", "16.7 −16.7 0"),
  );
  await page.getByRole("slider", { name: "Area at the tip" }).fill("100");
  await page.getByRole("slider", { name: "Degree of one polynomial" }).fill("4");
  await page.getByRole("button", { name: "degree 4" }).click();
  expect(await column(page, "Weighted residuals, kN", 2)).toEqual(["0", "0", "0", "0"]);
});

test("Galerkin: the natural condition holds only approximately", async ({ page }) => {
  await open(page, "galerkin/conditions/2?A2=500&count=2");
  // The parabola is exact, and the last piece carries F + n·h/2.
  await expect(page.locator(".words p")).toContainText(
    "the polynomial ends at 100 and the pieces at 125",
  );
});

test("Gauss: two points are exact up to degree 3", async ({ page }) => {
  await open(page, "gauss/rule/2");
  await enter(page, "Coefficient of power 3", "7");
  await expect(page.locator(".words p")).toContainText("The sum is exact");
  expect(await column(page, "Points and weights")).toEqual(["1", "1"]);
  await page.getByRole("slider", { name: "Degree of the polynomial" }).fill("4");
  // 1.5·(2/5 − 2/9)
  await expect(page.locator(".words p")).toContainText("off by 0.27");

  await open(page, "gauss/exactness/2");
  const table = await cells(page, "Which rule is exact for which degree");
  expect(table.map((row) => row.lastIndexOf("✓"))).toEqual([1, 3, 5, 7, 9, 11]);
});

test("Gauss: one point too few empties the middle node's row", async ({ page }) => {
  await open(page, "gauss/element/1");
  expect(await cells(page, "By Gauss")).toEqual(await cells(page, "Exact"));
  await page.keyboard.press("ArrowRight");
  expect(await cells(page, "By Gauss")).toEqual(rows("600 0 −600", "0 0 0", "−600 0 600"));
});

test("the membrane's rings assemble, carry the pressure and converge", async ({ page }) => {
  await open(page, "membrane/ring/3?numbers=exact");
  // 2π·p/6·[4, 5]
  expect(await column(page, "f")).toEqual(["−2.094", "−2.618"]);
  await stepTo(page, "membrane/assemble/4");
  expect((await cells(page, "K"))[1]).toEqual(["−1/2", "2", "−3/2", "0"]);
  await open(page, "membrane/reactions/1");
  // p·πR²
  await expect(page.locator("output")).toHaveText("14.14 kN");
  await open(page, "membrane/converge/1");
  // A cone sinks by pR²/3S, and the dish by pR²/4S.
  await expect(page.locator(".words p")).toContainText(
    "0.375 m instead of 0.2813 m, an error of 33 %",
  );
});
