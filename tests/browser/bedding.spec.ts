// A raft on springs, and a strip on springs and on soil. Expected values are from scikit-fem 12.0.2
// on the same meshes, with BFS plates, Hermite beams and bilinear soil, unless a comment says otherwise.

import { expect } from "@playwright/test";
import { rectangle } from "./editor.ts";
import { linked, open, test } from "./page.ts";
import { expectNear, numbers, said } from "./readings.ts";

const AXIS = "Along the long axis";

test("the raft sinks about ten times as far into loam", async ({ page }) => {
  await open(page, "bedding/raft/1");
  expectNear(await said(page, "sinks # mm into gravel.* and # mm into loam"), [1.8605, 20.824]);
});

test("loam evens out the pressure, which is the bedding times the settlement", async ({ page }) => {
  await open(page, "bedding/raft/2");
  expectNear(await said(page, "# kN/m² at the edge, but only #.* evenly: # and #"), [
    20 * 2.1078,
    20 * 1.2025,
    2 * 20.807,
    2 * 20.006,
  ]);
});

test("the moments grow far less than the settlement", async ({ page }) => {
  await open(page, "bedding/raft/3");
  expectNear(await said(page, "from # to # kNm.* from # to #"), [-31.88, -43.02, -22.89, -67.92]);
});

test("stiff walls raise the moment under the inner wall, on either soil", async ({ page }) => {
  await open(page, "bedding/raft/4");
  expectNear(await said(page, "= # m⁴.* from # to #"), [0.3125, 44.31, 78.89]);
  await page.getByRole("button", { name: "Gravel" }).click();
  await expect(page).toHaveURL(/soil=gravel/);
  expectNear(await said(page, "rises from # to #"), [47.73, 67.22]);
  await open(page, "bedding/raft/4?shows=uz");
  expectNear((await numbers(page, AXIS))[1], [22.806, 21.736, 23.028]);
});

test("on springs, an evenly loaded strip sinks without bending", async ({ page }) => {
  await open(page, "bedding/trough/1");
  // By hand: the confined modulus over the depth, and the load over that.
  const bedding = (30000 * 0.7) / (1.3 * 0.4) / 8;
  const sinks = (1000 * 50) / bedding;
  expectNear(await said(page, "= # kN/m³. The strip sinks # mm"), [bedding, sinks]);
  const [[left, middle, right, moment]] = await numbers(page, "The strip");
  expectNear([left, middle, right], [sinks, sinks, sinks]);
  expect(moment).toBe(0);
});

test("soil settles in a trough, which bends the strip", async ({ page }) => {
  await open(page, "bedding/trough/2");
  expectNear(await said(page, "by # mm, two metres.* only # mm"), [1.858, 8.831]);
  await open(page, "bedding/trough/3");
  const values = await said(page, "sink # mm, and the middle #.* with # kNm");
  expectNear(values, [7.241, 8.831, 83.0]);
  // With elements a quarter of the size, so the lesson's mesh is fine enough for its claim.
  expectNear(values, [7.351, 8.868, 79.6], 0.05);
});

test("stiffer outer springs give the strip the soil's moment", async ({ page }) => {
  for (const [edge, moment] of [
    [2, 64.91],
    [2.5, 87.81],
    [3, 106.6],
  ]) {
    await open(page, `bedding/edge/1?edge=${edge}`);
    expectNear(await said(page, "moment is # kNm, against #"), [moment, 83.0]);
  }
});

test("a doubled edge moves the pressure outwards", async ({ page }) => {
  const pattern = "rises from # to #.* falls from # to #";
  await open(page, "bedding/edge/2");
  expectNear(await said(page, pattern), [20 * 2.7027, 40 * 1.7581, 20 * 2.5169, 20 * 1.9476]);
  await open(page, "bedding/edge/2?soil=loam");
  expectNear(await said(page, pattern), [2 * 23.028, 4 * 16.229, 2 * 22.806, 2 * 16.479]);
});

test("the doubled edge changes the moments more than the soil does", async ({ page }) => {
  await open(page, "bedding/edge/3");
  expectNear(await said(page, "is # kNm.* makes it #.* makes it #"), [67.22, 78.89, 50.39]);
  const [gravel, loam, doubled] = await numbers(page, AXIS);
  for (const [i, base] of gravel.entries())
    expect(Math.abs(doubled[i] - base)).toBeGreaterThan(Math.abs(loam[i] - base));
});

test("the strip tilts towards a close neighbour", async ({ page }) => {
  await open(page, "bedding/predict/1?gap=1");
  expectNear(await said(page, "sinks # mm, and its right end #"), [6.423, 11.14]);
});

test("an unknown soil is reported", async ({ page }) => {
  await open(page, "bedding/raft/1?soil=peat");
  await expect(page.getByText("“soil=peat” in the address was ignored")).toBeVisible();
});

test("a line of springs is named as the source of fixed-end forces", async ({ page }) => {
  const model = {
    sections: { s: { E: 1000, I: 1 } },
    nodes: [0, 4].map((x, index) => ({ id: index + 1, x })),
    elements: [{ id: 1, type: "beam", nodes: [1, 2], section: "s" }],
    springs: [{ on: [0, 4].map((x) => [x, 0]), uy: 200 }],
    loads: [{ node: 2, fy: -5 }],
  };
  await open(page, `own/forces/1?model=${linked(model)}`);
  await expect(page.locator(".narration")).toContainText("The springs along it push on it");
});

test("a bedded plate's table of internal forces has a head for every number", async ({ page }) => {
  const model = {
    sections: { s: { E: 3e7, nu: 0.2, t: 0.2, bedding: 1e4 } },
    regions: [
      { type: "plate-bfs", section: "s", corners: rectangle(0, 0, 2, 2), divisions: [1, 1] },
    ],
    loads: [{ pz: -5 }],
  };
  await open(page, `own/forces/2?model=${linked(model)}`);
  const table = page.getByRole("table", { name: "At the centres" });
  await expect(table.locator("thead th")).toHaveCount(6);
  await expect(table.locator("tbody :is(th, td)")).toHaveCount(6);
});
