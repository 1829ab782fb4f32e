// What is typed or pressed in the editor reaches the part that it was meant for, and no other.

import { expect } from "@playwright/test";
import {
  choose,
  field,
  openEditor,
  openModel,
  pasteText,
  pixelOf,
  rectangle,
  SLAB,
  savedFile,
  startTyping,
  stored,
  stroke,
  TRUSS,
  tap,
  type,
} from "./editor.ts";
import { drag, open, test } from "./page.ts";

test("a value typed without Enter survives a drag, saving, a reload and Back", async ({ page }) => {
  await page.goto("./");
  await openModel(page, TRUSS);
  await tap(page, [4, 3]);
  await startTyping(page, "Fy", "-11");
  await page.reload();
  await expect(page.locator(".drawing")).toContainText("11 kN");

  await tap(page, [4, 3]);
  await startTyping(page, "Fy", "-12");
  await stroke(page, [8, 0], [7, 0]);
  expect(await stored(page)).toMatchObject({ nodes: [{}, { x: 7 }, {}], loads: [{ fy: -12 }] });

  await tap(page, [4, 3]);
  await startTyping(page, "Fy", "-13");
  expect((await savedFile(page)).loads).toEqual([{ node: 3, fy: -13 }]);

  await startTyping(page, "Fy", "-14");
  await page.goBack();
  await expect(page.locator(".hero")).toBeVisible();
  expect((await stored(page)).loads).toEqual([{ node: 3, fy: -14 }]);
  expect(page.url()).not.toContain("id=");
});

test("in a lesson too, a typed value commits before a drag and a reload", async ({ page }) => {
  await open(page, "truss");
  await startTyping(page, "Node 2, x", "4");
  await drag(page, page.getByRole("button", { name: "Node 1." }), -40, 0);
  await expect(page).toHaveURL(/node2=4,3&node1=/);
  await startTyping(page, "Node 2, y", "3,5");
  // The key comes up while the reload is on its way.
  await page.keyboard.down("F5");
  await Promise.all([page.keyboard.up("F5"), page.reload()]);
  await expect(field(page, "Node 2, y")).toHaveValue("3.5");
  await expect(page).toHaveURL(/node2=4,3.5&node1=/);
});

test("a row that is named with a number stays under the cursor", async ({ page }) => {
  const sections = { ...TRUSS.sections, wood: { E: 1e7, A: 0.01 }, rope: { E: 1e8, A: 0.001 } };
  const combinations = { usual: { default: 1 }, rare: { default: 1.5 } };
  await openModel(page, { ...TRUSS, sections, combinations }, "&tab=tables");
  for (const [row, name, value] of [
    ["Sections 2", "200", "11"],
    ["Sections 3", "100", "12"],
    ["Combinations 2", "2", "1.35"],
  ]) {
    await startTyping(page, `${row}, Name`, name);
    await page.keyboard.press("Tab");
    await page.keyboard.type(value);
    await page.keyboard.press("Tab");
    await expect(field(page, `${row}, Name`)).toHaveValue(name);
  }
  expect(await stored(page)).toMatchObject({
    sections: { ...TRUSS.sections, 200: { E: 11, A: 0.01 }, 100: { E: 12, A: 0.001 } },
    combinations: { usual: { default: 1 }, 2: { default: 1.35 } },
  });
});

test("an emptied spring or support keeps its row", async ({ page }) => {
  const springs = [2, 3].map((node) => ({ node, uy: 5000 }));
  const supports = TRUSS.supports.toReversed();
  await openModel(page, { ...TRUSS, springs, supports }, "&tab=tables");
  await startTyping(page, "Springs 1, k along y", "");
  await page.keyboard.press("Backspace");
  await page.keyboard.press("Tab");
  await page.keyboard.type("300");
  await page.keyboard.press("Tab");
  expect((await stored(page)).springs).toEqual([{ node: 2, rz: 300 }, springs[1]]);

  const tick = page.getByRole("checkbox", { name: "Supports 1, v", exact: true });
  await tick.click();
  await expect(page.getByRole("alert")).toContainText("at least one direction");
  await expect(tick).toBeChecked();
  expect((await stored(page)).supports).toEqual(supports);
});

test("a line load's end stays as it was typed", async ({ page }) => {
  await openModel(page, { ...TRUSS, loads: [{ element: 1, qy: -12 }] }, "&tab=tables");
  await type(page, "Line loads 1, qy at end", "-12");
  await type(page, "Line loads 1, qy", "0");
  expect((await stored(page)).loads).toEqual([{ element: 1, qy: [0, -12] }]);
});

test("a value that cannot be read is named, also after its field has gone", async ({ page }) => {
  await openModel(page, TRUSS);
  await tap(page, [4, 3]);
  await startTyping(page, "Fy", "12 kN");
  await choose(page, "Load");
  await tap(page, [8, 0]);
  await expect(page.getByRole("alert")).toContainText(
    'Fy was not changed. "12 kN" gives no number',
  );
  await expect(field(page, "Fy")).toHaveValue("-10");
});

test("arrows and Backspace act on the selection only from the drawing", async ({ page }) => {
  await openModel(page, TRUSS);
  await tap(page, [8, 0]);
  await page.getByRole("checkbox", { name: "u", exact: true }).click();
  const before = await stored(page);
  await page.keyboard.press("Backspace");
  await choose(page, "Results");
  await page.keyboard.press("ArrowDown");
  await page.getByRole("table", { name: "Reactions" }).click();
  await page.keyboard.press("ArrowDown");
  expect(await stored(page)).toEqual(before);

  await tap(page, [8, 0]);
  await page.keyboard.press("ArrowUp");
  expect((await stored(page)).nodes[1].y).toBeGreaterThan(0);
});

test("Ctrl+Z in a field drops what was typed, and then undoes the model", async ({ page }) => {
  await openModel(page, TRUSS, "&tab=tables");
  await startTyping(page, "Node 3, y", "5");
  await page.keyboard.press("Enter");
  await startTyping(page, "Node 3, y", "6");
  for (const [key, y] of [
    ["z", 5],
    ["z", 3],
    ["z", 3],
    ["y", 5],
  ]) {
    await page.keyboard.press(`Control+${key}`);
    await expect(field(page, "Node 3, y")).toHaveValue(String(y));
    expect((await stored(page)).nodes[2].y).toBe(y);
  }
});

test("Undo while drawing takes back the last point, and the run goes on before it", async ({
  page,
}) => {
  await openEditor(page);
  await tap(page, [0, 0], [0, 4], [3, 5]);
  await page.keyboard.press("Control+z");
  await tap(page, [6, 4], [6, 4], [2, 2]);
  await choose(page, "Undo");
  await tap(page, [6, 4], [6, 0]);
  const { nodes, elements } = await stored(page);
  expect(nodes.map(({ x, y }) => [x, y])).toEqual([
    [0, 0],
    [0, 4],
    [6, 4],
    [6, 0],
  ]);
  expect(elements.map((own) => own.nodes)).toEqual([
    [1, 2],
    [2, 3],
    [3, 4],
  ]);
});

test("a member that is drawn to a sloped bar is joined to it", async ({ page }) => {
  await openModel(page, TRUSS);
  await choose(page, "Truss");
  await stroke(page, [4, 0], [2.03, 1.5]);
  await stroke(page, [7, 0], [7.02, 0.77]);
  const { nodes, elements } = await stored(page);
  expect(nodes.slice(3).map(({ x, y }) => [x, y])).toEqual([
    [4, 0],
    [2, 1.5],
    [7, 0],
    [7, 0.75],
  ]);
  // Each of the four new nodes has split a bar.
  expect(elements).toHaveLength(3 + 4 + 2);
});

test.describe("text in the JSON view that cannot be read", () => {
  async function spoilAndDraw(page, spoil) {
    await openModel(page, TRUSS, "&tab=json");
    const spoilt = spoil(await field(page, "Model file").inputValue());
    await field(page, "Model file").fill(spoilt);
    await choose(page, "Truss");
    await stroke(page, [4, 3], [8, 3]);
    await page.reload();
    await expect(field(page, "Model file")).toHaveValue(spoilt);
    await field(page, "Model file").fill(spoilt.replace("§", ""));
  }

  test("is merged with what was drawn before it was mended", async ({ page }) => {
    await spoilAndDraw(page, (text) => text.replace('"fy": -10', '"fy": -25§'));
    const { loads, elements } = await stored(page);
    expect([loads[0].fy, elements.length]).toEqual([-25, 4]);
    await expect(field(page, "Model file")).toHaveValue(/"id": 4/);
  });

  for (const [change, act] of Object.entries({
    units: (page) => page.getByLabel("Unit of length").selectOption("mm"),
    numbering: (page) => type(page, "Node 3, Node", "7"),
  })) {
    test(`asks if the drawing has changed its ${change}`, async ({ page }) => {
      await openModel(page, TRUSS, "&tab=json");
      const text = await field(page, "Model file").inputValue();
      const spoilt = text.replace('"loads"', '"springs": [{"node": 3, "uy": 5000}]§ "loads"');
      await field(page, "Model file").fill(spoilt);
      await choose(page, "Tables");
      await act(page);
      await choose(page, "JSON");
      await field(page, "Model file").fill(spoilt.replace("§", ","));
      await expect(page.getByRole("alert")).toContainText("the two now disagree");
      expect((await stored(page)).springs ?? []).toEqual([]);
    });
  }

  test("asks if both changed the same list", async ({ page }) => {
    await spoilAndDraw(page, (text) => text.replace('"x": 8', '"x": 9§'));
    await expect(page.getByRole("alert")).toContainText("the two now disagree");
    expect((await stored(page)).nodes).toHaveLength(4);
    await choose(page, "Use this text instead");
    expect((await stored(page)).nodes.map(({ x }) => x)).toEqual([0, 9, 4]);
    await choose(page, "Undo");
    expect((await stored(page)).nodes).toHaveLength(4);
  });
});

test("a panel's corners are typed one by one, and it keeps its opening", async ({ page }) => {
  await openModel(page, SLAB, "&tab=tables");
  await type(page, "Panel 1, x₁", "10");
  await expect(page.getByRole("alert")).toContainText("x₁ must be less than x₂");
  await expect(field(page, "Panel 1, x₁")).toHaveValue("10");
  await expect(field(page, "Panel 1, x₂")).toHaveValue("6");
  await type(page, "Panel 1, x₂", "16");
  await type(page, "Panel 1, y₁", "3");
  await expect(page.getByRole("alert")).toContainText("Opening 1 would then lie on no panel");
  await type(page, "Panel 1, y₂", "7");
  const [{ outline, openings }] = (await stored(page)).regions;
  expect([outline, openings]).toEqual([rectangle(10, 3, 16, 7), [rectangle(11, 5, 12, 6)]]);
  await expect(page.locator("[aria-invalid=true], [role=alert]")).toHaveCount(0);
});

test("a wall's ends are typed one by one, whichever way it ran", async ({ page }) => {
  await openModel(page, SLAB, "&tab=tables");
  for (const ends of [
    [0, 0, 0, 4],
    [0, 0, 6, 0],
    [3, 0, 3, 4],
    [4, 0, 4, 4],
    [0, 1, 6, 1],
  ]) {
    await field(page, "Wall 1, x₁").focus();
    await page.keyboard.press("ControlOrMeta+a");
    for (const value of ends) {
      await page.keyboard.type(String(value));
      await page.keyboard.press("Tab");
    }
    expect((await stored(page)).supports[0].on.flat()).toEqual(ends);
    await expect(page.locator("[aria-invalid=true]")).toHaveCount(0);
  }
});

test("a wall keeps its row when it becomes springy", async ({ page }) => {
  await openModel(page, SLAB, "&tab=tables");
  await type(page, "Wall 1, Stiffness", "5000");
  await type(page, "Wall 1, Clamping", "70");
  expect((await stored(page)).springs).toEqual([{ on: SLAB.supports[0].on, uz: 5000, rx: 70 }]);
});

test("a tapered bar keeps its taper, and a turned roller its angle and its axes", async ({
  page,
}) => {
  const sections = { steel: { E: 1000, A: [2, 1] } };
  const supports = [{ node: 2, ux: 0, uy: -0.01, angle: 30 }];
  await openModel(page, { ...TRUSS, sections, supports });
  await tap(page, [2, 0]);
  await type(page, "A", "3");
  await choose(page, "Support");
  await tap(page, [8, 0]);
  await expect(page.locator(".side-body")).toContainText("u at 30° and v at 120°");
  const model = await stored(page);
  expect(model.sections.steel.A).toEqual([3, 1]);
  expect(model.supports).toEqual([{ node: 2, uy: -0.01, angle: 30 }]);
});

test("units there and back leave the typed numbers, and Undo shows the whole model", async ({
  page,
}) => {
  await openModel(page, TRUSS, "&tab=tables");
  for (const unit of ["mm", "ft", "in", "m"])
    await page.getByLabel("Unit of length").selectOption(unit);
  expect(await stored(page)).toMatchObject(TRUSS);
  await tap(page, [4, 3]);
  const before = await pixelOf(page, [8, 0]);
  await choose(page, "Undo");
  await expect(page.locator(".grid")).toContainText("in");
  expect((await pixelOf(page, [8 / 0.0254, 0])).x).toBeCloseTo(before.x, 0);
});

test.describe("with the cases dead and wind", () => {
  const LADEN = {
    ...TRUSS,
    loads: [
      { node: 3, fy: -10, case: "dead" },
      { node: 3, fx: 4, case: "wind" },
    ],
    combinations: { ULS: { dead: 1.35, wind: 1.5 } },
    envelopes: { both: { one_of: ["dead"], any_of: { wind: 1 } } },
  };

  test("a new load or settlement joins a case that is on screen", async ({ page }) => {
    await openModel(page, LADEN, "&tab=tables&case=wind");
    await choose(page, "Loads on nodes: add");
    await type(page, "Supports 2, v, value", "-0.01");
    await choose(page, "ULS");
    await choose(page, "Load");
    await tap(page, [8, 0]);
    const { loads, supports } = await stored(page);
    expect(loads.map((load) => load.case)).toEqual(["dead", "wind", "wind", "dead"]);
    expect(supports[1].case).toBe("wind");
  });

  test("two loads that swap their cases leave each factor with its name", async ({ page }) => {
    await openModel(page, LADEN, "&tab=tables");
    await type(page, "Loads on nodes 1, Load case", "wind");
    await expect(page.locator(".status p")).toContainText("factor for “dead”, but that load case");
    await type(page, "Loads on nodes 2, Load case", "dead");
    const { combinations, envelopes } = LADEN;
    expect(await stored(page)).toMatchObject({ combinations, envelopes });

    await field(page, "Loads on nodes 1, Node").focus();
    await pasteText(page, "3\t1\t0\t0\tsnow\n3\t2\t0\t0\twind\n3\t3\t0\t0\tdead\n");
    const pasted = await stored(page);
    expect(pasted.loads.map((load) => load.case)).toEqual(["snow", "wind", "dead"]);
    expect([pasted.combinations, pasted.envelopes]).toEqual([combinations, envelopes]);
  });

  test("combinations and envelopes follow a renamed case", async ({ page }) => {
    await openModel(page, LADEN, "&tab=tables");
    await type(page, "Loads on nodes 2, Load case", "storm");
    await expect(page.getByRole("button", { name: "storm", pressed: true })).toBeVisible();
    await type(page, "Load cases 1, Name", "G");
    const { combinations, envelopes } = await stored(page);
    expect(combinations).toEqual({ ULS: { G: 1.35, storm: 1.5 } });
    expect(envelopes).toEqual({ both: { one_of: ["G"], any_of: { storm: 1 } } });
    await expect(page.locator(".status p")).toHaveText("Statically determinate.");
  });
});

test("live load panel by panel stays in its combinations, and a later dead load is permanent", async ({
  page,
}) => {
  const [{ openings, ...panel }] = SLAB.regions;
  const regions = [0, 3].map((x) => ({ ...panel, outline: rectangle(x, 0, x + 3, 4) }));
  const loads = [{ pz: -3, case: "q" }];
  await openModel(page, { ...SLAB, regions, loads, combinations: { ULS: { q: 1.5 } } });
  await tap(page, [1, 2], [1, 2]);
  await choose(page, "Apply as live load, panel by panel");
  await choose(page, "Load");
  await tap(page, [1, 2]);
  await type(page, "Load case", "dead");
  const { combinations, envelopes } = await stored(page);
  expect(combinations).toEqual({ ULS: { "q 1": 1.5, "q 2": 1.5 } });
  expect(envelopes.envelope).toEqual({ one_of: ["dead"], any_of: { "q 1": 1, "q 2": 1 } });
});

test("an angle in the other unit than its field's is refused", async ({ page }) => {
  await openModel(page, TRUSS, "&tab=tables");
  await type(page, "Supports 1, φ, value", "0.5°");
  await expect(page.getByRole("alert")).toContainText("This angle is in rad");
  await type(page, "Supports 2, Turned by", "pi/6");
  await expect(page.getByRole("alert")).toContainText("This angle is in degrees");
  expect((await stored(page)).supports).toEqual(TRUSS.supports);
  await type(page, "Supports 2, Turned by", "30°");
  expect((await stored(page)).supports[1].angle).toBe(30);
});
