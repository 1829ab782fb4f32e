// The tapered bar against its closed forms and hand calculations.

import { expect } from "@playwright/test";
import {
  cells,
  centreOf,
  column,
  drag,
  enter,
  open,
  rows,
  stepTo,
  table,
  test,
  title,
} from "./page.ts";

const tipErrors = async (page) => (await column(page, "At the tip", 2)).slice(1);
const caption = (page) => page.locator(".words p");

test("the exact solution and the exact element follow the taper", async ({ page }) => {
  await open(page, "tapered-bar/exact/2");
  await expect(caption(page)).toContainText("0.201180 cm");
  // 50·ln 2 / 250
  await page.getByRole("slider", { name: "Area at the tip" }).fill("250");
  await expect(caption(page)).toContainText("0.138629 cm");
  await page.getByRole("button", { name: "Next" }).click();
  // 1000·250 / (500·ln 2)
  expect(await column(page, "k")).toEqual(["721.3", "−721.3"]);
});

test("a nodal value is dragged, and the sum passes through it", async ({ page }) => {
  await open(page, "tapered-bar/shape/2");
  const handle = page.getByRole("button", { name: "Nodal value 2" });
  await drag(page, handle, 0, -100);
  const value = Number(await page.getByRole("textbox", { name: "Nodal value 2" }).inputValue());
  expect(value).toBeGreaterThan(0.8);
  const { x, y } = await centreOf(handle);
  await page.mouse.move(x + 0.2, y);
  expect(Number(await page.locator(".tooltip b").textContent())).toBeCloseTo(value, 2);
});

test("each entry of the quadratic matrix is an area, in symbols and numbers", async ({ page }) => {
  await open(page, "tapered-bar/matrix/3");
  expect((await cells(page, "In symbols"))[2]).toEqual(["1/3 + 𝛼/6", "−8/3 − 2𝛼", "7/3 + 11𝛼/6"]);
  await table(page, "k").locator("tbody td").last().click();
  await expect(page.locator(".plot-area")).toContainText("area 866.7");
});

test("the ten stages serve the chosen degree and count", async ({ page }) => {
  await open(page, "tapered-bar/model");
  await stepTo(page, "tapered-bar/supports/3");
  const diagonal = (await cells(page, "Reduced matrix")).map((row, i) => row[i]);
  expect(diagonal).toEqual(["8533.3", "5600", "4266.7", "1333.3"]);
  await page.getByRole("button", { name: "linear" }).click();
  expect(await cells(page, "Reduced matrix")).toEqual(rows("2400 −800", "−800 800"));
  await stepTo(page, "tapered-bar/solve/4");
  expect(await column(page, "u")).toEqual(["0", "0.0625", "0.1875"]);
  await stepTo(page, "tapered-bar/forces/2");
  expect(await column(page, "Stresses, kN/cm²")).toEqual(["0.5", "0.5"]);
});

test("the controls of the comparison change both meshes", async ({ page }) => {
  await open(page, "tapered-bar/compare/2");
  expect(await cells(page, "At the tip")).toEqual([
    ["", "0.2012", "", "1"],
    ["4", "0.1968", "−2.2 %", "0.667"],
    ["4", "0.2002", "−0.49 %", "0.818"],
  ]);
  await enter(page, "Second mesh: elements", "8");
  expect(await tipErrors(page)).toEqual(["−0.15 %", "−0.0047 %"]);

  await page.getByRole("checkbox", { name: "Equal number of unknowns" }).uncheck();
  await page.getByRole("slider", { name: "First mesh: elements" }).fill("3");
  await page.getByRole("button", { name: "graded" }).first().click();
  expect(await tipErrors(page)).toEqual(["−1.3 %", "−0.0047 %"]);

  await enter(page, "Force at the tip", "50");
  await enter(page, "Length", "1000");
  await enter(page, "Young’s modulus", "2000");
  expect((await cells(page, "At the tip"))[0]).toEqual(["", "0.1006", "", "0.5"]);
});

test("an adaptive mesh and a dragged one both beat the even mesh", async ({ page }) => {
  const sizes = async () =>
    (await tipErrors(page)).map((error) => Number.parseFloat(error.slice(1)));
  await open(page, "tapered-bar/compare/3");
  await drag(page, page.getByRole("button", { name: "boundary 3" }).last(), 20, 0);
  await expect(page.getByRole("row", { name: "by hand" })).toBeVisible();
  const [even, byHand] = await sizes();
  expect(byHand).toBeLessThan(even);
  await page.getByRole("button", { name: "adaptive" }).last().click();
  expect((await sizes())[1]).toBeLessThan(even);
});

test("the convergence plot shows slopes, and a click loads a mesh", async ({ page }) => {
  await open(page, "tapered-bar/refine/1");
  const slopes = (await cells(page, "Slope (theory)"))
    .flat()
    .map((cell) => cell.match(/[\d.]+/g).map(Number));
  expect(slopes.map(([, theory]) => theory)).toEqual([2, 4, 2, 3, 1, 2, 1, 2]);
  for (const [measured, theory] of slopes) expect(Math.abs(measured - theory)).toBeLessThan(0.1);

  const { x, y } = await centreOf(page.locator('.plot-area circle[fill="#AD4300"]').nth(4));
  await page.mouse.click(x, y);
  await expect(page.locator(".tooltip")).toHaveText("32 → 3.240·10⁻⁶");
  await expect(page.getByRole("textbox", { name: "Second mesh: elements" })).toHaveValue("16");

  await stepTo(page, "tapered-bar/refine/6");
  // 1.5362e-3 / 3.8724e-4 and 3.2402e-6 / 2.0829e-7
  await expect(caption(page)).toContainText("by 3.97 (linear) and by 15.6 (quadratic)");
});

test("each rule sets the controls for itself", async ({ page }) => {
  await open(page, "tapered-bar/rules/3?A2=500&countA=40");
  await page.keyboard.press("ArrowRight");
  expect(await tipErrors(page)).toEqual(["−2.2 %", "−1.3 %"]);
  await stepTo(page, "tapered-bar/rules/5");
  expect(await column(page, "Last element", 2)).toEqual(["+40 %", "0 %", "−40 %"]);
  await stepTo(page, "tapered-bar/rules/7");
  expect((await cells(page, "Error of the stress"))[3]).toEqual(["−20 %", "+33 %", "+6.7 %"]);
});

test("bad input gets a message, and the last good state stays", async ({ page }) => {
  await open(page, "tapered-bar/compare/1?countA=8&A2=250");
  const before = await cells(page, "At the tip");
  for (const [field, value, words] of [
    ["Area at the tip", "0", "Area at the tip: “0” cannot be used"],
    ["Area at the tip", "-5", "“-5” cannot be used"],
    ["First mesh: elements", "0", "a whole number from 1 to 64"],
    ["First mesh: elements", "1e9", "“1000000000” cannot be used"],
  ]) {
    await enter(page, field, value);
    await expect(page.getByRole("alert")).toContainText(words);
    expect(await cells(page, "At the tip")).toEqual(before);
  }
});

test("a constant section says that it is exact", async ({ page }) => {
  await open(page, "tapered-bar/refine/1");
  await page.getByRole("slider", { name: "Area at the tip" }).fill("500");
  await expect(page.locator(".plot-notice")).toContainText("every mesh is exact");
  await expect(title(page)).toHaveText("How fast does the error fall?");
});

test("plots take the colours of the dark theme", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await open(page, "tapered-bar/compare/1");
  const ink = await page.locator("body").evaluate((body) => getComputedStyle(body).color);
  await expect(page.locator(".plot-area text", { hasText: "exact" }).first()).toHaveCSS(
    "fill",
    ink,
  );
});
