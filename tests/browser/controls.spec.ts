// Every control of every lesson at its ends. What each step then says is written to a file under
// test-results, for its author to read.

import { writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { readingsAtEnds } from "./controls.ts";
import { LESSONS } from "./offers.ts";
import { test, title } from "./page.ts";
import { steps } from "./tour.ts";

for (const lesson of LESSONS) {
  test(`${lesson} holds with every control at its ends`, async ({ page }, info) => {
    test.slow();
    const [faults, lines, seen] = [[], [], new Set()];
    for await (const place of steps(page, lesson)) {
      // "Add bar 3" stands for "Add bar 4".
      const kind = (place + (await title(page).textContent())).replace(/\d/g, "");
      if (seen.has(kind)) continue;
      seen.add(kind);
      const readings = await page.evaluate(readingsAtEnds);
      const [own, ...moved] = readings;
      lines.push(`\n${place}: ${own.words}`);
      for (const { query, words } of moved.filter(({ query }) => !query.startsWith("all at")))
        lines.push(`  ${query}: ${words === own.words ? "the same" : words}`);
      for (const reading of readings)
        faults.push(
          ...reading.faults.map(
            (fault) => `${[place, reading.query].filter(Boolean).join(", ")}: ${fault}`,
          ),
        );
    }
    writeFileSync(info.outputPath("captions.txt"), lines.join("\n"));
    expect(faults).toEqual([]);
  });
}
