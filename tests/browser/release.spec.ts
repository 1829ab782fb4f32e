// The record of what the addresses of release 0.1.0 showed. `screens.spec.ts` compares the lessons
// with it on its way through them, and the other pages are compared here.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { type Marks, marks } from "./marks.ts";
import { linked, open, settle, test } from "./page.ts";
import { chooseMarks, type Sightings } from "./recording.ts";
import { departures, RECORD, recorded, type Screens, wantedAt } from "./release.ts";
import { LAPTOP, PROJECTOR, steps } from "./tour.ts";

const fixture = (name) => JSON.parse(readFileSync(`tests/compatibility/${name}.json`, "utf8"));
const link = (name) => linked(fixture(`0.1.0/models/${name}`));

const LESSONS = [
  ...new Set<string>(fixture("v1/addresses").map((address) => address.split("/")[0])),
  ...["two-bars", "settlement", "inclined-roller", "spring-support", "heated-brace", "bridge"].map(
    (example) => `truss?example=${example}`,
  ),
  ...["three-hinged", "continuous-beam", "struts", "heated"].map(
    (example) => `frame?example=${example}`,
  ),
];
const TASKS = ["incidence", "element", "cells", "reduced", "reaction", "force", "matrix"];

/** Each yields the names of its screens, while they are shown. */
const PAGES = {
  own: (page, lang) => steps(page, `own?model=${link("frame")}&lang=${lang}`),
  async *practice(page, lang) {
    for (const kind of ["truss", "beam", "frame"]) {
      for (const task of TASKS) {
        const address = `practice/${task}?seed=123&kind=${kind}`;
        await open(page, `${address}&lang=${lang}`);
        yield address;
      }
    }
  },
  async *editor(page, lang) {
    const both = ["tables", "results"];
    const offered = { truss: both, frame: both, wall: ["results"], slab: ["results"] };
    for (const [model, tabs] of Object.entries(offered)) {
      for (const tab of tabs) {
        await page.goto("about:blank");
        await page.goto(`./#/editor?model=${link(model)}&tab=${tab}&lang=${lang}`);
        await expect(page.locator("main table").first()).toBeVisible();
        await settle(page);
        yield `editor?tab=${tab} with ${model}.json`;
      }
    }
  },
};

async function record(page, tour): Promise<Screens[string]> {
  const [titles, sightings] = [new Map<string, string>(), new Map<string, Sightings>()];
  for (const [lang, viewport] of [
    ["de", PROJECTOR],
    ["en", LAPTOP],
  ]) {
    await page.setViewportSize(viewport);
    const address = `${tour}${tour.includes("?") ? "&" : "?"}lang=${lang}`;
    for await (const place of PAGES[tour]?.(page, lang) ?? steps(page, address)) {
      sightings.set(place, [...(sightings.get(place) ?? []), await page.evaluate(marks)]);
      titles.set(place, (await page.locator("h1").textContent()).replace(/\s/g, " "));
    }
  }
  const chosen = chooseMarks([...sightings.values()]);
  return Object.fromEntries(
    [...titles].map(([place, title], index) => [place, [title, chosen[index].join(" ")]]),
  );
}

if (process.env.RECORD_RELEASE && !existsSync(RECORD)) {
  test.describe.configure({ mode: "serial" });
  test("the release's screens are recorded", async ({ page }) => {
    test.setTimeout(0);
    const screens: Screens = {};
    for (const tour of [...LESSONS, ...Object.keys(PAGES)])
      screens[tour] = await record(page, tour);
    // One line for each step.
    const text = JSON.stringify(screens, null, 1).replace(/\[\n +(.+)\n +(.+)\n +\]/g, "[$1 $2]");
    writeFileSync(RECORD, `${text}\n`);
    expect(recorded()).toEqual(screens);
  });
}

for (const [tour, screens] of Object.entries(PAGES)) {
  test(`the page ${tour} shows at each address what the release did`, async ({ page }) => {
    const shown = new Map<string, Marks>();
    for await (const place of screens(page, "en")) shown.set(place, await page.evaluate(marks));
    expect(departures(tour, shown)).toEqual([]);
  });
}

test("a link leads straight to the last step of a stage @soak", async ({ page }) => {
  const ends: string[] = fixture("v1/addresses");
  const onePerLesson = new Map(ends.map((address) => [address.split("/")[0], address])).values();
  for (const address of process.env.SOAK_ROUNDS ? ends : onePerLesson) {
    const [tour] = address.split("/");
    await open(page, address);
    await expect(page.locator("main progress")).toHaveCount(0);
    const shown = new Map([[address, await page.evaluate(marks)]]);
    expect.soft(departures(tour, shown, [address])).toEqual([]);
  }
});

test("swapping, inserting or dropping a step departs from the record, and adding does not", () => {
  const twins = [];
  for (const tour of [...LESSONS, "own"]) {
    const places = Object.keys(recorded()[tour]);
    const screens = places.map((place) => ({
      plain: [...wantedAt(tour, place), "an addition"],
      fine: [],
    }));
    const departs = (screens: Marks[]) =>
      departures(tour, new Map(screens.map((screen, i) => [places[i], screen]))).length > 0;
    const fresh = { plain: ["table", "formula", "drawing", "picture"], fine: [] };
    expect(departs([...screens, fresh]), tour).toBe(false);
    const unnoticed = places.filter(
      (_, i) => !departs(screens.toSpliced(i, 1)) || !departs(screens.toSpliced(i, 0, fresh)),
    );
    expect(unnoticed, tour).toEqual([]);
    for (let i = 1; i < places.length; i++) {
      const swapped = screens.toSpliced(i - 1, 2, screens[i], screens[i - 1]);
      if (!departs(swapped)) twins.push(`${tour}: ${places[i - 1]} and ${places[i]}`);
    }
  }
  expect(twins).toEqual([]);
});
