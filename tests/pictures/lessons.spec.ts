// The README's animation, and the pictures of lessons in the manual.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { useTool } from "../browser/editor.ts";
import { open, settle, test, title } from "../browser/page.ts";
import { PHONE } from "../browser/tour.ts";
import { saveAnimation, savePicture, shot } from "./save.ts";

const FRAME_MS = 80;
const REST_MS = 900;

/** Runs in the page: takes the next step, and holds its animations. Gives their duration. */
async function stepAndHold(): Promise<number> {
  document.querySelector("footer .transport > button:last-child").click();
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  window.held = document.getAnimations();
  for (const animation of window.held) animation.pause();
  return Math.max(0, ...window.held.map(({ effect }) => effect.getComputedTiming().endTime));
}

test.describe(() => {
  test.use({ contextOptions: { reducedMotion: "no-preference" } });

  test("the assembly of K", async ({ page }) => {
    await open(page, "truss/expand/99");
    const frames = [];
    for (let bar = 1; bar <= 6; bar++) {
      const duration = await page.evaluate(stepAndHold);
      await expect(title(page)).toHaveText(`Add bar ${bar}`);
      // Long steps play faster, so that the whole takes a quarter of a minute.
      const count = Math.min(20, Math.ceil(duration / FRAME_MS));
      for (let frame = 1; frame <= count; frame++) {
        const seek = (time) => {
          for (const animation of window.held) animation.currentTime = time;
        };
        await page.evaluate(seek, (duration * frame) / count);
        frames.push([await page.screenshot(), frame < count ? FRAME_MS : REST_MS]);
      }
    }
    await saveAnimation("assembly", frames, 960);
  });
});

/** The catalogue links each picture to the step that it shows. */
const CATALOGUED = readFileSync("docs/lessons.md", "utf8").matchAll(
  /src="pictures\/(lesson-[\w-]+)\.png"[^>]*title="#\/([^"]+)"/g,
);

for (const [, name, address] of CATALOGUED) {
  test(name, async ({ page }) => {
    await open(page, address);
    await expect(page.locator("main progress")).toHaveCount(0);
    await settle(page);
    await savePicture(name, await page.locator("main").screenshot(), 640);
  });
}

for (const [name, address] of [
  ["step", "truss/assemble/5"],
  ["compare", "tapered-bar/compare/1"],
  ["presenting", "truss/assemble/5?present=1"],
]) {
  test(name, async ({ page }) => {
    await open(page, address);
    await savePicture(name, await shot(page));
  });
}

test("sharing", async ({ page }) => {
  await open(page, "truss/assemble/5");
  await useTool(page, "Share");
  await expect(page.locator(".qr")).toBeVisible();
  await savePicture("sharing", await shot(page));
});

test.describe(() => {
  test.use({ viewport: PHONE, hasTouch: true });

  test("on a phone", async ({ page }) => {
    await open(page, "truss/assemble/5");
    await savePicture("phone", await shot(page));
  });
});
