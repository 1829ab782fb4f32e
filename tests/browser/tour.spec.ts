// A walk through a lesson must not pass unless it saw the whole lesson.

import { expect } from "@playwright/test";
import { open, test } from "./page.ts";
import { expectWholeWalk, stepsFromHere } from "./tour.ts";

async function finish(walk) {
  for await (const _ of walk);
}

test("a walk fails if it is stuck, crashes or sees only a refusal", async ({ page }) => {
  await open(page, "truss/forces/7");
  await expect(finish(stepsFromHere(page, async () => {}))).rejects.toThrow("the walk goes on");
  const crash = () => page.locator("footer").evaluate((footer) => footer.remove());
  await expect(finish(stepsFromHere(page, crash))).rejects.toThrow("is no step");
  await page.goto("about:blank");
  await open(page, "truss/forces/7?node3=0,1.5");
  await expect(finish(stepsFromHere(page))).rejects.toThrow("isRefused");
});

test("a walk fails if it leaves out a step or a stage, or ends early", () => {
  const walk = (...places) =>
    places.map((place) => ({ place: `own/${place}`, count: 2, isLast: place === places.at(-1) }));
  const whole = ["solve/2", "reactions/1", "reactions/2", "forces/1", "forces/2"];
  expectWholeWalk(walk(...whole));
  for (const places of [
    whole.toSpliced(1, 1),
    whole.toSpliced(1, 2),
    whole.slice(0, 4),
    whole.slice(0, 3),
  ])
    expect(() => expectWholeWalk(walk(...places)), String(places)).toThrow();
});
