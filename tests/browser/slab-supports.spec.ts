// Columns, the end of a wall and a downstand beam. Expected values are from statics and plate theory
// where a comment says so, and otherwise from scikit-fem 12.0.2 with its BFS element on the same meshes.

import { expect } from "@playwright/test";
import { open, test } from "./page.ts";
import { expectNear, numbers, said } from "./readings.ts";

async function row(page, address: string, table: string): Promise<number[]> {
  await open(page, `slab-supports/${address}`);
  return (await numbers(page, table))[0];
}

test("a column takes the load on one bay", async ({ page }) => {
  await open(page, "slab-supports/column/1");
  expect(await said(page, "Each takes # kN")).toEqual([10 * 6 * 6]);
});

test("over a point the peak grows by the same amount with each halving", async ({ page }) => {
  await open(page, "slab-supports/column/2");
  // Near a force P on a plate, m = (1 + ν)·P/(4π)·ln r.
  const growth = ((1.2 * 360) / (4 * Math.PI)) * Math.LN2;
  expectNear(await said(page, "another # kNm.* settles at #"), [growth, -70.31]);
  const [centre, face] = await numbers(page, "Moments by mesh");
  expectNear(centre, [-146.7, -170.56, -194.39, -218.21]);
  expectNear(face, [-64.1, -69.65, -70.24, -70.31]);
});

test("over a patch of springs the peak converges", async ({ page }) => {
  await open(page, "slab-supports/column/3");
  await expect(page.locator(".words p")).toContainText("9·10⁵ kN/m");
  expectNear(await said(page, "converges to # kNm.* with #"), [-93.85, -97.27]);
  expectNear((await numbers(page, "Moments by mesh"))[0], [-97.27, -94.55, -93.98, -93.85]);
});

test("a clamped column's corner grows ever faster, and its face gets less", async ({ page }) => {
  await open(page, "slab-supports/column/4");
  expectNear(await said(page, "only # kNm.* from # to #"), [-54.45, -74.87, -211.12]);
  expectNear((await numbers(page, "Moments by mesh"))[0], [-74.87, -108.54, -152.62, -211.12]);
});

test("the three columns agree in the cuts, and with statics", async ({ page }) => {
  await open(page, "slab-supports/column/5");
  // Statics, for half a bay's width over the clear span.
  const whole = (10 * 3 * 5.7 ** 2) / 8;
  // scikit-fem's sums of stresses. At their ends, cubic elements of length h show qh²/12 too much.
  const spans = [45.28, 45.16, 43.89].map((sum) => sum - (3 * 10 * (1 / 3) ** 2) / 12);
  // The clamped face ends in the singular corner, where such a sum falls short of statics.
  expectNear(await said(page, "give #, # and # kNm"), [-76.84, -76.96, spans[2] - whole]);
  expectNear(await said(page, "mean is # kNm/m, against # at"), [-76.84 / 3, -70.31]);
  const rows = await numbers(page, "The three models");
  expectNear(
    rows.map(([, , span]) => span),
    spans,
  );
  expectNear(
    rows.map(([, face, span]) => span - face),
    [whole, whole, whole],
  );
});

test("a rigid wall presses its last node and pulls the one before", async ({ page }) => {
  await open(page, "slab-supports/wall-end/1");
  expectNear(await said(page, "carry # kN"), [229.45]);
  await open(page, "slab-supports/wall-end/2");
  expectNear(await said(page, "up with # kN.* down with # kN"), [169.06, 67.26]);
  await expect(page.locator(".plot-area g.tension")).toHaveCount(1);
  await expect(page.locator(".plot-area g.compression")).toHaveCount(12);
});

test("refining a rigid wall's end makes both forces grow, but not the total", async ({ page }) => {
  const meshes = [
    [1, 25.98, 125.86, 228.93],
    [0.5, -22.31, 137.73, 229.13],
    [0.125, -117.91, 221.81, 229.66],
  ];
  for (const [size, ...forces] of meshes)
    expectNear(await row(page, `wall-end/3?size=${size}`, "Nodal forces"), forces);
  expectNear(await said(page, "from # to # kN.* near # kN"), [125.86, 221.81, 229.66]);
});

test("a springy wall presses every node, with forces that shrink with the mesh", async ({
  page,
}) => {
  expectNear(await row(page, "wall-end/4", "Nodal forces"), [36.27, 21.77, 213.71]);
  await expect(page.locator(".words p")).toContainText("4·10⁵ kN/m²");
  expectNear(await said(page, "just # mm.* more than # kN"), [0.4693, 36.27]);
  for (const modulus of [1000, 30000]) {
    let coarser = Number.POSITIVE_INFINITY;
    for (const size of [1, 0.5, 0.25, 0.125]) {
      await open(page, `slab-supports/wall-end/4?E=${modulus}&size=${size}`);
      await expect(page.locator(".plot-area g.compression")).toHaveCount(3 / size + 1);
      const [most] = await said(page, "more than # kN");
      expect(most).toBeLessThan(coarser);
      coarser = most;
    }
  }
});

test("the member gets the T-beam's I less the slab's", async ({ page }) => {
  // By hand, about the centroid of a flange of 250 × 20 cm and a web of 30 × 60 cm.
  const expected = [0.028243, 0.0016667, 0.026576];
  expectNear(await row(page, "beam/1", "Second moments of area"), expected);
});

test("over a shallow beam the slab sags where a wall would make it hog", async ({ page }) => {
  await open(page, "slab-supports/beam/2");
  expectNear(await said(page, "with # kNm.* sags by # mm.* is \\+#"), [-26.67, 6.305, 9.88]);
});

test("a deeper beam takes more moment, and the slab's part matters less", async ({ page }) => {
  const table = "At the middle of the beam";
  expectNear(await row(page, "beam/3?depth=0.3", table), [7.671, 17.45, 29.59, 3.518]);
  expectNear(await row(page, "beam/3?depth=1", table), [0.9819, -20.91, 313.5, 1.031]);
  expectNear(await said(page, "grows from # to # kNm"), [29.59, 313.5]);
});

test("only the deepest beam comes within a tenth of the wall", async ({ page }) => {
  await open(page, "slab-supports/predict/1?depth=1.2");
  expect(await said(page, "it has # %. Guess")).toEqual([Math.round(2317.07 / 26.667)]);
  await page.getByRole("slider", { name: "Depth of the beam" }).press("End");
  await expect(page.locator(".words p")).toContainText("almost a wall");
  expect(await said(page, "it has # %")).toEqual([Math.round(2478.73 / 26.667)]);
});

test("a depth that is not on offer is reported", async ({ page }) => {
  await open(page, "slab-supports/beam/3?depth=0.1");
  await expect(page.getByText("“depth=0.1” in the address was ignored")).toBeVisible();
});
