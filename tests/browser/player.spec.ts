// Moving through a lesson.

import { expect } from "@playwright/test";
import { open, place, test, title } from "./page.ts";

test("a clicker's keys work wherever the focus is, and Back retraces them", async ({ page }) => {
  await open(page, "truss/assemble/1");
  await page.getByRole("button", { name: "Back" }).focus();
  for (const key of ["Space", "PageDown", "ArrowRight", "PageUp"]) await page.keyboard.press(key);
  await expect(title(page)).toHaveText("Add bar 3");
  await page.goBack();
  await expect(title(page)).toHaveText("Add bar 4");
  await page.keyboard.press("ArrowLeft");
  await page.getByRole("button", { name: "Next" }).click();
  expect(place(page)).toBe("truss/assemble/4");
});

for (const [width, height] of [
  [1280, 720],
  [390, 844],
]) {
  test(`the menu reaches the last lesson at ${width} × ${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await open(page, "truss");
    await page.locator(".menu summary").first().click();
    await expect(page.locator(".choices").first()).toBeInViewport({ ratio: 1 });
    await page.getByRole("link", { name: "Folded plates" }).click();
    await expect(title(page)).toHaveText("A wall and a plate in one");
  });
}

test("the elimination can be skipped", async ({ page }) => {
  await open(page, "truss/solve");
  await page.getByRole("link", { name: "Skip to the solution" }).click();
  await expect(title(page)).toHaveText("The structure deforms");
});

test("Play goes on by itself until it is paused", async ({ page }) => {
  await page.clock.install();
  await open(page, "truss/assemble/1");
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.getByRole("button", { name: "Speed" }).click();
  await page.getByRole("button", { name: "Play" }).click();
  await expect(title(page)).toHaveText("Add bar 2");
  // At double speed, a quick step rests for one second.
  await page.clock.runFor(1500);
  await expect(title(page)).toHaveText("Add bar 3");
  await page.getByRole("button", { name: "Pause" }).click();
  await page.clock.runFor(20_000);
  await expect(title(page)).toHaveText("Add bar 3");
});

test("the theme is remembered", async ({ page }) => {
  await open(page, "truss");
  await page.getByRole("button", { name: "Dark theme" }).click();
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test.describe("with motion", () => {
  test.use({ contextOptions: { reducedMotion: "no-preference" } });

  test("entries fly from the element matrix to their cells", async ({ page }) => {
    await open(page, "truss/assemble/4");
    // Animations stand still, so that a slow machine cannot miss them.
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Animation.setPlaybackRate", { playbackRate: 0 });
    await page.keyboard.press("ArrowRight");
    await expect(page.locator(".flights > span")).toHaveCount(16);
    const misses = await page.evaluate(() => {
      const centre = (element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return [x + width / 2, y + height / 2];
      };
      const ghost = document.querySelector(".flights > span");
      const target = document.querySelector(".board [data-from]");
      const origin = document.querySelector(`[data-origin="${target.dataset.from}"]`);
      const frames = ghost.getAnimations()[0].effect.getKeyframes();
      const ends = frames.map(({ transform }) => transform.match(/[\d.]+/g).map(Number));
      return [origin, target]
        .map(centre)
        .map(([x, y], i) => Math.hypot(x - ends[i][0], y - ends[i][1]));
    });
    expect(Math.max(...misses)).toBeLessThan(2);
  });

  test("keys faster than the animation leave a finished screen", async ({ page }) => {
    await open(page, "truss/assemble/1");
    for (let i = 0; i < 5; i++) await page.keyboard.press("ArrowRight");
    await page.keyboard.press("ArrowLeft");
    await expect(title(page)).toHaveText("Add bar 5");
    await expect(page.locator(".flights")).toHaveCount(0);
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  });
});
