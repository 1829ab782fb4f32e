// Reading the page as a user does.

import { deflateSync } from "node:zlib";
import { test as base, expect } from "@playwright/test";

/** Collects errors in the page, breaches of its policy, and requests that leave the site. */
export async function watchFaults(page, site) {
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => {
    const isOwn = [site, "blob:", "data:"].some((start) => request.url().startsWith(start));
    if (!isOwn) faults.push(`request to ${request.url()}`);
  });
  await page.addInitScript(() => {
    addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI }) => {
      throw new Error(`${effectiveDirective} blocks ${blockedURI}`);
    });
  });
  return faults;
}

/** Every test also fails on any of those. */
export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults = await watchFaults(page, baseURL);
    await use(page);
    expect(faults).toEqual([]);
  },
});

export async function open(page, address) {
  await page.goto(`./#/${address}`);
  // Until the page has heard of the new address, it still shows the screen before.
  await settle(page);
  await expect(page.locator(".narration")).toBeVisible();
  const language = /[?&]lang=(de|en-XA|en)\b/.exec(address)?.[1];
  if (language) await expect(page.locator("html")).toHaveAttribute("lang", language);
  await page.evaluate(() => document.fonts.ready);
  await settle(page);
}

export function settle(page) {
  return page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
}

/** From three languages on, they stand in a menu. */
export async function chooseLanguage(page, code) {
  for (const menu of await page.locator(".languages summary").all()) await menu.click();
  await page.locator(`header button[lang=${code}]`).click();
}

export function title(page) {
  return page.locator(".narration h1");
}

export function place(page) {
  return new URL(page.url()).hash.slice(2).split("?")[0];
}

export async function stepTo(page, target) {
  for (let presses = 0; place(page) !== target; presses++) {
    expect(presses, `on the way to ${target}`).toBeLessThan(100);
    await page.keyboard.press("ArrowRight");
    await settle(page);
  }
}

export function table(page, name) {
  return page.getByRole("table", { name, exact: true });
}

/** The text of a table's cells, row by row. */
export async function cells(page, name) {
  await expect(table(page, name)).toBeVisible();
  return table(page, name).evaluate((element) =>
    [...element.tBodies[0].rows].map((row) =>
      [...row.querySelectorAll("td")].map((cell) => cell.textContent.replace(/\s+/g, " ").trim()),
    ),
  );
}

export async function column(page, name, index = 0) {
  return (await cells(page, name)).map((row) => row[index]);
}

export function rows(...lines) {
  return lines.map((line) => line.trim().split(/ +/));
}

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

export async function drag(page, locator, right, down) {
  const { x, y } = await centreOf(locator);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + right, y + down, { steps: 4 });
  await page.mouse.up();
  await settle(page);
}

/** Types into a field and leaves it. */
export async function enter(page, name, value) {
  const field = page.getByRole("textbox", { name, exact: true });
  await field.fill(value);
  await field.blur();
}

/** The value of `model` in an address. */
export function linked(model): string {
  return `1.${deflateSync(JSON.stringify(model)).toString("base64url")}`;
}
