// In every lesson, the export dialog is held against the screen behind it.

import { expect } from "@playwright/test";
import { LESSONS, numbers, readOffers } from "./offers.ts";
import { open, test } from "./page.ts";
import { steps } from "./tour.ts";

/** They show functions, formulas or an element without a structure. */
const WITHOUT_MODEL =
  /^(tapered-bar\/(exact|shape)|galerkin\/weak-form|gauss|membrane\/ring|plate-elements\/terms|mixed-hybrid\/condense)\//;
/** Each also changes the models of stages that have a mesh or a load of their own. */
const CHANGED = [
  "beam?axes=z-down&count=3&q=9&q1=4&length=4",
  "vibration?mass=lumped&count=2&length=9",
  "tapered-bar?count=3&degree=1&A2=250",
];
/** A matrix on screen, the solver's that it must equal, and the stages in which it is complete. */
const TWINS = [
  [/^K$/, "K, system stiffness matrix", /\/loads\//],
  [/^Reduced matrix$/, "K, reduced", /\/supports\//],
  [/^u$/, "u, displacements", /\/solve\//],
  [/^Element matrix of \w+\s1$/, "Element 1: k, global", /^(?!vibration).*\/element\//],
];

/** Runs in the page. */
function shown() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const tables = all("main table.data");
  return {
    members: all("main .canvas > svg")
      .map((svg) => svg.querySelectorAll(":scope > g > .member:is(.solid, :has(.glow))").length)
      .filter(Boolean),
    tables: new Set(tables.map((table) => table.parentElement)).size,
    fields: all("main table.data input").map(({ value }) => value.replace("−", "-")),
    plots: all("main .plot-area [role=img]").length,
  };
}

function differ(own, exact) {
  const [a, b] = [own, exact].map((text) => numbers(text).flat());
  const size = Math.max(...b.map(Math.abs));
  return a.length === b.length && a.some((value, i) => !(Math.abs(value - b[i]) <= 0.01 * size));
}

function faultsOf(place, screen, { tools, solution, matrices, tables }) {
  const faults = [];
  const check = (holds, fault) => holds || faults.push(`${place}: ${fault}`);
  check(solution || WITHOUT_MODEL.test(place), "offers no model");
  check(tools.includes("Edit this model") === Boolean(solution), "Edit and Export disagree");

  const elements = matrices.filter(({ label }) => label.endsWith(": T")).length;
  if (elements > 0 && screen.members.length > 0)
    check(screen.members.includes(elements), `draws ${screen.members} elements, not ${elements}`);
  for (const [name, exactName, stages] of TWINS) {
    const own = matrices.find(({ label, isSolvers }) => !isSolvers && name.test(label))?.texts.CSV;
    const exact = matrices.find(({ label }) => label === exactName)?.texts.CSV;
    if (own && exact && stages.test(place)) check(!differ(own, exact), `${exactName} differs`);
  }
  for (const { label, texts } of matrices)
    check(!texts.NumPy?.includes("nan"), `${label} has an entry that is no number`);

  check(tables.length === screen.tables + screen.plots, "lacks a table or a plot");
  const cells = tables.flatMap(({ texts }) => texts.CSV?.split(/[,\n ]/) ?? []);
  for (const value of screen.fields) check(cells.includes(value), `a table lacks ${value}`);
  return faults;
}

/** Every step in the soak, and else the start of the last stage, or of each stage of a changed model. */
async function* places(page, address) {
  if (process.env.SOAK_ROUNDS) return yield* steps(page, address);
  await open(page, address);
  const [lesson, query = ""] = address.split("?");
  const links = await page
    .locator(`nav a[href^="#/${lesson}/"]`)
    .evaluateAll((all) => all.map(({ hash }) => hash));
  const starts = [...new Set(links.map((hash) => hash.slice(2).split("?")[0]))];
  expect(starts.length).toBeGreaterThan(0);
  for (const place of query ? starts : starts.slice(-1)) {
    await open(page, `${place}?${query}`);
    await expect(page.locator("main progress")).toHaveCount(0);
    yield place;
  }
}

for (const address of [...LESSONS, ...CHANGED]) {
  test(`exports hold what ${address} shows @soak`, async ({ page }) => {
    const wanted = { formats: ["CSV", "NumPy"], ofSolver: "^(K, |u, |Element 1: k, g)" };
    const faults = [];
    for await (const place of places(page, address)) {
      const screen = await page.evaluate(shown);
      faults.push(...faultsOf(place, screen, await page.evaluate(readOffers, wanted)));
    }
    expect(faults).toEqual([]);
  });
}
