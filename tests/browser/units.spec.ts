// Models whose units have no name, or are not metric, in the editor.

import { expect } from "@playwright/test";
import { choose, fileOf, openEditor } from "./editor.ts";
import { linked, open, test } from "./page.ts";
import { numbers } from "./readings.ts";

const CANTILEVER = {
  sections: { s: { E: 1, A: 1, I: 1, alpha: 1e-5 } },
  nodes: [1, 2].map((id) => ({ id, x: id - 1 })),
  elements: [{ id: 1, type: "frame", nodes: [1, 2], section: "s" }],
  supports: [{ node: 1, ux: 0, uy: 0, rz: 0 }],
  loads: [{ node: 2, fy: -3 }],
};
const HEATED = { ...CANTILEVER, loads: [{ element: 1, dT: 50 }] };

const inTables = (page, model) => openEditor(page, `?model=${linked(model)}&tab=tables`);

test("a model without units has its rotations in radians", async ({ page }) => {
  await inTables(page, CANTILEVER);
  await choose(page, "Results");
  // F·ℓ³/3EI and F·ℓ²/2EI.
  expect((await numbers(page, "Displacements"))[1]).toEqual([0, -1, -1.5]);
});

test("naming the units one after the other changes no number", async ({ page }) => {
  await inTables(page, CANTILEVER);
  await page.getByLabel("Unit of length").selectOption("mm");
  await expect(page.getByLabel("Unit of force")).toHaveValue("");
  await page.getByLabel("Unit of force").selectOption("N");
  expect(await fileOf(page)).toMatchObject({ ...CANTILEVER, units: { length: "mm", force: "N" } });
});

for (const [from, to, degree] of [
  ["ft", "m", "°F"],
  ["m", "ft", "K"],
]) {
  test(`heat stays in ${degree} when lengths go from ${from} to ${to}`, async ({ page }) => {
    await inTables(page, { ...HEATED, units: { length: from, force: "kN" } });
    const label = page.locator(".sheet").getByText(new RegExp(`\\+50\\s${degree}`));
    await expect(label).toBeVisible();
    await page.getByLabel("Unit of length").selectOption(to);
    await expect(page.getByLabel("Unit of length")).toHaveValue(to);
    await expect(label).toBeVisible();
  });
}

test("in millimetres, a printed row times u still gives the printed reaction", async ({ page }) => {
  const model = {
    units: { length: "mm", force: "N" },
    sections: { s: { E: 2e5, I: 2e8 } },
    nodes: [
      { id: 1, x: 0 },
      { id: 2, x: 4000 },
    ],
    elements: [{ id: 1, type: "beam", nodes: [1, 2], section: "s" }],
    supports: [{ node: 1, uy: 0, rz: 0 }],
    loads: [{ node: 2, fy: -2000 }],
  };
  await open(page, `own/reactions/1?model=${linked(model)}`);
  // Times EI/ℓ³, v = −Fℓ³/3EI is −2000/3 and φ = −Fℓ²/2EI is −2000/(2·4000).
  await expect(page.locator(".scene")).toContainText(/−12·\(−666\.7\).+24.000·\(−0\.25\)/);
});

test("entries of the mass matrix that cancel are zero", async ({ page }) => {
  await open(page, "vibration/assemble/5?length=12&count=4");
  await expect(page.locator(".scene table").first()).toBeVisible();
  await expect(page.locator(".scene")).not.toContainText("10⁻¹");
});
