// Joints, supports and flanges of walls. Expected values are from statics and beam theory where a
// formula stands here, and otherwise from scikit-fem 12.0.2 on the same meshes, with the textbook's
// member matrices added to its own.

import { expect } from "@playwright/test";
import { cells, open, test } from "./page.ts";
import { expectNear, numberOf, numbers, said } from "./readings.ts";

const FULL_FIXITY = -(60 * 4.8 ** 2) / 8;
/** By statics from the prop's force, so it also checks the cut that the page reads. */
const AS_WALL = -147.59;

async function endMoments(page, address: string): Promise<number[]> {
  await open(page, `wall-modelling/joint/${address}`);
  return (await cells(page, "Moment at the wall")).map(([moment]) => numberOf(moment));
}

async function rowsOf(page, address: string, table: string): Promise<number[][]> {
  await open(page, `wall-modelling/${address}`);
  return numbers(page, table);
}

test("a beam joined at one node is hinged", async ({ page }) => {
  await open(page, "wall-modelling/joint/1");
  expectNear(await said(page, "= # kNm"), [FULL_FIXITY], 1e-4);
  expect(await endMoments(page, "2")).toEqual([0, -172.8]);
  expect(await said(page, "end moment is #")).toEqual([0]);
});

test("as wall elements, the beam is held by less than full fixity", async ({ page }) => {
  await open(page, "wall-modelling/joint/3");
  expectNear(await said(page, "is # kNm, or # %"), [AS_WALL, (100 * AS_WALL) / FULL_FIXITY]);
});

test("extending the beam levels off short of the true moment", async ({ page }) => {
  const moments = { 0.15: -64.2, 0.3: -102.95, 0.6: -124.71, 1.2: -129.16, 1.8: -129.27 };
  for (const [length, moment] of Object.entries(moments)) {
    const [own] = await endMoments(page, `4?length=${length}`);
    expectNear([own, ...(await said(page, "turning: # kNm"))], [moment, moment], 0.001);
  }
  expectNear(await said(page, "levels off at #, short of #"), [-129.27, AS_WALL]);
});

test("an end plate matches the beam of wall elements", async ({ page }) => {
  const [plate, wall] = await endMoments(page, "5");
  expectNear([plate], [-148.42], 0.001);
  expectNear([plate], [wall], 0.015);
  expect(await said(page, "does: # kNm against #")).toEqual([plate, wall]);
});

test("on a finer mesh, one element's grip fades and the end plate's stays", async ({ page }) => {
  expectNear(await endMoments(page, "6?size=0.1"), [-38.38, -147.33], 0.002);
  expectNear(
    await said(page, "fades from # to # kNm.* from # to #"),
    [-108.03, -24.21, -151.12, -146.74],
    0.002,
  );
});

test("two pins turn a deep beam into an arch", async ({ page }) => {
  expect(await rowsOf(page, "arch/1", "Tension and thrust")).toEqual([[414, 0]]);
  expect(await said(page, "adds up to # kN")).toEqual([414]);
  await open(page, "wall-modelling/arch/2");
  expectNear(await said(page, "with # kN.* falls to # kN, only # %"), [316.08, 70.68, 17.07]);
});

test("the thrust is gone once the support gives as far as a roller slides", async ({ page }) => {
  expect(await rowsOf(page, "arch/3?give=0.2", "Tension and thrust")).toEqual([[169, 212]]);
  expect(await rowsOf(page, "arch/3", "Tension and thrust")).toEqual([[410, 3]]);
  expect(await said(page, "by # mm, the tension is # kN.* just # mm")).toEqual([0.6, 410, 0.61]);
});

/** The end and middle reactions and the midspan moment of the two spans, by statics. */
function twoSpans(middle: number): number[] {
  const end = (200 * 10 - middle) / 2;
  return [end, middle, end * 2.4 - (200 * 2.6 ** 2) / 2];
}

test("a two-span wall's reactions depend on its springs", async ({ page }) => {
  await open(page, "wall-modelling/springs/1");
  expectNear(await said(page, "= # kN.* puts # kN.* carries # kNm"), [
    1.25 * 200 * 4.8,
    ...twoSpans(1151).slice(1),
  ]);
  const [column, rigid] = await rowsOf(page, "springs/2", "Reactions and moment");
  expectNear(column, twoSpans(1001.03));
  expect(await said(page, "takes # kN, and the midspan moment is #")).toEqual(column.slice(1));
  expect(column[2] / rigid[2]).toBeCloseTo(1.5, 1);
  const [soft] = await rowsOf(page, "springs/2?k=10000", "Reactions and moment");
  expectNear(soft, twoSpans(677.23));
  expectNear(soft.slice(0, 2), [2000 / 3, 2000 / 3], 0.02);
});

test("two millimetres of settlement halve the middle reaction", async ({ page }) => {
  await open(page, "wall-modelling/predict/1");
  expect(await said(page, "with # kN")).toEqual([1151]);
  await open(page, "wall-modelling/predict/2");
  const [after, before, moment] = await said(page, "After 2 mm.* # of its # kN.* is # kNm");
  expectNear([after, before, moment], [552.96, 1151, twoSpans(552.96)[2]]);
  expect(after / before).toBeCloseTo(0.5, 1);
});

const SEATS = "Moment and least nodal force";

test("a line support clamps, by pulling on its outer nodes", async ({ page }) => {
  const [plate, line] = await rowsOf(page, "line-support/1", SEATS);
  expectNear(plate, [660 * 3 - (200 * 3.3 ** 2) / 2, 660]);
  expectNear(line, [529.6, -191.3]);
  expect(await said(page, "outer # are.* from # to # kNm")).toEqual([3, plate[0], line[0]]);
});

test("springs of Et/h press every node, and stiff ones clamp again", async ({ page }) => {
  const [[moment, least]] = await rowsOf(page, `line-support/2?c=${(3e7 * 0.2) / 3}`, SEATS);
  expectNear([moment, ...(await said(page, "moment is # kNm"))], [826.8, 826.8]);
  expect(least).toBeGreaterThan(0);
  const [[clamped, pull]] = await rowsOf(page, "line-support/2?c=1000000000", SEATS);
  expectNear([clamped], [535.3]);
  expect(pull).toBeLessThan(0);
});

/** Navier's stress at the soffit, with the whole flange working. */
function soffitStress(width: number): number {
  const [web, wings] = [0.2 * 1.6, (width - 0.2) * 0.2];
  const centroid = (web * 0.8 + wings * 0.1) / (web + wings);
  const inertia =
    web * (1.6 ** 2 / 12 + (0.8 - centroid) ** 2) + wings * (0.2 ** 2 / 12 + (0.1 - centroid) ** 2);
  return (((200 * 8 ** 2) / 8) * centroid) / inertia;
}

test("thicker elements act as a flange of the full width", async ({ page }) => {
  const [web, thick] = await rowsOf(page, "flange/1", "At midspan");
  expectNear([...web, ...thick], [5.556, 18861, 1485.8, 3.558, 8868, 1396.5], 0.002);
  expect(await said(page, "falls from # to # kN")).toEqual([web[1], thick[1]]);
  for (const width of [0.4, 1]) {
    const [, [, stress]] = await rowsOf(page, `flange/1?width=${width}`, "At midspan");
    expectNear([stress], [soffitStress(width)], 0.03);
  }
});

test("bars do the same, but their force is missing from the cut", async ({ page }) => {
  for (const width of [0.3, 1, 0.8]) {
    const [thick, bars] = await rowsOf(page, `flange/2?width=${width}`, "At midspan");
    expectNear(bars.slice(0, 2), thick.slice(0, 2), 0.02);
    const [cut, whole, bar] = await said(page, "# kN of tension instead of #.* another # kN");
    expectNear([cut + bar], [whole], 0.01);
  }
  expectNear(await said(page, "# kN of tension.* another # kN"), [531.4, 872.8], 0.002);
});

test("a slider moves the model, and a bad stop is reported", async ({ page }) => {
  await open(page, "wall-modelling/springs/2");
  await page.getByRole("slider", { name: "Stiffness of each spring" }).press("ArrowLeft");
  await expect(page).toHaveURL(/k=300000/);
  await expect(page.locator(".words p")).toContainText("takes 861 kN");
  await open(page, "wall-modelling/springs/2?k=-1");
  await expect(page.getByText("“k=-1” in the address was ignored")).toBeVisible();
});
