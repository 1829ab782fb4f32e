// Coming and going while the solver downloads.

import { readdirSync } from "node:fs";
import { expect } from "@playwright/test";
import { click, expectText, test } from "./page.ts";

const LARGER_PARTS = /(members|surfaces|whole)_bg/;

test("pages are opened, left and opened again while the solver downloads", async ({
  driver,
  site,
  visit,
}) => {
  const release = site.hold(LARGER_PARTS);
  await visit("", ".hero .drawing");
  for (const page of ["tapered-bar", "tapered-bar", "frame", "editor", "practice", "frame"]) {
    await click(driver, `.card[href^="#/${page}"]`);
    await expectText(driver, "main").toBe("Loading…");
    await driver.navigate().back();
  }
  await click(driver, '.card[href^="#/tapered-bar"]');
  await expectText(driver, "main").toBe("Loading…");
  release();
  await expectText(driver, ".narration .count").toMatch(/^1 of/);
});

test("no script waits for the solver or calls it while it is imported", async ({ site, visit }) => {
  site.hold(LARGER_PARTS);
  const page = await visit("", ".hero .drawing");
  const scripts = readdirSync("dist/assets").filter((name) => /(?<!-worker-.*)\.js$/.test(name));
  const failures = await page.evaluate(
    async (addresses) => {
      const outcomes = await Promise.allSettled(addresses.map((address) => import(address)));
      return outcomes.flatMap(({ reason }, i) => (reason ? `${addresses[i]}: ${reason}` : []));
    },
    scripts.map((name) => `${site.address}assets/${name}`),
  );
  expect(scripts.length).toBeGreaterThan(30);
  expect(failures).toEqual([]);
});
