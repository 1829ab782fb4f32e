// One element, from its map to its stiffness. Matrices and integration errors are from scikit-fem
// 12.0.2; all else is worked out here from the textbook's formulas.

import { expect, type Locator } from "@playwright/test";
import { centreOf, drag, open, stepTo, table, test } from "./page.ts";
import { expectNear, numberOf, numbers, said } from "./readings.ts";

const TYPES = ["quad4", "quad8", "tri3", "tri6"];
const [XS, YS] = [
  [0, 4, 3.5, 1],
  [0, 0.5, 3, 2],
];
const PARALLELOGRAM = "node2=3,0.5&node3=4,2.5";

function bilinear(xi: number, eta: number): { shapes: number[]; slopes: number[][] } {
  const corners = [-1, 1, 1, -1].map((a, i) => [a, i < 2 ? -1 : 1]);
  return {
    shapes: corners.map(([a, b]) => ((1 + a * xi) * (1 + b * eta)) / 4),
    slopes: [
      corners.map(([a, b]) => (a * (1 + b * eta)) / 4),
      corners.map(([a, b]) => (b * (1 + a * xi)) / 4),
    ],
  };
}

function dot(a: number[], b: number[]): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

function jacobian(xi: number, eta: number): number[][] {
  return bilinear(xi, eta).slopes.map((row) => [dot(row, XS), dot(row, YS)]);
}

/** To the rounding of that many decimals. */
function expectRounded(
  found: number[] | number[][],
  exact: number[] | number[][],
  decimals = 3,
): void {
  const expected = exact.flat();
  expect(found.flat()).toHaveLength(expected.length);
  for (const [i, value] of found.flat().entries())
    expect(Math.abs(value - expected[i]), `${value} for ${expected[i]}`).toBeLessThan(
      0.51 / 10 ** decimals,
    );
}

function handle(page, name: string): Locator {
  return page.getByRole("button", { name: new RegExp(`^${name}\\.`) });
}

/** The numbers that end the board's equations. */
async function results(page): Promise<number[]> {
  const lines = await page.locator(".fitted .line > .formula").allTextContents();
  return lines
    .flatMap((line) => line.match(/=\s*(−?[\d.]+)(?:\sm²)?$/)?.slice(1) ?? [])
    .map(numberOf);
}

async function shapeValues(page): Promise<number[]> {
  return (await table(page, "Shape functions").locator("td").allTextContents()).map(numberOf);
}

test("a point is the weighted mean of the nodes, and the element stays", async ({ page }) => {
  await open(page, "isoparametric/map/1?at=-0.4,0.7");
  const { shapes } = bilinear(-0.4, 0.7);
  expectRounded(
    await numbers(page, "Nodes"),
    shapes.map((shape, i) => [shape, XS[i], YS[i]]),
  );
  expectRounded((await results(page)).slice(1), [dot(shapes, XS), dot(shapes, YS)]);
  await drag(page, handle(page, "Node 3"), -60, 40);
  const [, , [, x, y]] = await numbers(page, "Nodes");
  expect([x < 3.5, y < 3]).toEqual([true, true]);
  await stepTo(page, "isoparametric/gauss/1");
  await expect(page).toHaveURL(new RegExp(`node3=${x},${y}`));
});

test("keys move nodes and the point, which also follows a drag in the element", async ({
  page,
}) => {
  await open(page, "isoparametric/map/1");
  await handle(page, "Node 4").press("Shift+ArrowUp");
  await expect(page).toHaveURL(/node4=1,2\.1/);
  await handle(page, "Point in the parent").press("Shift+ArrowLeft");
  await expect(page).toHaveURL(/at=0\.2,-0\.5/);
  const corners = await Promise.all([1, 2, 3, 4].map((id) => centreOf(handle(page, `Node ${id}`))));
  const point = handle(page, "Point in the element");
  const start = await centreOf(point);
  const way = (axis: string): number =>
    corners.reduce((sum, own) => sum + own[axis] / 4, -start[axis]);
  await drag(page, point, way("x"), way("y"));
  await expect(page).toHaveURL(/at=0,0(&|$)/);
  await page.getByRole("button", { name: "Reset" }).click();
  await expect(page).not.toHaveURL(/node4/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a finger drags a mid-side node without scrolling", async ({ page }) => {
    await open(page, "isoparametric/curved/1");
    const { x, y } = await centreOf(handle(page, "Node 5"));
    const screen = await page.context().newCDPSession(page);
    for (const up of [0, 10, 20, 30]) {
      const type = up ? "touchMove" : "touchStart";
      await screen.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y: y - up }] });
    }
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect(page).toHaveURL(/node5=2,(1|0\.9)/);
    expect(await page.locator(".scene").evaluate((scene) => scene.scrollTop)).toBe(0);
  });
});

test("shape functions are 1 at their node, add up to 1, and ignore the shape", async ({ page }) => {
  const square = ["-1,-1", "1,-1", "1,1", "-1,1", "0,-1", "1,0", "0,1", "-1,0"];
  const triangle = ["0,0", "1,0", "0,1", "0.5,0", "0.5,0.5", "0,0.5"];
  for (const type of TYPES) {
    const places = (type.startsWith("tri") ? triangle : square).slice(0, Number(type.at(-1)));
    for (const [node, place] of places.entries()) {
      await open(page, `isoparametric/map/2?type=${type}&at=${place}`);
      expect(await shapeValues(page)).toEqual(places.map((_, i) => Number(i === node)));
    }
    await open(page, `isoparametric/map/2?type=${type}&at=0.3,0.15`);
    const before = await shapeValues(page);
    expect((await results(page)).at(-1)).toBe(1);
    await drag(page, handle(page, "Node 2"), -40, -20);
    await expect(page).toHaveURL(/node2=/);
    expect(await shapeValues(page)).toEqual(before);
  }
});

test("J and det J are those of the bilinear map", async ({ page }) => {
  await open(page, "isoparametric/jacobian/1?at=-0.4,0.7");
  const [[a, b], [c, d]] = jacobian(-0.4, 0.7);
  expectRounded(await numbers(page, "J"), [a, b, c, d]);
  await stepTo(page, "isoparametric/jacobian/2");
  expectRounded(await results(page), [a * d - b * c]);
  // A quarter of the cross product of the edges, at corners 4 and 2.
  expectRounded(await said(page, "from # to # m²"), [4 / 4, 10.25 / 4]);
});

test("det J is constant in parallelograms and triangles", async ({ page }) => {
  const constant = {
    [`type=quad4&${PARALLELOGRAM}`]: 5.5 / 4,
    [`type=quad8&${PARALLELOGRAM}`]: 5.5 / 4,
    "type=tri3": 11.25,
    "type=tri6": 11.25,
  };
  for (const [shape, determinant] of Object.entries(constant)) {
    await open(page, `isoparametric/jacobian/2?${shape}`);
    expect(await said(page, "it is # m² throughout")).toEqual([determinant]);
    await open(page, `isoparametric/gauss/3?${shape}`);
    await expect(page.locator(".data .chosen td")).toHaveText("exact");
  }
});

test("the inverse of J gives the slopes that fill B", async ({ page }) => {
  await open(page, "isoparametric/strains/1");
  const [alongXi, alongEta] = bilinear(0.25, -0.5).slopes;
  const [[a, b], [c, d]] = jacobian(0.25, -0.5);
  const alongX = alongXi.map((own, i) => (d * own - b * alongEta[i]) / (a * d - b * c));
  const alongY = alongXi.map((own, i) => (a * alongEta[i] - c * own) / (a * d - b * c));
  const shown = async (name: string): Promise<number[][]> => numbers(page, name);
  expectRounded(await shown("Slopes along ξ and η"), [alongXi, alongEta]);
  expectRounded(await shown("Slopes along x and y"), [alongX, alongY]);
  await stepTo(page, "isoparametric/strains/2");
  expectRounded(
    (await shown("B")).map((row) => row.slice(-8)),
    [
      alongX.flatMap((own) => [own, 0]),
      alongY.flatMap((own) => [0, own]),
      alongY.flatMap((own, i) => [own, alongX[i]]),
    ],
  );
  await open(page, `isoparametric/strains/1?${PARALLELOGRAM}`);
  expectRounded(await shown("Slopes along ξ and η"), [alongXi, alongEta]);
  expect((await shown("Slopes along x and y"))[0][0]).not.toBeCloseTo(alongX[0], 2);
});

test("only in tri3 is B the same everywhere", async ({ page }) => {
  for (const type of TYPES) {
    const found = new Set();
    for (const place of ["0.1,0.2", "0.6,0.3"]) {
      await open(page, `isoparametric/strains/2?type=${type}&at=${place}`);
      found.add(String(await numbers(page, "B")));
    }
    expect(found.size, type).toBe(type === "tri3" ? 1 : 2);
  }
});

test("the Gauss points add up to the exact area", async ({ page }) => {
  // By the shoelace formula. A parabola takes away two thirds of the cross product of chord and bow.
  const areas = {
    "type=quad4": 7.125,
    "type=tri3": 5.625,
    "type=quad8&node5=2,0.55": 7.125 - (2 / 3) * 4 * 0.3,
    "type=tri6&node4=2,0.55": 5.625 - (2 / 3) * 4 * 0.3,
    "type=tri3&node2=1.5,3&node3=4,0.5": 5.625,
  };
  for (const [shape, area] of Object.entries(areas)) {
    await open(page, `isoparametric/gauss/1?${shape}`);
    expectRounded(await results(page), [area]);
  }
  await expect(page.locator(".note")).toContainText("clockwise");
});

test("the sum builds k from symmetric shares", async ({ page }) => {
  await open(page, "isoparametric/gauss/2?points=1");
  const share = await numbers(page, "k");
  expectRounded(share[0], [0.7744, 0.3574, -0.1851, -0.294, -0.2075, -0.0958, -0.3818, 0.0323], 2);
  expect(share).toEqual(share.map((_, i) => share.map((row) => row[i])));
  await page.getByRole("slider", { name: "Points added" }).press("End");
  await expect(page).toHaveURL(/points=4/);
  const k = await numbers(page, "k");
  expectRounded(k[0], [1.9622, 0.4599, -0.4683, -0.4809, -0.5281, -0.739, -0.9657, 0.7599], 2);
  expectRounded(
    k.map((row, i) => row[i]),
    [1.9622, 3.0517, 3.2868, 3.7851, 2.1215, 3.2582, 4.6146, 5.5065],
    2,
  );
  await open(page, "isoparametric/gauss/2?type=quad8");
  const magnified = await page.locator(".matrix tbody tr:first-child td").allTextContents();
  expectRounded(magnified.map(numberOf), [3.2781, 0.926, 1.9001, -0.1847], 2);
});

test("on a distorted element, more points only come closer", async ({ page }) => {
  await open(page, "isoparametric/gauss/3");
  const errors = await table(page, "Error of k").locator("td").allTextContents();
  // They are shown to two figures.
  expectNear(errors.map(Number.parseFloat), [39.475, 0.5588, 0.008448, 0.0001396], 0.013);
  await expect(page.locator(".data .chosen th")).toHaveText("2 × 2");
});

test("a quadratic edge is a parabola, and a corner's function dips below zero", async ({
  page,
}) => {
  await open(page, "isoparametric/curved/1?at=0.5,1");
  // Through (0, 2.2), (2, 3) and (4, 2.2).
  expectRounded((await results(page)).slice(1), [3, 3 - 0.8 / 4]);
  for (const [type, least, middle] of [
    ["quad8", -1 / 4, 5],
    ["tri6", -1 / 8, 4],
  ]) {
    await open(page, `isoparametric/curved/2?type=${type}&shape=${middle}`);
    expect(await said(page, "down to #")).toEqual([least]);
    await expect(page.getByRole("img", { name: "Colour scale: 0 … 1" })).toBeVisible();
  }
});

async function check(page, address: string): Promise<[number[], boolean]> {
  await open(page, `isoparametric/limits/${address}`);
  const isRefused =
    (await page.getByRole("alert").filter({ hasText: "folded or flat" }).count()) > 0;
  await expect(page.getByText("The element is valid")).toHaveCount(isRefused ? 0 : 1);
  return [(await numbers(page, "det J")).flat(), isRefused];
}

test("a corner may go until its angle is 180°", async ({ page }) => {
  for (const y of [3, 1.6, 1.5, 1.4]) {
    const [[atCorner], isRefused] = await check(page, `1?node3=2,${y}`);
    expectRounded([atCorner], [y - 1.5]);
    expect(isRefused).toBe(y <= 1.5);
  }
  const [values, isRefused] = await check(page, "2");
  expectRounded(values, [-0.6, -0.6, 1.2 - 1.8 / Math.sqrt(3)]);
  expect(isRefused).toBe(true);
  await expect(page.locator(".turned-over")).toHaveAttribute("d", /^M/);
});

test("a mid-side node may go up to the quarter point", async ({ page }) => {
  for (const x of [2, 1.1, 1, 0.9]) {
    for (const [shape, slope] of [
      ["type=quad8&node5", 3],
      ["type=tri6&node4", 12],
    ] as const) {
      const [[atCorner], isRefused] = await check(page, `3?${shape}=${x},0`);
      expectRounded([atCorner], [slope * (x - 1)]);
      expect(isRefused).toBe(x <= 1);
    }
  }
  expect((await check(page, "4"))[1]).toBe(true);
  await open(page, "isoparametric/map/1?type=quad8&node2=4,0&node5=0.6,0&at=-0.7,-1");
  expect((await results(page))[1], "the edge runs out past the corner").toBeLessThan(0);
});

test("a collapsed element is refused on every step, and bad addresses are reported", async ({
  page,
}) => {
  for (const step of [
    "map/1",
    "map/2",
    "jacobian/2",
    "strains/1",
    "strains/2",
    "gauss/2",
    "gauss/3",
  ]) {
    await open(page, `isoparametric/${step}?node2=0,0&node3=0,0&node4=0,0`);
    await expect(page.locator(".refusal")).toBeVisible();
    expect(await page.locator(".player").innerHTML()).not.toMatch(/NaN|Infinity/);
  }
  for (const bad of ["node2=9,0", "node2=1", "type=tri3&at=0.8,0.8", "type=brick", "shape=5"]) {
    await open(page, `isoparametric/map/2?${bad}`);
    await expect(page.locator(".banner")).toBeVisible();
    expect((await results(page)).at(-1)).toBe(1);
  }
});
