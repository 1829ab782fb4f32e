// A paste goes where it was aimed, and says what it did.

import { expect } from "@playwright/test";
import { field, openModel, pasteText, rectangle, SLAB, stored, TRUSS, tap } from "./editor.ts";
import { test } from "./page.ts";

const notice = (page) => page.locator(".notices");
const places = async (page) => (await stored(page)).nodes.map(({ id, x, y }) => [id, x, y]);

async function pasteAt(page, name, text) {
  await field(page, name).focus();
  await pasteText(page, text);
}

async function pasteBelow(page, title, text) {
  await page.getByRole("heading", { name: title, exact: true }).click();
  await pasteText(page, text);
}

test("coordinates replace the nodes from the cell on, and the rest are added", async ({ page }) => {
  await openModel(page, TRUSS, "&tab=tables");
  await pasteAt(page, "Node 2, x", "6\t0\r\n3\t2,5\r\n9\t1\r\n");
  expect(await places(page)).toEqual([
    [1, 0, 0],
    [2, 6, 0],
    [3, 3, 2.5],
    [4, 9, 1],
  ]);
  await expect(notice(page)).toContainText("Nodes: Nos. 2 and 3 were replaced. No. 4 was added.");

  await pasteAt(page, "Node 1, Node", "-1 0\n5 0");
  await pasteAt(page, "Node 1, y", "1\n\n7");
  await pasteAt(page, "Node 1, Node", "4;8;2\nB;0;3");
  expect(await places(page)).toEqual([
    [1, -1, 1],
    [2, 5, 0],
    [3, 3, 7],
    [4, 8, 2],
    ["B", 0, 3],
  ]);
  for (const _ of [1, 2, 3, 4]) await page.keyboard.press("Control+z");
  expect(await stored(page)).toEqual(TRUSS);
});

test("empty cells at the right of a block clear what they land on", async ({ page }) => {
  const loads = [{ element: 1, qx: [-2, -10], from: 1, to: 3 }];
  await openModel(page, { ...TRUSS, loads }, "&tab=tables");
  await pasteAt(page, "Line loads 1, Member", `1\t-6${"\t".repeat(12)}\n`);
  expect((await stored(page)).loads).toEqual([{ element: 1, qx: 0, qy: -6 }]);
});

test("three columns of nodes start with the id, although y is left open", async ({ page }) => {
  await openModel(page, TRUSS, "&tab=tables");
  await pasteAt(page, "Node 1, Node", "2\t9\t-\n");
  await pasteAt(page, "Node 1, Node", "1\t-1\t\n");
  expect((await stored(page)).nodes.map(({ x }) => x)).toEqual([-1, 9, 4]);
});

test("rows take the columns of the table that they are pasted into", async ({ page }) => {
  await openModel(page, TRUSS, "&tab=tables");
  await pasteBelow(page, "Line loads", "2\t-3\t-4\n3\t-5\t");
  await expect(notice(page)).toContainText("Line loads: Rows 1 and 2 were added.");
  await pasteBelow(page, "Loads on nodes", "2\t7");
  await pasteBelow(page, "Members", "7\t3\t1\tFrame\tsteel\tno\tyes");
  const { loads, elements } = await stored(page);
  expect(loads.slice(1)).toEqual([
    { element: 2, qy: [-3, -4] },
    { element: 3, qy: -5 },
    { node: 2, fx: 7, fy: 0 },
  ]);
  expect(elements[3]).toEqual({
    id: 7,
    type: "frame",
    nodes: [3, 1],
    section: "steel",
    hinges: ["end"],
  });
});

test("what does not fit is refused whole, with its row", async ({ page }) => {
  await openModel(page, TRUSS, "&tab=tables");
  for (const [name, text, words] of [
    ["Node 1, x", "1\t2\n3\tfour", "Pasted row 2: y = four."],
    ["Node 1, y", "1\t2", "only these columns: y."],
    ["Node 1, Node", "5\t1\t2\n5\t3\t4", "“5” stands in it twice."],
    ["Loads on nodes 1, Fy", "-1\n-2", "paste them from the column “Node” on."],
    ["Title", "1\t2\n3\t4", "first tap a cell under Tables."],
  ]) {
    await pasteAt(page, name, text);
    await expect(page.getByRole("alert")).toContainText(`${words}`);
    await expect(page.getByRole("alert")).toContainText("Nothing was changed.");
  }
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
});

test("a table with heads keeps what it has no column for, and the case on screen", async ({
  page,
}) => {
  await openModel(page, { ...TRUSS, loads: [{ node: 3, fy: -10, case: "dead" }] });
  await pasteText(page, "node\tx\n3\t5");
  await expect(notice(page)).toContainText("Nodes: No. 3 was replaced.");
  await pasteText(page, "node\tFx\n3\t2");
  await expect(notice(page)).toContainText("Loads on nodes: Row 2 was added.");
  const { nodes, loads } = await stored(page);
  expect([nodes[2], loads[1]]).toEqual([
    { id: 3, x: 5, y: 3 },
    { node: 3, fx: 2, case: "dead" },
  ]);

  await tap(page, [5, 3]);
  await pasteAt(page, "x", "2\t4");
  expect((await places(page))[2]).toEqual([3, 2, 4]);
});

test("a slab's tables take rows too, and move nothing else", async ({ page }) => {
  await openModel(page, SLAB, "&tab=tables");
  await pasteBelow(page, "Panel", "0\t4\t6\t7\t0.25\t2e7");
  await pasteBelow(page, "Wall", "6\t0\t6\t7\tclamped");
  const { regions, supports, sections } = await stored(page);
  expect(regions.map(({ outline }) => outline)).toEqual([
    rectangle(0, 0, 6, 4),
    rectangle(0, 4, 6, 7),
  ]);
  expect(regions.map(({ section }) => sections[section])).toEqual([
    SLAB.sections.slab,
    { E: 2e7, nu: 0.2, t: 0.25 },
  ]);
  expect(supports).toEqual([
    ...SLAB.supports,
    {
      on: [
        [6, 0],
        [6, 7],
      ],
      edge: "clamped",
    },
  ]);
});

test("on the German page, a point before three digits is not taken as decimal", async ({
  page,
}) => {
  await openModel(page, TRUSS, "&tab=tables&lang=de");
  for (const text of ["Knoten\tx\ty\n2\t4.500\t1.000", "4.500\t1.000"]) {
    await pasteAt(page, "Knoten 2, x", text.replace("4.500\t1.000", "4,500\t1,000"));
    expect((await places(page))[1]).toEqual([2, 4.5, 1]);
    await pasteAt(page, "Knoten 2, x", text);
    await expect(notice(page)).toContainText("mehrdeutig");
  }
});

test("blank cells at the start keep the others in their places", async ({ page }) => {
  await openModel(page, TRUSS, "&tab=tables");
  await pasteAt(page, "Loads on nodes 1, Fx", "\t-30\r\n");
  expect((await stored(page)).loads).toEqual([{ node: 3, fx: 0, fy: -30 }]);
  await pasteAt(page, "Node 1, y", "\r\n5\r\n");
  expect((await places(page)).map((place) => place[2])).toEqual([0, 5, 3]);
  await pasteAt(page, "Node 1, x", "\t\r\n\t\r\n1\t7\r\n");
  expect((await places(page))[2]).toEqual([3, 1, 7]);
});

test("a paste that holds one more direction is reported as a change", async ({ page }) => {
  await openModel(page, TRUSS, "&tab=tables");
  await pasteAt(page, "Supports 2, Node", "2\t0\t0");
  await expect(notice(page)).toContainText("Supports: Row 2 was replaced.");
});

test("on a slab, a paste that shifts the cases keeps the variable one and sums the others", async ({
  page,
}) => {
  const loads = [
    { at: [3, 2], fz: -50, case: "live" },
    { at: [5, 2], fz: -20, case: "dead" },
  ];
  const envelopes = { envelope: { one_of: ["dead"], any_of: { live: 1 } } };
  await openModel(page, { ...SLAB, loads, envelopes }, "&tab=tables");
  await pasteAt(page, "Point load 1, x", "4\t1\t5\tscreed\n3\t2\t50\tlive\n5\t2\t20\tdead\n");
  const pasted = await stored(page);
  expect(pasted.combinations).toEqual({ "Σ G": { screed: 1, dead: 1 } });
  expect(pasted.envelopes).toEqual({ envelope: { one_of: ["Σ G"], any_of: { live: 1 } } });
});
