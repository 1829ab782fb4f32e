// The main lessons in an unpatched Firefox, which Puppeteer drives by WebDriver BiDi.

import { test as base, expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { solverTests, tour } from "../browser/other-engines.ts";
import { PROJECTOR } from "../browser/tour.ts";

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
      return { evaluate: page.evaluate.bind(page), press: (key) => page.keyboard.press(key) };
    });
    await page.close();
    expect(faults).toEqual([]);
  },
});

for (const lesson of ["truss", "tapered-bar", "frame", "wall"]) tour(test, lesson, PROJECTOR);
solverTests(test);
