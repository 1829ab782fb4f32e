// Captions of the lessons on walls that a control could make false, and choices that last.

import { expect, type Locator } from "@playwright/test";
import { open, stepTo, test } from "./page.ts";
import { expectNear, numbers, said } from "./readings.ts";

function words(page): Locator {
  return page.locator(".narration .words");
}

/** A step, a setting, what the step says without that setting, and what it says with it. */
const CLAIMS = [
  ["wall-elements/rules/1", "skew=0", "it locks too", "As long as the elements are rectangles"],
  ["wall-elements/rules/1", "skew=60", "forgives far more", "both lock"],
  ["wall/refine/8", "parts=1&x=2.9", "the tie keeps pulling", "too coarse"],
  ["bandwidth/dissection/2", "side=5", "its lead widens", "gains nothing"],
  ["wall-modelling/line-support/2", "c=1000000000", "every node is pressed", "pull the outer end"],
  ["wall-modelling/predict/2", "settlement=0", "starts to bridge", "Without any settlement"],
  ["element-tests/hourglass/2", "integration=full", "Bending becomes free", "no hourglass mode"],
  ["element-tests/hourglass/3", "integration=full", "miss one mode", "no hourglass mode"],
  ["element-tests/hourglass/4", "integration=full", "can ripple", "supports are enough"],
  ["element-tests/hourglass/4", "type=quad8", "can ripple", "the elements hold each other"],
  ["element-tests/pascal/2", "type=tri6", "no longer holds", "which terms this element holds"],
  ["element-tests/conformity/3", "left=quad8", "A gap opens", "leave no gap"],
  ["element-tests/conformity/3", "right=quad4", "A gap opens", "leave no gap"],
];

for (const [place, setting, usual, other] of CLAIMS) {
  test(`${place} says what is true with ${setting}`, async ({ page }) => {
    await open(page, place);
    await expect(words(page)).toContainText(usual);
    await open(page, `${place}?${setting}`);
    await expect(words(page)).toContainText(other);
    await expect(words(page)).not.toContainText(usual);
  });
}

test("while the springs soften, the caption says which stiffness its numbers belong to", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await open(page, "wall-modelling/springs/1");
  await page.keyboard.press("ArrowRight");
  await expect(words(page)).toContainText(/When the slider reaches 1·10⁶\skN\/m/);
  const slider = page.getByRole("slider", { name: "Stiffness of each spring" });
  await expect(slider).toHaveAttribute("aria-valuetext", /^1·10⁶/, { timeout: 10_000 });
  const [springs, rigid] = await numbers(page, "Reactions and moment");
  expect(await said(page, "takes # kN")).toEqual([springs[1]]);
  expectNear(await said(page, "give # times"), [springs[2] / rigid[2]], 0.04);
});

test("the cost of a band grows with the square of its width", async ({ page }) => {
  await open(page, "bandwidth/band/3");
  await expect(words(page)).toContainText("twice the width costs four times as much");
});

test("a choice lasts, unless a step needs its own", async ({ page }) => {
  await open(page, "wall-elements/stresses/1?type=quad8&layers=12");
  await stepTo(page, "wall-elements/stresses/3");
  await expect(page.getByRole("button", { name: "quad8" })).toHaveAttribute("aria-pressed", "true");
  await expect(page).toHaveURL(/layers=12/);
  // The lintel has no mesh of twelve layers.
  await stepTo(page, "wall-elements/lintel/1");
  await expect(page).not.toHaveURL(/layers=|type=/);
  await expect(page.locator(".banner")).toHaveCount(0);
});
