// The tests that Firefox and WebKit share. Each brings a fixture `visit`, which opens an address and
// gives a page with `evaluate` and `press`.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { blemishes, misplacements } from "./blemishes.ts";
import { linked } from "./page.ts";
import { stepsFromHere } from "./tour.ts";

export function tour(test, address, viewport, mark = "") {
  test.describe(() => {
    test.use({ viewport });

    test(`${address} at ${viewport.width} px is tidy from its first step to its last${mark}`, async ({
      visit,
    }) => {
      const page = await visit(address);
      const found = [];
      for await (const place of stepsFromHere(page, () => page.press("ArrowRight"))) {
        const faults = await page.evaluate(blemishes, 11);
        faults.push(...(await page.evaluate(misplacements, false)));
        found.push(...faults.map((fault) => `${place}: ${fault}`));
      }
      expect(found).toEqual([]);
    });
  });
}

export function solverTests(test) {
  test("the braced square has the textbook's K", async ({ visit }) => {
    const page = await visit("truss/assemble/7");
    const row = await page.evaluate(() =>
      Array.from(
        document.querySelectorAll("table[aria-label=K] tbody tr:first-child td"),
        (cell) => cell.textContent,
      ),
    );
    // EA/ℓ times 1 for a side, and √2/4 for a diagonal.
    expect(row).toEqual(["1.35", "−0.35", "−1", "0", "−0.35", "0.35", "0", "0"]);
  });

  test("a large wall is solved in the worker, and painted", async ({ visit }) => {
    const wall = readFileSync("examples/cook.json", "utf8").replace("[2, 2]", "[70, 70]");
    const page = await visit(`editor?field=uy&model=${linked(JSON.parse(wall))}`, ".raster");
    const note = await page.evaluate(() => document.querySelector(".canvas-note").textContent);
    // The upper corner of Cook's membrane rises by 25.2.
    expect(note).toMatch(/… 25\.[12]/);
  });
}
