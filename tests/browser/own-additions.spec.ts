// Releases, haunches, lack of fit, point masses and constraints in the ten stages.

import { expect } from "@playwright/test";
import { blemishes, misplacements } from "./blemishes.ts";
import { MODELS, REFUSED } from "./own-additions.ts";
import { cells, column, linked, open, test, title } from "./page.ts";
import { expectNear, numberOf, numbers, said } from "./readings.ts";
import { PHONE, PROJECTOR, steps } from "./tour.ts";

function address(name, step, rest = "") {
  return `own/${step}?model=${linked(MODELS[name])}${rest}`;
}

const CASES = {
  constraints: "both",
  "haunched-region": "span",
  "rigid-bracket-with-mass": "weight",
};

for (const [viewport, language] of [
  [PROJECTOR, "en"],
  [PHONE, "de"],
] as const) {
  test.describe(() => {
    test.use({ viewport, hasTouch: viewport === PHONE });
    // The sum of a plate's struck row scrolls sideways, with or without constraints.
    for (const name of Object.keys(MODELS).filter((name) => name !== "plate-on-a-stamp")) {
      test(`${name} is tidy in every step, ${viewport.width} px wide`, async ({ page }) => {
        const rest = `&lang=${language}${name in CASES ? `&case=${CASES[name]}` : ""}`;
        const found = [];
        for await (const place of steps(page, address(name, "model/1", rest))) {
          const faults = [
            ...(await page.evaluate(blemishes, 11)),
            ...(await page.evaluate(misplacements, false)),
          ];
          found.push(...faults.map((fault) => `${place}: ${fault}`));
        }
        expect(found).toEqual([]);
      });
    }
  });
}

function amount(text) {
  return numberOf(text.replace(/(kN|mm).*/, ""));
}

async function amounts(page, table, index) {
  return (await column(page, table, index)).map(amount);
}

test("a rigid bar on two hangers has one free DOF, and the forces of statics", async ({ page }) => {
  const name = "rigid-bar-on-hangers";
  // The bar turns about its pin. The hangers are at 2 m and 5 m, and 30 kN act at 6 m.
  const [near, far] = [42_000 / 3, 42_000 / 2];
  const turn = (30 * 6) / (near * 2 ** 2 + far * 5 ** 2);
  await open(page, address(name, "supports/4"));
  expect(await column(page, "Degrees of freedom")).toEqual(["6", "5", "1"]);
  await open(page, address(name, "supports/6", "&numbers=exact"));
  expect((await column(page, "C")).join(" ")).toBe("0 0 0 1/3 0 5/6 0 1 0 0 0 0");
  await open(page, address(name, "supports/8"));
  expectNear([amount(await page.locator(".strip b").textContent())], [(near * 4 + far * 25) / 36]);
  await open(page, address(name, "solve/2"));
  const [, v2, , v3] = await amounts(page, "Dependent displacements", 1);
  expectNear([v2, v3], [-2 * turn, -5 * turn]);
  await open(page, address(name, "reactions/2"));
  const [first, second] = [near * 2 * turn, far * 5 * turn];
  expectNear(await amounts(page, "Z", 1), [first + second - 30, -first, -second, 30]);
  await open(page, address(name, "reactions/4"));
  expectNear(await said(page, "Zy1 = # kN.*Ry1 = # kN"), [
    first + second - 30,
    30 - first - second,
  ]);
});

test("a lever between springs moves a settlement and its own value to the right", async ({
  page,
}) => {
  // With u = (0.02, q, 2q + 0.01), the energy is least where 100 (q − 0.02) + 100 (q + 0.01) = 2 · 10.
  const q = 21 / 200;
  await open(page, address("lever", "supports/4"));
  expect((await numbers(page, "C")).flat()).toEqual([0, 1, 2]);
  expect((await numbers(page, "u₀")).flat()).toEqual([0.02, 0, 0.01]);
  await open(page, address("lever", "supports/5"));
  expect(await cells(page, "Reduced loads")).toEqual([["2·10", "−1", "21"]]);
  await open(page, address("lever", "supports/6"));
  expect(await numbers(page, "Reduced matrix")).toEqual([[200]]);
  await open(page, address("lever", "reactions/2"));
  // The tip's spring takes more than the load, and the lever takes twice that back from node 2.
  const force = 100 * (q + 0.01) - 10;
  expectNear(await amounts(page, "Z", 0), [-2 * force, force]);
  await open(page, address("lever", "reactions/4"));
  expect((await cells(page, "Equilibrium"))[0].map(amount)).toEqual([10, -10, 0]);
  await expect(page.locator(".board")).toContainText("include the constraint forces");
});

test("the count has one force for each independent constraint", async ({ page }) => {
  await open(page, address("constraints", "model/2"));
  // Two cantilevers are determinate, and one of the three equations repeats another.
  await expect(page.locator(".board")).toContainText(/n=6\+2\+9−15=2/);
});

test("without a free DOF, a constraint's value still stretches the bar", async ({ page }) => {
  await open(page, address("nothing-free", "supports/99"));
  await expect(title(page)).toHaveText("Nothing is left to solve");
  await open(page, address("nothing-free", "reactions/1"));
  expect(await said(page, "= # kN")).toEqual([(1e6 / 2) * 0.001]);
});

test("semi-rigid ends soften the matrix and halve the fixed-end moments", async ({ page }) => {
  // In EI/ℓ: each spring of 2 is in series with 6 if the ends turn alike, and with 2 if they do not.
  const [sway, bow] = [1 / (1 / 6 + 1 / 2), 1 / (1 / 2 + 1 / 2)];
  await open(page, address("semi-rigid-ends", "element/1"));
  const [, row] = await cells(page, "In symbols");
  expect(row).toEqual([`${sway}ℓ`, `${(sway + bow) / 2}ℓ²`, `−${sway}ℓ`, `${(sway - bow) / 2}ℓ²`]);
  await open(page, address("semi-rigid-ends", "loads/2"));
  const moment = (10 * 6 ** 2) / 24;
  expect((await numbers(page, "From elements")).flat()).toEqual([0, -30, -moment, 0, -30, moment]);
  await expect(page.locator(".words p")).toContainText("do not apply");
});

test("a released member keeps only what it can pass on", async ({ page }) => {
  await open(page, address("releases", "element/4"));
  // Without shear, the moment is constant: EI/ℓ times the difference of the rotations.
  expect((await cells(page, "In symbols"))[1]).toEqual(["0", "ℓ²", "0", "−ℓ²"]);
  await open(page, address("releases", "element/6"));
  expect((await numbers(page, "Bar")).flat()).toEqual([0, 0, 0, 0]);
  // A beam's node has no u, and its v and φ stay in their columns.
  await open(page, address("releases", "solve/99"));
  expect((await cells(page, "u")).at(-1)).toEqual(["", "0", "0"]);
});

test("a haunch's axial stiffness follows from its flexibility", async ({ page }) => {
  await open(page, address("haunched-region", "element/1"));
  // In the first quarter, the area falls to 5/6.
  expectNear([(await numbers(page, "Bar"))[0][0]], [1 / 6 / Math.log(6 / 5)]);
});

test("a skew release turns the axes, but has no reaction", async ({ page }) => {
  await open(page, address("skew-release", "loads/2"));
  expect((await column(page, "F + R")).slice(3, 6)).toEqual(["6", "−8", "0"]);
  await open(page, address("skew-release", "solve/99"));
  const [along, across] = (await column(page, "u")).slice(3);
  expect(along).toBe("–");
  // Fℓ³/192EI, in mm.
  expectNear([numberOf(across)], [(-1000 * 10 * 10 ** 3) / (192 * 16_000)]);
});

test("a lack of fit joins heat in the loads and in the bar's force", async ({ page }) => {
  const [first, second] = [0.001, -0.0005 + 1e-5 * 20 * 3];
  const [one, other] = [(1e6 * first) / 2, (1e6 * second) / 3];
  await open(page, address("tight-truss", "loads/2"));
  const forces = (await numbers(page, "From elements")).flat().filter(Boolean);
  expectNear(forces, [-one, one - other, other]);
  await open(page, address("tight-truss", "forces/2"));
  expectNear(await said(page, "lack of fit and a change of temperature.*= # kN.*is # kN"), [
    other,
    (-1e6 * (first + second)) / 5,
  ]);
});

test("point masses weigh only where gravity acts", async ({ page }) => {
  const name = "rigid-bracket-with-mass";
  await open(page, address(name, "loads/1", "&case=weight"));
  expectNear((await numbers(page, "F")).flat().filter(Boolean), [-0.5 * 9.81, -2 * 9.81]);
  await expect(page.locator(".words p")).toContainText("weight");
  await open(page, address(name, "loads/1", "&case=live"));
  await expect(page.locator(".words p")).not.toContainText("weight");
});

test("a plate with a rigid body and a mass goes through every step", async ({ page }) => {
  for await (const place of steps(page, address("plate-on-a-stamp", "model/1")))
    expect(await page.innerHTML(".player"), place).not.toMatch(/NaN|Infinity|undefined/);
  await open(page, address("plate-on-a-stamp", "reactions/99"));
  const weight = 10 * (2.5 * 0.2 * 8 + 2);
  expect((await cells(page, "Equilibrium"))[0].map(amount)).toEqual([-weight, weight, 0]);
});

test("a refusal names the member or the constraints, and what to do", async ({ page }) => {
  await page.goto(`./#/own?model=${linked(REFUSED.sliding)}`);
  await expect(page.getByRole("alert")).toContainText(/releases .* of element 2.*Remove one/);
  await page.goto(`./#/own?model=${linked(REFUSED.contradiction)}`);
  await expect(page.getByRole("alert")).toContainText("Constraint 1 and constraint 2 contradict");
});
