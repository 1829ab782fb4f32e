// Exercise 123 in Safari's engine. tests/browser/practice.spec.ts works it by hand.

import { expect } from "@playwright/test";
import { PHONE, PROJECTOR } from "../browser/tour.ts";
import { choose, expectText, overflowing, test, type } from "./page.ts";

for (const [lang, viewport] of [
  ["de", PROJECTOR],
  ["en", PHONE],
]) {
  const say = (english, german) => (lang === "de" ? german : english);

  test.describe(() => {
    test.use({ viewport });

    test(`an exercise is finished, with one mistake recognised (${lang}, ${viewport.width} px)`, async ({
      driver,
      visit,
    }) => {
      const factor = say("Common factor", "Gemeinsamer Faktor");
      const enter = (name, line) =>
        type(
          driver,
          name ? `#answer [aria-label="${name}"]` : "#answer input",
          line.replaceAll(" ", "\t").replaceAll(".", say(".", ",")),
        );
      const check = async (words) => {
        await choose(driver, say("Check", "Prüfen"));
        await expectText(driver, ".remarks").toContain(words);
        expect(await overflowing(driver)).toEqual([]);
      };
      const pass = async () => {
        await check(say("That is right.", "Das ist richtig."));
        await choose(driver, say("Next", "Weiter"));
        await expectText(driver, ".remarks").not.toContain("✓");
      };

      await visit(`practice?seed=123&kind=truss&lang=${lang}`);
      await enter(undefined, "5 6 1 2 5 6 3 4 1 2 3 4");
      await pass();
      await enter(factor, "100000");
      await enter("k(u1, u1)", ".36 .48 -.36 -.48 .64 -.48 -.64 .36 .48 .64");
      await check(say("Sine and cosine are swapped", "Sinus und Kosinus"));
      await enter("k(u1, u1)", ".64 .48 -.64 -.48 .36 -.48 -.36 .64 .48 .36");
      await pass();
      await enter("K(u1, u1)", "264000");
      await enter("K(u2, u2)", "112000");
      await enter("K(u2, v2)", "-16000");
      await enter("K(v2, v3)", "-85333");
      await pass();
      for (const held of ["v1", "u3", "v3"]) await choose(driver, held);
      await enter(factor, "1000 264 -64 -48 112 -16 121.3 0 -15 -70");
      await pass();
      await enter("Ry1", "32.4");
      await pass();
      await enter("N3", "-54");
      await check(say("6 of 6", "6 von 6"));
    });
  });
}
