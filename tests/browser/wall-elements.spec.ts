// The five element types compared. Values that no formula gives are from scikit-fem 12.0.2, on the
// same meshes. The hybrid element's value on Cook's membrane is that of tests/reference/wall.

import { expect } from "@playwright/test";
import { open, test } from "./page.ts";
import { expectNear, numbers, said } from "./readings.ts";

/** The percentages beside the pictures: tri3, quad4, quad4-hybrid, tri6 and quad8, or fewer. */
async function shares(page): Promise<number[]> {
  const heads = await page.locator(".field-tile > h2").allTextContents();
  return heads.flatMap((head) => head.match(/([\d.]+)\s%/)?.slice(1) ?? []).map(Number);
}

test("at about equal unknowns, three types bend exactly", async ({ page }) => {
  await open(page, "wall-elements/cantilever/1");
  expect(await shares(page)).toEqual([]);
  await open(page, "wall-elements/cantilever/2");
  const table = await numbers(page, "Deflection");
  expect(table.map((row) => row[1])).toEqual([50, 50, 50, 50, 42]);
  // ML²/2EI = 6.4 mm
  expect(table.map((row) => row[2])).toEqual([2.341, 4.485, 6.4, 6.4, 6.4]);
  expect(await said(page, "only # %.* element, # %")).toEqual([70.1, 36.6]);
});

test("quad4 locks by false shear, the more the longer it is", async ({ page }) => {
  for (const count of [16, 8, 4, 2]) {
    await open(page, `wall-elements/cantilever/3?count=${count}`);
    const [nu, ratio] = [0.2, 8 / count];
    const share = (1 - nu ** 2) / (1 + ((1 - nu) / 2) * ratio ** 2);
    expectNear(await shares(page), [100 * share, 100]);
    const [plain, hybrid] = await page.locator(".field-tile > h2").allTextContents();
    // G·κ·a/2, where E·κ·h/2 is that share of 6000 kN/m²
    expectNear([Number(plain.match(/up to (\d+)/)[1])], [(6000 * share * ratio) / (2 + 2 * nu)]);
    expect(hybrid).toContain("up to 0 kN");
  }
});

test("every type approaches the cantilever's deflection from below", async ({ page }) => {
  const expected = {
    2: [36.31, 69.78, 98.33, 98.59],
    4: [69.17, 90.09, 99.59, 99.71],
    8: [89.83, 97.22, 99.81, 99.84],
    16: [97.15, 99.2, 99.86, 99.87],
  };
  const found = [];
  for (const [layers, values] of Object.entries(expected)) {
    await open(page, `wall-elements/cantilever/4?layers=${layers}`);
    found.push(await shares(page));
    expectNear(found.at(-1).toSpliced(2, 1), values, 0.0015);
  }
  const hybrid = [...found.map((row) => row[2]), 100];
  expect(hybrid).toEqual(hybrid.toSorted((a, b) => a - b));
  expect(found[3][0]).toBeLessThan(found[0][4]);
  expect(await said(page, "with # unknowns against #")).toEqual([2 * 64 * 17, 2 * 4 * 5]);
});

test("Cook's membrane ranks the types, and its corner slows the quadratic ones", async ({
  page,
}) => {
  const expected = {
    2: [6.7425, 11.8452, 15.4596, 17.2219],
    4: [11.252, 18.2992, 21.2514, 22.7177],
    8: [17.3312, 22.0792, 23.4761, 23.765],
    16: [21.5922, 23.4304, 23.8607, 23.8954],
    32: [23.2751, 23.8176, 23.9271, 23.941],
  };
  const errors = [];
  for (const [divisions, values] of Object.entries(expected)) {
    await open(page, `wall-elements/cook/1?divisions=${divisions}`);
    const table = await numbers(page, "Deflection");
    const tips = table.map((row) => row[2]);
    expectNear(tips.toSpliced(2, 1), values, 0.0005);
    expect(tips[0]).toBeLessThan(tips[1]);
    expect(tips[1]).toBeLessThan(Math.min(...tips.slice(2)));
    expect(Math.max(...table.map((row) => row[1]))).toBe(table[0][1]);
    errors.push(tips.map((tip) => 23.97 - tip));
  }
  for (const type of [3, 4]) expect(errors[3][type] / errors[4][type]).toBeLessThan(4);
  await open(page, "wall-elements/cook/1");
  const tips = [11.252, 18.2992, 23.0219].map((tip) => (100 * tip) / 23.97);
  expectNear(await said(page, "reaches # % and quad4 # %.* reaches # %"), tips, 0.0015);
});

test("stresses jump, and less on a finer mesh", async ({ page }) => {
  await open(page, "wall-elements/stresses/1");
  expect(await said(page, "up to # kN")).toEqual([1457]);
  await page.getByRole("slider", { name: "Layers" }).fill("5");
  await expect(page.locator(".words p")).toContainText("up to 581 kN");
});

test("smoothing does not restore the moment", async ({ page }) => {
  await open(page, "wall-elements/stresses/2");
  // 100 kN · 1.15 m
  expect(await said(page, "moment of # kNm.* up to # kNm")).toEqual([115, 85.2]);
});

test("a free edge carries shear, and less on a finer mesh", async ({ page }) => {
  await open(page, "wall-elements/stresses/3");
  expect(await said(page, "reports # kN")).toEqual([362]);
  await open(page, "wall-elements/stresses/3?layers=12");
  expect(await said(page, "reports # kN")).toEqual([179]);
});

test("the estimate is near the true error, and largest towards the clamp", async ({ page }) => {
  await open(page, "wall-elements/stresses/4");
  // The true error is from the work of the load, against 64 × 32 quad8.
  expectNear(await said(page, "that is # %"), [19.5], 0.15);
  const picture = page.locator(".field-view svg.drawing");
  const { width, height } = await picture.boundingBox();
  const estimateAt = async (share: number): Promise<number> => {
    await picture.hover({ position: { x: share * width, y: 0.4 * height } });
    return Number((await page.locator(".field-view output").textContent()).match(/= ([\d.]+)/)[1]);
  };
  expect(await estimateAt(0.15)).toBeGreaterThan(1.5 * (await estimateAt(0.7)));
});

test("smoothing stops at a change of thickness", async ({ page }) => {
  for (const ratio of [3, 5]) {
    await open(page, `wall-elements/stresses/5?ratio=${ratio}`);
    // 120 kN/m over the thickness
    expect(await said(page, "from # to # kN")).toEqual([600 / ratio, 600]);
  }
});

test("a trapezoid locks the hybrid element, and quad8 far less", async ({ page }) => {
  await open(page, "wall-elements/rules/1?skew=0");
  expect((await shares(page)).slice(1)).toEqual([100, 100]);
  for (const [skew, expected] of [
    [30, [21.56, 99.21]],
    [45, [13.53, 92.95]],
  ] as const) {
    await open(page, `wall-elements/rules/1?skew=${skew}`);
    const [plain, hybrid, quadratic] = await shares(page);
    expectNear([plain, quadratic], [...expected]);
    // By MacNeal's theorem, a four-node element that passes the patch test locks here.
    expect(hybrid).toBeGreaterThan(plain);
    expect(hybrid).toBeLessThan(60);
  }
});

test("gentle grading helps, and abrupt grading harms", async ({ page }) => {
  await open(page, "wall-elements/rules/2");
  expect(await said(page, "from # % to # %.*long: # %")).toEqual([69.8, 77.3, 46.2]);
});

test("a lintel needs four layers of quad4 to come within 10 %", async ({ page }) => {
  await open(page, "wall-elements/lintel/1");
  expect(await said(page, "as # kN")).toEqual([1405]);
  const expected = {
    tri3: [526.7, 1490.3, 2029.7, 2328.2, 2618.6],
    quad4: [1405.3, 2336.7, 2651.8, 2786.3, 2896.8],
    tri6: [2670.5, 2943.3, 2973.2, 2984.5, 2995.7],
    quad8: [2904.0, 2959.5, 2971.1, 2980.0, 2991.2],
  };
  const enough = {};
  for (const [type, values] of Object.entries(expected)) {
    await open(page, `wall-elements/lintel/2?type=${type}`);
    const [stresses] = await numbers(page, "Edge stress at midspan, kN/m²");
    expectNear(stresses, values, 0.001);
    enough[type] = [1, 2, 3, 4, 6].find((_, i) => stresses[i] > 0.9 * 2997.8);
  }
  expect(enough).toEqual({ tri3: undefined, quad4: 4, tri6: 2, quad8: 1 });
  expect(await said(page, "gives # kN.* finds # %.* find # % and four # %")).toEqual([
    2998, 46.9, 88.5, 92.9,
  ]);
});

test("a mesh that is not offered is reported, and the usual one stays", async ({ page }) => {
  await open(page, "wall-elements/cook/1?divisions=999");
  await expect(page.getByText("“divisions=999” in the address was ignored")).toBeVisible();
  expect((await numbers(page, "Deflection"))[1]).toEqual([16, 40, 18.3]);
});
