// A square slab's convergence and locking. Exact values are from Navier's double series, summed
// with NumPy, and those of the meshes from scikit-fem 12.0.2: its BFS element, and bilinear
// Mindlin elements with the shear integrated fully or on the middle lines, as MITC4 does here.

import { expect } from "@playwright/test";
import { cells, open, test } from "./page.ts";
import { expectNear, numberOf, numbers, said } from "./readings.ts";

const NU = 0.2;
const EXACT = { w: 7.98691, m: 28.2898, v: 27.0126 };
const MESHES = {
  2: { w: 8.105563, m: 33.79342, v: 16.38848 },
  4: { w: 7.992755, m: 29.07592, v: 19.35193 },
  12: { w: 7.986976, m: 28.35937, v: 23.94421 },
};
/** Of a value that is written with two figures. */
const TWO_FIGURES = 0.05;

function error(value: number, exact: number): number {
  return 100 * Math.abs(value / exact - 1);
}

async function rowsOf(page, table: string): Promise<number[][]> {
  return (await cells(page, table)).map((row) =>
    row.map((cell) => numberOf(cell.replace("%", ""))),
  );
}

test("the deflection is best, the moment too high and the shear too low", async ({ page }) => {
  for (const [count, mesh] of Object.entries(MESHES)) {
    for (const [step, key, sign, words] of [
      [1, "w", -1, "off by # %"],
      [2, "m", 1, "is # % too high"],
      [3, "v", 1, "is # % too low"],
    ] as const) {
      await open(page, `plate-accuracy/convergence/${step}?count=${count}`);
      const [[computed, series]] = await rowsOf(page, "Against Navier");
      expectNear([computed, series], [sign * mesh[key], sign * EXACT[key]], 3e-4);
      expectNear(await said(page, words), [error(mesh[key], EXACT[key])], TWO_FIGURES);
    }
  }
});

test("the shear force is better in the middle of an element", async ({ page }) => {
  await open(page, "plate-accuracy/convergence/3");
  const [edge, middle] = await rowsOf(page, "Against Navier");
  expectNear(middle.slice(0, 2), [18.5716, 18.0376], 3e-4);
  expectNear([middle[2]], [error(18.5716, 18.0376)], TWO_FIGURES);
  expect(middle[2]).toBeLessThan(edge[2]);
});

test("the errors fall with the fourth, second and first power", async ({ page }) => {
  await open(page, "plate-accuracy/convergence/4");
  expect(await said(page, "slopes are #, # and #")).toEqual([4, 2, 1]);
  await open(page, "plate-accuracy/convergence/4?count=6");
  const coarse = await rowsOf(page, "Errors and slopes");
  await page.getByRole("slider", { name: "Elements per span" }).fill("4");
  await expect(page).toHaveURL(/count=12/);
  const fine = await rowsOf(page, "Errors and slopes");
  expectNear(
    coarse.map(([own], i) => own / fine[i][0]),
    [16, 4, 2],
    0.11,
  );
});

test("six elements per span do at mid-span, but not at a clamped edge", async ({ page }) => {
  await open(page, "plate-accuracy/convergence/5");
  const clamping = 0.0513338 * 10 * 8 ** 2;
  expectNear(
    await said(page, "off by # %.* value by # %.* it by # %"),
    [error(28.59434, EXACT.m), error(30.27971, clamping), error(32.11909, clamping)],
    TWO_FIGURES,
  );
});

/** In percent. Shear adds the sum of the moments over (1 + ν)·(5/6)·G·t to the deflection. */
function addedByShear(slenderness: number): number {
  const shearRigidity = ((5 / 6) * 3e7 * 0.2) / (2 * (1 + NU));
  const at40 = (2 * EXACT.m) / (1 + NU) / shearRigidity / (EXACT.w / 1000);
  return 100 * at40 * (40 / slenderness) ** 2;
}

test("shear adds to the deflection with (t/a)², and leaves the moment", async ({ page }) => {
  await open(page, "plate-accuracy/thickness/1");
  expectNear(await said(page, "of # cm, that adds # %"), [200, addedByShear(4)], TWO_FIGURES);
  for (const slenderness of [4, 10, 100]) {
    await open(page, `plate-accuracy/thickness/2?slenderness=${slenderness}`);
    const [kirchhoff, mindlin] = await numbers(page, "At the centre");
    const w = -EXACT.w * (slenderness / 40) ** 3;
    expectNear(kirchhoff, [w, EXACT.m], 0.003);
    expectNear(mindlin, [w * (1 + addedByShear(slenderness) / 100), EXACT.m], 0.003);
  }
  const added = await said(page, "adds # %.*, # % at 10, and only # %");
  expectNear(added, [5, 10, 40].map(addedByShear), TWO_FIGURES);
});

test("the fully integrated element locks, and MITC4 does not", async ({ page }) => {
  await open(page, "plate-accuracy/locking/1");
  expectNear(await said(page, "reaches # %.* but # % at 40 and # %"), [96.78, 19.56, 3.739]);
  await open(page, "plate-accuracy/locking/4?slenderness=200");
  expectNear(await said(page, "within # %"), [100 - 99.4527], 0.01);
  await expect(page.locator(".field-tile h2")).toHaveText([/0\.961\s%/, /99\.5\s%/]);
});

test("false shear stiffens one element by 1 + 5(1 − ν)(h/t)²/12", async ({ page }) => {
  for (const ratio of [2, 5, 20]) {
    const factor = 1 + (5 * (1 - NU) * ratio ** 2) / 12;
    const moment = (2 * 0.001 * 3e7) / ratio ** 3 / (12 * (1 - NU ** 2));
    await open(page, `plate-accuracy/locking/2?ratio=${ratio}`);
    expectNear(await said(page, "makes it # times"), [factor]);
    await open(page, `plate-accuracy/locking/3?ratio=${ratio}`);
    const table = await numbers(page, "End moment");
    expectNear(table.flat(), [moment, 1, factor * moment, factor, moment, 1]);
    expect(await said(page, "is now #")).toEqual([1]);
  }
});

test("refining unlocks slowly, as (h/t)² falls", async ({ page }) => {
  await open(page, "plate-accuracy/predict/1");
  expectNear(await said(page, "reaches # %.* element # %"), [97.59, 5.733]);
  await open(page, "plate-accuracy/predict/2");
  const shares = await said(page, "is at # %, and with 24 at # %");
  expectNear(shares, [49.33, 68.68]);
  const [coarse, fine] = shares.map((share) => 100 / share - 1);
  expectNear([coarse / fine], [(24 / 16) ** 2], 0.01);
  // The same law gives the mesh whose elements are as long as the slab is thick.
  const at40 = 100 / (1 + (100 / 68.68 - 1) * (24 / 40) ** 2);
  expectNear(await said(page, "Even 40.* only # %, where MITC4 has # %"), [at40, 97.59]);
});

test("a mesh that is not offered is reported", async ({ page }) => {
  await open(page, "plate-accuracy/convergence/1?count=5000");
  await expect(page.getByText("“count=5000” in the address was ignored")).toBeVisible();
  expect(await said(page, "With # × #")).toEqual([4, 4]);
});
