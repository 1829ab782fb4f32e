// Modes, the patch test, Pascal's triangle and conformity. Values that no formula gives are from
// scikit-fem 12.0.2, on the same meshes.

import { expect } from "@playwright/test";
import { cells, column, drag, open, stepTo, test } from "./page.ts";
import { expectNear, numbers, said } from "./readings.ts";

const UNKNOWNS = { tri3: 6, quad4: 8, "quad4-hybrid": 8, tri6: 12, quad8: 16 };
/** E·t in 10⁶ kN/m. */
const [ET, NU] = [6, 0.2];
const CONSTANT_STRAIN = [ET / (1 + NU), ET / (1 + NU), ET / (1 - NU)];

async function eigenvalues(page): Promise<number[]> {
  return (await page.locator(".mode-gallery b").allTextContents()).map(Number);
}

/** At the Gauss points, and at the nodes. */
async function strains(page): Promise<number[]> {
  return (await numbers(page, "Largest strain")).flat();
}

test("every type has exactly three free motions, which strain nothing", async ({ page }) => {
  for (const [type, unknowns] of Object.entries(UNKNOWNS)) {
    for (const distortion of [0, 1]) {
      await open(page, `element-tests/modes/1?type=${type}&distortion=${distortion}`);
      expect((await eigenvalues(page)).map(Math.sign)).toEqual([
        0,
        0,
        0,
        ...Array(unknowns - 3).fill(1),
      ]);
      expect(await said(page, "the # eigenvectors.*Exactly # are")).toEqual([unknowns, 3]);
      expect(await strains(page)).toEqual([0, 0]);
    }
  }
  await page.getByRole("button", { name: /^16:/ }).click();
  await expect(page.getByRole("heading", { name: "Mode 16: strain" })).toBeVisible();
  await page.getByRole("button", { name: "tri3" }).click();
  await expect(page.getByRole("heading", { name: "Mode 3: rigid" })).toBeVisible();
});

test("the hybrid element differs only in bending, which tri3 lacks", async ({ page }) => {
  const bending = { quad4: (ET * (3 - NU)) / (6 * (1 - NU ** 2)), "quad4-hybrid": ET / 3 };
  for (const [type, value] of Object.entries(bending)) {
    await open(page, `element-tests/modes/2?type=${type}`);
    expectNear((await eigenvalues(page)).slice(3), [value, value, ...CONSTANT_STRAIN]);
  }
  expectNear(await said(page, "from # to #,"), Object.values(bending));
  for (const mode of [4, 5, 6]) {
    await open(page, `element-tests/modes/2?type=tri3&mode=${mode}`);
    const [inside, atNodes] = await strains(page);
    expect(inside).toBe(atNodes);
  }
});

test("one point overlooks the two bending modes of quad4", async ({ page }) => {
  await open(page, "element-tests/hourglass/1");
  expect((await eigenvalues(page)).filter((value) => value === 0)).toHaveLength(3);
  await stepTo(page, "element-tests/hourglass/2");
  expect(await eigenvalues(page)).toEqual([0, 0, 0, 0, 0, ...CONSTANT_STRAIN]);
  expect(await said(page, "now: #")).toEqual([8 - 3]);
  // u = ξη/2 on a square of side 2.
  expect(await strains(page)).toEqual([0, 0.5]);
  await page.getByRole("button", { name: "full" }).click();
  expect(await said(page, "now: #")).toEqual([3]);
});

test("four points overlook one mode of quad8", async ({ page }) => {
  await open(page, "element-tests/hourglass/3");
  expect(await said(page, "now: #")).toEqual([16 - 12]);
  expectNear(
    (await eigenvalues(page)).slice(4),
    [1.8079, 1.8079, 2.7129, 2.9796, 5, 6.6667, 9.1027, 9.1027, 11.187, 12.287, 27.006, 27.006],
  );
  // u = ξ(3η² − 1)/6 and v = η(1 − 3ξ²)/6.
  expect(await strains(page)).toEqual([0, 0.333]);
});

test("only a mesh of reduced quad4 is a mechanism, and held it still zigzags", async ({ page }) => {
  await open(page, "element-tests/hourglass/4");
  await expect(page.getByRole("alert")).toContainText("mechanism");
  await expect(page.getByRole("group", { name: "This motion needs no force" })).toBeVisible();
  for (const choice of ["type=quad8", "integration=full"]) {
    await open(page, `element-tests/hourglass/4?${choice}`);
    await expect(page.getByText("The wall is stable")).toBeVisible();
  }
  await open(page, "element-tests/hourglass/5");
  expectNear(await said(page, "sinks # mm in place of # mm"), [0.51299, 0.18422]);
});

test("all five types pass the patch test on any mesh", async ({ page }) => {
  const passed = Array(5).fill(["1000", "1000", "✓"]);
  for (const mesh of ["", "&inner=0.2,0.1,3.8,0.3,3.7,0.5,0.3,2.2"]) {
    for (const load of ["sxx", "syy", "sxy"]) {
      await open(page, `element-tests/patch/2?load=${load}${mesh}`);
      await expect(page.locator(".banner")).toHaveCount(0);
      expect(await cells(page, "Stress in kN/m²")).toEqual(passed);
    }
  }
  await open(page, "element-tests/patch/1");
  expect(await column(page, "Stress in kN/m²")).toEqual(Array(5).fill("?"));
  // Far enough to fold elements, so the node must stop on the way.
  await drag(page, page.getByRole("button", { name: /^Node 7/ }), 160, -40);
  await expect(page).toHaveURL(/inner=0\.8,0\.5,2\.9,0\.7,(2\.[7-9]|3)/);
  await stepTo(page, "element-tests/patch/2");
  await expect(page).toHaveURL(/inner=/);
  expect(await cells(page, "Stress in kN/m²")).toEqual(passed);
  await open(page, "element-tests/patch/2?inner=3,2,2.9,0.7,2.6,1.7,1.4,1.6");
  await expect(page.locator(".banner")).toContainText("fold no element");
});

test("in bending only tri6 stays exact", async ({ page }) => {
  const shares = async (): Promise<number[]> =>
    (await column(page, "Deflection")).map(Number.parseFloat);
  await open(page, "element-tests/patch/3");
  const before = await shares();
  expectNear(before.toSpliced(2, 1), [35.052, 48.438, 100, 94.997], 0.0015);
  expect(before[2]).toBeLessThan(99);
  await drag(page, page.getByRole("button", { name: /^Node 6/ }), 50, 30);
  expect((await shares()).map((share, i) => share === before[i])).toEqual([
    false,
    false,
    false,
    true,
    false,
  ]);
});

async function held(page, address: string): Promise<string> {
  await open(page, `element-tests/pascal/${address}`);
  const terms = await page
    .locator(".pascal button", { hasText: "✓" })
    .evaluateAll((buttons) => buttons.map((button) => button.dataset.term));
  return terms.join(" ");
}

const [LINEAR, QUADRATIC] = ["1 x y", "1 x y xx xy yy"];

test("each node brings one term, and only whole rows survive a turn", async ({ page }) => {
  const upright = {
    tri3: LINEAR,
    quad4: `${LINEAR} xy`,
    tri6: QUADRATIC,
    quad8: `${QUADRATIC} xxy xyy`,
  };
  const turned = { tri3: LINEAR, quad4: LINEAR, tri6: QUADRATIC, quad8: QUADRATIC };
  for (const type of Object.keys(upright)) {
    expect(await held(page, `1?type=${type}`)).toBe(upright[type]);
    expect(await held(page, `2?type=${type}`)).toBe(turned[type]);
  }
  // Between ±1, the chord of x³ is x, which is off by 2/√27 at most.
  await open(page, "element-tests/pascal/1");
  await expect(page.locator('[data-term="xxx"] small')).toHaveText(/^38\s%$/);
});

test("distortion costs the quadratic row, but never the linear one", async ({ page }) => {
  expect(await held(page, "3")).toBe(LINEAR);
  expect(await held(page, "3?node2=2.6,0.4&node3=4,2.4")).toBe(QUADRATIC);
  expect(await held(page, "3?type=tri6")).toBe(QUADRATIC);
  expect(await held(page, "3?type=tri6&node4=2.2,-0.1")).toBe(LINEAR);
  expect(await held(page, "3?node5=2.3,0.6&node6=3.9,1.9")).toBe(LINEAR);
  expect(await held(page, "3?node3=2,0.8")).toBe("");
  await expect(page.getByRole("alert")).toContainText("folded");
  await page.getByRole("button", { name: "Reset" }).click();
  await expect(page.locator(".pascal")).toBeVisible();
});

test("neighbours of one type leave no gap, but their stresses jump", async ({ page }) => {
  for (const [type, jump] of Object.entries({ quad4: 1071.43, quad8: 111.58 })) {
    await open(page, `element-tests/conformity/1?type=${type}`);
    expect(await said(page, "between them is # mm")).toEqual([0]);
    expectNear(await said(page, "up to # kN"), [jump]);
  }
});

test("a quad4 beside a quad8 opens a gap and fails the patch test", async ({ page }) => {
  await open(page, "element-tests/conformity/3");
  expect(await said(page, "now # mm")).toEqual([0.0868]);
  await expect(page.getByRole("alert")).toContainText("does not follow node 7");
  await expect(page.locator(".canvas-note")).toContainText("…");
  for (const type of ["quad4", "quad8"]) {
    await open(page, `element-tests/conformity/3?left=${type}&right=${type}`);
    expect(await said(page, "now # mm")).toEqual([0]);
    await expect(page.getByRole("alert")).toHaveCount(0);
    // 220 kN/m over 0.2 m.
    await expect(page.locator(".canvas-note")).toHaveText(/^1100\skN/);
  }
});
