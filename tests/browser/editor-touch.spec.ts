// A finger in the editor changes what it was aimed at, and nothing else.

import { expect } from "@playwright/test";
import {
  choose,
  field,
  openModel,
  pixelOf,
  SLAB,
  startTyping,
  stored,
  TRUSS,
  tap,
  type,
} from "./editor.ts";
import { test } from "./page.ts";
import { PHONE } from "./tour.ts";

test.use({ viewport: PHONE, hasTouch: true });

test("a value stays with its own load when another is tapped", async ({ page }) => {
  await openModel(page, SLAB);
  await tap(page, [3, 2]);
  await startTyping(page, "Downwards", "12");
  await page.locator(".sheet").scrollIntoViewIfNeeded();
  await tap(page, [5, 2]);
  await expect(field(page, "Downwards")).toHaveValue("50");
  expect((await stored(page)).loads.map(({ fz }) => fz)).toEqual([-12, -50]);
});

test("the tap after a typed value counts, where it was aimed", async ({ page }) => {
  await openModel(page, TRUSS, "&tab=tables");
  await choose(page, "Load");
  // This widens the model, and the sheet has not been touched yet, so it fits itself anew.
  await startTyping(page, "Node 1, x", "-8");
  await page.locator(".sheet").scrollIntoViewIfNeeded();
  await tap(page, [8, 0]);
  const { nodes, loads } = await stored(page);
  expect([nodes[0].x, loads.map(({ node }) => node)]).toEqual([-8, [3, 2]]);
});

test("a finger moves a slider sideways or by a tap, but not while it scrolls", async ({ page }) => {
  await openModel(page, SLAB);
  await tap(page, [4, 3]);
  const slider = page.getByRole("slider", { name: "Thickness" });
  const device = await page.context().newCDPSession(page);
  const swipe = async (share, right, down) => {
    await slider.scrollIntoViewIfNeeded();
    const box = await slider.boundingBox();
    const [x, y] = [box.x + share * box.width, box.y + box.height / 2];
    const touch = (type, ...touchPoints) =>
      device.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", { x, y });
    for (let step = 1; step <= 8; step++)
      await touch("touchMove", { x: x + (right * step) / 8, y: y + (down * step) / 8 });
    await touch("touchEnd");
    return Number(await field(page, "Thickness").inputValue());
  };
  const place = await slider.inputValue();
  expect(await swipe(0.9, 3, 80)).toBe(0.2);
  await expect(slider).toHaveValue(place);
  const tapped = await swipe(0.9, 0, 0);
  expect(tapped).toBeGreaterThan(0.3);
  expect(await swipe(0.9, -80, 3)).toBeLessThan(tapped);
});

test("a tap counts where it was aimed, although its commit moves the page", async ({ page }) => {
  await openModel(page, TRUSS, "&tab=tables");
  await startTyping(page, "Node 1, y", "1");
  const aimed = await field(page, "Node 1, x").boundingBox();
  const danger = await page.getByRole("button", { name: "Node 2: Delete" }).boundingBox();
  // As a notice would, but so that a button comes to lie under the finger.
  await page.evaluate(
    (by) => {
      const { style } = document.querySelector(".list table");
      addEventListener("pointerdown", () => style.setProperty("translate", by), { once: true });
    },
    `${aimed.x - danger.x}px ${aimed.y - danger.y}px`,
  );
  await page.touchscreen.tap(aimed.x + danger.width / 2, aimed.y + danger.height / 2);
  await expect(field(page, "Node 1, x")).toBeFocused();
  expect((await stored(page)).nodes.map(({ y }) => y)).toEqual([1, 0, 3]);
});

for (const [name, model, point] of [
  ["node", TRUSS, [4, 3]],
  ["point load", SLAB, [3, 2]],
]) {
  test(`a pinch that starts on a ${name} leaves it in its place`, async ({ page }) => {
    await openModel(page, model, "&tab=tables");
    await type(page, "Title", "Pinched");
    await page.locator(".sheet").scrollIntoViewIfNeeded();
    const [before, { x, y }] = [await stored(page), await pixelOf(page, point)];
    const device = await page.context().newCDPSession(page);
    const touch = (type, ...gaps) =>
      device.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: gaps.map((gap, id) => ({ x: x + gap, y, id })),
      });
    // The system may take a touch for a gesture of its own.
    await touch("touchStart", 0);
    await touch("touchMove", -40);
    await touch("touchCancel");
    await expect.poll(() => stored(page)).toEqual(before);

    await touch("touchStart", 0);
    await touch("touchMove", -40);
    await expect.poll(() => stored(page)).not.toEqual(before);
    await touch("touchStart", -40, 60);
    await touch("touchMove", -60, 80);
    await touch("touchEnd");
    expect(await stored(page)).toEqual(before);
  });
}

test("the tap that closes a menu draws nothing", async ({ page }) => {
  await openModel(page, TRUSS);
  await choose(page, "Load");
  await page.locator("summary", { hasText: "File" }).tap();
  await tap(page, [0, 0]);
  await expect(page.locator("details[open]")).toHaveCount(0);
  await tap(page, [8, 0]);
  expect((await stored(page)).loads.map(({ node }) => node)).toEqual([3, 2]);
});

test("a button is pressed although the name of a load case pushes it down", async ({ page }) => {
  await openModel(page, { ...TRUSS, loads: [...TRUSS.loads, { element: 1, qx: 2 }] });
  await tap(page, [2, 0]);
  await startTyping(page, "Load case", "wind");
  await page.getByRole("button", { name: "+ Temperature" }).tap();
  expect((await stored(page)).loads.slice(1)).toMatchObject([{ case: "wind" }, { dT: 20 }]);
});

test("no field clips its number", async ({ page }) => {
  const sections = { steel: { E: 4.3859412e6, A: 0.002, I: -1.2345678e-15 } };
  const supports = [{ node: 1, ux: -0.00125, uy: 0.002 }];
  await openModel(page, { ...TRUSS, sections, supports });
  await tap(page, [2, 0]);
  for (const tab of ["Selection", "Tables"]) {
    await choose(page, tab);
    const fields = await page
      .locator("input.field")
      .evaluateAll((all) =>
        all.map((own) => ({ value: own.value, isCut: own.scrollWidth > own.clientWidth })),
      );
    expect(fields.map(({ value }) => value)).toContain("4385941.2");
    expect(fields.filter(({ isCut }) => isCut)).toEqual([]);
  }
});
