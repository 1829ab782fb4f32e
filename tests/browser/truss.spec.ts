// The braced square against its hand calculation.

import { expect } from "@playwright/test";
import { cells, chooseLanguage, column, open, place, rows, stepTo, test, title } from "./page.ts";

test("a keyboard steps through the whole calculation", async ({ page }) => {
  await open(page, "truss");

  await stepTo(page, "truss/dofs/2");
  expect(await column(page, "Incidence table", 2)).toEqual([
    "1234",
    "5634",
    "7856",
    "7812",
    "7834",
    "5612",
  ]);

  await stepTo(page, "truss/element/1");
  await expect(page.locator(".board")).toContainText("1.98·10⁵ kN/m");
  await stepTo(page, "truss/element/3");
  expect(await cells(page, "T")).toEqual(rows("0.707 0.707 0 0", "0 0 0.707 0.707"));

  await stepTo(page, "truss/expand/3");
  expect((await cells(page, "Expanded matrix"))[3]).toEqual(rows("0 0 0 1 0 −1 0 0")[0]);

  await stepTo(page, "truss/assemble/5");
  expect((await cells(page, "K"))[2]).toEqual(rows("−1 0 1+0.35 0.35 0 0 −0.35 −0.35")[0]);

  await stepTo(page, "truss/assemble/7");
  await expect(page.locator(".board .matrix .formula")).toHaveText("K=2.8·10⁵");
  expect(await cells(page, "K")).toEqual(
    rows(
      " 1.35 −0.35 −1     0    −0.35  0.35  0     0",
      "−0.35  1.35  0     0     0.35 −0.35  0    −1",
      "−1     0     1.35  0.35  0     0    −0.35 −0.35",
      " 0     0     0.35  1.35  0    −1    −0.35 −0.35",
      "−0.35  0.35  0     0     1.35 −0.35 −1     0",
      " 0.35 −0.35  0    −1    −0.35  1.35  0     0",
      " 0     0    −0.35 −0.35 −1     0     1.35  0.35",
      " 0    −1    −0.35 −0.35  0     0     0.35  1.35",
    ),
  );

  await stepTo(page, "truss/loads/2");
  expect(await column(page, "F + R")).toEqual(["0", "0", "10", "−10", "0", "Ry3", "Rx4", "Ry4"]);

  await stepTo(page, "truss/supports/3");
  expect(await column(page, "Right-hand side")).toEqual(Array(8).fill("0"));

  await stepTo(page, "truss/supports/5");
  expect(await cells(page, "Reduced matrix")).toEqual(
    rows(
      "1.35 −0.35 −1 0 −0.35",
      "−0.35 1.35 0 0 0.35",
      "−1 0 1.35 0.35 0",
      "0 0 0.35 1.35 0",
      "−0.35 0.35 0 0 1.35",
    ),
  );
  expect(await column(page, "Right-hand side")).toEqual(["0", "0", "10", "−10", "0"]);

  await stepTo(page, "truss/solve/1");
  expect(await column(page, "Reduced matrix")).toEqual(["1.354", "0", "0", "0", "0"]);

  await stepTo(page, "truss/solve/10");
  expect(await column(page, "u")).toEqual(rows("0.0862 0.0179 0.1041 −0.0536 0.0179 0 0 0")[0]);

  for (const [step, force] of ["20 kN", "−10 kN", "−10 kN"].entries()) {
    await stepTo(page, `truss/reactions/${step + 1}`);
    await expect(page.locator("output")).toHaveText(force);
  }
  await stepTo(page, "truss/reactions/4");
  expect((await cells(page, "Equilibrium"))[2]).toEqual(["−60 kNm", "60 kNm", "0 kNm"]);

  await stepTo(page, "truss/forces/2");
  await expect(page.locator("output")).toHaveText("−15 kN");
  await stepTo(page, "truss/forces/7");
  expect(await column(page, "Bar forces")).toEqual(["5", "−15", "5", "5", "7.071", "−7.071"]);

  await stepTo(page, "truss/forces/9");
  expect((await cells(page, "Your turn: predict")).slice(0, 2)).toEqual([
    ["0.104 mm", "0.0520 mm"],
    ["−15 kN", "−15 kN"],
  ]);
  await page.keyboard.press("ArrowRight");
  expect(place(page)).toBe("truss/forces/9");
});

test("the switch gives exact values and multiples of EA/ℓ", async ({ page }) => {
  await open(page, "truss/assemble/7");
  await page.getByRole("button", { name: "exact values" }).click();
  expect((await cells(page, "K"))[0]).toEqual([
    "1 + √2/4",
    "−√2/4",
    "−1",
    "0",
    "−√2/4",
    "√2/4",
    "0",
    "0",
  ]);
  await open(page, "truss/solve/10?numbers=exact");
  expect((await column(page, "u")).slice(0, 5)).toEqual([
    "10 + 10√2",
    "5",
    "15 + 10√2",
    "−15",
    "5",
  ]);
  await page.getByRole("button", { name: "Multiples" }).click();
  await expect(page.locator(".board .fit mfrac")).toHaveText("ℓ1EA");
  expect((await column(page, "u"))[0]).toBe("24.14");
});

test("a value without an exact form is marked as rounded", async ({ page }) => {
  await open(page, "truss/assemble/7?numbers=exact&node2=3.17,2.93");
  expect((await cells(page, "K"))[2][2]).toMatch(/^≈/);
});

test("a cell explains itself and shows its unit state", async ({ page }) => {
  await open(page, "truss/assemble/7");
  await page.locator(".board tbody tr").nth(2).locator("td").nth(2).click();
  await expect(page.locator(".strip")).toContainText(
    "280 000 from bar 1 + 98 995 from bar 5 = 378 995 kN/m",
  );
  await page.getByRole("button", { name: "Show the state" }).click();
  await page.reload();
  await expect(page.locator(".force .label")).toHaveText(["1", "1.35", "0.35", "0.35", "0.35"]);
});

test("pointing lights up what belongs together", async ({ page }) => {
  await open(page, "truss/assemble/7");
  await page.locator(".tag", { hasText: "5" }).hover();
  await expect(page.locator(".board td.lit")).toHaveCount(16);
  await page.locator(".board tbody td").nth(2).hover();
  await expect(page.locator(".tag.lit")).toHaveText(["1"]);
  await expect(page.locator(".node.lit")).toHaveText(["1", "2"]);
});

test("the other examples agree with statics", async ({ page }) => {
  await open(page, "truss/forces/3?example=two-bars");
  expect(await column(page, "Bar forces")).toEqual(["−40", "50"]);
  // 20 kN / cos 30°
  await open(page, "truss/reactions/3?example=inclined-roller");
  await expect(page.locator("output")).toHaveText("23.09 kN");
  // −200 kN − EA/ℓ · 2 mm, with EA/ℓ = 105 000 kN/m in the post
  await open(page, "truss/supports/6?example=settlement");
  expect(await column(page, "Right-hand side")).toEqual(["0", "0", "0", "−410"]);
  // EA·α·ΔT = 151.2 kN along a 3-4-5 diagonal
  await open(page, "truss/loads/2?example=heated-brace");
  expect((await column(page, "F")).slice(4, 6)).toEqual(["121.0", "90.72"]);
  // 120 kN · (12 m + 9 m) / 18 m
  await open(page, "truss/reactions/2?example=bridge");
  await expect(page.locator("output")).toHaveText("140 kN");
});

test("the bridge's K is a pattern with a magnifier and a zoom", async ({ page }) => {
  await open(page, "truss/assemble/22?example=bridge");
  const pattern = page.locator(".pattern");
  const { width, height } = await pattern.boundingBox();
  await pattern.hover({ position: { x: width - 4, y: height - 4 } });
  // Node 12: a chord, and a 3-4-5 end post with 3/5 of its stiffness.
  expect((await cells(page, "K, magnified"))[2].slice(2)).toEqual(["1.22", "−0.29"]);
  await page.getByRole("button", { name: "4×", exact: true }).click();
  await expect(pattern.locator("svg")).toHaveAttribute("viewBox", "18 18 6 6");
});

test("German has its own words and a decimal comma", async ({ browser }) => {
  const page = await (await browser.newContext({ locale: "de-DE" })).newPage();
  await open(page, "truss/assemble/5");
  await expect(title(page)).toHaveText("Stab 5 addieren");
  expect((await cells(page, "K"))[2][2]).toBe("1+0,35");
  await chooseLanguage(page, "en");
  await expect(title(page)).toHaveText("Add bar 5");
});
