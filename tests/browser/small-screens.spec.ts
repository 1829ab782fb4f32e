// What a phone or a narrow frame does with a step that has too little room.

import { expect } from "@playwright/test";
import { misplacements } from "./blemishes.ts";
import { field, openModel, SLAB, TRUSS, tap } from "./editor.ts";
import { column, enter, linked, open, settle, table, test } from "./page.ts";
import { FRAME, PHONE } from "./tour.ts";

const WHOLE = { ratio: 0.99 };

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test("the whole system of the truss is in view, with its −10", async ({ page }) => {
    await open(page, "truss/reactions/1");
    await expect(table(page, "Right-hand side").getByText("−10")).toBeInViewport(WHOLE);
    await open(page, "truss/assemble/6");
    await expect(table(page, "K")).toBeInViewport(WHOLE);
  });

  test("a button that was tapped does not stay lit", async ({ page }) => {
    await open(page, "truss/assemble/3");
    const button = page.getByRole("button", { name: /^(Dark|Light) theme/ });
    const ground = () => button.evaluate((own) => getComputedStyle(own).backgroundColor);
    const before = await ground();
    await button.tap();
    await button.tap();
    expect(await ground()).toBe(before);
  });

  test("the longest exercise number stays whole", async ({ page }) => {
    await page.goto("./#/practice?seed=1000000000");
    const number = field(page, "Exercise number");
    expect(await number.evaluate((own) => own.scrollWidth - own.clientWidth)).toBe(0);
  });

  test("a long dimension stays whole", async ({ page }) => {
    const nodes = TRUSS.nodes.map(({ id, x, y }) => ({ id, x: 4000 * x, y: 4000 * y }));
    const model = { ...TRUSS, units: { length: "mm", force: "N" }, nodes };
    await open(page, `own/model/1?model=${linked(model)}`);
    const label = await page.locator(".dimension rect").last().boundingBox();
    const sheet = await page.locator("svg", { has: page.locator(".dimension") }).boundingBox();
    expect(label.x).toBeGreaterThanOrEqual(sheet.x);
    expect(label.x + label.width).toBeLessThanOrEqual(sheet.x + sheet.width);
  });

  test("a wide matrix scrolls, shows each number whole or not at all, and all in turn", async ({
    page,
  }) => {
    await open(page, "frame/reactions/1?numbers=exact");
    const board = page.locator(".board .fit");
    const hidden = await board.evaluate((own) => own.scrollWidth - own.clientWidth);
    expect(hidden).toBeGreaterThan(20);
    const unseen = await board.evaluateHandle((own) => new Set(own.querySelectorAll("tbody td")));
    for (let left = 0; left < hidden + 17; left += 17) {
      await board.evaluate((own, left) => own.scrollTo(left, 0), left);
      await settle(page);
      expect(await page.evaluate(misplacements), `at ${left} px`).toEqual([]);
      await board.evaluate((own, cells) => {
        const frame = own.getBoundingClientRect();
        for (const cell of cells) {
          const { left, right } = cell.getBoundingClientRect();
          const isInside = left >= frame.left && right <= frame.right;
          if (isInside && cell.checkVisibility({ opacityProperty: true })) cells.delete(cell);
        }
      }, unseen);
    }
    expect(await unseen.evaluate((cells) => cells.size)).toBe(0);
  });

  test("controls below the edge come into view, and their fault with them", async ({ page }) => {
    await open(page, "tapered-bar/compare/1");
    for (const name of ["First mesh: elements", "Second mesh: elements"])
      await expect(page.getByRole("slider", { name })).toBeInViewport(WHOLE);
    await enter(page, "Line load", "-5");
    await expect(page.getByRole("alert")).toBeInViewport(WHOLE);
    await expect(page.getByRole("textbox", { name: "Line load" })).toBeInViewport(WHOLE);
    await page.getByRole("button", { name: "Next" }).tap();
    await expect(page.locator(".plot").first()).toBeInViewport(WHOLE);
  });

  test("between Safari's toolbars, K goes before the drawing", async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 664 });
    await open(page, "truss/assemble/6");
    await expect(table(page, "K")).toBeInViewport(WHOLE);
    expect(await page.evaluate(misplacements)).toEqual([]);
  });

  test("no field beside the lessons is small enough for Safari to zoom in", async ({ page }) => {
    const sizes = () =>
      page
        .locator(
          "input:not([type=range], [type=checkbox], [type=radio], [type=file]), select, textarea",
        )
        .evaluateAll((all) => all.map((own) => Number.parseFloat(getComputedStyle(own).fontSize)));
    const check = async (where) => {
      await expect.poll(async () => (await sizes()).length, where).toBeGreaterThan(0);
      expect(Math.min(...(await sizes())), where).toBeGreaterThanOrEqual(16);
    };
    for (const address of ["practice/element?seed=5", "editor?tab=tables", "editor?tab=json"]) {
      await page.goto("about:blank");
      await page.goto(`./#/${address}`);
      await check(address);
    }
    await open(page, "truss/assemble/6");
    for (const tool of ["Share", "Export"]) {
      await page.locator(".tools summary").tap();
      await page.getByRole("button", { name: tool }).tap();
      await expect(page.getByRole("dialog")).toBeVisible();
      await check(tool);
      await page.keyboard.press("Escape");
    }
  });
});

test("in a frame of 800 px, K stands beside the truss", async ({ page }) => {
  await page.setViewportSize(FRAME);
  await open(page, "truss/assemble/6?embed=1");
  await expect(table(page, "K")).toBeInViewport(WHOLE);
  await expect(page.locator(".structure .canvas")).toBeInViewport(WHOLE);
});

test("the check finds overlaps, cut numbers, cut controls and a lost subject", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, "wall/element/2");
  // In one go, before the page can mend it.
  const spoiled = (rule) =>
    page.evaluate(`{
      const [sheet] = document.styleSheets;
      sheet.insertRule("${rule.replace("}", "!important}")}");
      const found = (${misplacements})();
      sheet.deleteRule(0);
      found.join();
    }`);
  expect(await page.evaluate(misplacements)).toEqual([]);
  expect(await spoiled(".wide-matrix {margin-top: -4em}")).toMatch(/lies on B/);
  expect(await spoiled(".fitted {translate: 90px}")).toMatch(/\d is cut off.*that it scrolls/s);
  expect(await spoiled(".wall-sliders {min-width: 30rem}")).toMatch(/η is cut off/);
  expect(await spoiled(".structure {height: 50rem}")).toMatch(/fitted is \d+ px out of view/);
});

test("a long load vector shows every row, in order", async ({ page }) => {
  const pieces = page.getByRole("table", { name: /^F(, continued)?$/ });
  const heads = () => pieces.locator("th").allTextContents();
  const plain = (names) => names.map((name) => name.normalize("NFKC").replace(/\s/g, ""));
  await open(page, "wall/loads/1");
  const nodes = Array.from({ length: 12 }, (_, index) => index + 1);
  expect(plain(await heads())).toEqual(nodes.flatMap((node) => [`u${node}`, `v${node}`]));
  await open(page, "wall/loads/3");
  const loads = await pieces.locator("td").allTextContents();
  // 100 kN/m on 3 m, and 10 kN/m² on 9 m².
  expect(loads.reduce((sum, load) => sum + Number(load.replace("−", "-")), 0)).toBe(-390);

  await open(page, "plate/loads/1");
  await page.getByRole("button", { name: "25–36" }).click();
  expect(await column(page, "F")).toHaveLength(12);
  expect(plain(await heads()).filter((name) => name[0] === "w")).toEqual(["w7", "w8", "w9"]);
});

test.describe("in the editor on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test("a long refusal is whole", async ({ page }) => {
    await openModel(page, { ...TRUSS, supports: [{ node: 1, uy: 0 }] }, "&lang=de");
    const words = page.locator(".status .fault");
    await expect(words).toBeInViewport(WHOLE);
    expect(await words.evaluate((own) => own.scrollHeight - own.clientHeight)).toBeLessThan(2);
  });

  test("the value of a slab's load is in view once it is selected", async ({ page }) => {
    await openModel(page, SLAB);
    await tap(page, [3, 2]);
    await expect(field(page, "Downwards")).toBeInViewport(WHOLE);
  });
});
