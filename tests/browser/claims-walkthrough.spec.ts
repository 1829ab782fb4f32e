// Captions of the ten stages that hold only for some models, and what stands there for the others.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { MODELS } from "./own-additions.ts";
import { cells, linked, open, test } from "./page.ts";

const WAY_BACK = "Back to the step’s setting";

function example(name) {
  return JSON.parse(readFileSync(`examples/${name}.json`, "utf8"));
}

function words(page) {
  return page.locator(".narration");
}

/** The sizes before and after, in one row of the prediction's table. */
async function sizes(page, row) {
  const texts = (await cells(page, "Your turn: predict"))[row];
  return texts.map((text) => Number.parseFloat(text.replace("−", "")));
}

const HEATED_BAR = {
  ...example("two-bars"),
  sections: { steel: { E: 2e8, A: 0.001, alpha: 1e-5 } },
  elements: example("two-bars").elements.map((bar) => ({ ...bar, section: "steel" })),
  loads: [{ element: 1, dT: 20 }],
};

// Each has the usual address with its sentence, and one where another must stand.
for (const [what, usual, sentence, other, instead] of [
  [
    "a zero on the diagonal",
    "truss/assemble/7",
    "its diagonal is positive",
    "truss/assemble/3?example=two-bars",
    "A whole row is zero",
  ],
  [
    "a single element",
    "beam/expand/2",
    "The rest is zero",
    "beam/expand/2?count=1",
    "fills the whole matrix",
  ],
  [
    "no load",
    "truss/solve/10",
    "The largest at a node",
    "truss/solve/10?load2=0,0",
    "every displacement is zero",
  ],
  [
    "a heated determinate truss",
    "truss/forces/7",
    "The largest force",
    `own/forces/3?model=${linked(HEATED_BAR)}`,
    "No bar carries a force",
  ],
  [
    "a chain of elements",
    "truss/solve/1?example=bridge",
    "shown in colour",
    `own/solve/1?model=${linked(chain(10))}`,
    "here none does",
  ],
  [
    "a frame without a settlement",
    "frame/forces/99?example=continuous-beam",
    "four times as large",
    "frame/forces/99?example=continuous-beam&settlement=0",
    "The moments stay",
  ],
  [
    "a moment that falls under heating",
    "frame/forces/7?example=heated",
    "The moments grow",
    "frame/forces/7?example=heated&I=500&heat=-40",
    "a peak moment falls",
  ],
]) {
  test(`the caption changes for ${what}`, async ({ page }) => {
    await open(page, usual);
    await expect(words(page)).toContainText(sentence);
    await open(page, other);
    await expect(words(page)).toContainText(instead);
    await expect(words(page)).not.toContainText(sentence);
  });
}

/** Springs in a row. Their matrix is tridiagonal, so elimination fills nothing in. */
function chain(count) {
  const ids = Array.from({ length: count }, (_, index) => index + 1);
  return {
    sections: { s: { k: 100 } },
    nodes: [0, ...ids].map((id) => ({ id, x: id })),
    elements: ids.map((id) => ({ id, type: "spring", nodes: [id - 1, id], section: "s" })),
    supports: [{ node: 0, ux: 0 }],
    loads: [{ node: count, fx: 1 }],
  };
}

for (const setting of ["q=1", "I=500"]) {
  test(`the portal's corner moment grows at ${setting}, and the caption says so`, async ({
    page,
  }) => {
    await open(page, `frame/forces/8?${setting}`);
    const [before, after] = await sizes(page, 1);
    expect(after).toBeGreaterThan(before);
    await expect(words(page)).toContainText("a corner moment grows");
    await expect(words(page)).not.toContainText("fall");
  });
}

test("the portal's table gives the girder's moments, not those at the columns' feet", async ({
  page,
}) => {
  // A very soft girder is a clamped beam, with qℓ²/12 = 2.1 kNm and a little from the sway. The
  // columns are cantilevers, with Fh/2 = 20 kNm at their feet.
  await open(page, "frame/forces/8?q=1&I=500");
  for (const row of [0, 1]) expect((await sizes(page, row))[0]).toBeLessThan(5);
});

test("an unloaded truss has nothing to halve, and offers the way back", async ({ page }) => {
  await open(page, "truss/forces/9?load2=0,0");
  await expect(words(page)).not.toContainText("halve");
  await page.getByRole("button", { name: WAY_BACK }).click();
  await expect(words(page)).toContainText("The displacements halve");
});

test("equilibrium is said to check the arithmetic, not the model", async ({ page }) => {
  await open(page, "truss/reactions/4");
  await expect(words(page)).toContainText("checks the arithmetic");
  await expect(words(page)).toContainText("does not check the model");
});

for (const [lesson, name] of [
  ["truss", "braced-square"],
  ["frame", "portal"],
]) {
  test(`only the lesson's ${lesson} invites dragging, not the user's own`, async ({ page }) => {
    await open(page, `${lesson}/model/1`);
    await expect(words(page)).toContainText("Drag a node");
    await open(page, `own/model/1?model=${linked(example(name))}`);
    await expect(words(page)).not.toContainText("Drag");
  });
}

test("a wall's matrix in blocks names its zero rows too", async ({ page }) => {
  await open(page, `own/assemble/5?model=${linked(MODELS["capped-wall"])}`);
  await expect(words(page)).toContainText("A whole row is zero");
});

test("a cell's origin names one element or several, in each language", async ({ page }) => {
  const origin = page.locator(".strip");
  await open(page, "truss/assemble/7?cell=2,4");
  await expect(origin).toContainText("at right angles to bar 1.");
  await open(page, "frame/assemble/4?cell=4,5");
  await expect(origin).toContainText("in members 1 and 2, the one");
  await open(page, "frame/assemble/4?cell=4,5&lang=de");
  await expect(origin).toContainText("In den Stäben 1 und 2 ruft");
});
