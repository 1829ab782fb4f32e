// Comparing tables that people read with the command's JSON.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";

const COMMAND = join(process.env.CARGO_TARGET_DIR ?? "target", "debug/stepfem");

/** By a quantity's key: its symbols, and its unit in terms of F and L, the units of force and length. */
const QUANTITIES = {
  x: ["x", "L"],
  y: ["y", "L"],
  z: ["z", "L"],
  width: ["beff", "L"],
  angle: ["α", "°"],
  ux: ["u", "L"],
  uy: ["v", "L"],
  deflection: ["", "L"],
  uz: ["w", "L"],
  rx: ["φx", "rad"],
  ry: ["φy", "rad"],
  rz: ["φ", "rad"],
  slope: ["φn", "rad"],
  twist: ["ψ", "rad/L"],
  wxx: ["κx", "rad/L"],
  wyy: ["κy", "rad/L"],
  fx: ["Fx Rx", "F"],
  fy: ["Fy Ry", "F"],
  fz: ["Fz Rz", "F"],
  mx: ["Mx MRx", "FL"],
  my: ["My MRy", "FL"],
  mz: ["Mz MR", "FL"],
  bimoment: ["Mψ", "FL²"],
  bxx: ["Bx", "FL²"],
  byy: ["By", "FL²"],
  N: ["N", "F"],
  V: ["V", "F"],
  M: ["M", "FL"],
  T: ["T", "FL"],
  torque: ["MT", "FL"],
  V_wall: ["VW", "F"],
  M_wall: ["MW", "FL"],
  V_plate: ["VP", "F"],
  M_plate: ["MP", "FL"],
  tension: ["Z", "F"],
  stress: ["σ", "F/L²"],
  sxx: ["σx", "F/L²"],
  syy: ["σy", "F/L²"],
  sxy: ["τxy", "F/L²"],
  s1: ["σ1", "F/L²"],
  s2: ["σ2", "F/L²"],
  mxx: ["mx", "FL/L"],
  myy: ["my", "FL/L"],
  mxy: ["mxy", "FL/L"],
  m1: ["m1", "FL/L"],
  m2: ["m2", "FL/L"],
  vx: ["vx", "F/L"],
  vy: ["vy", "F/L"],
};

export interface Table {
  title: string;
  heads: string[];
  rows: string[][];
}

/** Runs in the page: the tables inside an element or an HTML text, each with the heading before it. */
export function tablesOf(source: Element | string): Table[] {
  const root =
    typeof source === "string" ? new DOMParser().parseFromString(source, "text/html") : source;
  const texts = (row) => [...row.cells].map((cell) => cell.textContent.trim());
  let title = "";
  return [...root.querySelectorAll("h2, h3, table.data, table.list")].flatMap((part) => {
    if (part instanceof HTMLTableElement)
      return { title, heads: texts(part.rows[0]), rows: [...part.tBodies[0].rows].map(texts) };
    title = part.textContent;
    return [];
  });
}

export function keyOf(symbol: string): string {
  const found = Object.entries(QUANTITIES).find(([, [symbols]]) =>
    symbols.split(" ").includes(symbol),
  );
  expect(found, `the symbol ${symbol}`).toBeDefined();
  return found[0];
}

/** Such as −1.25·10⁻⁵, with what its last digit counts. */
function read(text: string): { value: number; place: number } {
  const plain = text.replace(/\s/g, "").replace("−", "-");
  const [digits, raised = "⁰"] = plain.replace(/^(-?)10(?=[^\d.])/, "$11·10").split("·10");
  const power = Number(
    [...raised].map((sign) => "0123456789-"["⁰¹²³⁴⁵⁶⁷⁸⁹⁻".indexOf(sign)]).join(""),
  );
  const [whole, fraction = ""] = digits.split(".");
  // A worked solution fills a long whole number with zeros after its fifth digit.
  const decimals = fraction.length || Math.min(0, 5 - whole.replace("-", "").length);
  return { value: Number(digits) * 10 ** power, place: 10 ** (power - decimals) };
}

/** Every number in the results that has a quantity's key. */
function* keyed(part, key?: string): Generator<[string, number]> {
  if (typeof part === "number" && key) yield [key, part];
  if (typeof part !== "object" || part === null) return;
  for (const [name, inner] of Object.entries(part)) {
    if (!["pieces", "distance"].includes(name))
      yield* keyed(inner, name in QUANTITIES ? name : key);
  }
}

/** A model as the command solves it. */
export class Solved {
  readonly results;
  /** How many numbers were compared. */
  count = 0;
  readonly #units: { length: string; force: string };
  readonly #largest = new Map<string, number>();

  constructor(model) {
    const file = test.info().outputPath("model.json");
    writeFileSync(file, JSON.stringify(model));
    const output = execFileSync(COMMAND, ["solve", file, "--json"], { encoding: "utf8" });
    this.results = JSON.parse(output).cases.default;
    this.#units = model.units;
    for (const [key, value] of keyed(this.results)) {
      const unit = QUANTITIES[key][1];
      this.#largest.set(unit, Math.max(this.#largest.get(unit) ?? 0, Math.abs(value)));
    }
  }

  unitOf(key: string): string {
    return QUANTITIES[key][1].replace(/[FL]/g, (sign) =>
      sign === "F" ? this.#units.force : this.#units.length,
    );
  }

  /** `shown` names one unit or several. Displacements may be in thousandths, and this gives the factor. */
  expectUnit(shown: string, key: string): number {
    const [units, unit] = [shown.replaceAll("·", "").split(/[\s,[\]]+/), this.unitOf(key)];
    if (["m", "rad"].includes(unit) && units.includes(`m${unit}`)) return 1000;
    expect(units, `the unit of ${key}`).toContain(unit);
    return 1;
  }

  /** To its last digit, and at least to three. Only what is tiny among its kind may be shown as 0. */
  expectValue(text: string, key: string, exact: number, factor = 1): void {
    const { value, place } = read(text);
    const largest = this.#largest.get(QUANTITIES[key][1]) ?? 0;
    const error = Math.abs(value / factor - exact);
    const allowed = value ? Math.min(0.51 * (place / factor), 0.0051 * Math.abs(exact)) : 0;
    expect(error, `${key} = ${text} for ${exact}`).toBeLessThanOrEqual(allowed + 1e-7 * largest);
    this.count++;
  }

  /** Columns headed by a symbol. The unit follows it in brackets, or else stands in the title. */
  expectColumns({ title, heads, rows }: Table, valuesOf: (name: string, row: number) => object) {
    for (const [i, [name, ...cells]] of rows.entries()) {
      for (const [j, text] of cells.entries()) {
        const [symbol, unit = title] = heads[j + 1].split(" ");
        const key = keyOf(symbol);
        const exact = valuesOf(name, i)[key];
        if (text === "" || text === "–") expect(exact ?? 0, `${key} of ${name}`).toBe(0);
        else this.expectValue(text, key, exact, this.expectUnit(unit, key));
      }
    }
  }
}
