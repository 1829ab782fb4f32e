// Expected values are from beam theory, Timoshenko's tables and hand calculation.

import { deflateSync } from "node:zlib";
import { expect } from "@playwright/test";
import { choose } from "./editor.ts";
import { cells, open, test } from "./page.ts";
import { expectNear, numberOf, numbers, plotted } from "./readings.ts";

async function shares(page, address) {
  await open(page, `mixed-hybrid/compare/${address}`);
  return (await cells(page, "Shares of the exact values")).map((row) =>
    row.map((cell) => numberOf(cell.replace("%", ""))),
  );
}

test("only the mixed moment is zero at the pins", async ({ page }) => {
  await open(page, "mixed-hybrid/compare/1");
  const [exact, derived, mixed] = [
    await plotted(page, 0),
    await plotted(page, 1),
    await plotted(page, 5),
  ];
  expect(mixed[0].y).toBeCloseTo(exact[0].y, 0);
  expect(derived[0].y).toBeGreaterThan(exact[0].y + 5);
});

test("pure bending gives shear in the displacement element alone", async ({ page }) => {
  await open(page, "mixed-hybrid/assume/3");
  await expect(page.locator(".canvas-note")).toHaveText([/^−\d{4} … \d{4}\s/, /^0\skN/]);
});

test("the mixed matrix has zeros, G and −H, and solves to qℓ²/8", async ({ page }) => {
  await open(page, "mixed-hybrid/mixed/1");
  const k = await cells(page, "Element matrix");
  expect([k[0], k[2]]).toEqual([
    ["0", "0", "−0.333", "0.333"],
    ["−0.333", "0.333", "−1·10⁻⁴", "−5·10⁻⁵"],
  ]);
  await open(page, "mixed-hybrid/mixed/2");
  expect((await cells(page, "System of equations"))[0][0]).toBe("0");
  // v = M·ℓ²/(12·EI) for a triangle of moments.
  expect((await numbers(page, "Solution")).flat()).toEqual([-0.0135, -0.00675, 0.00675, 0, 45, 0]);
});

test("each stress parameter leaves its own stiffness behind", async ({ page }) => {
  const states = [];
  for (let step = 1; step <= 6; step++) {
    await open(page, `mixed-hybrid/condense/${step}`);
    const matrix = await numbers(page, "Matrix of β and u");
    expect(
      matrix
        .slice(5)
        .flatMap((row) => row.slice(0, step - 1))
        .some(Boolean),
    ).toBe(false);
    states.push(matrix.slice(5).map((row) => row.slice(5)));
  }
  const added = (step) =>
    states[step].map((row, i) =>
      row.map((value, j) => Math.round(100 * (value - states[step - 1][i][j])) / 100),
    );
  expect(states[0].flat().some(Boolean)).toBe(false);
  // EA/ℓ, shared by two nodes at each end.
  expect(added(1).slice(0, 2)).toEqual([[1, 0, -1, 0, -1, 0, 1, 0], Array(8).fill(0)]);
  expect(added(2).slice(0, 2)).toEqual([Array(8).fill(0), [0, 4, 0, 4, 0, -4, 0, -4]]);
  expect(added(3).flat().every(Boolean)).toBe(true);
  // EI/ℓ over the depth squared.
  expect(added(4)[0][0]).toBeCloseTo((8 * 8) / 12 / 4 / 4, 2);
  const shift = [1, 0, 1, 0, 1, 0, 1, 0];
  const turn = [0, 0, 0, 4, -2, 4, -2, 0];
  for (const motion of [shift, turn])
    for (const row of states[5])
      expect(Math.abs(row.reduce((sum, k, i) => sum + k * motion[i], 0))).toBeLessThan(0.06);
});

test("each beam element is exact in one thing, and halving quarters the other error", async ({
  page,
}) => {
  for (const count of [2, 4, 8]) {
    // A constant moment of q·h²/12, which the one adds and the other lacks.
    const missed = 1 / (12 * count ** 2);
    const [derived, mixed] = await shares(page, `1?count=${count}`);
    expect([derived[0], derived[1], mixed[0], mixed[2]]).toEqual([
      2 * count,
      100,
      2 * count - 2,
      100,
    ]);
    expect(derived[2]).toBeCloseTo(100 * (1 + 8 * missed), 1);
    expect(mixed[1]).toBeCloseTo(100 * (1 - 9.6 * missed), 0);
  }
});

test("the hybrid wall has the exact edge stress with the same unknowns", async ({ page }) => {
  for (const count of [2, 8]) {
    const [derived, hybrid] = await shares(page, `2?count=${count}`);
    expect(hybrid).toEqual([derived[0], 100]);
    // Locking in pure bending, for ν = 0.2 and a side ratio of 8/count.
    expectNear([derived[1]], [100 / (1 + 0.4 * (8 / count) ** 2)], 0.02);
  }
});

test("the hybrid plate follows the peak at a clamped edge", async ({ page }) => {
  const [mitc4, hybrid] = await shares(page, "3");
  expect(hybrid[0]).toBe(mitc4[0]);
  expect(mitc4[1]).toBeLessThan(60);
  expect(hybrid[1]).toBeGreaterThan(95);
});

test("a mixed beam opens in the editor, and says why it has no ten stages", async ({ page }) => {
  const model = `{
    "sections": { "s": { "E": 1e6, "I": 1 } },
    "regions": [{ "type": "beam-mixed", "section": "s", "corners": [[0, 0], [6, 0]], "divisions": [2] }],
    "supports": [{ "node": 1, "uy": 0 }, { "node": 3, "uy": 0 }],
    "loads": [{ "on": [[0, 0], [6, 0]], "qy": -10 }]
  }`;
  await page.goto(`./#/editor?view=M&model=1.${deflateSync(model).toString("base64url")}`);
  await choose(page, "Results");
  expect((await cells(page, "Bending moment"))[0].slice(0, 2)).toEqual(["0", "45"]);
  await page.getByRole("link", { name: "The ten stages" }).click();
  await expect(page.getByRole("alert")).toContainText("beam-mixed");
});
