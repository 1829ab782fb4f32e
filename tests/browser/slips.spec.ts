// Untidy and unusual models, as the page shows them.

import { expect } from "@playwright/test";
import { choose, fileOf, stroke } from "./editor.ts";
import { linked, open, table, test } from "./page.ts";
import { numbers } from "./readings.ts";

const UNITS = { length: "m", force: "kN" };
const SECTIONS = { s: { E: 3e7, nu: 0.2, t: 0.2, A: 0.1, I: 0.002, alpha: 1e-5 } };
const line = (x1, y1, x2, y2, z = 0) => [
  [x1, y1, z],
  [x2, y2, z],
];

function panel(type, z = 0) {
  const corners = [...line(0, 0, 4, 0, z), ...line(4, 2, 0, 2, z)];
  return { type, section: "s", corners, divisions: [2, 1] };
}

const modelOf = (parts) => linked({ units: UNITS, sections: SECTIONS, ...parts });
const inEditor = (page, parts, tab = "results") =>
  page.goto(`./#/editor?model=${modelOf(parts)}&tab=${tab}`);

for (const [type, key, held] of [
  ["plate-mitc4", "pz", { edge: "clamped" }],
  ["quad4", "py", { ux: 0, uy: 0 }],
]) {
  test(`a linear pressure and heat on ${type} are named with their values`, async ({ page }) => {
    const parts = {
      regions: [panel(type)],
      supports: [{ on: line(0, 0, 0, 2), ...held }],
      loads: [
        { [key]: [2, -6], between: line(0, 0, 4, 0) },
        { [key === "pz" ? "dT_diff" : "dT"]: 20, within: line(2, 0, 4, 2) },
      ],
    };
    const expectLabels = async () => {
      await expect(page.getByText(/−2 … 6\skN\/m² from \(0, 0\) to \(4, 0\)/)).toBeVisible();
      await expect(page.getByText(/\+20\sK/)).toBeVisible();
    };
    await inEditor(page, parts);
    await expectLabels();
    await open(page, `own/model/1?model=${modelOf(parts)}`);
    await expectLabels();
  });
}

test("heat on all members is drawn on each, and can be changed in its table", async ({ page }) => {
  const parts = {
    regions: [{ type: "frame", section: "s", corners: line(0, 0, 4, 0), divisions: [2] }],
    supports: [0, 4].map((x) => ({ at: [x, 0], ux: 0, uy: 0 })),
    loads: [{ dT: 20 }],
  };
  await inEditor(page, parts, "tables");
  await expect(page.locator(".sheet").getByText(/\+20\sK/)).toHaveCount(2);
  const field = table(page, "Temperature of all members").getByRole("textbox").first();
  await field.fill("-10");
  await field.blur();
  await page.getByText("Results", { exact: true }).click();
  // E·A·α·ΔT = 300 pulls on each support.
  expect((await numbers(page, "Reactions")).map(([fx]) => fx)).toEqual([-300, 300]);
});

test("of two storeys, only the loaded one has reactions", async ({ page }) => {
  await inEditor(page, {
    regions: [0, 3].map((z) => panel("plate-mitc4", z)),
    supports: [0, 3].map((z) => ({ on: line(0, 0, 0, 2, z), edge: "clamped" })),
    loads: [{ at: [3, 1, 3], fz: -10 }],
  });
  await expect(table(page, "Reactions").getByRole("row").nth(2)).toContainText("(0, 0, 3)");
  expect((await numbers(page, "Reactions")).map((row) => row.includes(10))).toEqual([
    false,
    true,
    false,
  ]);
});

test("a second warning is not hidden behind the first", async ({ page }) => {
  const beam = { type: "beam", section: "s", corners: line(0, 0, 4, 0), divisions: [1] };
  await inEditor(page, {
    regions: [beam, beam],
    supports: [{ at: [0, 0], uy: 0, rz: 0 }],
    springs: [{ at: [4, 0], ux: 100 }],
  });
  await expect(page.locator(".status")).toContainText(/same member.*all 2 warnings/);
  await expect(page.getByText("springs[0] has no effect")).toBeVisible();
});

test("a line of springs is not passed off as springs at a node", async ({ page }) => {
  const model = modelOf({
    regions: [{ type: "beam", section: "s", corners: line(0, 0, 2, 0), divisions: [1] }],
    supports: [{ at: [0, 0], uy: 0, rz: 0 }],
    springs: [{ on: line(0, 0, 2, 0), uy: 500 }],
    loads: [{ at: [2, 0], fy: -10 }],
  });
  await open(page, `own/supports/3?model=${model}`);
  await expect(page.locator(".words p")).toContainText("A line of springs pushes back");
  await open(page, `own/reactions/3?model=${model}`);
  await expect(page.locator(".words p")).toContainText("line of springs on element 1");
});

test("an upward pressure on a slab has its sign", async ({ page }) => {
  await inEditor(page, {
    regions: [panel("plate-mitc4")],
    supports: [{ on: line(0, 0, 0, 2), edge: "clamped" }],
    loads: [{ pz: -6 }, { pz: 3 }],
  });
  await expect(page.getByText(/Load: 6\skN\/m² − 3\skN\/m²/)).toBeVisible();
});

test("the clamping moment of a shell stands under its own axis", async ({ page }) => {
  await inEditor(page, {
    regions: [panel("shell4")],
    supports: [{ on: line(0, 0, 0, 2), edge: "clamped" }],
    loads: [{ pz: -1 }],
  });
  // A load of 8 with a lever of 2.
  expect((await numbers(page, "Reactions"))[0]).toEqual([0, 0, 8, 0, -16, 0]);
});

test("a spring is added in the global axes, before a roller's are turned", async ({ page }) => {
  const model = modelOf({
    regions: [{ type: "truss", section: "s", corners: line(0, 0, 3, 0), divisions: [1] }],
    supports: [
      { node: 1, ux: 0, uy: 0 },
      { node: 2, uy: 0, angle: 30 },
    ],
    springs: [{ node: 2, ux: 5e5 }],
    loads: [{ node: 2, fy: -10 }],
  });
  await open(page, `own/supports/4?model=${model}`);
  // EA/ℓ = 10⁶.
  await expect(page.getByText(/\+\s500\s000\sfrom\sthe\sspring\s=\s1\s500\s000/)).toBeVisible();
  await expect(table(page, "Displacements")).not.toContainText("′");
  await expect(table(page, "Right-hand side")).toContainText("−10 +");
  await open(page, `own/supports/5?model=${model}&cell=3,4`);
  await expect(page.getByText(/and the spring, turned/)).toBeVisible();
  await expect(table(page, "Displacements")).toContainText("′");
});

test("a member with two peaks lists both", async ({ page }) => {
  const model = modelOf({
    regions: [{ type: "beam", section: "s", corners: line(0, 0, 6, 0), divisions: [1] }],
    supports: [1, 2].map((node) => ({ node, uy: 0 })),
    loads: [
      { element: 1, distance: 1, fy: -12 },
      { element: 1, distance: 4, fy: 18 },
    ],
  });
  await open(page, `own/forces/4?model=${model}`);
  // The left support carries (12·5 − 18·2)/6 = 4, and M(4) = 4·4 − 12·3.
  const cells = table(page, "Bending moment").getByRole("row").last().locator("td > div");
  await expect(cells).toHaveText(["4", "−20", "1", "4"]);
});

test("a wall and a plate in one place each keep their own extremes", async ({ page }) => {
  await inEditor(page, {
    regions: [panel("quad4"), panel("plate-mitc4")],
    supports: [{ on: line(0, 0, 0, 2), edge: "clamped" }],
    loads: [{ on: line(4, 0, 4, 2), qx: 20, qz: -5 }],
    probes: [{ name: "p", at: [1.3, 0.7] }],
  });
  const name = table(page, "Probes").getByRole("rowheader");
  await name.scrollIntoViewIfNeeded();
  await expect(name).toBeInViewport({ ratio: 0.99 });
  await expect(page.getByText(/\(20, 0, −5\)\skN\/m/)).toBeVisible();
  await expect(page.getByRole("heading", { name: "Extremes, smoothed" })).toBeVisible();
  const row = table(page, "Extremes").getByRole("row").filter({ hasText: "σ" }).first();
  // Near 20/0.2 = 100 everywhere, and nowhere 0.
  const cells = (await row.getByRole("cell").allTextContents()).slice(-2).map(Number);
  for (const stress of cells) expect(Math.abs(stress - 100)).toBeLessThan(10);
});

test("a bedding has its row among the reactions", async ({ page }) => {
  await inEditor(page, {
    sections: { s: { ...SECTIONS.s, bedding: 1000 } },
    regions: [panel("plate-mitc4")],
    loads: [{ pz: -5 }],
  });
  await expect(table(page, "Reactions").getByRole("row", { name: /Bedding/ })).toContainText("40");
});

test("splitting a loaded bar keeps its taper, and a spring is not split", async ({ page }) => {
  const points = [
    [0, 0],
    [4, 0],
    [8, 0],
  ];
  const parts = {
    sections: { s: { ...SECTIONS.s, k: 1000 }, cone: { E: 2e8, A: [1, 5] } },
    nodes: points.map(([x, y], i) => ({ id: i + 1, x, y })),
    elements: [
      { id: 1, type: "bar2", nodes: [1, 2], section: "cone" },
      { id: 2, type: "spring", nodes: [2, 3], section: "s" },
    ],
    supports: [{ node: 1, ux: 0 }],
    loads: [{ element: 1, qx: [1, 4] }],
  };
  await inEditor(page, parts);
  await choose(page, "Truss");
  await stroke(page, [1, 2], [1, 0]);
  await stroke(page, [6, 2], [6, 0]);
  const { elements, sections } = await fileOf(page);
  const ofType = (type) => elements.filter((element) => element.type === type);
  expect(ofType("bar2").map(({ section }) => sections[section].A)).toEqual([
    [1, 2],
    [2, 5],
  ]);
  expect(ofType("spring")).toEqual([parts.elements[1]]);
});

test("a change to a load that the example lacks is reported", async ({ page }) => {
  await open(page, "truss/model/2?example=bridge&load2=10,-5");
  await expect(page.getByRole("alert")).toContainText("“load2=10,-5” in the address was ignored");
});

test("a heated bar with a load between its nodes has both in its captions", async ({ page }) => {
  const model = modelOf({
    regions: [{ type: "truss", section: "s", corners: line(0, 0, 3, 0), divisions: [1] }],
    supports: [
      { node: 1, ux: 0, uy: 0 },
      { node: 2, uy: 0 },
    ],
    loads: [{ element: 1, qx: 2, dT: 10 }],
  });
  await open(page, `own/model/2?model=${model}`);
  await expect(page.locator(".words p")).toContainText("Loads between the nodes");
  await open(page, `own/loads/2?model=${model}`);
  await expect(page.locator(".words p")).toContainText("Both join the load vector");
});

test("one element claims no accuracy, and a bound lists only its own extremes", async ({
  page,
}) => {
  const parts = {
    regions: [
      { ...panel("plate-mitc4"), divisions: [1, 1] },
      { type: "grillage", section: "s", corners: line(0, 0, 4, 0), divisions: "mesh" },
    ],
    supports: [{ on: line(0, 0, 0, 2), edge: "clamped" }],
    loads: [
      { pz: -1, case: "g" },
      { at: [4, 0], fz: 3, case: "q" },
    ],
    envelopes: { E: { one_of: ["g"], any_of: { q: 1 } } },
  };
  await inEditor(page, parts, "results&case=E min");
  await expect(page.locator(".status")).toContainText("no estimate of the error");
  const heads = table(page, "Beams").getByRole("columnheader");
  await expect(heads).toHaveText(["Beam", /^min/, /^min/]);

  // Downwards, V and v have opposite signs, so that min V = −max ∫v.
  await inEditor(page, parts, "results&case=E min&cut=shear&along=2,2,2,0");
  await expect(page.locator(".side-body")).toContainText("the diagram of the smallest");
  await inEditor(page, parts, "results&case=E min&cut=shear&along=2,0,2,2");
  await expect(page.locator(".side-body")).toContainText("not the area under the diagram");
  await expect(page.locator(".side-body")).not.toContainText("the diagram of the smallest");
});

test("a bedding resists a rigid-body motion, and the caption says so", async ({ page }) => {
  const model = modelOf({
    sections: { s: { ...SECTIONS.s, bedding: 1000 } },
    regions: [{ type: "frame", section: "s", corners: line(0, 0, 2, 0), divisions: [1] }],
    supports: [{ node: 1, ux: 0 }],
    loads: [{ node: 2, fy: -10 }],
  });
  await open(page, `own/supports/1?model=${model}`);
  await expect(page.locator(".words p")).toContainText("a support must stop this one");
  await open(page, `own/supports/2?model=${model}`);
  await expect(page.locator(".words p")).toContainText("the bedding resists it");
});
