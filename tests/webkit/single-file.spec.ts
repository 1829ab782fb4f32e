// stepfem.html from a disk, whose scripts, solver and worker all come from inside the file.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { linked } from "../browser/page.ts";
import { click, expectText, test } from "./page.ts";

test("stepfem.html opens a lesson, and solves a large wall", async ({ driver }) => {
  const file = pathToFileURL(resolve("dist/stepfem.html")).href;
  await driver.get(`${file}#/?lang=en`);
  await click(driver, '.card[href^="#/tapered-bar"]');
  await expectText(driver, ".narration .count").toMatch(/^1 of/);
  const wall = readFileSync("examples/cook.json", "utf8").replace("[2, 2]", "[70, 70]");
  await driver.get(`${file}#/editor?field=uy&model=${linked(JSON.parse(wall))}`);
  // The upper corner of Cook's membrane rises by 25.2.
  await expectText(driver, ".canvas-note").toMatch(/… 25\.[12]/);
  await driver.get("about:blank");
});
