// A browser that cannot run the page is told why, on the site and in the single file.

import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { OLDEST } from "../../web/build/browsers.ts";
import { watchFaults } from "./page.ts";

const FILE = pathToFileURL(resolve("dist/stepfem.html")).href;
const TOO_OLD = ["This browser is too old for stepfem", "Dieser Browser ist zu alt für stepfem"];
const NO_WASM = ["WebAssembly is switched off", "WebAssembly ist ausgeschaltet"];

/** Further languages may follow these two. */
const OWN = ":is([lang=en], [lang=de])";

const without = (feature) =>
  `{ const { supports } = CSS; CSS.supports = (...what) => !String(what).includes("${feature}") && supports(...what); }`;

/** Each script takes away what that browser lacks. */
const BROWSERS = [
  ["Safari 16.3", "WebAssembly.validate = (bytes) => !bytes.includes(0x7b)", TOO_OLD],
  ["Chrome 110", without("color-mix"), TOO_OLD],
  ["Firefox 120", without(":has"), TOO_OLD],
  ["Safari 10", "delete Array.prototype.toSorted; delete window.WebAssembly", TOO_OLD],
  ["Lockdown Mode", "delete window.WebAssembly", NO_WASM],
];

for (const [form, file] of [["the site"], ["stepfem.html", FILE]]) {
  test(`${form} tells an old browser, and one without WebAssembly`, async ({
    context,
    baseURL,
  }) => {
    for (const [browser, script, headings] of BROWSERS) {
      const page = await context.newPage();
      const faults = await watchFaults(page, file ?? baseURL);
      await page.addInitScript(script);
      await page.goto(`${file ?? baseURL}#/truss`);
      await expect(page.locator(`h1${OWN}`), browser).toHaveText(headings);
      await expect(page.locator("body > :not(script, noscript)")).toHaveCount(1);
      expect(faults, browser).toEqual([]);
      await page.close();
    }
  });

  test.describe("without JavaScript", () => {
    test.use({ javaScriptEnabled: false });

    test(`${form} says so`, async ({ page }) => {
      await page.goto(file ?? "./");
      await expect(page.locator(`h1${OWN}`)).toHaveText([
        "JavaScript is switched off",
        "JavaScript ist ausgeschaltet",
      ]);
    });
  });
}

test("the message and the manual name the versions that are built for", async ({ page }) => {
  await page.addInitScript("delete Array.prototype.toSorted");
  await page.goto("./#/truss?lang=de");
  await expect(page.locator(`h1${OWN}`)).toHaveText(TOO_OLD.toReversed());
  const { safari, ios, chrome, firefox } = OLDEST;
  const texts = await page.locator(`main p${OWN}`).allTextContents();
  for (const text of [...texts, readFileSync("docs/limits.md", "utf8").replaceAll(" | ", " ")]) {
    for (const name of [`Safari ${safari}`, `iOS ${ios}`, `Edge ${chrome}`, `Firefox ${firefox}`])
      expect(text).toContain(name);
  }
});

test("the check itself is ECMAScript 5", async () => {
  const { parse } = await import("acorn");
  const name = readdirSync("dist/assets").find((name) => name.startsWith("check-"));
  expect(() =>
    parse(readFileSync(`dist/assets/${name}`, "utf8"), { ecmaVersion: 5 }),
  ).not.toThrow();
});
