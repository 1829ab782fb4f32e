// Working in the editor as a user does.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { linked } from "./page.ts";

export async function openEditor(page, query = "") {
  await page.goto(`./#/editor${query}`);
  await expect(page.locator(".sheet .grid")).toBeVisible();
}

export function choose(page, name) {
  return page.getByRole("button", { name, exact: true }).click();
}

/** Where a point of the model is on screen, read off the grid's labels. */
export async function pixelOf(page, [x, y]) {
  const sheet = await page.locator(".sheet .grid").boundingBox();
  const along = (axis, value) =>
    page.locator(`.grid text[data-${axis}]`).evaluateAll(
      (labels, [axis, value]) => {
        const [a, b] = labels.map((label) => [
          Number(label.dataset[axis]),
          Number(label.getAttribute(axis)) + (axis === "x" ? -3 : 3),
        ]);
        return a[1] + ((b[1] - a[1]) * (value - a[0])) / (b[0] - a[0]);
      },
      [axis, value],
    );
  return { x: sheet.x + (await along("x", x)), y: sheet.y + (await along("y", y)) };
}

export async function tap(page, ...points) {
  for (const point of points) {
    const { x, y } = await pixelOf(page, point);
    await (page.viewportSize().width < 900 ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
  }
}

export async function stroke(page, from, to) {
  const [a, b] = [await pixelOf(page, from), await pixelOf(page, to)];
  await page.mouse.move(a.x, a.y);
  await page.mouse.down();
  await page.mouse.move(b.x, b.y, { steps: 4 });
  await page.mouse.up();
}

/** A portal of 6 by 4 on two pins, with a hinge at its right corner and 8 kN/m on the girder. */
export async function drawPortal(page) {
  await tap(page, [0, 0], [0, 4], [6, 4], [6, 0], [6, 0]);
  await choose(page, "Support");
  await tap(page, [0, 0], [6, 0]);
  await choose(page, "Hinge");
  await tap(page, [5, 4]);
  await choose(page, "Load");
  await tap(page, [3, 4]);
  await type(page, "qy", "-2*4");
  await tap(page, [0, 4]);
  await type(page, "Fy", "");
  await type(page, "Fx", "2,5");
}

export async function type(page, name, text) {
  const field = page.getByRole("textbox", { name, exact: true });
  await field.fill(text);
  await field.blur();
}

export async function fileOf(page) {
  await choose(page, "JSON");
  return JSON.parse(await page.getByRole("textbox", { name: "Model file" }).inputValue());
}

export async function useTool(page, name) {
  await page.locator(".menu.tools:not(.languages) summary").click();
  await page.getByRole("button", { name }).click();
}

export async function sharedLink(page) {
  await useTool(page, "Share");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.keyboard.press("Escape");
  return link;
}

export function upload(page, name, content) {
  return page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

export function field(page, name) {
  return page.getByRole("textbox", { name, exact: true });
}

/** Key by key, and without leaving the field. */
export async function startTyping(page, name, text) {
  await field(page, name).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type(text);
}

/** Into whatever has the focus. */
export function pasteText(page, text) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    const event = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
    document.activeElement.dispatchEvent(event);
  }, text);
}

/** The models in the browser's storage, the latest first. Reading them disturbs nothing. */
export function storedModels(page) {
  return page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith("stepfem.model."))
      .map(([, text]) => JSON.parse(text))
      .sort((a, b) => b.savedAt - a.savedAt)
      .map(({ model }) => model),
  );
}

export async function stored(page) {
  return (await storedModels(page))[0];
}

export async function savedFile(page) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.keyboard.press("Control+s"),
  ]);
  return JSON.parse(readFileSync(await download.path(), "utf8"));
}

export function openModel(page, model, query = "") {
  return openEditor(page, `?model=${linked(model)}${query}`);
}

export async function fromFileMenu(page, name) {
  await page.locator("summary", { hasText: "File" }).click();
  await choose(page, name);
}

export const TRUSS = {
  version: 1,
  units: { length: "m", force: "kN" },
  sections: { steel: { E: 2.1e8, A: 0.002, I: 8e-5 } },
  nodes: [
    { id: 1, x: 0, y: 0 },
    { id: 2, x: 8, y: 0 },
    { id: 3, x: 4, y: 3 },
  ],
  elements: [
    { id: 1, type: "truss", nodes: [1, 2], section: "steel" },
    { id: 2, type: "truss", nodes: [1, 3], section: "steel" },
    { id: 3, type: "truss", nodes: [2, 3], section: "steel" },
  ],
  supports: [
    { node: 1, ux: 0, uy: 0 },
    { node: 2, uy: 0 },
  ],
  loads: [{ node: 3, fy: -10 }],
};

export const rectangle = (left, low, right, high) => [
  [left, low],
  [right, low],
  [right, high],
  [left, high],
];

export const SLAB = {
  version: 1,
  units: { length: "m", force: "kN" },
  sections: { slab: { E: 3e7, nu: 0.2, t: 0.2 } },
  regions: [
    {
      type: "plate-bfs",
      section: "slab",
      outline: rectangle(0, 0, 6, 4),
      size: 1,
      openings: [rectangle(1, 2, 2, 3)],
    },
  ],
  supports: [
    {
      on: [
        [0, 0],
        [6, 0],
      ],
      edge: "simple",
    },
    {
      on: [
        [0, 4],
        [6, 4],
      ],
      edge: "simple",
    },
  ],
  loads: [
    { at: [3, 2], fz: -50 },
    { at: [5, 2], fz: -50 },
  ],
};
