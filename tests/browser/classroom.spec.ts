// Sharing, embedding and presenting.

import { expect } from "@playwright/test";
import { sharedLink, useTool } from "./editor.ts";
import { open, place, test, title } from "./page.ts";
import { host } from "./site.ts";

test("a link holds the parameters and the step, and its QR code fills the screen", async ({
  page,
}) => {
  await open(page, "frame/assemble/2?example=heated&I=9000");
  expect(await sharedLink(page)).toBe(`${page.url()}&lang=en`);
  await useTool(page, "Share");
  await page.getByRole("img", { name: "QR code" }).click();
  expect((await page.getByRole("img", { name: "QR code" }).boundingBox()).height).toBe(720);
  await page.keyboard.press("ArrowRight");
  expect(place(page)).toBe("frame/assemble/2");
});

test("a damaged, newer or oversized link gives a message", async ({ page }) => {
  for (const [code, words] of [
    ["1.eNqrVg", "damaged"],
    ["7.AAAA", "newer"],
    [`1.${"A".repeat(40_000)}`, "too large"],
  ]) {
    await page.goto(`./#/own/assemble/1?model=${code}`);
    await expect(page.getByRole("alert")).toContainText(words);
  }
});

test("the embedding snippet runs in a course page, without the site's menus", async ({ page }) => {
  await open(page, "truss/assemble/5");
  await useTool(page, "Share");
  const snippet = await page.getByRole("textbox", { name: "To embed" }).inputValue();
  const course = await host("dist", () => `<h2>Week 3</h2>${snippet}`);
  const week = await page.context().newPage();
  await week.goto(course.address);
  course.close();
  const frame = week.frameLocator("iframe");
  await frame.getByRole("button", { name: "Next" }).click();
  await expect(frame.locator(".narration h1")).toHaveText("Add bar 6");
  await expect(frame.locator(".menu.tools:not(.languages)")).toHaveCount(0);
});

test("presenting hides the menus, and each result until the next click", async ({ page }) => {
  await open(page, "truss/assemble/4");
  const type = () =>
    page
      .locator(".words p")
      .evaluate((words) => Number.parseFloat(getComputedStyle(words).fontSize));
  const usual = await type();
  await useTool(page, "Present");
  await page.getByRole("checkbox").check();
  await page.getByRole("button", { name: "Start presenting" }).click();
  await expect(page.locator(".header")).toBeHidden();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  expect(await type()).toBeGreaterThan(1.1 * usual);

  await page.keyboard.press("PageDown");
  await page.keyboard.press("PageDown");
  await expect(title(page)).toHaveText("Add bar 5");
  const added = page.locator(".board .term.strong").first();
  await expect(added).toBeHidden();
  await page.keyboard.press("PageDown");
  await expect(added).toBeVisible();
  expect(place(page)).toBe("truss/assemble/5");

  await page.keyboard.press("Escape");
  await expect(page.locator(".header")).toBeVisible();
});
