// Releases, haunches, lack of fit, masses and constraints in the editor. Expected values are theory's.

import { expect } from "@playwright/test";
import { violations } from "./axe.ts";
import {
  choose,
  field,
  openEditor,
  openModel,
  pasteText,
  SLAB,
  stored,
  stroke,
  tap,
  type,
} from "./editor.ts";
import { cells, linked, test } from "./page.ts";

const [EI, EA] = [2e4, 1e6];
const CLAMP = { ux: 0, uy: 0, rz: 0 };
const frame = (id, nodes, rest = {}) => ({ id, type: "frame", nodes, section: "s", ...rest });
const model = (points, rest) => ({
  units: { length: "m", force: "kN" },
  sections: { s: { E: 2e8, A: EA / 2e8, I: EI / 2e8 } },
  nodes: points.map(([x, y], i) => ({ id: i + 1, x, y })),
  ...rest,
});
const SPAN = [
  [0, 0],
  [6, 0],
];
const CLAMPED = model(SPAN, {
  elements: [frame(1, [1, 2])],
  supports: [1, 2].map((node) => ({ node, ...CLAMP })),
  loads: [{ element: 1, qy: -10 }],
});
const CANTILEVER = { ...CLAMPED, supports: [{ node: 1, ...CLAMP }], loads: [{ node: 2, fy: -10 }] };
const COLUMNS = model(
  [
    [0, 0],
    [0, 3],
    [4, 0],
    [4, 3],
  ],
  {
    elements: [frame(1, [1, 2]), frame(2, [3, 4])],
    supports: [1, 3].map((node) => ({ node, ...CLAMP })),
    loads: [{ node: 2, fx: 12, case: "wind" }],
  },
);

const notices = (page) => page.locator(".notices");
const tick = (page, name) => page.getByRole("checkbox", { name, exact: true });

/** The first numbers of a row of results, to the digits that are shown. */
async function expectRow(page, table, row, expected) {
  await choose(page, "Results");
  const shown = (await cells(page, table))[row];
  expected.forEach((value, i) => {
    const own = Number(shown[i].replace("−", "-").replace(/\s/g, "").replace("–", "0"));
    expect(Math.abs(own - value), `${table}: ${shown}`).toBeLessThanOrEqual(3e-3 * Math.abs(value));
  });
}

for (const [device, use] of [
  ["mouse", {}],
  ["touch", { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true }],
]) {
  test.describe(device, () => {
    test.use(use);

    test("a rigid bar on two hangers is drawn from nothing", async ({ page }) => {
      await openEditor(page);
      await choose(page, "Rigid");
      await tap(page, [0, 0], [8, 0], [8, 0]);
      await choose(page, "Truss");
      await tap(page, [2, 0], [2, 4], [2, 4], [4, 0], [4, 4], [4, 4]);
      await choose(page, "Support");
      await tap(page, [0, 0], [2, 4], [4, 4]);
      await choose(page, "Load");
      await tap(page, [6, 0]);
      await expect(page.locator(".status p")).toHaveText("Statically indeterminate to degree 1.");
      await expect(page.locator(".rigid-body")).toHaveCount(1);
      // The hangers stretch as 1 : 2, and 2·N + 4·2N = 6·10.
      await expectRow(page, "Normal force", 0, [6]);
      await expectRow(page, "Normal force", 1, [12]);
      await expectRow(page, "Constraint forces", 1, [-6]);
    });

    test("a shear release at a clamp leaves half of a span twice as long", async ({ page }) => {
      await openModel(page, CLAMPED);
      await tap(page, [2, 0]);
      await choose(page, "+ End releases");
      await page.getByRole("combobox", { name: "At its" }).selectOption("end");
      await expect(page.locator(".drawing .joint")).toHaveCount(1);
      expect(await violations(page)).toEqual([]);
      await expectRow(page, "Bending moment", 0, [(-10 * 12 ** 2) / 12, (10 * 12 ** 2) / 24]);
    });
  });
}

test("semi-rigid ends keep their place through a split, and their meaning in other units", async ({
  page,
}) => {
  await openModel(page, CLAMPED, "&tab=tables");
  await page.getByRole("heading", { name: "End releases" }).click();
  await pasteText(page, "1\tend\t\t\t1000\n1\tstart\t\t\t1000");
  for (const row of [1, 2]) await type(page, `End releases ${row}, Release M, value`, "2*2e4/6");
  // With k = 2EI/ℓ, half of the clamped end's qℓ²/12 remains.
  await expectRow(page, "Bending moment", 0, [-15, -15, 30]);
  await choose(page, "Truss");
  await stroke(page, [2, 0], [2, 2]);
  await choose(page, "Select");
  await tap(page, [2, 2]);
  await page.keyboard.press("Delete");
  await expectRow(page, "Bending moment", 0, [-15, 25]);
  await expectRow(page, "Bending moment", 1, [25, -15]);
  await choose(page, "Tables");
  await page.getByRole("combobox", { name: "Unit of length" }).selectOption("cm");
  await expectRow(page, "Bending moment", 0, [-1500, 2500]);
});

test("a haunch gets a section of its own, and a split changes nothing", async ({ page }) => {
  const spare = frame(2, [1, 3]);
  const nodes = [...CANTILEVER.nodes, { id: 3, x: 0, y: 2 }];
  await openModel(page, { ...CANTILEVER, nodes, elements: [...CANTILEVER.elements, spare] });
  await tap(page, [2, 0]);
  await choose(page, "+ Haunch");
  await type(page, "I", "8e-4");
  await type(page, "I at end", "1e-4");
  await expect(page.locator(".haunch")).toHaveCount(1);
  // ∫ F x² / (EI (1 + x/ℓ)³) dx from the tip, in mm.
  const sag = ((-10e3 * 6 ** 3) / EI) * (Math.LN2 - 5 / 8);
  await expectRow(page, "Displacements", 1, [0, sag]);
  await choose(page, "Frame");
  await stroke(page, [2, 0], [2, 1]);
  await expect(page.locator(".haunch")).toHaveCount(2);
  await expectRow(page, "Displacements", 1, [0, sag]);
});

test("a lack of fit is shared among the parts of a split member", async ({ page }) => {
  await openModel(page, CLAMPED);
  await tap(page, [2, 0]);
  await choose(page, "+ Lack of fit");
  await type(page, "Too long by Δℓ", "-0.003");
  await expectRow(page, "Normal force", 0, [(EA * 0.003) / 6]);
  await choose(page, "Frame");
  await stroke(page, [2, 0], [2, 1]);
  await expect(page.locator(".drawing")).toContainText(/Δℓ = −1\smm.*Δℓ = −2\smm/);
  await expectRow(page, "Normal force", 1, [(EA * 0.003) / 6]);
});

test("a mass has weight, and follows its node's new id", async ({ page }) => {
  await openModel(page, { ...CANTILEVER, loads: [{ gravity: [0, -10] }] });
  await tap(page, [6, 0]);
  await choose(page, "+ Point masses");
  await type(page, "m", "2");
  await expect(page.locator(".drawing")).toContainText(/m = 2\st/);
  await choose(page, "Tables");
  await type(page, "Node 2, Node", "tip");
  await expectRow(page, "Reactions", 0, [0, 20, 120]);
});

test("a constraint is typed as a sum, and follows its nodes and its load case", async ({
  page,
}) => {
  await openModel(page, COLUMNS);
  await tap(page, [0, 3]);
  await choose(page, "+ Constraints");
  for (const [text, fault] of [
    ["u2 - u9", "There is no node 9"],
    ["u2 = u4", "Type a sum"],
    ["1 + 2 u2", "Type a sum"],
  ]) {
    await type(page, "Left side", text);
    await expect(notices(page)).toContainText(fault);
  }
  await type(page, "Left side", "2e-1*u2 − (1-0.6) u4");
  await expect(field(page, "Left side")).toHaveValue("0.2 u2 - 0.4 u4");
  // A lever: u₂ = 2u₄, so F·2 = k u₄ (4 + 1).
  await expectRow(page, "Reactions", 0, [-9.6]);
  await expectRow(page, "Constraint forces", 1, [4.8]);

  await choose(page, "Tables");
  await type(page, "Node 4, Node", "top");
  await expect(field(page, "Constraints 1, Left side")).toHaveValue("0.2 u2 - 0.4 u[top]");
  await type(page, "Constraints 1, Left side", "u[top] - u2");
  await type(page, "Constraints 1, Equals", "0.009");
  await type(page, "Load cases 1, Name", "gust");
  // Each column takes half of the load, and a jack between them bends each by half its stroke.
  const jack = ((3 * EI) / 3 ** 3) * 0.0045;
  await expectRow(page, "Reactions", 1, [-6 - jack]);

  await tap(page, [4, 3]);
  await page.keyboard.press("Delete");
  await expect(notices(page)).toContainText("The constraints on node top were deleted");
  await expectRow(page, "Reactions", 0, [-12]);
  await choose(page, "Undo");
  await expectRow(page, "Reactions", 0, [-6 + jack]);
});

test("a rigid body loses a deleted node, and takes its bare nodes with it", async ({ page }) => {
  const nodes = [...CANTILEVER.nodes, { id: 3, x: 7, y: 0 }, { id: 4, x: 7, y: 1 }];
  await openModel(page, { ...CANTILEVER, nodes, constraints: [{ rigid: [2, 3, 4] }] });
  await tap(page, [7, 1]);
  await page.keyboard.press("Delete");
  await tap(page, [6.5, 0]);
  await expect(field(page, "Nodes")).toHaveValue("2, 3");
  await choose(page, "Rigid bodies: Delete");
  expect((await stored(page)).nodes).toEqual(CANTILEVER.nodes);
  await expectRow(page, "Reactions", 0, [0, 10, 60]);
});

test("what a new type or a hinge takes from an end is told", async ({ page }) => {
  const ends = { releases: { start: ["ux"] }, joints: { end: { rz: 500 } } };
  await openModel(page, { ...CLAMPED, elements: [frame(1, [1, 2], ends)] });
  await tap(page, [2, 0]);
  await tick(page, "Release N").first().click();
  await expect(notices(page)).toContainText("Tick another force first");
  await page.getByRole("combobox", { name: "Type" }).selectOption("beam");
  await expect(notices(page)).toContainText("lost the releases");
  await choose(page, "Undo");
  await tick(page, "Hinge at end").click();
  await expect(notices(page)).toContainText("The hinge took the place of the spring");
  await expectRow(page, "Bending moment", 0, [(-10 * 36) / 8, 0]);
});

test("a refused model is drawn with all that it has", async ({ page }) => {
  const sliding = frame(1, [1, 2], { releases: { start: ["ux"], end: ["ux"] } });
  await openModel(page, {
    ...CLAMPED,
    elements: [sliding],
    masses: [
      { at: [6, 0], m: 1 },
      { node: 1, m: 1 },
    ],
    constraints: [
      { rigid: [1, 2, 9] },
      {
        terms: [
          { node: 1, ux: 1 },
          { node: 9, ux: 1 },
        ],
      },
    ],
  });
  await expect(page.locator(".status .fault")).toBeVisible();
  await expect(page.locator(".drawing .joint")).toHaveCount(2);
  for (const part of [".rigid-body", ".mass", "circle.tie"])
    await expect(page.locator(part).first()).toBeAttached();
});

test("the ten stages draw a rigid body beside truss bars", async ({ page }) => {
  const hung = {
    ...COLUMNS,
    elements: COLUMNS.elements.map((own) => ({ ...own, type: "truss" })),
    supports: [
      { node: 1, ux: 0, uy: 0 },
      { node: 3, ux: 0, uy: 0 },
      { node: 4, ux: 0 },
    ],
    constraints: [{ rigid: [2, 4] }],
  };
  await page.goto(`./#/own/model/1?model=${linked(hung)}`);
  await expect(page.locator(".rigid-body")).toHaveCount(1);
});

test("a slab with a mass opens as a field, which draws it", async ({ page }) => {
  const heavy = { ...SLAB, masses: [{ at: [3, 2], m: 2 }] };
  await page.goto(`./#/editor?model=${linked(heavy)}`);
  await expect(page.locator(".field-view .mass")).toBeVisible();
  await expect(page.locator(".field-view")).toContainText(/m = 2\st/);
});

test("a wall's rigid body is drawn up to its node beside the wall", async ({ page }) => {
  const corners = [
    [0, 0],
    [2, 0],
    [2, 1],
    [0, 1],
  ];
  const wall = {
    sections: { s: { E: 1000, nu: 0.2, t: 1 } },
    nodes: [
      { id: 1, x: 5, y: 0.5 },
      { id: 2, x: 2, y: 0 },
      { id: 3, x: 2, y: 1 },
    ],
    regions: [{ type: "quad4", section: "s", corners, divisions: [4, 2] }],
    supports: [{ on: [corners[0], corners[3]], ux: 0, uy: 0 }],
    constraints: [{ rigid: [1, 2, 3] }],
    loads: [{ node: 1, fy: -1 }],
  };
  await page.goto(`./#/editor?model=${linked(wall)}`);
  const dots = page.locator(".field-view .rigid-body circle");
  await expect(dots).toHaveCount(3);
  const [tip, view] = [
    await dots.first().boundingBox(),
    await page.locator(".field-view").boundingBox(),
  ];
  expect(tip.x + tip.width).toBeLessThan(view.x + view.width);
});
