// Working in the editor as a user does.

import { expect } from "@playwright/test";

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
  await page.locator(".menu.tools summary").click();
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
