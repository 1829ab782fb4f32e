// Seeded walks across pages, tools, languages, controls and Back. Nothing may crash, and each
// screen must look as it does when its address is opened afresh on the site.

import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { differences, looks } from "./looks.ts";
import { settle, watchFaults } from "./page.ts";
import { Dice } from "./random-models.ts";
import { PHONE, PROJECTOR, steps } from "./tour.ts";
import { wander } from "./wandering.ts";

const ROUNDS = Number(process.env.SOAK_ROUNDS ?? 1);
const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const [MOVES, MOVES_PER_LOOK] = [process.env.SOAK_ROUNDS ? 42 : 18, 6];
const SINGLE_FILE = pathToFileURL("dist/stepfem.html").href;
const STARTS = ["", "truss/assemble/3", "editor", "practice", "tapered-bar?lang=de"];

/** Runs in the page: leaves nothing focused or scrolled, and gives what the browser has stored. */
function letGo() {
  document.activeElement.blur();
  for (const part of document.querySelectorAll("*"))
    if (part.scrollTop || part.scrollLeft) part.scrollTo(0, 0);
  return [{ ...localStorage }, { ...sessionStorage }];
}

function store(stored) {
  for (const [i, storage] of [localStorage, sessionStorage].entries()) {
    storage.clear();
    Object.assign(storage, stored[i]);
  }
}

async function arrived(page) {
  await settle(page);
  await page.locator("main:not([aria-busy=true])").waitFor();
  await expect(page.locator("main progress")).toHaveCount(0, { timeout: 60_000 });
  expect(await page.locator(".message[aria-live], .setback").allInnerTexts()).toEqual([]);
}

async function expectSameAsFresh(page, fresh, site) {
  await page.mouse.move(0, 0);
  await page.evaluate(letGo);
  await settle(page);
  const stored = await page.evaluate(letGo);
  const found = await page.evaluate(looks);
  await fresh.goto(`${site}icon.svg`);
  await fresh.evaluate(store, stored);
  await fresh.goto(site + (await page.evaluate(() => location.hash)));
  await fresh.evaluate(looks);
  await fresh.evaluate(letGo);
  expect(differences(found, await fresh.evaluate(looks))).toEqual([]);
  expect(await page.title()).toBe(await fresh.title());
}

// Four seeds in a row cover the site and the single file, each by mouse and on a phone.
for (let seed = FIRST_SEED; seed < FIRST_SEED + 4 * ROUNDS; seed++) {
  const [isSingle, isTouching] = [seed % 2 === 0, seed % 4 >= 2];
  const where = `${isSingle ? "stepfem.html" : "the site"} ${isTouching ? "by touch" : "by mouse"}`;
  test.describe(() => {
    test.use({ viewport: isTouching ? PHONE : PROJECTOR, hasTouch: isTouching });

    test(`walk ${seed} wanders through ${where} @soak`, async ({ page, browser, baseURL }) => {
      const home = isSingle ? SINGLE_FILE : baseURL;
      const faults = await watchFaults(page, home);
      const fresh = await (await browser.newContext()).newPage();
      const dice = new Dice(seed);
      await page.goto(`${home}#/${dice.pick(STARTS)}`);
      await arrived(page);
      const trail = [];
      let entered = page.url();
      const speech = () => page.locator("html").getAttribute("lang");
      try {
        for (let move = 1; move <= MOVES; move++) {
          const before = await speech();
          const done = await wander({ page, dice, isTouching });
          trail.push(`${done} → ${new URL(page.url()).hash.slice(0, 120)}`);
          await arrived(page);
          expect(faults).toEqual([]);
          expect((await speech()) !== before, "the language changes").toBe(
            /for the language$/.test(done),
          );
          if (page.url().split("?")[0] !== entered.split("?")[0]) entered = page.url();
          if (move % MOVES_PER_LOOK > 0) continue;
          // On purpose, a phone's panels do not grow back while a step's settings are being changed.
          if (page.url() !== entered) await page.evaluate(() => dispatchEvent(new Event("resize")));
          await expectSameAsFresh(page, fresh, baseURL);
        }
      } catch (error) {
        console.log(`walk ${seed}:\n${trail.join("\n")}`);
        throw error;
      } finally {
        await fresh.context().close();
      }
    });
  });
}

test("pages look as on the site in stepfem.html, which holds every style sheet", async ({
  page,
  browser,
  baseURL,
}) => {
  const fresh = await (await browser.newContext()).newPage();
  for (const address of ["editor?tab=tables", "practice/element", "plate-elements/terms/5", ""]) {
    await page.goto(`${SINGLE_FILE}#/${address}`);
    await arrived(page);
    await test.step(address, () => expectSameAsFresh(page, fresh, baseURL));
  }
  await fresh.context().close();
});

/** Runs in the page: the parts of a screen that sheets of other pages would restyle. */
function strayRules(sheets: [name: string, text: string][]): string[] {
  const own = [...document.styleSheets].map(({ href }) => href);
  const selectors = (rules, outer?: string): string[] =>
    [...rules].flatMap((rule) => {
      const selector = rule.selectorText?.replaceAll("&", `:is(${outer})`);
      const isStyled = selector && rule.style.length > 0;
      return [
        ...(isStyled ? [selector] : []),
        ...selectors(rule.cssRules ?? [], selector ?? outer),
      ];
    });
  return sheets
    .filter(([name]) => !own.some((href) => href.endsWith(name)))
    .flatMap(([name, text]) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(text);
      return selectors(sheet.cssRules)
        .filter((selector) => document.querySelector(selector.replace(/::?(before|after)/g, "")))
        .map((selector) => `${selector} of ${name}`);
    });
}

test("no style sheet reaches into a screen that does not load it @soak-only", async ({ page }) => {
  test.setTimeout(0);
  const sheets = readdirSync("dist/assets")
    .filter((name) => name.endsWith(".css"))
    .map((name) => [name, readFileSync(`dist/assets/${name}`, "utf8")]);
  const found = new Map<string, string>();
  const examine = async (place) => {
    for (const rule of await page.evaluate(strayRules, sheets)) found.set(rule, place);
  };
  await page.goto("./");
  await page.evaluate(looks);
  await examine("the home page");
  const cards = await page
    .locator(".cards:not(.small) a")
    .evaluateAll((all) => all.map(({ hash }) => hash.slice(2)));
  const lessons = cards.filter((card) => !["editor", "practice"].includes(card));
  for (const lesson of lessons) {
    await page.goto("about:blank");
    for await (const place of steps(page, lesson)) await examine(place);
  }
  const tasks = ["incidence", "element", "cells", "reduced", "reaction", "force", "matrix"];
  for (const address of [
    ...tasks.map((task) => `practice/${task}?kind=frame`),
    ...["selection", "tables", "results", "json"].flatMap((tab) => [
      `editor?tab=${tab}`,
      `editor?new=slab&tab=${tab}`,
    ]),
  ]) {
    await page.goto("about:blank");
    await page.goto(`./#/${address}`);
    await page.evaluate(looks);
    await examine(address);
  }
  expect([...found]).toEqual([]);
});
