// What a first visit downloads, as a server sends it with gzip, and which part of the solver that is.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { LESSONS } from "./offers.ts";
import { open, settle, table, test, title } from "./page.ts";
import { steps } from "./tour.ts";

/** In kB. */
const UNTIL_K = 350;
const LESSON_LIMITS = { truss: 550, "tapered-bar": 550, beam: 550, frame: 550 };
const OTHER_LESSON = 900;

function watchDownloads(page) {
  const bodies = [];
  const parts = [];
  page.on("response", (response) => bodies.push(response.body()));
  page.on("request", (request) => parts.push(...(request.url().match(/\w+(?=_bg-)/) ?? [])));
  return {
    parts,
    async kilobytes() {
      await page.waitForLoadState("networkidle");
      const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
      return sizes.reduce((sum, size) => sum + size) / 1000;
    },
  };
}

/** As a phone does whose user has asked it to. Nothing is fetched ahead then. */
function saveData(page) {
  return page.addInitScript(() =>
    Object.defineProperty(navigator, "connection", { value: { saveData: true } }),
  );
}

for (const [language, start, assemble] of [
  ["en", "Start with the truss", "Assemble"],
  ["de", "Mit dem Fachwerk beginnen", "Aufaddieren"],
]) {
  test(`two clicks and at most ${UNTIL_K} kB lead to K, in ${language}`, async ({ page }) => {
    const downloads = watchDownloads(page);
    await page.goto(`./#/?lang=${language}`);
    await page.getByRole("link", { name: start }).click();
    await page.getByRole("link", { name: assemble }).click();
    await expect(table(page, "K")).toBeVisible();
    const size = await downloads.kilobytes();
    console.log(`until K, in ${language}: ${size.toFixed(1)} kB`);
    expect(size).toBeLessThanOrEqual(UNTIL_K);
  });
}

// In German, whose texts are the longer ones.
for (const lesson of LESSONS) {
  const limit = LESSON_LIMITS[lesson] ?? OTHER_LESSON;
  test(`all steps of ${lesson} take at most ${limit} kB`, async ({ page }) => {
    await saveData(page);
    const downloads = watchDownloads(page);
    for await (const _ of steps(page, `${lesson}?lang=de`));
    const size = await downloads.kilobytes();
    console.log(`${lesson}: ${size.toFixed(1)} kB`);
    const entry = readFileSync(`web/src/course/${lesson}/entry.tsx`, "utf8");
    expect(downloads.parts).toEqual(entry.match(/(?<=solver: ")\w+/g));
    expect(size).toBeLessThanOrEqual(limit);
  });
}

for (const [first, part, others] of [
  ["beam", "members", ["truss", "gauss"]],
  ["wall", "surfaces", ["truss", "plate"]],
  ["practice", "whole", ["truss", "beam", "wall"]],
]) {
  test(`after ${first}, the part “${part}” serves ${others.join(", ")} too`, async ({ page }) => {
    const downloads = watchDownloads(page);
    await page.goto(`./#/${first}`);
    await expect(page.locator(".narration")).toBeVisible();
    for (const lesson of others) await open(page, lesson);
    expect(downloads.parts).toEqual([part]);
  });
}

test("a lesson shows no numbers if its part lacks a function or an element", async ({ page }) => {
  // The entry of each lesson now names the truss's part.
  await page.route(/assets\/index-.*\.js$/, async (route) => {
    const script = await (await route.fetch()).text();
    const body = script.replaceAll(/solver:.(members|surfaces)./g, 'solver:"truss"');
    await route.fulfill({ body, contentType: "text/javascript" });
  });
  await page.goto("./#/tapered-bar");
  await expect(page.locator("main")).toContainText(`is not in the solver's part "truss"`);
  await page.goto("./#/frame/forces/1");
  await expect(page.locator("main")).toContainText(/stepfem has stopped.*invalid/);
});

test.describe("fetching ahead", () => {
  async function read(page, address, time) {
    await open(page, address);
    await page.clock.fastForward(time);
    await settle(page);
    await settle(page);
  }

  test.beforeEach(({ page }) => page.clock.install());

  test("a reader near the end gets the next lesson, which then needs no network", async ({
    page,
  }) => {
    const downloads = watchDownloads(page);
    await read(page, "truss/forces/1", "00:05");
    expect(downloads.parts).toEqual(["truss"]);
    const texts = page.waitForResponse(/tapered-bar.*\.json$/);
    await page.clock.fastForward("01:00");
    await texts;
    await downloads.kilobytes();
    expect(downloads.parts).toEqual(["truss", "members"]);
    await page.context().setOffline(true);
    await open(page, "tapered-bar");
    await expect(title(page)).toBeVisible();
  });

  test("a reader far from the end gets nothing", async ({ page }) => {
    const downloads = watchDownloads(page);
    await read(page, "truss/assemble/1", "10:00");
    expect(downloads.parts).toEqual(["truss"]);
  });

  test("a phone that saves data gets nothing", async ({ page }) => {
    await saveData(page);
    const downloads = watchDownloads(page);
    await read(page, "truss/forces/1", "10:00");
    expect(downloads.parts).toEqual(["truss"]);
  });
});
