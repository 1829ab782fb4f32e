// Releases, haunches, lack of fit, point masses and constraints in the ten stages.

import { expect } from "@playwright/test";
import { blemishes, misplacements } from "./blemishes.ts";
import { MODELS, REFUSED } from "./own-additions.ts";
import { cells, column, linked, open, test, title } from "./page.ts";
import { expectNear, numberOf, numbers, said } from "./readings.ts";
import { PHONE, PROJECTOR, steps } from "./tour.ts";

function address(name, step, rest = "") {
  return `own/${step}?model=${linked(MODELS[name])}${rest}`;
}

const CASES = {
  constraints: "both",
  "haunched-region": "span",
  "rigid-bracket-with-mass": "weight",
};

for (const [viewport, language] of [
  [PROJECTOR, "en"],
  [PHONE, "de"],
] as const) {
  test.describe(() => {
    test.use({ viewport, hasTouch: viewport === PHONE });
    for (const name of Object.keys(MODELS)) {
      test(`${name} is tidy in every step, ${viewport.width} px wide`, async ({ page }) => {
        const rest = `&lang=${language}${name in CASES ? `&case=${CASES[name]}` : ""}`;
        const found = [];
        for await (const place of steps(page, address(name, "model/1", rest))) {
          const faults = [
            ...(await page.evaluate(blemishes, 11)),
            ...(await page.evaluate(misplacements, false)),
          ];
          found.push(...faults.map((fault) => `${place}: ${fault}`));
        }
        expect(found).toEqual([]);
      });
    }
  });
}
