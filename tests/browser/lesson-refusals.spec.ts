// A model that the solver refuses inside a lesson.

import { expect } from "@playwright/test";
import { misplacements } from "./blemishes.ts";
import { enter, open, test, title } from "./page.ts";
import { PHONE } from "./tour.ts";

const field = (page, name) => page.getByRole("textbox", { name, exact: true });

test("a roller above the pin is blamed on the supports, not on the bar behind it", async ({
  page,
}) => {
  await open(page, "truss/assemble/7?node3=0,1.5");
  await expect(page.getByRole("alert")).toContainText("The supports let the structure move");
  await expect(page.getByRole("alert")).not.toContainText("lies on element");
  await expect(page.locator(".refusal")).toContainText("Enough by count, but badly placed");
});

for (const lesson of ["truss", "frame"]) {
  test(`${lesson}: typing on through a refused place keeps the fields and the focus`, async ({
    page,
  }) => {
    await page.setViewportSize(PHONE);
    await open(page, `${lesson}/model/1`);
    const [usual, x] = [
      await title(page).textContent(),
      await field(page, "Node 3, x").inputValue(),
    ];
    // Onto node 3, which is level with it in the frame, and below it in the truss.
    const axis = lesson === "truss" ? "y" : "x";
    await field(page, `Node 2, ${axis}`).fill(axis === "x" ? x : "0");
    await page.keyboard.press("Tab");
    await expect(page.getByRole("alert")).toContainText("has no length");
    await expect(field(page, axis === "x" ? "Node 2, y" : "Node 3, x")).toBeFocused();
    expect(await page.evaluate(misplacements)).toEqual([]);
    await enter(page, `Node 2, ${axis}`, "2");
    await expect(title(page)).toHaveText(usual);
  });
}

test("a load that is refused keeps its fields", async ({ page }) => {
  await open(page, "truss/model/2?load2=1e308,-1e308");
  await expect(page.getByRole("alert")).toContainText("too large");
  await enter(page, "Load on node 2, x", "5");
  await enter(page, "Load on node 2, y", "-5");
  await expect(title(page)).toHaveText("Supports and loads");
});

test("a refusal speaks of the load, and not of its place in a file", async ({ page }) => {
  await open(page, "frame/solve/1?example=continuous-beam&node2=8,0");
  await expect(page.getByRole("alert")).toHaveText(
    /^The point load stands 2.5\sm from the start of element 2.*Move its nodes further apart\.$/,
  );
  await open(page, "singularities/moment/1?lang=de");
  await expect(page.locator(".solver-answer")).toContainText("mz von Last 1 aufnehmen");
});
