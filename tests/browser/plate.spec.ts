// The plate lesson, and a user's plates and grillages in the ten stages. Values are from
// Kirchhoff's theory, integrals of Hermite's cubics, statics, and the series for a clamped square.

import { deflateSync } from "node:zlib";
import { expect } from "@playwright/test";
import { cells, open, settle, test, title } from "./page.ts";
import { expectNear, numberOf, numbers, said } from "./readings.ts";
import { steps } from "./tour.ts";

const D = (3e7 * 0.12 ** 3) / (12 * (1 - 0.2 ** 2));
/** Of the 2 × 2 mesh: four elements of side 2, each with 2·12·(13/35) + 2·(6/5)² times D/ℓ². */
const STIFFNESS = (4 * ((24 * 13) / 35 + 2 * 1.2 ** 2) * D) / 4;
const SAG = 40 / STIFFNESS;

async function centre(page, address: string): Promise<number[]> {
  await open(page, `plate/curvature/${address}`);
  return (await numbers(page, "At the centre")).map(([value]) => value);
}

test("curvatures give Kirchhoff's moments and shear forces", async ({ page }) => {
  expect(await centre(page, "1")).toEqual([4.5, 0.9]);
  expect(await centre(page, "1?nu=0")).toEqual([4.32, 0]);
  expect(await centre(page, "2")).toEqual([5.4, 5.4]);
  expect(await centre(page, "2?ky=-0.2")).toEqual([4.32, 0]);
  await expect(page.locator(".words p")).toContainText("That is it");
  expect(await centre(page, "3")).toEqual([0, 0, 1.8, 1.8, -1.8]);
  expect(await centre(page, "4")).toEqual([4.5, 0]);
  expect(await said(page, "from # to # kNm/m.* force of #")).toEqual([-4.5, 4.5, 4.5]);
});

test("each product of two cubics belongs to one unknown", async ({ page }) => {
  await open(page, "plate/shape/2");
  await expect(page.locator(".shape-gallery button")).toHaveCount(16);
  for (const [name, unknown] of [
    ["H3(x) H1(y)", /^(w|𝑤)2/u],
    ["H1(x) H4(y)", /^(φ|𝜑)(x|𝑥)3/u],
    ["H2(x) H1(y)", /^−(φ|𝜑)(y|𝑦)1/u],
    ["H4(x) H4(y)", /^(ψ|𝜓)4/u],
  ] as const) {
    await page.getByRole("button", { name, exact: true }).click();
    await expect(page.locator(".panel-head h2")).toHaveText(unknown);
  }
});

test("the consistent load follows the volumes under the shape functions", async ({ page }) => {
  for (const width of [2, 3.5]) {
    await open(page, `plate/shape/3?width=${width}`);
    const loads = (await numbers(page, "Loads at node 1")).map(([value]) => value);
    const shares = [36, 6 * 2, -6 * width, 2 * width];
    expectNear(
      loads,
      shares.map((share) => (-10 * width * 2 * share) / 144),
    );
  }
});

test("four elements leave one equation", async ({ page }) => {
  await open(page, "plate/loads/2");
  expect((await numbers(page, "F"))[4]).toEqual([-40, 0, 0, 0]);
  await open(page, "plate/supports/5");
  const matrix = await numbers(page, "Reduced matrix");
  expectNear([matrix[0][0]], [STIFFNESS / 1000], 0.0005);
  expect(matrix.flatMap((row, i) => row.filter((_, j) => i !== j))).toEqual(Array(12).fill(0));
  await open(page, "plate/solve/1");
  expectNear(await said(page, "= # mm"), [-1000 * SAG]);
  await open(page, "plate/forces/2");
  const [mx, my, mxy] = (await numbers(page, "At the centres"))[0];
  expect([mx, my]).toEqual([0, 0]);
  expectNear([mxy], [-0.8 * D * SAG * 0.75 ** 2]);
});

test("reactions have their own units, and balance the load", async ({ page }) => {
  for (const [step, unit] of [
    [1, "kN"],
    [2, "kNm"],
    [4, "kNm²"],
  ]) {
    await open(page, `plate/reactions/${step}`);
    await expect(page.locator("output.reaction")).toHaveText(new RegExp(`\\s${unit}$`));
  }
  await open(page, "plate/reactions/6");
  expect(await cells(page, "Equilibrium")).toEqual([
    ["−160 kN", "160 kN", "0 kN"],
    ["−320 kNm", "320 kNm", "0 kNm"],
    ["320 kNm", "−320 kNm", "0 kNm"],
  ]);
});

test("the deflection converges before the moments, which start too small at the edge", async ({
  page,
}) => {
  await open(page, "plate/refine/1");
  const series = [(1000 * 0.00126532 * 2560) / D, (0.022905 * 160 * 1.2) / 1.3, -0.0513 * 160];
  const rows = await numbers(page, "Four meshes");
  const clamp = (6 * D * SAG) / 4;
  expectNear(rows[0], [1000 * SAG, 1.2 * clamp, -clamp]);
  expectNear([rows[1][0]], [series[0]], 0.002);
  expectNear(rows[3], series, 0.015);
  expectNear(rows[4], series);
  const errors = [(1000 * SAG) / series[0], (1.2 * clamp) / series[1]].map(
    (ratio) => 100 * (ratio - 1),
  );
  expectNear(await said(page, "only # %.* is # % off"), errors, 0.01);
  for (const i of [0, 1, 2, 3]) expect(rows[i][2]).toBeGreaterThan(rows[i + 1][2]);
});

test("the twisting moment vanishes on edges and axes, and peaks on the diagonals", async ({
  page,
}) => {
  await open(page, "plate/refine/3");
  const [front, back] = await Promise.all(
    [0, 2].map((edge) =>
      page
        .locator(".in-plan > .body")
        .nth(edge)
        .evaluate((line: SVGPathElement) => {
          const { x, y } = line.getPointAtLength(0).matrixTransform(line.getScreenCTM());
          return { x, y };
        }),
    ),
  );
  const twist = async (across: number, up: number): Promise<number> => {
    await page.mouse.move(front.x + across * (back.x - front.x), front.y + up * (back.y - front.y));
    await settle(page);
    const reading = await page.locator("output.tooltip").textContent();
    return (
      Math.abs(numberOf(reading.match(/= (−?[\d.]+)/)[1])) * (reading.includes("10⁻") ? 1e-4 : 1)
    );
  };
  const peak = await twist(0.2, 0.2);
  for (const [across, up] of [
    [0.5, 0.2],
    [0.2, 0.5],
    [0.003, 0.2],
  ])
    expect(await twist(across, up)).toBeLessThan(0.06 * peak);
  for (const [across, up] of [
    [0.12, 0.28],
    [0.28, 0.12],
  ])
    expect(await twist(across, up)).toBeLessThan(peak);
});

const GRILLAGE = {
  title: "Grillage",
  units: { length: "m", force: "kN" },
  sections: { b: { E: 30000000.0, I: 0.002, GJ: 20000 } },
  nodes: [
    { id: 1, x: 0, y: 0 },
    { id: 2, x: 4, y: 0 },
    { id: 3, x: 4, y: 3 },
  ],
  elements: [
    { id: 1, type: "grillage", nodes: [1, 2], section: "b" },
    { id: 2, type: "grillage", nodes: [2, 3], section: "b" },
  ],
  supports: [{ node: 1, uz: 0, rx: 0, ry: 0 }],
  springs: [{ node: 3, uz: 500 }],
  loads: [
    { node: 3, fz: -10 },
    { node: 2, mx: 5 },
    { element: 1, qz: -2 },
  ],
};

const SKEW_PLATE = {
  title: "Mixed",
  units: { length: "m", force: "kN" },
  sections: { s: { E: 30000000.0, nu: 0.2, t: 0.2 }, b: { E: 30000000.0, I: 0.002 } },
  regions: [
    {
      type: "plate-mitc4",
      section: "s",
      corners: [
        [0, 0],
        [5, 0],
        [6, 3],
        [1, 3],
      ],
      divisions: [2, 1],
    },
    {
      type: "grillage",
      section: "b",
      corners: [
        [0, 0],
        [5, 0],
      ],
      divisions: "mesh",
    },
  ],
  supports: [
    {
      on: [
        [0, 0],
        [1, 3],
      ],
      edge: "simple",
    },
    { at: [5, 0], uz: -0.002 },
  ],
  springs: [{ at: [6, 3], uz: 5000, rx: 800 }],
  loads: [
    { pz: -5 },
    { at: [4, 2], fz: -20 },
    {
      on: [
        [1, 3],
        [6, 3],
      ],
      qz: -3,
    },
  ],
};

function code(model: object): string {
  return `1.${deflateSync(JSON.stringify(model)).toString("base64url")}`;
}

for (const model of [GRILLAGE, SKEW_PLATE]) {
  test(`a user's model goes through all stages, and is no exercise: ${model.title}`, async ({
    page,
  }) => {
    test.slow();
    for await (const step of steps(page, `own/model/1?model=${code(model)}`)) {
      await expect(title(page)).toBeVisible();
      expect(await page.locator("main").innerHTML(), step).not.toMatch(/NaN|undefined/);
    }
    await page.goto(`./#/practice?model=${code(model)}`);
    await expect(page.getByRole("alert")).toContainText("Exercises are set on");
  });
}

test("a bent cantilever's clamp takes the moments of statics", async ({ page }) => {
  const model = { ...GRILLAGE, springs: [], loads: [{ node: 3, fz: -10 }] };
  await open(page, `own/reactions/4?model=${code(model)}`);
  expect((await cells(page, "R"))[0].map(numberOf)).toEqual([10, 30, -40]);
});
