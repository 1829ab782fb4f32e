// The model that the tools take along, against what theory says of the one on screen.

import { readFile } from "node:fs/promises";
import { inflateSync } from "node:zlib";
import { expect } from "@playwright/test";
import { TRUSS } from "./editor.ts";
import { numbers, readOffers } from "./offers.ts";
import { linked, open, test } from "./page.ts";

async function offers(page, address, model = 0) {
  await open(page, address);
  const read = await page.evaluate(readOffers, { formats: ["CSV"], ofSolver: "^[^E]", model });
  const csv = (name) =>
    [...read.matrices, ...read.tables].find(({ label }) => label.startsWith(name)).texts.CSV;
  return { ...read, csv, matrix: (name) => numbers(csv(name)) };
}

async function choose(page, tool) {
  await page.locator("summary", { hasText: "Tools" }).click();
  await page.getByRole("button", { name: tool }).click();
}

async function saved(page, name) {
  const button = page
    .getByRole("region", { name: "worked solution" })
    .getByRole("button", { name });
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFile(await download.path(), "utf8");
}

/** The model in the first address of the editor that `act` leads to. */
async function edited(page, act) {
  const addresses = [];
  page.on("framenavigated", (frame) => addresses.push(frame.url()));
  await act();
  const code = () => /#\/editor.*model=1\.([\w-]+)/.exec(addresses.join(" "))?.[1];
  await expect.poll(code).toBeDefined();
  return JSON.parse(String(inflateSync(Buffer.from(code(), "base64url"))));
}

function expectClose(actual, expected, digits = 9) {
  expect(actual.flat()).toEqual(expected.map((value) => expect.closeTo(value, digits)));
}

test("the beam's single element is exported with its own load, and in its axes", async ({
  page,
}) => {
  // From q₁ = 4 to q₂ = 6 over ℓ = 5: (7q₁ + 3q₂)ℓ/20 and (3q₁ + 2q₂)ℓ²/60, and their mirror images.
  const upwards = await offers(page, "beam/line-load/3?q1=4");
  expectClose(upwards.matrix("F, load"), [-11.5, -10, -13.5, 65 / 6]);
  const downwards = await offers(page, "beam/matrix/3?q1=4&axes=z-down");
  expectClose(downwards.matrix("F, load"), [11.5, -10, 13.5, 65 / 6]);
  // 12EI/ℓ³ and 6EI/ℓ².
  expectClose(downwards.matrix("K, system")[0], [2400, -6000, -2400, -6000], 6);
});

test("with z downwards, the worked solution has the signs of the screen", async ({ page }) => {
  await open(page, "beam/staircase/1?axes=z-down");
  await choose(page, "Export…");
  const markdown = await saved(page, "Markdown");
  // The tip sinks by qℓ⁴/(8EI) and turns by qℓ³/(6EI). The clamp takes qℓ and qℓ²/2.
  for (const line of [
    "| Node | $w$ \\[m\\] | $\\beta$",
    "| 2 | 0.01875 | −0.005 |",
    "| 1 | −30 | 75 |",
    "| 0.01875 | 5 | 0 | 0 |",
  ])
    expect(markdown).toContain(line);
});

test("the editor gets the mesh on screen", async ({ page }) => {
  await open(page, "beam/staircase/1?elements=4");
  const model = await edited(page, () => choose(page, "Edit this model"));
  expect(model.nodes.map(({ x }) => x)).toEqual([0, 1.25, 2.5, 3.75, 5]);
});

test("of several models, the editor gets the one that is chosen", async ({ page }) => {
  await open(page, "tapered-bar/compare/3?cutsB=0.5,0.9");
  await choose(page, "Edit this model");
  const second = page.getByRole("dialog").getByRole("button", { name: /^3\slinear/ });
  const model = await edited(page, () => second.click());
  expectClose(
    model.nodes.map(({ x }) => x),
    [0, 250, 450, 500],
  );
});

test("Compare and Refine export the matrices of both meshes, and their tables", async ({
  page,
}) => {
  // E = 1000, and the area falls from 500 to 100 over 500. A linear element has E/ℓ times its mean area.
  const first = await offers(page, "tapered-bar/compare/1");
  expect(first.models).toEqual(
    ["1 linear", "1 quadratic"].map((name) => name.replace(" ", "\u00a0")),
  );
  expectClose(first.matrix("K, system"), [600, -600, -600, 600]);
  // 100/600 against 0.125·ln 5.
  expect(first.csv("At the tip")).toMatch(/Error \[%\].*\n1\slinear,1,0\.1667,-17,/s);

  const dragged = await offers(page, "tapered-bar/compare/3?cutsB=0.75", 1);
  expectClose(dragged.matrix("K, reduced"), [2800 / 3 + 1200, -1200, -1200, 1200]);

  const refined = await offers(page, "tapered-bar/refine/3", 1);
  expect(refined.matrix("K, system")).toHaveLength(9);
  expect(refined.csv("Slope (theory)")).toContain("(4)");
  const [, unknowns, error] = numbers(refined.csv("Plot: ")).at(1);
  expectClose([unknowns, Math.abs(error)], [1, 1 - 100 / 600 / (0.125 * Math.log(5))]);
});

test("vibration exports its modes, with the mass on screen", async ({ page }) => {
  const [EI, mass, length] = [2e8 * 1.25e-4, 7.85 * 0.006, 6];
  // Half the mass on the tip of a spring of 3EI/ℓ³.
  const lumped = await offers(page, "vibration/modes/1?elements=1&mass=lumped");
  const circular = Math.sqrt((3 * EI) / length ** 3 / ((mass * length) / 2));
  expectClose(lumped.matrix("ω"), [circular], 6);
  expectClose(lumped.matrix("Φ"), [0, 0, 1, 1.5 / length]);
  expectClose(lumped.matrix("M, reduced"), [(mass * length) / 2, 0, 0, 0]);
  expect(lumped.matrices.map(({ label }) => label)).not.toContain("u, displacements");
  expect(lumped.tools).not.toContain("Practise on this model");

  await open(page, "vibration/modes/1?elements=8");
  await choose(page, "Export…");
  const exact = 1.875104 ** 2 * Math.sqrt(EI / mass / length ** 4);
  const found = /mode 1,frequencies,,omega,,([^,]+),1\/s/.exec(await saved(page, "Modes as CSV"));
  expect(found[1] / exact).toBeCloseTo(1, 4);
  const markdown = await saved(page, "Markdown");
  expect(/\[Hz\\].*?\n\| 1 \| ([\d.]+)/s.exec(markdown)[1] / exact).toBeCloseTo(1, 4);
  expect(markdown).not.toMatch(/Load vector|Reactions/);
});

test("a renumbered wall has the band on screen", async ({ page }) => {
  // Neighbours in a strip of 8 × 2 elements differ by 4 along columns, and by 10 along rows.
  for (const [order, distance] of Object.entries({ columns: 4, rows: 10 })) {
    const { matrix } = await offers(page, `bandwidth/band/3?order=${order}`);
    const reaches = matrix("K, system").map((row, i) => row.findLastIndex(Boolean) - i);
    expect(Math.max(...reaches)).toBe(2 * distance + 1);
  }
});

test("a table keeps its numbers apart, and a load its reaction", async ({ page }) => {
  expect((await offers(page, "truss/dofs/2")).csv("Incidence")).toContain(
    "u_3 v_3 u_1 v_1,5 6 1 2",
  );
  expect((await offers(page, "beam/loads/3")).csv("F + R")).toContain("-7.5+R_y1");
});

test("a refused model offers its reason in place of a solution", async ({ page }) => {
  const { solution } = await offers(page, "faulty-models/unstable/1");
  expect(solution).toContain("This model has none.");
  expect(solution).not.toMatch(/LaTeX|CSV/);
});

test("a long system with symbols in it is exported whole", async ({ page }) => {
  const { matrices } = await offers(page, "wall/loads/4");
  const texts = matrices.filter(({ isSolvers }) => !isSolvers).map(({ texts }) => texts.CSV);
  expect(texts.join("")).toContain("-3.75+R_y1");
});

test("a table takes along the units of its title", async ({ page }) => {
  expect((await offers(page, "truss/model/1")).csv("Bars")).toContain("(Nodes and bars, m)");
  await page.goto(`./#/editor?model=${linked(TRUSS)}&tab=results`);
  await expect(page.getByRole("table", { name: "Displacements" })).toBeVisible();
  const { tables } = await page.evaluate(readOffers, { formats: ["CSV"], ofSolver: "^$" });
  expect(tables.find(({ label }) => label === "Displacements").texts.CSV).toContain(
    '"Node (Displacements, mm)",u,v',
  );
});

test("a table does not take the units of a plot beside it", async ({ page }) => {
  const tip = (await offers(page, "tapered-bar/compare/1")).csv("At the tip");
  expect(tip).toContain('"Mesh (u in cm, σ in kN/cm²)"');
  const slopes = (await offers(page, "tapered-bar/refine/1")).csv("Slope (theory)");
  expect(slopes).toContain("Slope (theory),linear");
});
