// For random models of every family, the page and the worked solution show the command's numbers.

import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { keyOf, Solved, type Table, tablesOf } from "./agreement.ts";
import { useTool } from "./editor.ts";
import { linked, open, test, title } from "./page.ts";
import { FAMILY_NAMES, randomModel } from "./random-models.ts";

const ROUNDS = Number(process.env.SOAK_ROUNDS ?? 1);
const FORCES = {
  "Normal force": "N",
  "Shear force": "V",
  "Bending moment": "M",
  "Torsional moment": "T",
};

/** A member's force at its start and its end, and its greatest and least value. */
function courseOf(element, key: string): number[] {
  const ends = element[key] ?? [0, 0];
  const { max, min } = element.extremes?.[key] ?? element[`${key}_extremes`] ?? {};
  return [...ends, max?.value ?? Math.max(...ends), min?.value ?? Math.min(...ends)];
}

function endOf(element, end: number): object {
  return Object.fromEntries([..."NVMT"].map((key) => [key, element[key]?.[end]]));
}

function checkEditorTable(solved: Solved, table: Table): void {
  const { displacements, reactions, totals, equilibrium, elements, probes, cuts } = solved.results;
  const [name] = table.title.split(", ");
  if (name in FORCES) {
    const key = FORCES[name];
    solved.expectUnit(table.title, key);
    const owners = Object.keys(elements).filter((id) => elements[id][key]);
    expect(table.rows.map(([id]) => id)).toEqual(owners);
    for (const [id, ...cells] of table.rows) {
      const course = courseOf(elements[id], key);
      for (const [i, text] of cells.entries()) solved.expectValue(text, key, course[i]);
    }
  } else if (name === "Reactions" && table.heads[0] === "Support") {
    const loads = Object.entries(equilibrium).filter(([key]) => key.startsWith("f"));
    const sums = Object.fromEntries(loads.map(([key, sums]) => [key, sums.loads]));
    const rows = [...totals.supports, ...totals.springs, sums];
    solved.expectColumns(table, (_, row) => rows[row]);
  } else if (name === "Members") {
    solved.expectColumns(table, (row, i) => endOf(elements[row.split(",")[0]], i % 2));
  } else if (name === "Beams") {
    const moments = Object.values(elements)
      .filter((own) => own.M)
      .flatMap((own) => courseOf(own, "M"));
    const [[, min, max]] = table.rows;
    solved.expectUnit(table.title, "M");
    solved.expectValue(min, "M", Math.min(...moments));
    solved.expectValue(max, "M", Math.max(...moments));
  } else if (name !== "Extremes") {
    const parts = {
      Reactions: reactions,
      Displacements: displacements,
      Probes: probes,
      "The model’s cuts": cuts,
    };
    expect(Object.keys(parts)).toContain(name);
    solved.expectColumns(table, (row) => parts[name][row.replace(" *", "")] ?? {});
  }
}

function checkSectionForces(solved: Solved, { heads, rows }: Table): void {
  for (const [id, ...cells] of rows) {
    const element = solved.results.elements[id];
    if (heads[1].startsWith("Stress")) {
      solved.expectUnit(heads[1], "stress");
      for (const [i, text] of cells[0].split("; ").entries())
        solved.expectValue(text, "stress", element.stress[i]);
    } else if (heads[2] === "max") {
      const [symbol, unit] = cells[0].split(" ");
      const key = symbol === "v" ? "deflection" : symbol;
      const { max, min } = element.extremes?.[key] ?? element.N_extremes;
      solved.expectUnit(unit, key);
      solved.expectValue(cells[1], key, max.value);
      solved.expectValue(cells[2], "x", max.distance);
      solved.expectValue(cells[3], key, min.value);
      solved.expectValue(cells[4], "x", min.distance);
    } else if (!heads[1].startsWith("Tension along")) {
      for (const [i, text] of cells.entries()) {
        const [key, end] = heads[i + 1];
        solved.expectUnit(heads[i + 1], key);
        if (text || element[key]) solved.expectValue(text, key, element[key][Number(end) - 1]);
      }
    }
  }
}

function checkWorkedTable(solved: Solved, table: Table): void {
  const { displacements, reactions, equilibrium, elements, stresses, probes, cuts } =
    solved.results;
  const named = {
    Displacements: displacements,
    "Reactions and equilibrium": reactions,
    "Averaged at the nodes, in section concrete": stresses?.concrete,
    Probes: probes,
    Cuts: cuts,
  }[table.title];
  if (table.heads[1] === "Loads") {
    for (const [head, loads, supports, sum] of table.rows) {
      const key = keyOf(head.match(/Σ\s*(\S+)/)[1]);
      solved.expectUnit(head, key);
      solved.expectValue(loads, key, equilibrium[key].loads);
      solved.expectValue(supports, key, equilibrium[key].reactions);
      expect(sum).toBe("0");
    }
  } else if (named) {
    expect(table.rows.map(([name]) => name).sort()).toEqual(Object.keys(named).sort());
    solved.expectColumns(table, (name) => named[name]);
  } else if (table.title === "Section forces") {
    checkSectionForces(solved, table);
  } else if (table.title === "Stresses") {
    solved.expectColumns(table, (name) => {
      const [id, point] = name.split(", ");
      const columns = Object.entries(elements[id].gauss);
      return Object.fromEntries(columns.map(([key, values]) => [key, values[Number(point) - 1]]));
    });
  }
}

async function workedSolution(page): Promise<Table[]> {
  await useTool(page, "Export…");
  const section = page.getByRole("region", { name: "The whole worked solution" });
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    section.getByRole("button", { name: "HTML" }).click(),
  ]);
  await page.keyboard.press("Escape");
  const html = await readFile(await download.path(), "utf8");
  // The page's policy forbids the document's style sheet.
  return page.evaluate(tablesOf, html.slice(html.indexOf("<body>")));
}

/** The tables that end the ten stages: a truss's forces, or one for each diagram. */
async function checkStages(page, solved: Solved, link: string, family: string): Promise<void> {
  const { elements } = solved.results;
  const lastSteps = { truss: ["N"], beam: ["V", "M"], frame: ["N", "V", "M"] }[family] ?? [];
  for (const [i, key] of lastSteps.entries()) {
    await open(page, `own/forces/${Object.keys(elements).length + 1 + i}?model=${link}`);
    await expect(title(page)).toContainText(
      family === "truss" ? "Tension" : { N: "normal", V: "shear", M: "moment" }[key],
    );
    const [table] = await page.locator(".scene").evaluate(tablesOf);
    solved.expectUnit(family === "truss" ? table.heads[1] : table.title, key);
    for (const [id, first, second] of table.rows) {
      const [start, end, max, min] = courseOf(elements[id], key);
      if (family === "truss") {
        const shown = first.split(" … ");
        const isRising =
          max > min &&
          elements[id].N_extremes?.min.distance < elements[id].N_extremes?.max.distance;
        solved.expectValue(shown[0], key, isRising ? min : max);
        solved.expectValue(shown.at(-1), key, isRising ? max : min);
      } else {
        solved.expectValue(first, key, start);
        solved.expectValue(second, key, end);
      }
    }
  }
}

for (const family of FAMILY_NAMES) {
  test(`a random ${family} model shows the command's numbers @soak`, async ({ page }) => {
    test.setTimeout(60_000 * (1 + ROUNDS));
    for (let round = 0; round < ROUNDS; round++) {
      await test.step(`round ${round}`, async () => {
        const model = { title: `${family} ${round}`, ...randomModel(family, round) };
        const [solved, link] = [new Solved(model), linked(model)];

        await page.goto(`./#/editor?model=${link}&tab=results`);
        await expect(page.getByRole("heading", { name: model.title })).toBeVisible();
        const results = page.getByRole("region", { name: "Results" });
        await expect(results.getByRole("table", { name: "Reactions" })).toBeVisible();
        for (const table of await results.evaluate(tablesOf)) checkEditorTable(solved, table);
        const inEditor = solved.count;
        expect(inEditor).toBeGreaterThan(4);

        for (const table of await workedSolution(page)) checkWorkedTable(solved, table);
        expect(solved.count - inEditor).toBeGreaterThan(4);

        await checkStages(page, solved, link, family);
      });
    }
  });
}
