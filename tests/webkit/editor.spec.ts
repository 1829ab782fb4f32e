// Drawing a frame in Safari's engine.

import { expect } from "@playwright/test";
import { blemishes } from "../browser/blemishes.ts";
import { PHONE, PROJECTOR, stepsFromHere } from "../browser/tour.ts";
import { choose, click, clickAt, expectText, overflowing, test, type } from "./page.ts";

/** Runs in the page. Where a point of the model is on screen, read off the grid's labels. */
async function pixelOf(point) {
  const grid = document.querySelector(".sheet .grid");
  grid.scrollIntoView({ block: "nearest" });
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  const [x, y] = ["x", "y"].map((axis, i) => {
    const [[a, atA], [b, atB]] = Array.from(grid.querySelectorAll(`text[data-${axis}]`), (text) => [
      Number(text.dataset[axis]),
      Number(text.getAttribute(axis)) + (axis === "x" ? -3 : 3),
    ]);
    return atA + ((atB - atA) * (point[i] - a)) / (b - a);
  });
  const sheet = (grid.ownerSVGElement ?? grid).getBoundingClientRect();
  return { x: Math.round(sheet.x + x), y: Math.round(sheet.y + y) };
}

async function tap(driver, ...points) {
  for (const point of points) await clickAt(driver, await driver.executeScript(pixelOf, point));
}

for (const [lang, viewport] of [
  ["en", PROJECTOR],
  ["de", PHONE],
]) {
  const say = (english, german) => (lang === "de" ? german : english);

  test.describe(() => {
    test.use({ viewport });

    test(`a frame is drawn, undone, reloaded and stepped through (${lang}, ${viewport.width} px)`, async ({
      driver,
      visit,
    }) => {
      const girder = async () => {
        await choose(driver, say("Results", "Ergebnisse"));
        const row = `table[aria-label="${say("Bending moment", "Biegemoment")}"] tbody tr + tr`;
        return expectText(driver, `${row} td:nth-of-type(3)`);
      };
      // A portal of 6 by 4 on two pins, with a hinge at its right corner.
      const page = await visit(`editor?lang=${lang}`, ".sheet .grid");
      await tap(driver, [0, 0], [0, 4], [6, 4], [6, 0], [6, 0]);
      await choose(driver, say("Support", "Auflager"));
      await tap(driver, [0, 0], [6, 0]);
      await choose(driver, say("Hinge", "Gelenk"));
      await tap(driver, [5, 4]);
      await choose(driver, say("Load", "Last"));
      await tap(driver, [3, 4]);
      // Without Enter: the next tap must commit it.
      await type(driver, "input[aria-label=qy]", "-2*4");
      await tap(driver, [0, 4]);
      await type(driver, "input[aria-label=Fy]", "");
      await type(driver, "input[aria-label=Fx]", say("2.5", "2,5"));
      // H·h = 10 at the rigid corner, and the parabola's peak at 3 − 10/48 m.
      const peak = say("41.17", "41,17");
      await (await girder()).toBe(peak);
      expect(await overflowing(driver)).toEqual([]);

      await choose(driver, say("Undo", "Rückgängig"));
      // q·ℓ²/8.
      await (await girder()).toBe("36");
      await choose(driver, say("Redo", "Wiederholen"));
      await (await girder()).toBe(peak);
      await driver.navigate().refresh();
      await (await girder()).toBe(peak);

      await choose(driver, say("The ten stages", "Die zehn Abschnitte"));
      await click(driver, 'nav a[href^="#/own/reactions"]');
      await expectText(driver, "nav [aria-current]").toBe(say("Reactions", "Auflagerkräfte"));
      for await (const place of stepsFromHere(page))
        expect(await page.evaluate(blemishes, 11), place).toEqual([]);
    });
  });
}
