// The page in a generated language whose words are 40 % longer, and have an accent on each vowel.

import { expect } from "@playwright/test";
import { blemishes } from "./blemishes.ts";
import { hardWired } from "./hard-wired.ts";
import { LESSONS } from "./offers.ts";
import { test } from "./page.ts";
import { PHONE, PROJECTOR, steps } from "./tour.ts";

for (const [index, lesson] of LESSONS.entries()) {
  const isFirst = ["truss", "tapered-bar"].includes(lesson);
  for (const viewport of isFirst ? [PHONE, PROJECTOR] : [index % 2 ? PHONE : PROJECTOR]) {
    test.describe(() => {
      test.use({ viewport, hasTouch: viewport === PHONE });
      test(`${lesson} at ${viewport.width} px takes all words from catalogues, and has room`, async ({
        page,
      }) => {
        const found = new Map<string, string>();
        for await (const place of steps(page, `${lesson}?lang=en-XA`)) {
          const words = (await hardWired(page)).map((word) => `“${word}” is hard-wired`);
          for (const fault of [...words, ...(await page.evaluate(blemishes, 0))])
            if (!found.has(fault)) found.set(fault, `${place}: ${fault}`);
        }
        expect([...found.values()]).toEqual([]);
      });
    });
  }
}
