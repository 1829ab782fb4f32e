// Worked solutions in pdflatex, and on a printed page of the browser.

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { cantilever, TYPES } from "./cantilevers.ts";
import { stepfem, typeset } from "./programs.ts";

/** In pixels: an A4 page between its margins. */
const PRINTED_WIDTH = 643;

const examples = readdirSync("examples")
  .filter((name) => name.endsWith(".json"))
  .map((name) => [name.slice(0, -5), JSON.parse(readFileSync(`examples/${name}`, "utf8"))])
  // Meshed polygons have too many unknowns for a worked solution.
  .filter(([, model]) => !JSON.stringify(model).includes("outline"));

/** With the same text wherever a model can have one. */
function named(name) {
  return {
    title: name,
    units: { length: name, force: name },
    sections: { [name]: { E: 200, A: 1, I: 1 } },
    nodes: [
      { id: 1, x: 0 },
      { id: name, x: 10, y: 3 },
    ],
    elements: [{ id: name, type: "frame", nodes: [1, name], section: name }],
    supports: [{ node: 1, ux: 0, uy: 0, rz: 0 }],
    loads: [{ node: name, fy: 0.01, case: name }],
  };
}

const NAMES = {
  accents: "Tra\u0308ger ệș",
  short: "ά\u0308⁴",
  markup: "\\input{x} $a$ 5% #1 & ~^_ <b> [c] ,, \"`'|",
  long: "Donaudampfschifffahrtsgesellschaftskapitän".repeat(4),
  foreign: "梁の計算 Балка جسر 👷🏽‍♀️",
  stacked: `Z${"\u0301\u0323\u0338".repeat(40)}`,
};

for (const [name, model] of [
  ...examples,
  ...TYPES.map((type) => [type, cantilever(type)]),
  ...Object.entries(NAMES).map(([kind, name]) => [`${kind} names`, named(name)]),
]) {
  test(`the worked solution fits its pages: ${name}`, async ({ page }) => {
    test.slow();
    await page.setViewportSize({ width: PRINTED_WIDTH, height: 900 });
    await page.emulateMedia({ media: "print" });
    for (const language of ["en", "de"]) {
      const solution = (format) => stepfem(model, "steps", "--format", format, "--lang", language);
      const { text, faults } = typeset(language, solution("latex"));
      expect.soft(faults, language).toEqual([]);
      expect(text).toMatch(/Reactions and equilibrium|Auflagerkräfte und Gleichgewicht/);
      await page.setContent(solution("html"));
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect.soft(width, `HTML, ${language}`).toBe(PRINTED_WIDTH);
    }
  });
}

test("a decomposed letter is printed whole", () => {
  const { text } = typeset("title", stepfem(named("Tra\u0308ger"), "steps", "--format", "latex"));
  expect(text).toContain("Träger");
  expect(text).not.toContain("U+");
});

test("pdflatex takes every letter of the alphabets and of the blocks of symbols", () => {
  const blocks = [
    [0x20, 0x530],
    [0x1d00, 0x2c80],
    [0x3000, 0x3400],
    [0xfb00, 0x10000],
    [0x1d400, 0x1d800],
  ];
  const letters = blocks.flatMap(([first, end]) =>
    Array.from({ length: end - first }, (_, i) => String.fromCodePoint(first + i)),
  );
  const model = cantilever("spring");
  for (let first = 0; first < letters.length; first += 20)
    model.sections[`${first} ${letters.slice(first, first + 20).join(" ")}`] = { k: 1 };
  const { text, faults } = typeset("letters", stepfem(model, "steps", "--format", "latex"));
  expect(faults).toEqual([]);
  expect(text).toContain("[U+2603]");
});
