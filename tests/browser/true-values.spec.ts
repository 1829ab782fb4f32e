// Forces, units, signs and typed numbers on the page, against statics and the dimensions.

import { expect } from "@playwright/test";
import { cells, enter, linked, open, table, test } from "./page.ts";
import { expectNear, numberOf, numbers } from "./readings.ts";

const UNITS = { length: "m", force: "kN" };

async function openResults(page, model, rest = "") {
  await page.goto(`./#/editor?model=${linked({ units: UNITS, ...model })}&tab=results${rest}`);
  await expect(table(page, "Reactions")).toBeVisible();
}

/** 4 m long and held at both ends. Under 5 kN/m along it, each end takes half. */
const LOADED_BAR = {
  units: UNITS,
  sections: { s: { E: 2e8, A: 0.002 } },
  nodes: [0, 4].map((x, i) => ({ id: i + 1, x })),
  elements: [{ id: 1, type: "truss", nodes: [1, 2], section: "s" }],
  supports: [1, 2].map((node) => ({ node, ux: 0, uy: 0 })),
  loads: [{ element: 1, qx: 5 }],
};

for (const type of ["bar2", "bar3"]) {
  test(`a tapered ${type} carries its load as its normal force`, async ({ page }) => {
    const corners = [0, 5].map((x) => [x, 0]);
    await openResults(page, {
      sections: { s: { E: 1000, A: [5, 1] } },
      regions: [{ type, section: "s", corners, divisions: [2] }],
      supports: [{ at: corners[0], ux: 0 }],
      loads: [{ at: corners[1], fx: 100 }],
    });
    expect((await numbers(page, "Normal force")).flat()).toEqual(Array(8).fill(100));
  });
}

test("a load along a truss bar makes its force run from tension to compression", async ({
  page,
}) => {
  await openResults(page, LOADED_BAR, "&view=N");
  expect(await numbers(page, "Normal force")).toEqual([[10, -10, 10, -10]]);
  await expect(page.locator(".sheet .value")).toHaveText(["10", "−10"]);

  await open(page, `own/forces/1?model=${linked(LOADED_BAR)}`);
  await expect(page.locator(".words p")).toContainText(/mean, 0\skN.*10\skN and −10\skN/);
  await open(page, `own/forces/2?model=${linked(LOADED_BAR)}`);
  await expect(table(page, "Bar forces")).toContainText("10 … −10");
  await expect(table(page, "Bar forces")).toContainText("both");
});

test("a stiff spring that is moved keeps its force", async ({ page }) => {
  await openResults(page, {
    sections: { stiff: { k: 1e20 }, soft: { k: 1000 } },
    nodes: [0, 1, 2].map((x) => ({ id: x + 1, x })),
    elements: ["stiff", "soft"].map((section, i) => ({
      id: i + 1,
      type: "spring",
      nodes: [i + 1, i + 2],
      section,
    })),
    supports: [
      { node: 1, ux: 0.01 },
      { node: 3, ux: 0 },
    ],
  });
  expect(await numbers(page, "Reactions")).toEqual([[10], [-10]]);
  expect((await numbers(page, "Normal force")).flat()).toEqual(Array(8).fill(-10));
});

test("a settled support under a wall keeps its reaction", async ({ page }) => {
  await open(page, "wall-modelling/predict/2?settlement=3");
  await expect(page.locator(".scene g.reaction")).toHaveCount(3);
});

test("a plate's flexural rigidity is a moment", async ({ page }) => {
  await open(page, "plate/element/1?numbers=multiples");
  await expect(page.locator(".reference")).toHaveText(/^D=.*\skNm$/);
});

test("a cut's diagram has the signs of the field, whichever way it runs", async ({ page }) => {
  // Pure shear: τ_xy = 6 kN/m over the thickness of 0.2 m.
  const [A, B, C, D] = [
    [0, 0],
    [2, 0],
    [2, 2],
    [0, 2],
  ];
  const model = {
    sections: { c: { E: 3e7, nu: 0.2, t: 0.2 } },
    regions: [{ type: "quad4", section: "c", corners: [A, B, C, D], divisions: [1, 1] }],
    supports: [
      { at: A, ux: 0, uy: 0 },
      { at: B, uy: 0 },
    ],
    loads: [
      { on: [B, C], qy: 6 },
      { on: [A, D], qy: -6 },
      { on: [D, C], qx: 6 },
      { on: [A, B], qx: -6 },
    ],
  };
  for (const [along, force, words] of [
    ["1,0,1,2", -12, "opposite sign"],
    ["0,1,2,1", 12, "same sign"],
    ["1,2,1,0", -12, "opposite sign"],
    ["2,1,0,1", 12, "same sign"],
  ] as const) {
    await openResults(page, model, `&cut=shear&field=sxy&along=${along}`);
    await expect(page.locator(".side-body .note")).toContainText(words);
    await expect(page.locator(".cut .value")).toHaveText(["30"]);
    const [, [shear]] = await cells(page, "Integrals over the cut");
    expectNear([numberOf(shear.replace("kN", ""))], [force]);
  }
});

test("a small line load beside a large one keeps its arrows", async ({ page }) => {
  const model = {
    ...LOADED_BAR,
    sections: { s: { E: 2e8, A: 0.002, I: 1e-4 } },
    elements: [{ id: 1, type: "frame", nodes: [1, 2], section: "s" }],
    loads: [-100, 1].map((qy) => ({ element: 1, qy })),
  };
  await page.goto(`./#/editor?model=${linked(model)}`);
  const small = page.locator(".line-load").filter({ hasText: /^1\skN/ });
  await expect(small.locator(".head").first()).toBeVisible();
});

test("a lesson's field shows the value that it has read, or refuses", async ({ page }) => {
  await open(page, "tapered-bar/refine/1");
  const modulus = page.getByRole("textbox", { name: "Young’s modulus" });
  await enter(page, "Young’s modulus", "21,000");
  await expect(modulus).toHaveAttribute("aria-invalid", "true");
  expect(await modulus.evaluate((field) => field.validationMessage)).toContain("ambiguous");
  expect(page.url()).not.toContain("E=");

  await enter(page, "Young’s modulus", "2·10^4 cos(pi/3)");
  await expect(modulus).toHaveValue("10\u202f000");

  await open(page, "tapered-bar/model/1?E=21,000");
  await expect(page.getByRole("alert")).toContainText("“21,000” cannot be used");
});

test("an exercise says which value an expression stands for", async ({ page }) => {
  await page.goto("./#/practice/element/1?seed=1&kind=truss");
  const factor = page.getByRole("textbox", { name: "Common factor" });
  await factor.fill("1/(2√2)");
  await expect(page.locator(".value-read")).toHaveText("1/(2√2) is read as 0.35355.");
  await factor.fill("1/2√2");
  await page.getByRole("button", { name: "Check", exact: true }).click();
  await expect(page.locator(".remarks")).toContainText("can be read in two ways");
});

test("the stages name a load and a temperature difference that act together", async ({ page }) => {
  const beam = {
    ...LOADED_BAR,
    sections: { s: { E: 2e8, A: 0.002, I: 1e-4, h: 0.3, alpha: 1e-5 } },
    elements: [{ id: 1, type: "frame", nodes: [1, 2], section: "s" }],
    loads: [{ element: 1, qy: -5, dT_diff: 20 }],
  };
  await open(page, `own/loads/2?model=${linked(beam)}`);
  await expect(page.locator(".words")).toContainText(/A load inside an element.*and heat/);
});

for (const type of ["frame", "beam"]) {
  test(`back substitution gives the rotation of a ${type} in cm in rad`, async ({ page }) => {
    const cantilever = {
      units: { length: "cm", force: "kN" },
      sections: { s: { E: 21_000, A: 53.8, I: 8360 } },
      nodes: [0, 300].map((x, i) => ({ id: i + 1, x })),
      elements: [{ id: 1, type, nodes: [1, 2], section: "s" }],
      supports: [{ node: 1, ...(type === "frame" && { ux: 0 }), uy: 0, rz: 0 }],
      loads: [{ node: 2, fy: -10 }],
    };
    await open(page, `own/solve/${type === "frame" ? 3 : 2}?model=${linked(cantilever)}`);
    // Fℓ²/2EI
    await expect(page.locator(".board")).toContainText(/−0\.00256\d?\s*rad/);
    await expect(page.locator(".board msup")).toHaveCount(0);
  });
}

test("the written terms of a reaction add up to it, although they nearly cancel", async ({
  page,
}) => {
  // A stiff bar that is moved by 1/7 m, against a spring of 70 kN/m: R = 10 kN, less 0.003 %.
  const model = {
    ...LOADED_BAR,
    sections: { s: { E: 2e8, A: 0.05 } },
    supports: [
      { node: 1, ux: 1 / 7, uy: 0 },
      { node: 2, uy: 0 },
    ],
    springs: [{ node: 2, ux: 70 }],
    loads: [],
  };
  await open(page, `own/reactions/1?model=${linked(model)}`);
  const line = await page.locator(".board math", { hasText: "·" }).last().textContent();
  const terms = line
    .split("=")[1]
    .replace(/\s/g, "")
    .replaceAll("−", "-")
    .match(/-?[\d.]+·[\d.]+/g);
  const products = terms.map((term) => term.split("·").reduce((all, own) => all * own, 1));
  expect(products).toHaveLength(2);
  expect(Math.abs(products[0] + products[1] - 10)).toBeLessThan(0.2);
});

test("a polynomial that is the exact solution is not blamed for a residual", async ({ page }) => {
  await open(page, "galerkin/trial/1?A2=500&degree=2");
  await expect(page.locator(".words")).toContainText("fails to carry, vanishes");
  await open(page, "galerkin/trial/1?A2=500&degree=1");
  await expect(page.locator(".words")).toContainText("equilibrium is off");
});

test("a unit state is explained by its own column", async ({ page }) => {
  await open(page, "truss/assemble/8?state=4");
  expect((await page.locator(".words p").textContent()).normalize("NFKC")).toMatch(/Move\s*v2/);
});

test("a node at which all members are hinged shows no rotation", async ({ page }) => {
  const model = {
    ...LOADED_BAR,
    sections: { s: { E: 2e8, A: 0.002, I: 1e-4 } },
    elements: [{ id: 1, type: "beam", nodes: [1, 2], section: "s", hinges: ["end"] }],
    supports: [{ node: 1, uy: 0, rz: 0 }],
    loads: [{ node: 2, fy: -10 }],
  };
  await open(page, `own/solve/2?model=${linked(model)}`);
  expect((await cells(page, "u")).flat().at(-1)).toBe("–");
});

test("the reactions of a bedded beam say what they leave out", async ({ page }) => {
  await openResults(page, {
    ...LOADED_BAR,
    sections: { s: { E: 2e8, A: 0.002, I: 1e-4, bedding: 500 } },
    elements: [{ id: 1, type: "frame", nodes: [1, 2], section: "s" }],
    loads: [{ element: 1, qy: -5 }],
  });
  await expect(page.locator(".side-body")).toContainText("The bedding carries the rest");
});

test("a spring against turning has a moment, named as a support's", async ({ page }) => {
  // Pinned, 4 m long and with 5 kN at its tip: M = 20 kNm, and φ = −M/k.
  const model = {
    ...LOADED_BAR,
    sections: { s: { E: 2e8, A: 0.01, I: 1e-4 } },
    elements: [{ id: 1, type: "frame", nodes: [1, 2], section: "s" }],
    supports: [{ node: 1, ux: 0, uy: 0 }],
    springs: [{ node: 1, rz: 4000 }],
    loads: [{ node: 2, fy: -5 }],
  };
  await open(page, `own/reactions/3?model=${linked(model)}`);
  await expect(page.locator(".narration")).toContainText(/the rotation of node 1 with 20\skNm/);
  const lines = await page.locator(".board math").allTextContents();
  expect(lines.join("").normalize("NFKC").replace(/\s/g, "")).toMatch(/^MR1=−kφ.*\(−0\.005\)/);
});

test("survey coordinates keep their millimetres", async ({ page }) => {
  const nodes = LOADED_BAR.nodes.map((node) => ({ ...node, x: node.x + 4512349.537 }));
  await open(page, `own/model/1?model=${linked({ ...LOADED_BAR, nodes })}`);
  await expect(page.locator(".board")).toContainText(/4\s512\s353\.537/);
});
