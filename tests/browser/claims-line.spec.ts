// The captions of the lessons on bars, rings and beams, where a control could make them false.

import { expect } from "@playwright/test";
import { cells, open, place, test, title } from "./page.ts";

const words = (page) => page.locator(".narration .words");
const WAY_BACK = "Back to the step’s setting";

/** An address, what must be gone there, and what stands in its place. */
const CASES = [
  // The nodal values of a uniform bar are exact under any line load.
  ["tapered-bar/rules/2?A2=500&n=0.5", "always moves too little", "the tip has no error"],
  ["tapered-bar/rules/2?n=0.5", "always moves too little", "do too little work"],
  ["tapered-bar/rules/7?A2=500&n=0.5", "where the stress is largest", "The tip is still off"],
  // (F + nℓ)/A₁ = F/A₂, so the stress is constant although the bar tapers.
  ["tapered-bar/compare/1?n=0.8", "With a constant section", "up to round-off"],
  ["tapered-bar/rules/9?countA=64", "the factor is", WAY_BACK],
  ["tapered-bar/refine/3?countA=64&countB=1", "Doubled to", WAY_BACK],
  ["tapered-bar/matrix/4?entry=2,2", "some of the area cancels", "no area lies below"],
  ["galerkin/trial/1?A2=500", "equilibrium is off", "the method finds it"],
  ["galerkin/conditions/2?A2=500", "Instead of 100 kN", "does reach 100 kN"],
  ["galerkin/predict/2?A2=10", "nodal values are exact", WAY_BACK],
  ["gauss/exactness/1?points=6", "a wrong number", "up to degree 11"],
  ["gauss/element/2?points=2", "mechanism", "every entry exactly"],
  // pR²/4S = 0.28125
  ["membrane/converge/1?rings=64", /instead of|Too far/, "0.2813 m, as in the exact solution"],
  ["beam/expand/2?count=1", "The rest is zero", "fills the whole matrix"],
  ["beam/staircase/2?elements=1", "becomes a staircase", "a constant"],
  ["beam/line-load/2?q1=0&q2=0", "still does work", WAY_BACK],
  // 34.81 / 3.533 for one element, and (4.694 / 1.875)² for the beam.
  ["vibration/modes/2?elements=1", "about six", "9.9 times as fast in this mesh, and 6.3"],
  ["vibration/modes/2?elements=1&mass=lumped", "stands still", "no second mode"],
  ["vibration/modes/2?mode=4", /second mode|stands still/, WAY_BACK],
  ["vibration/modes/4?mode=4", "sways", "the members swing"],
  ["vibration/modes/5?mode=1", "the members swing", "girder sways"],
];

for (const [address, gone, said] of CASES) {
  test(`the caption is true at ${address}`, async ({ page }) => {
    await open(page, address);
    await expect(words(page)).toContainText(said);
    await expect(words(page)).not.toContainText(gone);
  });
}

test("the way back restores the meshes of a doubling", async ({ page }) => {
  await open(page, "tapered-bar/refine/3?countA=64&countB=1");
  await page.getByRole("button", { name: WAY_BACK }).click();
  await expect(title(page)).toHaveText("Doubled to 4 elements");
});

test("a choice lasts into a step that does not set it", async ({ page }) => {
  await open(page, "tapered-bar/rules/1?F=50&A2=250");
  await page.keyboard.press("ArrowRight");
  // The rule sets the taper, and keeps the force: 50·500·ln 5 / (1000·400)
  await expect.poll(() => place(page)).toBe("tapered-bar/rules/2");
  expect((await cells(page, "At the tip"))[0][1]).toBe("0.1006");
});

test("more elements keep the student at the finished mass matrix", async ({ page }) => {
  await open(page, "vibration/assemble/4");
  await page.getByRole("slider", { name: "Number of elements" }).fill("3");
  await expect.poll(() => place(page)).toBe("vibration/assemble/5");
  await expect(title(page)).toHaveText("The supports strike the same rows");
});
