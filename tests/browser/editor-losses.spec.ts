// What a change takes away, or cannot take, is said.

import { expect } from "@playwright/test";
import {
  choose,
  field,
  openModel,
  pixelOf,
  rectangle,
  SLAB,
  stored,
  stroke,
  TRUSS,
  tap,
  type,
} from "./editor.ts";
import { test } from "./page.ts";
import { PHONE } from "./tour.ts";

test("a member that loses its hinges with its type says so", async ({ page }) => {
  const elements = TRUSS.elements.map((own) => ({ ...own, type: "frame", hinges: ["end"] }));
  await openModel(page, { ...TRUSS, elements }, "&tab=tables");
  await page.getByLabel("Member 2, Type").selectOption("truss");
  // The arrow keys only pass through a type, so the notice outlasts the next change.
  await page.getByLabel("Member 2, Type").selectOption("beam");
  await expect(page.locator(".notices")).toContainText("its hinges were removed");
  for (const _ of [1, 2]) await page.keyboard.press("Control+z");
  await expect(page.locator(".notices")).toBeEmpty();
  expect((await stored(page)).elements).toEqual(elements);
});

test("a wall that is made rigid tells of its lost clamping stiffness", async ({ page }) => {
  await openModel(page, SLAB, "&tab=tables");
  await type(page, "Wall 1, Clamping", "555");
  await type(page, "Wall 1, Stiffness", "");
  await expect(page.locator(".notices")).toContainText("its clamping stiffness was removed");
});

const SETTLING = {
  ...TRUSS,
  supports: [
    { node: 1, ux: 0, uy: 0 },
    { node: 2, ux: 0, uy: -0.01, case: "a" },
    { node: 2, uy: 0.004, case: "b" },
  ],
};

test("the Support tool keeps each settlement of what is still held, and tells of others", async ({
  page,
}) => {
  await openModel(page, SETTLING);
  await choose(page, "Support");
  await tap(page, [8, 0]);
  expect((await stored(page)).supports.slice(1)).toEqual([
    { node: 2, uy: -0.01, case: "a" },
    { node: 2, uy: 0.004, case: "b" },
  ]);
  await expect(page.locator(".notices")).toBeEmpty();
  await tap(page, [8, 0], [8, 0]);
  expect((await stored(page)).supports).toHaveLength(1);
  await expect(page.locator(".notices")).toContainText("Node 2 was set free where it settled");
});

test("the supports of one node are drawn as one, with the combination's settlement", async ({
  page,
}) => {
  await openModel(page, { ...SETTLING, combinations: { c: { a: 1, b: 2 } } }, "&case=c");
  await expect(page.locator("svg text").filter({ hasText: /mm$/ })).toHaveText([/^−2\smm$/]);
});

test("a pin that does not simply sink says in which direction it settles", async ({ page }) => {
  const supports = [
    { node: 1, ux: 0.003, uy: 0 },
    { node: 2, ux: 0, uy: -0.006, angle: 45 },
  ];
  const notes = page.locator(".support text");
  await openModel(page, { ...TRUSS, supports });
  await expect(notes).toHaveText([/^3\smm in x$/, /^−6\smm at 135°$/]);
  await page.getByRole("link", { name: "The ten stages" }).click();
  await page.getByRole("button", { name: "Next" }).click();
  // A pin needs no turned axes, so the ten stages give its components, 6/√2.
  await expect(notes).toHaveText([/^3\smm in x$/, /^4.24\smm in x; −4.24\smm in y$/]);
});

test("a refusal stays while its field shows the refused value", async ({ page }) => {
  const [{ openings, ...panel }] = SLAB.regions;
  const regions = [0, 3].map((x) => ({ ...panel, outline: rectangle(x, 0, x + 3, 4) }));
  await openModel(page, { ...SLAB, regions }, "&tab=tables");
  await type(page, "Panel 1, x₂", "4");
  await type(page, "Panel 2, x₁", "4");
  await expect(page.locator(".notices")).toContainText("“4” was not taken for Panel 1, x₂");
  await type(page, "Panel 1, x₂", "4.0");
  await expect(page.locator(".notices")).toBeEmpty();
  expect((await stored(page)).regions[0].outline).toEqual(rectangle(0, 0, 4, 4));
});

test("a refused load is named by its row", async ({ page }) => {
  const loads = [...TRUSS.loads, { element: 2, qy: -1, from: 6, to: 7 }];
  await openModel(page, { ...TRUSS, loads });
  await expect(page.locator(".status p")).toContainText("“Line loads 1” acts at the distance");
});

test("a load with a warning is named by its row", async ({ page }) => {
  const loads = [...TRUSS.loads, { element: 2, dT: 20, from: 1, to: 2, qx: 1 }];
  const sections = Object.fromEntries(
    Object.entries(TRUSS.sections).map(([name, own]) => [name, { ...own, alpha: 1e-5 }]),
  );
  await openModel(page, { ...TRUSS, sections, loads });
  await expect(page.locator(".status p")).toContainText("The temperature of “Line loads 1”");
});

test("a row changes only its own load, although the file lists several in one entry", async ({
  page,
}) => {
  const loads = [{ element: 2, qy: -1, distance: 1, fy: -10, dT: 20, case: "g" }];
  await openModel(page, { ...TRUSS, loads }, "&tab=tables");
  await type(page, "Line loads 1, Load case", "q");
  await type(page, "Temperature 1, Member", "1");
  expect((await stored(page)).loads).toEqual([
    { element: 2, qy: -1, case: "q" },
    { element: 1, dT: 20, case: "g" },
    { element: 2, distance: 1, fy: -10, case: "g" },
  ]);
});

test("edits in the JSON view with a pause between them are undone one by one", async ({ page }) => {
  await openModel(page, TRUSS, "&tab=json");
  const text = page.getByLabel("Model file", { exact: true });
  const [start, original] = [Date.now(), await text.inputValue()];
  for (const [seconds, force] of [
    [0, "-2"],
    [1, "-20"],
    [9, "-30"],
  ]) {
    await page.clock.setFixedTime(start + 1000 * seconds);
    await text.fill(original.replace("-10", force));
  }
  for (const force of [-20, -10]) {
    await choose(page, "Undo");
    expect((await stored(page)).loads[0].fy).toBe(force);
  }
});

test("self-weight follows the model's unit of time", async ({ page }) => {
  const units = { length: "mm", force: "kN", time: "ms" };
  await openModel(page, { ...TRUSS, units, loads: [] }, "&tab=tables");
  await page.getByRole("button", { name: /Self-weight/ }).click();
  expect((await stored(page)).loads).toEqual([{ gravity: [0, -0.00981] }]);
  await expect(page.locator(".side")).toContainText(/kN·ms²\/mm⁴.*gy in mm\/ms²/);
});

test("Backspace after stray typing deletes nothing", async ({ page }) => {
  await openModel(page, TRUSS);
  await choose(page, "Load");
  await tap(page, [8, 0]);
  await page.keyboard.type("-25");
  await page.keyboard.press("Backspace");
  expect((await stored(page)).nodes).toEqual(TRUSS.nodes);
  await page.keyboard.press("Delete");
  expect((await stored(page)).nodes).toHaveLength(2);
});

test("a load typed for a member that was split meanwhile is not merged", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await openModel(page, TRUSS, "&tab=json");
  const text = JSON.stringify({ ...TRUSS, loads: [{ element: 1, qy: -9 }] });
  await field(page, "Model file").fill(`${text}?`);
  await choose(page, "Truss");
  await page.locator(".sheet").scrollIntoViewIfNeeded();
  await stroke(page, [8, 0], [2, 1.5]);
  expect((await stored(page)).nodes).toHaveLength(4);
  await field(page, "Model file").fill(text);
  await expect(page.getByRole("button", { name: "Keep the drawing" })).toBeInViewport();
});

test("an arrow key at the choice of result moves no node", async ({ page }) => {
  await openModel(page, TRUSS);
  await tap(page, [4, 3]);
  await choose(page, "N");
  await page.keyboard.press("ArrowRight");
  await type(page, "Fy", "-11");
  expect((await stored(page)).nodes).toEqual(TRUSS.nodes);
});

test("a tap on a member just beside its end does not split it in the middle", async ({ page }) => {
  await openModel(page, { ...TRUSS, elements: TRUSS.elements.slice(0, 2) });
  await choose(page, "Truss");
  await tap(page, [4, 3], [7.8, 0]);
  const { nodes, elements } = await stored(page);
  expect([nodes, elements.at(-1).nodes]).toEqual([TRUSS.nodes, [3, 2]]);
});

for (const [name, model, tool, point] of [
  ["a node", TRUSS, "Select", [4, 3]],
  ["a new member", TRUSS, "Truss", [4, 3]],
  ["a point load", SLAB, "Select", [3, 2]],
  ["a new opening", SLAB, "Opening", [3, 2]],
]) {
  test(`Escape cancels the drag of ${name}`, async ({ page }) => {
    await openModel(page, model, "&tab=tables");
    await type(page, "Title", "Dragged");
    await choose(page, tool);
    const [before, { x, y }] = [await stored(page), await pixelOf(page, point)];
    const drag = async (meanwhile) => {
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x - 70, y + 70, { steps: 3 });
      await meanwhile?.();
      await page.mouse.move(x - 90, y + 70);
      await page.mouse.up();
    };
    await drag(() => page.keyboard.press("Escape"));
    expect(await stored(page)).toEqual(before);
    await drag();
    expect(await stored(page)).not.toEqual(before);
  });
}

test("the keys work after the editor was left with the button down", async ({ page }) => {
  await openModel(page, TRUSS, "&tab=tables");
  await type(page, "Node 3, y", "5");
  const { x, y } = await pixelOf(page, [4, 1]);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.evaluate(() => location.assign("#/"));
  await expect(page.locator(".sheet")).toHaveCount(0);
  await page.mouse.up();
  await page.goBack();
  await expect(field(page, "Node 3, y")).toHaveValue("5");
  await page.keyboard.press("Control+z");
  await expect(field(page, "Node 3, y")).toHaveValue("3");
});
