// The meshes that do not match, in the lesson on faulty models.

import { expect } from "@playwright/test";
import { open, place, test } from "./page.ts";
import { expectNear, numbers } from "./readings.ts";

/** 200 kN/m over a thickness of 0.2 m. */
const EVEN = 1000;

test("the warning names the two hanging nodes, and they move off the joint", async ({ page }) => {
  await open(page, "faulty-models/meshes/1");
  await page.getByRole("button", { name: /do not share/ }).click();
  await expect(page.locator(".options [role=status]")).toContainText("Right");
  await open(page, "faulty-models/meshes/2");
  await expect(page.locator(".refusal")).toContainText(/meshes do not match.*nodes \d+ and \d+,/);
  const rings = await page
    .locator(".ring")
    .evaluateAll((all) => all.map((ring) => [ring.cx.baseVal.value, ring.cy.baseVal.value]));
  expect(rings).toHaveLength(2);
  // Just left of each ring nothing is painted: that is the gap.
  const covers = await page.locator(".raster").evaluate((canvas, rings) => {
    const zoom = canvas.width / canvas.clientWidth;
    return rings.map(
      ([x, y]) => canvas.getContext("2d").getImageData((x - 7) * zoom, y * zoom, 1, 1).data[3],
    );
  }, rings);
  expect(covers).toEqual([0, 0]);
});

test("the stress is uneven until either repair makes it the load over the thickness", async ({
  page,
}) => {
  for (const repair of [/Refine the left/, /two rows/]) {
    await open(page, "faulty-models/meshes/3");
    // From scikit-fem 12.0.2 on the same mesh.
    expectNear((await numbers(page, "Stress"))[0], [-220.7, 2210.7]);
    await page.getByRole("link", { name: repair }).click();
    await expect.poll(() => place(page)).toBe("faulty-models/meshes/4");
    await expect.poll(() => numbers(page, "Stress")).toEqual([[EVEN, EVEN]]);
  }
});

test("a guess that is no number is reported", async ({ page }) => {
  await open(page, "faulty-models/meshes/1?guess=second");
  await expect(page.getByRole("alert")).toContainText("“guess=second” in the address was ignored");
});
