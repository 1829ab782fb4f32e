// Drawing a model, and its tables, files and storage.

import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect } from "@playwright/test";
import { violations } from "./axe.ts";
import {
  choose,
  drawPortal,
  fileOf,
  openEditor,
  pixelOf,
  sharedLink,
  stroke,
  tap,
  type,
  upload,
  useTool,
} from "./editor.ts";
import { cells, column, open, rows, stepTo, test, title } from "./page.ts";
import { steps } from "./tour.ts";

const require = createRequire(import.meta.url);
const example = (name) => readFileSync(`examples/${name}.json`, "utf8");
const status = (page) => page.locator(".status p");

// H·h = 10 at the rigid corner, and the parabola's peak at 3 − 10/48 m.
const MOMENTS = rows("0 10 10 0", "10 0 41.17 0", "0 0 0 0");

async function moments(page) {
  await choose(page, "Results");
  return cells(page, "Bending moment");
}

test("a frame is drawn, undone, reloaded, shared and reopened at the same step", async ({
  page,
  browser,
}) => {
  await openEditor(page);
  await drawPortal(page);
  await expect(status(page)).toHaveText("Statically determinate.");
  expect(await moments(page)).toEqual(MOMENTS);
  await choose(page, "M");
  await expect(page.locator(".drawing .value")).toHaveText(["10", "41.2"]);

  await page.keyboard.press("Control+z");
  expect((await moments(page))[1]).toEqual(["0", "0", "36", "0"]);
  await choose(page, "Redo");
  await page.reload();
  expect(await moments(page)).toEqual(MOMENTS);

  await page.getByRole("link", { name: "The ten stages" }).click();
  await expect(title(page)).toContainText("A frame");
  await stepTo(page, "own/assemble/2");
  const [link, matrix] = [await sharedLink(page), await cells(page, "K")];

  const other = await (await browser.newContext()).newPage();
  await other.goto(link);
  await expect(title(other)).toHaveText("Add member 2");
  expect(await cells(other, "K")).toEqual(matrix);
  await other.getByRole("link", { name: "Edit the model" }).click();
  expect(await moments(other)).toEqual(MOMENTS);
  await other.context().close();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a frame is drawn by touch, and two fingers zoom", async ({ page }) => {
    await openEditor(page);
    await drawPortal(page);
    expect(await moments(page)).toEqual(MOMENTS);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

    await page.locator(".toolbar").scrollIntoViewIfNeeded();
    const span = async () => (await pixelOf(page, [6, 0])).x - (await pixelOf(page, [0, 0])).x;
    const [before, { x, y }] = [await span(), await pixelOf(page, [3, 2])];
    const screen = await page.context().newCDPSession(page);
    for (const [type, reach] of [
      ["touchStart", 30],
      ["touchMove", 60],
    ]) {
      await screen.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: [
          { x: x - reach, y },
          { x: x + reach, y },
        ],
      });
    }
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(span).toBeCloseTo(2 * before, 0);
  });
});

test("a member that ends on another joins it, and the loads stay where they were", async ({
  page,
}) => {
  await openEditor(page);
  await stroke(page, [0, 3], [8, 3]);
  await choose(page, "Load");
  await tap(page, [5, 3]);
  await type(page, "qy at end", "-13");
  await choose(page, "Truss");
  await stroke(page, [2, 0], [2, 3]);
  const { elements, loads } = await fileOf(page);
  expect(elements.map(({ nodes }) => nodes)).toEqual([
    [1, 4],
    [4, 2],
    [3, 4],
  ]);
  expect(loads).toEqual([
    { element: 1, qy: [-5, -7] },
    { element: 2, qy: [-7, -13] },
  ]);
});

test("a drag is one step to undo, and deleting a node takes what hangs on it", async ({ page }) => {
  await openEditor(page);
  await drawPortal(page);
  await choose(page, "Select");
  await stroke(page, [6, 4], [7, 5]);
  expect((await fileOf(page)).nodes[2]).toEqual({ id: 3, x: 7, y: 5 });
  await choose(page, "Undo");
  expect((await fileOf(page)).nodes[2]).toEqual({ id: 3, x: 6, y: 4 });
  await tap(page, [6, 4]);
  await page.keyboard.press("Delete");
  const { elements, loads } = await fileOf(page);
  expect([elements.length, loads.length]).toEqual([1, 1]);
  await expect(status(page)).toContainText("rigid body (node 2)");
});

test("a lesson's model is edited: node order decides K, and units convert", async ({ page }) => {
  await open(page, "truss?example=two-bars");
  await useTool(page, "Edit this model");
  await choose(page, "Tables");
  await choose(page, "Node 2: Move up");
  await page.getByLabel("Unit of length").selectOption("mm");
  await expect(page.getByRole("textbox", { name: "Node 2, x" })).toHaveValue("4000");
  await expect(page.getByRole("textbox", { name: "Sections 1, E", exact: true })).toHaveValue(
    "210",
  );
  await type(page, "Node 2, x", "1,000");
  await expect(page.getByRole("textbox", { name: "Node 2, x" })).toHaveAttribute(
    "title",
    /ambiguous/,
  );
  await choose(page, "Results");
  expect(await column(page, "Normal force")).toEqual(["−40", "50"]);

  await page.getByRole("link", { name: "The ten stages" }).click();
  await expect(title(page)).toContainText("A truss");
  await stepTo(page, "own/dofs/1");
  expect((await column(page, "Unknowns")).slice(0, 3)).toEqual(["u2", "v2", "u1"]);
});

test("the JSON view drives the drawing, and an unreadable text survives a reload", async ({
  page,
}) => {
  await openEditor(page, "?tab=json");
  const text = page.getByRole("textbox", { name: "Model file" });
  await text.fill(example("portal"));
  await expect(page.locator(".drawing .member")).toHaveCount(3);
  await text.fill(example("portal").replace('"nodes"', '"nods"'));
  await page.reload();
  await expect(page.getByRole("alert")).toContainText('Did you mean "nodes"?');
  await expect(text).toHaveValue(/nods/);
  await expect(page.locator(".drawing .member")).toHaveCount(3);
});

test("files, tables and links never overwrite the user's work", async ({ page }) => {
  await openEditor(page);
  await stroke(page, [0, 0], [4, 0]);
  const own = await fileOf(page);
  await upload(page, "bad.json", '{ "nodes": [{ "id": 1, "x": "1,000" }] }');
  await expect(page.getByRole("alert")).toContainText(
    'bad.json: "1,000" in nodes[0].x is ambiguous',
  );
  expect(await fileOf(page)).toEqual(own);

  await upload(page, "good.json", Buffer.from(`\ufeff// mine\n${example("portal")}`, "utf16le"));
  await expect(page.locator("h1")).toHaveText("Portal frame");
  await upload(page, "nodes.csv", "Knoten;x [cm];y [cm]\r\n3;550,0;400\r\n");
  await expect.poll(async () => (await fileOf(page)).nodes[2].x).toBe(5.5);
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "node\tFy\n3\t-7");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  expect((await fileOf(page)).loads.at(-1)).toEqual({ node: 3, fy: -7 });

  const link = await sharedLink(page);
  await page.goto(link.slice(0, -9));
  await expect(page.getByRole("alert")).toContainText("damaged");
  await page.locator("summary", { hasText: "File" }).click();
  await choose(page, "My models…");
  await page.getByRole("button", { name: "Untitled" }).click();
  expect(await fileOf(page)).toEqual(own);
});

test("a dropped file opens, and saves as a file that fits the published schema", async ({
  page,
}) => {
  await openEditor(page);
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "beam.json"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, example("cantilever"));
  await expect(page.locator(".drawing .member")).toHaveCount(2);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.keyboard.press("Control+s"),
  ]);
  const saved = readFileSync(await download.path(), "utf8");
  expect(JSON.parse(saved)).toEqual(JSON.parse(example("cantilever")));

  const fits = new (require("ajv"))().compile(
    await (await page.request.get("model.schema.json")).json(),
  );
  for (const file of readdirSync("examples"))
    expect(fits(JSON.parse(readFileSync(`examples/${file}`))), file).toBe(true);
  expect(fits({ nodes: [{ id: 1 }] })).toBe(false);
});

test("with storage blocked there is a notice, and the address keeps the work", async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await openEditor(page);
  await stroke(page, [0, 0], [4, 0]);
  await expect(page.getByRole("alert")).toContainText("full or blocked");
  await expect(page).toHaveURL(/model=1\./);
  await page.reload();
  await expect(page.locator(".drawing .member")).toHaveCount(1);
});

test("a stored model of version 1 opens, and a damaged one is left alone", async ({ page }) => {
  await page.goto("./");
  await page.evaluate((model) => {
    localStorage.setItem("stepfem.model.a", `{"version":1,"savedAt":1,"model":${model}}`);
    localStorage.setItem("stepfem.model.b", '{"version":1,"mod');
  }, example("portal"));
  await openEditor(page);
  await expect(page.locator("h1")).toHaveText("Portal frame");
  await openEditor(page, "?id=b");
  await expect(page.getByRole("alert")).toContainText("damaged");
  await stroke(page, [0, 0], [4, 0]);
  expect(await page.evaluate(() => localStorage.getItem("stepfem.model.b"))).toBe(
    '{"version":1,"mod',
  );
});

const MIXED = {
  sections: { s: { E: 1000, A: 1, I: 0.2, k: 30, bedding: 2 }, t: { E: 500, A: [2, 1] } },
  nodes: [
    { id: "a_$", x: 0 },
    { id: 2, x: 2 },
    { id: 3, x: 4, y: 1 },
    { id: 4, x: 6, y: 1 },
  ],
  elements: [
    { id: "\\x", type: "beam", nodes: [2, "a_$"], section: "s" },
    { id: 2, type: "frame", nodes: [2, 3], section: "s", hinges: ["end"] },
    { id: 3, type: "spring", nodes: [3, 4], section: "s" },
  ],
  supports: [
    { node: "a_$", uy: 0, rz: 0 },
    { node: 4, ux: 0 },
    { node: 3, uy: 0, angle: 20 },
  ],
  springs: [{ node: 2, rz: 50 }],
  loads: [
    { node: 2, mz: 3, case: "m" },
    { element: 2, qy: [1, -2], axes: "local" },
  ],
  combinations: { both: { m: 2, default: 1 } },
};
const OWN = {
  mixed: JSON.stringify(MIXED),
  ...Object.fromEntries(
    ["tapered-bar", "membrane", "spring-support"].map((name) => [name, example(name)]),
  ),
};

for (const [name, text] of Object.entries(OWN)) {
  test(`the ten stages run through for the file ${name}`, async ({ page }) => {
    await openEditor(page);
    await upload(page, "model.json", text);
    await page.getByRole("link", { name: "The ten stages" }).click();
    for await (const step of steps(page, new URL(page.url()).hash.slice(2)))
      expect(await page.textContent(".player"), step).not.toMatch(/NaN|undefined|Infinity/);
  });
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds no WCAG violation in the ${colorScheme} editor`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await openEditor(page);
    await drawPortal(page);
    for (const file of [undefined, "wall-with-openings", "floor-slab"]) {
      if (file) await upload(page, "model.json", example(file));
      if (file) await expect(page.locator(".raster")).toBeVisible();
      for (const tab of await page
        .getByRole("button", { name: /^(Selection|Tables|Results|JSON)$/ })
        .all()) {
        await tab.click();
        expect(await violations(page), `${file} ${await tab.textContent()}`).toEqual([]);
      }
    }
  });
}
