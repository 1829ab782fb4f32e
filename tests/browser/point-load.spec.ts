// A slab under a point and under a patch. Exact values are from Navier's double series, summed
// with NumPy, and those of the meshes from scikit-fem 12.0.2's BFS element on the same meshes.

import { expect } from "@playwright/test";
import { cells, column, open, test } from "./page.ts";
import { expectNear, numberOf, numbers, said } from "./readings.ts";

const GAIN = (1.2 * 100 * Math.LN2) / (4 * Math.PI);
const SAG = 3.563778;
const PEAKS = [25.164, 31.947, 38.611, 45.242, 51.864, 58.484, 65.103];
/** At 0, 0.125, 0.25, 0.5, 0.75, 1 and 2 m from the centre. */
const UNDER_PATCH = [30.714, 30.004, 27.943, 23.101, 19.5, 16.758, 9.508];
const UNDER_POINT = { 0.25: 30.363, 0.5: 23.701, 1: 16.896, 2: 9.54 };
/** Of a value that is written with two figures. */
const TWO_FIGURES = 0.05;

function error(value: number, exact: number): number {
  return 100 * Math.abs(value / exact - 1);
}

async function mesh(page, address: string): Promise<{ peak: number; gain: number; flag: string }> {
  await open(page, `point-load/${address}`);
  const [[peak, gain, flag]] = await cells(page, "This mesh");
  return { peak: numberOf(peak), gain: numberOf(gain), flag };
}

test("the quarter deflects as the whole slab does", async ({ page }) => {
  await open(page, "point-load/point/1");
  expect(await said(page, "by # mm, and the quarter by # mm")).toEqual([3.554, 3.554]);
});

test("each halving adds the same to the moment, which is flagged", async ({ page }) => {
  await open(page, "point-load/point/2");
  expectNear(await said(page, "report # kNm.* get #"), PEAKS.slice(0, 2));
  for (const [level, expected] of PEAKS.entries()) {
    const { peak, gain, flag } = await mesh(page, `point/3?level=${level}`);
    expectNear([peak], [expected], 3e-4);
    if (level > 0) expectNear([gain], [GAIN], level > 2 ? 0.003 : 0.03);
    expect(flag).toBe("mesh-dependent");
  }
  expectNear(await said(page, "about # kNm/m each time, and stands at #"), [GAIN, PEAKS[6]]);
  await open(page, "point-load/point/5");
  expectNear(await said(page, "which is # kNm"), [GAIN], 0.001);
});

test("the deflection converges", async ({ page }) => {
  await open(page, "point-load/point/4?level=6");
  const [limit, coarsest] = await said(page, "Navier’s # mm.* only # %");
  expectNear([limit, (await numbers(page, "This mesh"))[0][0]], [SAG, SAG], 2e-4);
  expectNear([coarsest], [error(3.524014, SAG)], TWO_FIGURES);
});

test("the flagged zone shrinks, and the next node is nearly right", async ({ page }) => {
  for (const [level, flagged, next, exact] of [
    [1, 4, 17.1336, UNDER_POINT[1]],
    [2, 3, 23.9851, UNDER_POINT[0.5]],
    [3, 2, 30.6625, UNDER_POINT[0.25]],
  ]) {
    await open(page, `point-load/point/6?level=${level}`);
    const flags = await column(page, "Moments in kNm/m", 2);
    expect(flags.lastIndexOf("mesh-dependent")).toBe(flagged - 1);
    expectNear(await said(page, "is only # %"), [error(next, exact)], TWO_FIGURES);
  }
  const series = (await numbers(page, "Moments in kNm/m")).slice(2).map((row) => row[1]);
  expectNear(
    series,
    [0.25, 0.5, 1, 2].map((x) => UNDER_POINT[x]),
    6e-4,
  );
});

test("pointing beside the load gives the warning", async ({ page }) => {
  await open(page, "point-load/point/6?level=1");
  const { x, y, width, height } = await page.locator(".load .disc").boundingBox();
  await page.mouse.move(x + width + 10, y - height);
  await expect(page.locator(".tooltip")).toContainText("depends on the mesh");
});

test("under a patch the moment converges, once the elements are smaller", async ({ page }) => {
  expectNear([(await mesh(page, "patch/1?level=0")).peak], [PEAKS[0]], 0.03);
  for (const [level, expected] of [
    [3, 31.701],
    [4, 30.934],
    [6, 30.727],
  ]) {
    const { peak, flag } = await mesh(page, `patch/1?level=${level}`);
    expectNear([peak], [expected], 3e-4);
    expect(flag).toBe("–");
  }
  expect(await said(page, "at # kNm/m, against Navier’s #")).toEqual([30.73, 30.71]);
});

test("the whole course reaches Navier's values", async ({ page }) => {
  await open(page, "point-load/patch/2?level=6");
  const [computed, series] = await numbers(page, "Against Navier");
  expectNear(series, UNDER_PATCH, 4e-4);
  expectNear(computed, UNDER_PATCH, 0.001);
  const errors = [31.701, 30.934].map((peak) => error(peak, UNDER_PATCH[0]));
  expectNear(await said(page, "points is # %; with four it is # %"), errors, TWO_FIGURES);
});

test("point and patch agree a short way off", async ({ page }) => {
  for (const [side, near, far] of [
    [0.25, 29.767, 23.563],
    [0.5, 23.101, 16.758],
    [1, 16.297, 9.409],
  ]) {
    await open(page, `point-load/patch/3?side=${side}`);
    const expected = [error(UNDER_POINT[side], near), error(UNDER_POINT[2 * side], far)];
    expectNear(await said(page, "differ by # %.* by # %"), expected, TWO_FIGURES);
  }
});

test("half the side adds what half the mesh did", async ({ page }) => {
  await open(page, "point-load/predict/1");
  expectNear(await said(page, "moment is # kNm"), [UNDER_PATCH[0]]);
  await open(page, "point-load/predict/2");
  const expected = [error(37.333, UNDER_PATCH[0]), GAIN];
  expectNear(await said(page, "only # %, or # kNm"), expected, 0.025);
  for (const [stop, side, peak] of [
    [0, 0.125, 43.952],
    [6, 1, 24.095],
  ]) {
    await page.getByRole("slider", { name: /Side of the patch/ }).fill(String(stop));
    await expect(page).toHaveURL(new RegExp(`side=${side}`));
    expectNear((await numbers(page, "This patch"))[0], [peak, peak], 0.006);
  }
});
