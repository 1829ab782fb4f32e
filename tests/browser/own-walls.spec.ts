// Users' walls in the ten stages, on models whose answer statics gives.

import { deflateSync } from "node:zlib";
import { expect } from "@playwright/test";
import { cells, column, linked, open, test } from "./page.ts";
import { expectNear, numberOf, numbers } from "./readings.ts";
import { steps } from "./tour.ts";

const [A, B, C, D] = [
  [0, 0],
  [4, 0],
  [4, 2],
  [0, 2],
];

function wall(type, rest, members = []) {
  const divisions = type.startsWith("quad4") ? [2, 1] : [1, 1];
  return {
    units: { length: "m", force: "kN" },
    sections: { c: { E: 3e7, nu: 0.2, t: 0.2, rho: 2.5 }, s: { E: 2.1e8, A: 0.002, I: 1e-4 } },
    regions: [{ type, section: "c", corners: [A, B, C, D], divisions }, ...members],
    ...rest,
  };
}

function address(model, step, rest = "") {
  return `own/${step}?model=1.${deflateSync(JSON.stringify(model)).toString("base64url")}${rest}`;
}

/** To the last step. An error in any of them fails the test. */
async function stepThrough(page, model) {
  for await (const place of steps(page, address(model, "model/1")))
    expect(await page.innerHTML(".player"), place).not.toMatch(/NaN|Infinity|undefined/);
}

function amount(text) {
  return numberOf(text.replace(/(kN|mm).*/, ""));
}

async function reactionSums(page, model, rest = "") {
  await open(page, address(model, "reactions/99", rest));
  return (await column(page, "Equilibrium", 1)).map(amount);
}

const SLIDING = [
  { on: [A, D], ux: 0 },
  { at: A, uy: 0 },
];

for (const type of ["tri3", "tri6", "quad4", "quad4-hybrid", "quad8"]) {
  test(`a region of ${type} passes the patch test in the ten stages`, async ({ page }) => {
    await stepThrough(page, wall(type, { supports: SLIDING, loads: [{ on: [B, C], qx: 100 }] }));
    for (const stresses of await numbers(page, "Stresses"))
      expect(stresses).toEqual([100 / 0.2, 0, 0]);
  });
}

test("loads between the nodes are drawn, with a combination's factor", async ({ page }) => {
  const model = wall("quad4", {
    supports: SLIDING,
    loads: [
      {
        py: -5,
        within: [
          [1, 0.5],
          [3, 1.5],
        ],
        case: "live",
      },
      { at: [3, 0.5], fy: -8, case: "live" },
      { at: C, fy: -20, case: "live" },
      { gravity: [0, -10] },
    ],
    combinations: { all: { default: 1, live: 1.5 } },
  });
  await open(page, address(model, "model/1", "&case=all"));
  const labels = await page.locator(".drawing .load .label").allTextContents();
  expect(labels.map((label) => label.replace(/\s/g, " ")).sort()).toEqual([
    "12 kN",
    "30 kN",
    "7.5 kN/m²",
    "self-weight",
  ]);
  const weight = 2.5 * 10 * 0.2 * 8;
  expect((await reactionSums(page, model, "&case=all"))[1]).toBe(weight + 1.5 * (10 + 8 + 20));
});

test("a wall on a line of springs sinks evenly", async ({ page }) => {
  const model = wall("quad4", {
    supports: [{ at: A, ux: 0 }],
    springs: [{ on: [A, B], uy: 50_000 }],
    loads: [{ on: [D, C], qy: -100 }],
  });
  await stepThrough(page, model);
  await expect(page.locator(".support .spring")).toHaveCount(3);
  await open(page, address(model, "supports/4"));
  // The diagonal gets a third of modulus times length.
  await expect(page.locator(".strip")).toContainText(/\+ 33.333 from the spring =/);
  await open(page, address(model, "reactions/2"));
  expect((await cells(page, "Along the springs")).map((row) => row.map(amount))).toEqual([
    [-2, 100],
    [-2, 200],
    [-2, 100],
  ]);
});

test("a frame that meets a wall at one node is hinged there", async ({ page }) => {
  const end = [8, 2];
  const model = wall(
    "quad4",
    {
      supports: [...SLIDING, { at: end, uy: 0 }],
      loads: [
        { on: [C, end], qy: -10 },
        { at: end, mz: 8 },
      ],
    },
    [{ type: "frame", section: "s", corners: [C, end], divisions: [1] }],
  );
  await stepThrough(page, model);
  await open(page, address(model, "model/1"));
  await expect(page.locator(".support .roller")).toHaveCount(2);
  await expect(page.locator(".support .pin")).toHaveCount(1);
  await expect(page.locator(".drawing")).toContainText(/8.kNm/);
  await open(page, address(model, "forces/3"));
  // N, V and M at both ends of a simply supported beam.
  expect((await numbers(page, "Section forces")).flat()).toEqual([0, 22, 0, 0, -18, 8]);
});

test("a truss bar holds a wall up", async ({ page }) => {
  const anchor = [4, 5];
  const model = wall(
    "quad4",
    { supports: [A, anchor].map((at) => ({ at, ux: 0, uy: 0 })), loads: [{ py: -5 }] },
    [{ type: "truss", section: "s", corners: [C, anchor], divisions: [1] }],
  );
  await stepThrough(page, model);
  await open(page, address(model, "forces/3"));
  const caption = await page.locator(".words p").textContent();
  expectNear([amount(/[\d.]+.kN/.exec(caption)[0])], [(5 * 8) / 2]);
  // The wall's elements have no normal force to show.
  await expect(page.locator(".drawing .solid:is(.tension, .compression, .slack)")).toHaveCount(0);
});

test("the editor lists a member's moment between its ends", async ({ page }) => {
  const model = wall("quad4", {
    nodes: [
      { id: "a", x: 0, y: 4 },
      { id: "b", x: 4, y: 4 },
    ],
    elements: [{ id: "m", type: "beam", nodes: ["a", "b"], section: "s" }],
    supports: [
      { on: [A, B], ux: 0, uy: 0 },
      { node: "a", uy: 0 },
      { node: "b", uy: 0 },
    ],
    loads: [{ element: "m", qy: -6 }],
  });
  await page.goto(`./#/editor?model=${linked(model)}&tab=results`);
  // qℓ²/8.
  await expect(page.getByRole("row", { name: /^m, (min|max)/ })).toHaveText([/^m, max.*12$/]);
});
