// The lesson "wall". What statics and theory do not give is from scikit-fem: ElementQuad1 in plane
// stress on the same meshes, with each element's own stress.

import { expect } from "@playwright/test";
import { violations } from "./axe.ts";
import { cells, column, drag, open, table, test, title } from "./page.ts";
import { expectNear, numberOf, numbers, said } from "./readings.ts";

const INCIDENCES = [
  [1, 2, 5, 4],
  [2, 3, 6, 5],
  [4, 5, 8, 7],
  [5, 6, 9, 8],
  [7, 8, 11, 10],
  [8, 9, 12, 11],
];
const NODES = Array.from({ length: 12 }, (_, i) => i + 1);
/** On top and by weight, in kN/m. */
const LOAD = 100 + 10 * 3;
const momentAt = (x) => LOAD * x * (3 - x / 2);

/** To half a unit of the last decimal shown. */
function expectRounded(values, expected, decimals) {
  expect(values.flat()).toHaveLength(expected.flat().length);
  for (const [i, value] of values.flat().entries())
    expect(Math.abs(value - expected.flat()[i]), `entry ${i}`).toBeLessThan(0.501 / 10 ** decimals);
}

/** The elements that give to each block, as "12" for 1 and 2. */
function chips(elements) {
  const joins = (element, ...pair) => pair.every((node) => INCIDENCES[element - 1].includes(node));
  return NODES.map((i) => NODES.map((j) => elements.filter((e) => joins(e, i, j)).join("")));
}

/** The least and the greatest value of each picture. */
async function extremes(page) {
  const notes = await page.locator(".field-view .canvas-note").allTextContents();
  return notes.map((note) => note.replace(/kN.*/, "").split("…").map(numberOf));
}

/** σx under the pointer, in a picture whose square wall fills the coloured part of its raster. */
async function stressAt(page, picture, x, y) {
  const view = page.locator(".field-view").nth(picture);
  const { left, bottom, size } = await view.locator(".raster").evaluate(async (canvas) => {
    // At rest the picture is painted again, finer, which moves its edges by half a pixel.
    while (canvas.width <= canvas.offsetWidth + 1) await new Promise(requestAnimationFrame);
    const { width, height } = canvas;
    const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
    const filled = (count, index) =>
      Array.from({ length: count }, (_, i) => i).filter((i) => data[4 * index(i) + 3] > 0);
    const across = filled(width, (i) => (height >> 1) * width + i);
    const down = filled(height, (i) => i * width + (width >> 1));
    const box = canvas.getBoundingClientRect();
    const pixel = box.width / width;
    return {
      left: box.left + across[0] * pixel,
      bottom: box.top + (down.at(-1) + 1) * pixel,
      size: across.length * pixel,
    };
  });
  await page.mouse.move(left + (size * x) / 3, bottom - (size * y) / 3);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const lines = await view.locator(".tooltip div").allTextContents();
  return lines.map((line) => numberOf(line.split("=")[1].replace(/kN.*/, "")));
}

test("the model is half of the beam, held at v₁ and along its middle", async ({ page }) => {
  await open(page, "wall");
  expect(await said(page, "wall, # m high and # m thick, spans # m. It carries #")).toEqual([
    3, 0.4, 6, 100,
  ]);
  const conditions = await column(page, "Supports", 1);
  expect(conditions.map((text) => text.normalize("NFKC").replace(/[^\w=]/g, ""))).toEqual([
    "v1=0",
    "u10=0",
    "u11=0",
    "u12=0",
  ]);
  await expect(page.locator(".area-load")).toHaveText(/10.kN\/m²/);
  await open(page, "wall/model/2");
  expect(await column(page, "Incidence table", 1)).toEqual(INCIDENCES.map((row) => row.join(", ")));
  await open(page, "wall/dofs/1");
  await expect(title(page)).toHaveText("24 unknown displacements");
});

/** ξ and η of nodes 1, 2, 5 and 4. Element 1 is 1 m wide and 1.5 m high. */
const CORNERS = [
  [-1, -1],
  [-1, 1],
  [1, 1],
  [1, -1],
];

test("the shape functions are bilinear, with ξ across and η upwards", async ({ page }) => {
  for (const [xi, eta] of [...CORNERS, [0.6, -1], [0.8, -0.3]]) {
    await open(page, `wall/element/1?xi=${xi}&eta=${eta}`);
    const shapes = CORNERS.map(([a, b]) => ((1 + a * xi) * (1 + b * eta)) / 4);
    expectRounded(await numbers(page, "Shape functions"), shapes, 3);
  }
});

test("a strain does not vary along its own direction", async ({ page }) => {
  for (const [xi, eta] of [
    [-1, 0.4],
    [0.6, 0.4],
    [0.6, -1],
  ]) {
    await open(page, `wall/element/2?xi=${xi}&eta=${eta}`);
    const slopes = CORNERS.map(([a, b]) => [(a * (1 + b * eta)) / 2, (b * (1 + a * xi)) / 3]);
    const strains = [
      slopes.flatMap(([x]) => [x, 0]),
      slopes.flatMap(([, y]) => [0, y]),
      slopes.flatMap(([x, y]) => [y, x]),
    ];
    expectRounded(await numbers(page, "B"), strains, 3);
  }
});

test("C is that of plane stress, and the matrix is scikit-fem's", async ({ page }) => {
  await open(page, "wall/element/3");
  const law = [1, 0.2, 0, 0.2, 1, 0, 0, 0, 0.4].map((share) => (3 * share) / (1 - 0.2 ** 2));
  expectRounded(await numbers(page, "C"), law, 3);
  expect(await said(page, "is # times")).toEqual([0.2]);

  await open(page, "wall/element/4");
  const matrix = await page.locator(".in-pairs tbody td").allTextContents();
  const firstRows = [
    [7.361111, 1.875, 2.013889, 0.625, -3.680556, -1.875, -5.694444, -0.625],
    [1.875, 5.277778, -0.625, -1.527778, -1.875, -2.638889, 0.625, -1.111111],
  ];
  expectRounded(matrix.slice(0, 16).map(numberOf), firstRows, 2);
  // All six share it: the block of each one's first and third node is the same.
  for (const [element, nodes] of INCIDENCES.entries()) {
    await open(page, `wall/expand/${element + 2}?block=${nodes[0]},${nodes[2]}`);
    const block = firstRows.map((row) => row.slice(4, 6));
    expectRounded(await numbers(page, `Element\u00a0${element + 1}`), block, 2);
    expect(await cells(page, "K in blocks")).toEqual(chips([element + 1]));
  }
});

test("blocks land where an element joins two nodes, and add up", async ({ page }) => {
  await open(page, "wall/expand/1");
  await expect(page.locator(".words p")).toContainText(/node 5 free.*\(1, 2, 3 and 4\)/);
  await open(page, "wall/assemble/4");
  await expect(page.locator(".words p")).toContainText("at nodes 5, 6 and 8");
  expect(await cells(page, "K in blocks")).toEqual(chips([1, 2, 3, 4]));
  expectRounded(await numbers(page, "Sum"), [29.444444, 0, 0, 21.111111], 2);

  await open(page, "wall/assemble/7");
  expect(await cells(page, "K in blocks")).toEqual(chips([1, 2, 3, 4, 5, 6]));
  const row = table(page, "K in blocks").locator("tbody tr").nth(4);
  await row.locator("td").nth(7).click();
  await expect(page).toHaveURL(/block=5,8/);
  expectRounded(await numbers(page, "Sum"), [-11.388889, 0, 0, -2.222222], 2);
  await row.locator("td").nth(11).click();
  await expect(page.locator(".block-sum")).toHaveText(/5,12.*=0/);
});

test("each corner takes a quarter of the weight, and the shares add up", async ({ page }) => {
  await open(page, "wall/loads/2");
  expect(await said(page, "weighs # kN/m², and element 1 covers # m².*quarter: #")).toEqual([
    10, 1.5, 3.75,
  ]);
  expect(await numbers(page, "F")).toEqual([CORNERS.flatMap(() => [0, -15 / 4])]);
  await open(page, "wall/loads/3");
  const shares = (await numbers(page, "F")).flat().filter((_, row) => row % 2 === 1);
  expect(shares).toEqual([-3.75, -7.5, -3.75 - 50, -7.5, -15, -7.5 - 100]);
});

test("displacements, reactions and stresses are scikit-fem's", async ({ page }) => {
  await open(page, "wall/solve/2");
  const shifts = await table(page, "u").locator("tbody td").allTextContents();
  const [, , , , u3, v3, u4, v4] = shifts.map(numberOf);
  expectNear([u3, v3, u4, v4], [0.040158, -0.111433, -0.060366, -0.121239]);
  expectNear(await said(page, "= #.mm"), [-0.184947]);

  const reactions = [3 * LOAD, 198.73146, -7.462921, -191.26854];
  for (const [index, reaction] of reactions.entries()) {
    await open(page, `wall/reactions/${index + 1}`);
    const result = await page.locator("output.reaction").textContent();
    expectNear([numberOf(result.replace("kN", ""))], [reaction], 5e-4);
    // The products on the board add up to it, to their rounding. Only v₁ carries a load.
    const rows = await column(page, "The row, node by node");
    const products = rows
      .join("+")
      .replace(/[ ()]/g, "")
      .match(/−?[\d.]+·−?[\d.]+/g);
    const sum = products
      .map((product) => product.split("·").map(numberOf))
      .reduce((total, [k, u]) => total + k * u, index === 0 ? 3.75 : 0);
    expect(Math.abs(sum - reaction)).toBeLessThan(1);
  }
  await open(page, "wall/reactions/5");
  const balance = (await cells(page, "Equilibrium")).map((row) => row[1].replace(/\skN.*/, ""));
  expect(balance.map(numberOf)).toEqual([0, 3 * LOAD, momentAt(3)]);

  const stresses = [
    [115.665, -859.748, -367.819],
    [-115.665, -429.65, -173.848],
    [338.746, -33.3462, -96.6129],
    [-338.746, -224.876, -228.387],
    [439.366, -25.6554, -32.3971],
    [-439.366, -151.725, -75.9362],
  ];
  await open(page, "wall/forces/1");
  expectNear((await numbers(page, "Stresses")).flat(), stresses[0], 5e-4);
  await open(page, "wall/forces/7");
  expectNear((await numbers(page, "Stresses")).flat(), stresses.flat(), 5e-4);
});

test("the stress settles above beam theory's, but not at the support", async ({ page }) => {
  const beam = (6 * momentAt(3)) / (0.4 * 3 ** 2);
  const stresses = [951.232, 1055.554, 1074.23, 1078.13, 1078.248];
  await open(page, "wall/refine/1");
  expectNear(await said(page, "we read # kN/m². Beam theory says #"), [stresses[0], beam], 5e-4);
  await open(page, "wall/refine/3");
  expectNear(await said(page, "from # to #"), stresses.slice(1, 3), 5e-4);
  await open(page, "wall/refine/4");
  const [[, before]] = await extremes(page);
  await open(page, "wall/refine/5");
  const rows = await numbers(page, "At the bottom of midspan");
  expect(rows.slice(0, 5).map(([unknowns]) => unknowns)).toEqual([20, 64, 224, 832, 3200]);
  expectNear(
    rows.map(([, stress]) => stress),
    [...stresses, beam],
    5e-4,
  );
  // With 100,100 unknowns, scikit-fem gives 1077.33.
  expectNear(
    await said(page, "settles near # kN/m², above beam theory’s #"),
    [1077.33, beam],
    1e-3,
  );
  // Round a point force the stress goes as 1/r, so it doubles with each halving.
  const [[, after]] = await extremes(page);
  expectNear([after / before], [2], 0.01);
  // At a quarter of the height, plane sections would give half of the 1077 at the bottom.
  expectNear(await stressAt(page, 0, 2.97, 0.75), [458.75], 0.03);
});

test("smoothing hides a jump, which refining really removes", async ({ page }) => {
  const jumps = async (parts) => {
    await open(page, `wall/refine/6?parts=${parts}`);
    const jump = async (picture) =>
      (await stressAt(page, picture, 1.015, 0.3))[0] -
      (await stressAt(page, picture, 0.985, 0.3))[0];
    return [Math.abs(await jump(0)), Math.abs(await jump(1))];
  };
  const [raw, smoothed] = await jumps(1);
  expect(raw).toBeGreaterThan(100);
  expect(smoothed).toBeLessThan(raw / 10);
  expect((await jumps(16))[0]).toBeLessThan(raw / 10);
});

test("compression runs into the support, and tension along the bottom", async ({ page }) => {
  await open(page, "wall/refine/7");
  await expect(page.locator(".trajectory.tension[d^=M]").first()).toBeAttached();
  const [tie, across] = await stressAt(page, 0, 2, 0.1);
  expect(tie).toBeGreaterThan(20 * Math.abs(across));
  for (const [x, y] of [
    [0.3, 0.5],
    [2.7, 2.8],
  ]) {
    const [greater, lesser] = await stressAt(page, 0, x, y);
    expect(-lesser).toBeGreaterThan(3 * Math.abs(greater));
  }
});

test("a dragged cut follows statics, and its tie keeps pulling at the support", async ({
  page,
}) => {
  const expectStatics = async (x) => {
    const [N, V, M, Z] = await numbers(page, "Integrals over the cut");
    const statics = [0, LOAD * (3 - x), momentAt(x)];
    expectRounded([N[1], V[1], M[1], Z[1]], [...statics, momentAt(x) / 2], 1);
    expectRounded([N[0], V[0], M[0]], statics, 1);
    return Z[0];
  };
  // Z is scikit-fem's in the mesh of 273 × 182.
  for (const [x, tension] of [
    [0.4, 152.34],
    [1, 179.18],
    [2.4, 276.59],
  ]) {
    await open(page, `wall/refine/8?x=${x}`);
    expectNear([await expectStatics(x)], [tension], 0.01);
  }
  await open(page, "wall/refine/8?parts=1&x=2.9");
  await expectStatics(2.9);
  await open(page, "wall/refine/8?x=2.9");
  await expectStatics(2.9);
  const place = () => Number(/x=([\d.]+)/.exec(page.url())[1]);
  await drag(page, page.getByRole("button", { name: "The whole cut" }), -200, 30);
  expect(place()).toBeLessThan(2);
  await expectStatics(place());
  const before = place();
  await drag(page, page.getByRole("button", { name: "End of the cut" }), 50, 60);
  expect(place()).toBeGreaterThan(before);
  await expectStatics(place());
  await drag(page, page.getByRole("button", { name: "Start of the cut" }), -400, 0);
  expect(place()).toBe(0.2);
});

test("the finest mesh is solved in a worker", async ({ page }) => {
  test.slow();
  await open(page, "wall/refine/9?cut=normal&along=1.5,0,1.5,3");
  const worker = page.waitForEvent("worker");
  await page.getByRole("slider", { name: "Mesh" }).press("End");
  await worker;
  await expect(page.locator(".words p")).toContainText(/100.100 unknowns/, { timeout: 120_000 });
  const integrals = await column(page, "Integrals over the cut");
  const [, ...forces] = integrals.map((text) => numberOf(text.replace(/kN.*/, "")));
  expectNear(forces, [1.5 * LOAD, momentAt(1.5), 220.02], 1e-3);
});

test("an export writes the numbers behind the blocks", async ({ page }) => {
  const exported = async (address, label) => {
    await open(page, address);
    await page.locator("summary", { hasText: "Tools" }).click();
    await page.getByRole("button", { name: "Export…" }).click();
    const section = page.getByRole("region", { name: "Matrices" });
    await section.getByRole("combobox").selectOption({ label });
    await section.getByRole("button", { name: "CSV" }).click();
    const csv = await section.getByRole("textbox").inputValue();
    await page.keyboard.press("Escape");
    return csv
      .trim()
      .split("\n")
      .map((line) => line.split(",").map(Number));
  };
  const whole = await exported("wall/assemble/7", "K in blocks");
  expect(whole.map((row) => row.length)).toEqual(Array(24).fill(24));
  expectNear([whole[8][8], whole[8][14]], [29.444444e6, -11.388889e6], 1e-3);
  const single = await exported("wall/expand/5", "K in blocks");
  expect(single[0][0]).toBe(0);
  expectNear([single[8][8]], [7.361111e6], 1e-3);
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds no WCAG violation on the wall in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    const steps = "model/1 element/2 element/4 expand/1 assemble/4 reactions/3 forces/1";
    for (const step of [...steps.split(" "), "refine/6", "refine/8", "refine/9"]) {
      await open(page, `wall/${step}`);
      expect(await violations(page), step).toEqual([]);
    }
  });
}
