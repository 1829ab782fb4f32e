// The main lessons in an unpatched Firefox, which Puppeteer drives by WebDriver BiDi.

import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { test as base, expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { blemishes } from "../browser/blemishes.ts";
import { stepsFromHere } from "../browser/tour.ts";

const test = base.extend({
  /** Firefox takes seconds to start, so the tests share it. */
  firefox: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the fixtures from the pattern
    async ({}, use) => {
      const firefox = await puppeteer.launch({
        browser: "firefox",
        executablePath: process.env.FIREFOX,
        timeout: 120_000,
        extraPrefsFirefox: { "ui.prefersReducedMotion": 1, "intl.accept_languages": "en" },
      });
      await use(firefox);
      await firefox.close();
    },
    { scope: "worker" },
  ],
  /** Opens an address. The test also fails on an error in the page. */
  visit: async ({ firefox, baseURL, viewport }, use) => {
    const page = await firefox.newPage();
    await page.setViewport(viewport);
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    await use(async (address, awaited = ".narration") => {
      await page.goto(`${baseURL}#/${address}`);
      await page.waitForSelector(awaited, { timeout: 120_000 });
      await page.evaluate(() => document.fonts.ready);
      return page;
    });
    await page.close();
    expect(faults).toEqual([]);
  },
});

for (const lesson of ["truss", "tapered-bar", "frame", "wall"]) {
  test(`${lesson} is tidy from its first step to its last`, async ({ visit }) => {
    const page = await visit(lesson);
    const found = [];
    for await (const place of stepsFromHere(page, () => page.keyboard.press("ArrowRight")))
      found.push(...(await page.evaluate(blemishes, 11)).map((fault) => `${place}: ${fault}`));
    expect(found).toEqual([]);
  });
}

test("the braced square has the textbook's K", async ({ visit }) => {
  const page = await visit("truss/assemble/7");
  const row = await page.$$eval("table[aria-label=K] tbody tr:first-child td", (cells) =>
    cells.map((cell) => cell.textContent),
  );
  // EA/ℓ times 1 for a side, and √2/4 for a diagonal.
  expect(row).toEqual(["1.35", "−0.35", "−1", "0", "−0.35", "0.35", "0", "0"]);
});

test("a large wall is solved in the worker, and painted", async ({ visit }) => {
  const wall = readFileSync("examples/cook.json", "utf8").replace("[2, 2]", "[70, 70]");
  const link = `editor?field=uy&model=1.${deflateSync(wall).toString("base64url")}`;
  const page = await visit(link, ".raster");
  // The upper corner of Cook's membrane rises by 25.2.
  expect(await page.$eval(".canvas-note", (note) => note.textContent)).toMatch(/… 25\.[12]/);
});
