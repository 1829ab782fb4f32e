// The editor, the practice page and the tools in the pseudo-language: no word misses the
// catalogues, and longer words find room.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { blemishes } from "./blemishes.ts";
import { openEditor, openModel, pasteText, SLAB, TRUSS, tap } from "./editor.ts";
import { hardWired } from "./hard-wired.ts";
import { linked, open, settle, test } from "./page.ts";
import { TASKS } from "./practice.ts";
import { PHONE, PROJECTOR } from "./tour.ts";

const PSEUDO = "lang=en-XA";
/** Names of file formats and programs, the format's name for the unnamed load case, and ΔT's index. */
const PROPER = ["JSON", "LaTeX", "Markdown", "NumPy", "MATLAB", "default", "diff"];

const example = (name) => JSON.parse(readFileSync(`examples/${name}.json`, "utf8"));

/** Matches what starts with these English words in the pseudo-language. */
function pseudo(words) {
  const accented = (vowel) => `${`${vowel}\u0301`.normalize()}+`;
  return new RegExp(`^${words.replace(/[aeiouy]/gi, accented)}`, "i");
}

function press(page, words) {
  return page
    .getByRole("button", { name: pseudo(words) })
    .first()
    .click();
}

/** Runs in the page: what is wider than its box, or lies beyond an edge that does not scroll. */
function overflows() {
  const isWide = (part) => part.scrollWidth > part.clientWidth + 1;
  const found = [...document.querySelectorAll("html, dialog, .side-body")]
    .filter(isWide)
    .map((part) => `${part.className || part.localName} scrolls sideways`);
  for (const part of document.querySelectorAll("button, summary, label, a, p, h2, h3")) {
    if (!part.checkVisibility() || part.closest(".scroller, .sideways, .stages")) continue;
    const { left, right, width } = part.getBoundingClientRect();
    const isCut = isWide(part) && getComputedStyle(part).textOverflow !== "ellipsis";
    if (width > 1 && (isCut || left < -1 || right > innerWidth + 1))
      found.push(`${part.textContent.slice(0, 30)} is cut off`);
  }
  return found;
}

/** The words of the model are the user's own, and stay as they are. */
async function expectTidy(page, place, names = []) {
  await settle(page);
  const own = [
    ...PROPER,
    ...(names
      .flat()
      .join(" ")
      .match(/[\p{L}\d]+/gu) ?? []),
  ];
  const words = (await hardWired(page)).filter((word) => !own.includes(word));
  expect.soft([...words, ...(await page.evaluate(overflows))], place).toEqual([]);
}

async function expectTidyTabs(page, names) {
  for (const tab of ["Selection", "Tables", "Results"]) {
    await press(page, tab);
    await expectTidy(page, tab, names);
  }
}

async function expectTidyTools(page, names) {
  const [menu, tools] = [page.locator(".menu.tools summary"), page.locator(".menu.tools button")];
  const withDialog = await tools.filter({ hasText: "…" }).all();
  expect(withDialog.length).toBeGreaterThanOrEqual(2);
  for (const tool of withDialog) {
    await menu.click();
    const name = await tool.textContent();
    await expectTidy(page, "the menu of tools", names);
    await tool.click();
    await expect(
      page.locator("dialog").locator("input, select, .primary, .offline-offer").first(),
    ).toBeVisible();
    await expectTidy(page, name, names);
    await page.keyboard.press("Escape");
    await expect(page.locator("dialog")).toHaveCount(0);
  }
}

/** Only what a user would name: a model's keys and types must not hide a hard-wired word. */
function namesIn({ title, sections, loads = [], probes = [], cuts = [], ...model }) {
  const named = [sections, model.combinations ?? {}].flatMap(Object.keys);
  // An envelope's two bounds are load cases with these names, in every language.
  const bounds = Object.keys(model.envelopes ?? {}).map((name) => `${name} min max`);
  const ids = [...(model.nodes ?? []), ...(model.elements ?? [])].map(({ id }) => id);
  const names = [...probes, ...cuts].map(({ name }) => name);
  return [title, named, bounds, ids, names, loads.map((load) => load.case)];
}

for (const viewport of [PROJECTOR, PHONE]) {
  test.describe(`at ${viewport.width} × ${viewport.height}`, () => {
    test.use({ viewport, hasTouch: viewport === PHONE });

    test("a frame is drawn", async ({ page }) => {
      await openEditor(page, `?${PSEUDO}`);
      await expectTidy(page, "the blank sheet");
      await tap(page, [0, 0], [0, 4], [6, 4], [6, 0], [6, 0]);
      for (const [tool, ...points] of [
        ["Support", [0, 0], [6, 0]],
        ["Spring", [6, 4]],
        ["Load", [0, 4]],
        ["Load", [3, 4]],
      ]) {
        await press(page, tool);
        await tap(page, ...points);
        await expectTidy(page, `${tool} at ${points}`);
      }
      await press(page, "Tables");
      for (const add of await page.locator(".list-head .square").all()) await add.click();
      await expectTidy(page, "a new row in every table");
      await pasteText(page, "node\tx\ty\n1\t0\t1\n9\t9\t9");
      await expect(page.locator(".notices")).toContainText("9");
      await expectTidy(page, "after a paste");
      await page.locator("summary", { hasText: pseudo("File") }).click();
      await expectTidy(page, "the menu of files");
      await press(page, "My models");
      await expect(page.locator("dialog .stored")).toBeVisible();
      const month = new Date().toLocaleString("en", { month: "short" });
      await expectTidy(page, "the stored models", [month]);
    });

    test("a frame shows its values and its results", async ({ page }) => {
      const model = example("rigid-floor");
      await openModel(page, model, `&${PSEUDO}`);
      await expectTidyTabs(page, namesIn(model));
      await expectTidyTools(page, namesIn(model));
    });

    test("a slab is edited", async ({ page }) => {
      const model = example("floor-slab");
      await openModel(page, model, `&${PSEUDO}`);
      await expect(page.locator(".field-controls")).toBeVisible();
      await expectTidyTabs(page, namesIn(model));
      await openModel(page, SLAB, `&${PSEUDO}&tab=selection`);
      await tap(page, [3, 0]);
      for (const tool of ["Panel", "Wall", "Column", "Load"]) {
        await press(page, tool);
        await expectTidy(page, tool, namesIn(SLAB));
      }
      await expect(page.locator(".field-controls")).toBeVisible();
      await expectTidyTabs(page, namesIn(SLAB));
    });

    test("a wall shows its results", async ({ page }) => {
      const model = example("deep-beam");
      await page.goto(`./#/editor?model=${linked(model)}&${PSEUDO}&cut=normal`);
      await expect(page.locator(".side-body table").first()).toBeVisible();
      await expectTidy(page, "Results", namesIn(model));
    });

    test("a lesson offers its tools", async ({ page }) => {
      await open(page, `truss/assemble/6?${PSEUDO}`);
      await expectTidyTools(page, namesIn(TRUSS));
    });

    for (const [name, query, model] of [
      ["a generated truss", "seed=7", {}],
      ["a model of one's own", `model=${linked(example("heated-frame"))}`, example("heated-frame")],
    ]) {
      test(`${name} is practised`, async ({ page }) => {
        const names = model.sections ? namesIn(model) : [];
        for (const task of TASKS) {
          await open(page, `practice/${task}?${query}&${PSEUDO}`);
          const faults = await page.evaluate(blemishes, 11);
          expect.soft(faults, task).toEqual([]);
          if (task !== "reduced") await page.locator("#answer td input").first().fill("77");
          await page.locator("button[type=submit]").click();
          for (const _ of [1, 2, 3]) await press(page, "Hint");
          await expect(page.locator(".remark.hint")).toHaveCount(3);
          await expectTidy(page, `${task} with its hints`, names);
          await press(page, "Show solution");
          await expectTidy(page, `${task} with its solution`, names);
        }
      });
    }
  });
}
