// What each step of each lesson offers, in pdflatex, NumPy and Octave.

import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { LESSONS, readOffers } from "../browser/offers.ts";
import { test } from "../browser/page.ts";
import { steps } from "../browser/tour.ts";
import { python, run, typeset, written } from "./programs.ts";

const WANTED = { formats: ["LaTeX", "CSV", "NumPy", "MATLAB"], ofSolver: "^(K, r|[uωΦ], )" };
/** A larger matrix is for computing, and would not fit any page. */
const MOST_SET = 4000;
/** Hundreds of pages take minutes. The example of the T-beam stands for those. */
const LONGEST_SOLUTION = 500_000;

/** Any values will do, if no two are alike. */
function variablesOf(code) {
  const names = /^[#%] .*: (.*)/m.exec(code)?.[1].split(", ") ?? [];
  return Object.fromEntries(names.map((name, i) => [name, 1.5 + i]));
}

function expectSame(actual, expected, label) {
  const size = Math.max(...expected.flat().map(Math.abs));
  const scaled = (rows) => rows.map((row) => row.map((value) => value / (size || 1)));
  const near = scaled(expected).map((row) => row.map((value) => expect.closeTo(value, 12)));
  expect(scaled(actual), label).toEqual(near);
}

function inOctave(matrices) {
  const script = matrices.map(({ MATLAB }) => {
    const given = Object.entries(variablesOf(MATLAB)).map(([name, value]) => `${name} = ${value};`);
    const name = /^\w+(?= = )/m.exec(MATLAB)[0];
    const shape = `printf("%d ", columns(${name})); printf("%.17g ", ${name}.');`;
    return `clear; ${given.join(" ")}\n${MATLAB}${shape} printf("\\n");\n`;
  });
  const path = written("matrices.m", script.join(""));
  const lines = run("octave-cli", ["--norc", "--no-history", "--quiet", path]).split("\n");
  return lines.filter(Boolean).map((line) => {
    const [width, ...values] = line.trim().split(" ").map(Number);
    return Array.from({ length: values.length / width }, (_, i) =>
      values.slice(i * width, (i + 1) * width),
    );
  });
}

function compute(matrices, isGerman) {
  const cellsOf = (csv) =>
    (isGerman ? csv.replaceAll(",", ".").replaceAll(";", ",") : csv)
      .replaceAll("'", "")
      .trim()
      .split("\n")
      .map((line) => line.split(","));
  const exports = matrices.map(({ NumPy, CSV }) => ({
    code: NumPy,
    cells: cellsOf(CSV),
    variables: variablesOf(NumPy),
  }));
  const byNumpy = python("run_matrices.py", written("matrices.json", JSON.stringify(exports)));
  const byOctave = inOctave(matrices);
  for (const [i, { code, variables }] of exports.entries()) {
    expect(byNumpy[i].variables, code).toEqual(variables);
    expectSame(byNumpy[i].matrix, byNumpy[i].csv, code);
    expectSame(byOctave[i], byNumpy[i].csv, matrices[i].MATLAB);
  }
}

/** Each in a small box, since the user chooses where a snippet goes. */
function documentOf(matrices, tables) {
  const boxes = [...matrices.map((latex) => `$${latex}$`), ...tables].map(
    (latex) => `\\scalebox{0.4}{${latex}}\\par\n`,
  );
  return `\\documentclass[a4paper]{article}\\usepackage[T1]{fontenc}\\usepackage{lmodern,amsmath,graphicx}
\\begin{document}Snippets\\par\n${boxes.join("")}\\end{document}`;
}

async function workedSolution(page) {
  await page.locator("summary", { hasText: /Tools|Werkzeuge/ }).click();
  await page.getByRole("button", { name: /^Export/ }).click();
  const section = page.getByRole("region", { name: /worked solution|Lösungsweg/ });
  const pressed = section.getByRole("button", { name: "LaTeX" }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), pressed]);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  return readFile(await download.path(), "utf8");
}

const TOURS = [
  ...LESSONS,
  "truss?lang=de&numbers=exact",
  "tapered-bar?lang=de&numbers=multiples",
  "beam?lang=de&axes=z-down",
  "vibration?lang=de&mass=lumped",
];

for (const address of TOURS) {
  test(`the exports of ${address} run in their programs`, async ({ page }) => {
    test.slow();
    const [matrices, tables, solutions] = [new Map(), new Set(), new Map()];
    for await (const place of steps(page, address)) {
      const offers = await page.evaluate(readOffers, WANTED);
      for (const { texts } of offers.matrices) matrices.set(texts.LaTeX, texts);
      for (const { texts } of offers.tables) tables.add(texts.LaTeX);
      if (place.endsWith("/1") && offers.solution?.includes("LaTeX"))
        solutions.set(await workedSolution(page), place.replaceAll("/", "-"));
    }
    const code = [...matrices.values()].filter((own) => own.NumPy && own.MATLAB && own.CSV);
    compute(code, address.includes("lang=de"));

    const [ofMatrices, ofTables] = [matrices.keys(), tables].map((all) =>
      [...all].filter((latex) => latex?.length < MOST_SET),
    );
    expect(ofMatrices.length + ofTables.length).toBeGreaterThan(0);
    expect.soft([...ofMatrices, ...ofTables].join("").match(/U\+\w+/g)).toBeNull();
    const { faults } = typeset("snippets", documentOf(ofMatrices, ofTables));
    expect.soft(faults.filter((fault) => fault.startsWith("Missing"))).toEqual([]);
    for (const [latex, place] of [...solutions].filter(([own]) => own.length < LONGEST_SOLUTION))
      expect.soft(typeset(place, latex).faults, place).toEqual([]);
  });
}
