// Drawing a slab. Coefficients of square plates are Timoshenko's for ν = 0.3, to more figures.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { violations } from "./axe.ts";
import {
  choose,
  fileOf,
  openEditor,
  pixelOf,
  sharedLink,
  stroke,
  tap,
  type,
  upload,
} from "./editor.ts";
import { cells, test } from "./page.ts";
import { expectNear, numbers } from "./readings.ts";

const FLOOR = JSON.parse(readFileSync("examples/floor-slab.json", "utf8"));
const status = (page) => page.locator(".status p");
const heading = (page) => page.locator(".side-body h3").first();
const pick = (page, name, label) =>
  page.getByRole("combobox", { name, exact: true }).selectOption({ label });

const [A, Q, D] = [4, 10, (3e7 * 0.2 ** 3) / (12 * (1 - 0.3 ** 2))];
const SIMPLE = [(-0.00406235 * Q * A ** 4) / D, 0.0478864 * Q * A ** 2];
const CLAMPED = [(-0.00126532 * Q * A ** 4) / D, -0.0513 * Q * A ** 2];

async function drawPanel(page) {
  await openEditor(page, "?new=slab");
  await tap(page, [0, 0], [4, 4]);
}

async function drawSquare(page, edge = "simple") {
  await drawPanel(page);
  await choose(page, "Wall");
  await choose(page, edge);
  await tap(page, [2, 0], [4, 2], [2, 4], [0, 2]);
  await choose(page, "Load");
  await tap(page, [2, 2]);
  await type(page, "Whole slab, ν", "0,3");
  await type(page, "Whole slab, Mesh size", "1/8");
}

async function openFloor(page, model = FLOOR) {
  await openEditor(page);
  await upload(page, "floor.json", JSON.stringify(model));
  await expect(status(page)).toContainText("unknowns");
}

async function results(page, table) {
  await choose(page, "Results");
  return numbers(page, table);
}

async function expectSimpleSquare(page) {
  const [[w], [, m]] = await results(page, "Extremes");
  expectNear([w, m], SIMPLE, 0.002);
}

test("a slab is drawn, undone, reloaded, shared and reopened", async ({ page, browser }) => {
  await drawSquare(page);
  await expectSimpleSquare(page);
  expectNear((await numbers(page, "Reactions")).flat(), [40, 40, 40, 40, -160], 0.02);

  await choose(page, "Selection");
  const slider = page.getByRole("slider", { name: "Thickness" });
  await slider.fill("0.1");
  expectNear([(await results(page, "Extremes"))[0][0]], [SIMPLE[0] * 8], 0.002);
  await page.keyboard.press("Control+z");
  await expectSimpleSquare(page);
  await page.reload();
  await expectSimpleSquare(page);

  const other = await (await browser.newContext()).newPage();
  await other.goto(await sharedLink(page));
  await expectSimpleSquare(other);
  await tap(other, [2, 0]);
  await other.keyboard.press("Delete");
  expect((await fileOf(other)).supports).toHaveLength(3);
  await other.context().close();
});

test("a clamped square has the tabulated deflection and edge moment", async ({ page }) => {
  await drawSquare(page, "clamped");
  const [[w], [m]] = await results(page, "Extremes");
  expectNear([w, m], CLAMPED);
  await choose(page, "Selection");
  await pick(page, "Whole slab, Element", "Mindlin (MITC4)");
  expect((await fileOf(page)).regions[0].type).toBe("plate-mitc4");
});

test("a new slab never replaces earlier work", async ({ page }) => {
  await drawPanel(page);
  await expect(page).toHaveURL(/\?id=\w+$/);
  const first = page.url();
  await openEditor(page, "?new=slab");
  await expect(status(page)).toHaveText("Draw the first panel.");
  await page.reload();
  await stroke(page, [0, 0], [2, 1]);
  await page.getByText("File", { exact: true }).click();
  await choose(page, "New slab");
  await expect(status(page)).toHaveText("Draw the first panel.");
  expect(await page.evaluate(() => localStorage.length)).toBe(2);
  await page.goto(first);
  expect((await fileOf(page)).regions.map(({ outline }) => outline[2])).toEqual([[4, 4]]);
});

test("a slab that can tip shows its motion and stays editable", async ({ page }) => {
  await drawPanel(page);
  await expect(status(page)).toContainText("Now put the slab on walls or columns");
  await expect(page.locator(".slab-panel")).toBeVisible();
  await choose(page, "Wall");
  await stroke(page, [0, 0], [0, 4]);
  await expect(status(page)).toContainText("The slab can tip.");
  await expect(page.locator(".slab-aside .canvas-note")).toHaveText("This motion needs no force.");

  await choose(page, "Column");
  await choose(page, "springy");
  await tap(page, [4, 2]);
  await expect(status(page)).toContainText("Now add a load.");
  await type(page, "Stiffness", "10^4");
  await choose(page, "Load");
  await choose(page, "point");
  await tap(page, [1, 2]);
  await choose(page, "Probe");
  await tap(page, [4, 2]);
  // The lever rule shares out the 50 kN, and the spring gives way by F/k.
  expectNear((await results(page, "Reactions")).flat(), [37.5, 12.5, -50]);
  expectNear([(await numbers(page, "Probes"))[0][0]], [-12.5e-4]);
});

test("a bedding carries a slab alone", async ({ page }) => {
  await drawPanel(page);
  await type(page, "Bedding", "2e4");
  await choose(page, "Load");
  await tap(page, [2, 2]);
  expectNear((await results(page, "Extremes"))[0], [-10 / 2e4, -10 / 2e4]);
});

test("a springy wall that clamps sinks and turns by its stiffnesses", async ({ page }) => {
  await drawPanel(page);
  await type(page, "ν", "0");
  await choose(page, "Wall");
  await tap(page, [0, 2]);
  await pick(page, "Edge", "clamped");
  await pick(page, "Bearing", "springy");
  await type(page, "Stiffness", "1000");
  await type(page, "Clamping", "10000");
  await choose(page, "Load");
  await tap(page, [2, 2]);
  // A cantilever strip with EI = 20 000 kNm²/m.
  const [sinking, turning, bending] = [40 / 1000, (80 / 10000) * 4, (10 * 4 ** 4) / 8 / 20000];
  expectNear((await results(page, "Extremes"))[0], [-sinking - turning - bending, -sinking]);
});

test("a beam is one row, and a stiff one carries its load alone", async ({ page }) => {
  await drawPanel(page);
  await choose(page, "Wall");
  await tap(page, [0, 2], [4, 2]);
  await choose(page, "Beam");
  await stroke(page, [0, 2], [4, 2.5]);
  await type(page, "I", "100");
  await choose(page, "Load");
  await choose(page, "line");
  await stroke(page, [0, 2], [4, 2]);
  const beams = await results(page, "Beams");
  expect(beams).toHaveLength(1);
  // qL²/8 and qL/2. The slab's nodes hand the load on, so the fixed-end forces of one element,
  // qh²/12 and qh/2, are not taken off.
  expectNear(beams[0].slice(1), [20 + (10 * 0.5 ** 2) / 12, 20 - (10 * 0.5) / 2]);
});

test("live load panel by panel gives the envelope of a two-span beam", async ({ page }) => {
  await openEditor(page, "?new=slab");
  await stroke(page, [0, 0], [4, 2]);
  await stroke(page, [4, 0], [8, 2]);
  await choose(page, "Wall");
  await tap(page, [0, 1], [4, 1], [8, 1]);
  await type(page, "Whole slab, ν", "0");
  await choose(page, "Load");
  await tap(page, [2, 1]);
  await choose(page, "Apply as live load, panel by panel");
  // One span loaded: 7/16 and −1/16 of qL at the ends. Both: 10/8 in the middle.
  const reactions = async () => (await results(page, "Reactions")).flat();
  expectNear([(await reactions())[0]], [-80 / 16]);
  await choose(page, "envelope max");
  expectNear(await reactions(), [35, 100, 35]);

  // Permanent loads join the envelope, whatever their cases: 3/8 and 10/8 of qL each.
  await choose(page, "Selection");
  for (const name of ["own weight", "screed"]) {
    await tap(page, [2, 1]);
    await type(page, "Load case", name);
    await page.getByRole("checkbox", { name }).uncheck();
  }
  await choose(page, "envelope max");
  expectNear(await reactions(), [95, 300, 95]);
});

test("panels never overlap, and an opening goes into each that it reaches", async ({ page }) => {
  await drawPanel(page);
  await stroke(page, [3, 1], [6, 3]);
  await expect(page.getByRole("alert")).toHaveText("Panels may touch, but not overlap.");
  await stroke(page, [4, 0], [7, 4]);
  await type(page, "x₁", "3");
  await expect(page.getByRole("textbox", { name: "x₁" })).toHaveAttribute("aria-invalid", "true");
  await choose(page, "Select");
  await stroke(page, [6, 2], [5, 2]);
  await page.keyboard.press("ArrowLeft");
  await choose(page, "Opening");
  await stroke(page, [3, 1], [5, 2]);
  const holes = async () => (await fileOf(page)).regions.map(({ openings }) => openings?.[0][0]);
  expect((await fileOf(page)).regions.map(({ outline }) => outline[0][0])).toEqual([0, 4]);
  expect(await holes()).toEqual([
    [3, 1],
    [3, 1],
  ]);
  await choose(page, "Select");
  await stroke(page, [3.5, 1.5], [5.5, 2.5]);
  expect(await holes()).toEqual([undefined, [5, 2]]);
});

test("walls follow a panel's edge, and one that is left behind is named", async ({ page }) => {
  await drawSquare(page);
  await choose(page, "Select");
  await tap(page, [2, 2]);
  await expect(heading(page)).toHaveText("Panel 1");
  await type(page, "Whole slab, Mesh size", "0.5");
  await stroke(page, [4, 4], [6, 4]);
  expect((await results(page, "Reactions")).at(-1)).toEqual([-240]);
  expect((await fileOf(page)).supports.map(({ on }) => on.join(" "))).toEqual([
    "0,0 6,0",
    "6,0 6,4",
    "0,4 6,4",
    "0,0 0,4",
  ]);
  await stroke(page, [6, 2], [7, 2]);
  await expect(status(page)).toHaveText("Wall 2 does not lie on the slab. Move it or delete it.");
  await choose(page, "Undo");
  await expect(status(page)).toContainText("unknowns");
});

test("the example is edited without losing anything", async ({ page }) => {
  await openFloor(page);
  await tap(page, [11.5, 4]);
  await expect(heading(page)).toHaveText("Column 1");
  await type(page, "Stiffness", "-1");
  await expect(page.getByRole("textbox", { name: "Stiffness" })).toHaveAttribute(
    "title",
    "Give a value greater than zero.",
  );
  await type(page, "Stiffness", "5·10^5");
  expect(await fileOf(page)).toEqual({ ...FLOOR, springs: [{ at: [11.5, 4], uz: 5e5 }] });

  await choose(page, "Selection");
  await tap(page, [2, 2]);
  await type(page, "Thickness", "0.3");
  const { regions, sections } = await fileOf(page);
  expect(regions.slice(0, 2).map(({ section }) => sections[section].t)).toEqual([0.3, 0.24]);
});

test("the tables build a slab by keyboard, in other units too", async ({ page }) => {
  await openEditor(page, "?new=slab&tab=tables");
  await pick(page, "Unit of length", "mm");
  await pick(page, "Unit of force", "N");
  for (const name of ["Panel", "Wall", "Area load"])
    await page.getByRole("button", { name: `${name}: add` }).press("Enter");
  await pick(page, "Wall 1, Edge", "clamped");
  // 10 kN/m² on 6 × 4 m.
  expectNear((await results(page, "Reactions")).flat(), [240e3, -240e3]);
});

test("the plan reads values, moves a cut, and turns into a surface", async ({ page }) => {
  await drawSquare(page);
  await choose(page, "Select");
  const centre = await pixelOf(page, [2, 2]);
  await page.mouse.move(centre.x, centre.y);
  await expect(page.locator(".tooltip")).toContainText(`−${(-SIMPLE[0]).toFixed(6)}`);
  const file = await fileOf(page);
  await page.getByRole("button", { name: "Bending moment on a cut" }).click();
  await stroke(page, [2, 2], [1, 2]);
  await expect(page).toHaveURL(/along=(1|0\.9\d|1\.0\d),/);
  await choose(page, "no cut");
  await page.getByRole("checkbox", { name: "deformed" }).check();
  await expect(page.locator(".turnable")).toBeVisible();
  await choose(page, "Wall");
  await expect(page.locator(".sheet .grid")).toBeVisible();
  expect(await fileOf(page)).toEqual(file);
});

test("a plate that the tools cannot represent opens as a field, unchanged", async ({ page }) => {
  const settling = { ...FLOOR, supports: [...FLOOR.supports, { at: [3, 3], uz: -0.001 }] };
  await openFloor(page, settling);
  await expect(page.locator(".desk.of-field .raster")).toBeVisible();
  await expect(page.locator(".toolbar")).toHaveCount(0);
  expect(await fileOf(page)).toEqual(settling);
  await choose(page, "Results");
  expect(await cells(page, "Beams")).toHaveLength(1);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a slab is drawn by touch, a finger moves a wall, and two zoom", async ({ page }) => {
    await drawSquare(page);
    await expectSimpleSquare(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

    await choose(page, "Select");
    const screen = await page.context().newCDPSession(page);
    const swipe = async (from, to) => {
      for (const [type, points] of [
        ["touchStart", from],
        ["touchMove", to],
        ["touchEnd", []],
      ]) {
        const touchPoints = points.map((point, id) => ({ ...point, id }));
        await screen.send("Input.dispatchTouchEvent", { type, touchPoints });
      }
    };
    const pixels = (...points) => Promise.all(points.map((point) => pixelOf(page, point)));
    await swipe(await pixels([4, 2]), await pixels([3, 2]));
    const span = async () => (await pixelOf(page, [4, 0])).x - (await pixelOf(page, [0, 0])).x;
    const before = await span();
    await swipe(await pixels([1, 2], [3, 2]), await pixels([0, 2], [4, 2]));
    await expect.poll(span).toBeCloseTo(2 * before, 0);
    expect((await fileOf(page)).supports[1].on.join(" ")).toBe("3,0 3,4");
  });
});

test("axe finds no WCAG violation in the slab editor", async ({ page }) => {
  const check = async (state) => expect(await violations(page), state).toEqual([]);
  await drawPanel(page);
  await choose(page, "Wall");
  await tap(page, [0, 2]);
  await check("tipping");
  await openFloor(page);
  await tap(page, [0, 2]);
  for (const tab of ["Selection", "Tables", "Results", "JSON"]) {
    await choose(page, tab);
    await check(tab);
  }
});
