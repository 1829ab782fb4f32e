// Cuts the two fonts down to the characters that the page uses: a tenth of their size.
// Any other character, as in a user's title, falls back to a system font.

import { mkdir, readFile, writeFile } from "node:fs/promises";
import subsetFont from "subset-font";
import type { Plugin } from "vite";
import { between, catalogued, mathCharacters, sourceStrings, spelledIn } from "./characters.ts";
import { languageCodes } from "./texts/catalogue.ts";

const PACKAGES = new URL("../../node_modules/", import.meta.url);
const OUTPUT = new URL("../src/styles/generated/", import.meta.url);

const TEXT = {
  family: "text",
  folder: "inter-ui/",
  file: "variable/InterVariable.woff2",
  licence: "LICENSE.txt",
  weights: "400 700",
  options: {
    variationAxes: { opsz: 14, wght: { min: 400, max: 700, default: 400 } },
    keepFeatures: ["kern", "tnum"],
  },
};
const MATH = {
  family: "math",
  folder: "@fontsource/stix-two-math/",
  file: "files/stix-two-math-latin-400-normal.woff2",
  licence: "LICENSE",
  weights: "400",
  options: { keepFeatures: ["kern"] },
};

const ASCII = between(0x20, 0x7e);
/** For the names in users' models. */
const LATIN_ACCENTS = between(0xa1, 0xff);
/** Italic Latin letters, the function ln, punctuation, and what the browser builds accents and roots from. */
const IN_ANY_FORMULA = `${between(0x1d434, 0x1d467)}ℎln()[]{}/,.^\u0302\u0303‾√`;

interface Face {
  name: string;
  font: typeof TEXT | typeof MATH;
  characters: string;
  /** Fetched only by a screen that shows one of its characters. */
  isOnDemand?: boolean;
}

export function faces(): Face[] {
  const [source, own] = [sourceStrings(), spelledIn(["en", "de"].flatMap(catalogued))];
  // Greek letters stand mostly in formulas, whose font has them in italics.
  const usual = new Set((ASCII + source.words + own.words).replace(/\p{Script=Greek}/gu, ""));
  const further = new Set(
    LATIN_ACCENTS + source.words + spelledIn(languageCodes().flatMap(catalogued)).words,
  );
  const rare = [...further].filter((character) => !usual.has(character));
  return [
    { name: "text", font: TEXT, characters: [...usual].join("") },
    { name: "rare", font: TEXT, characters: rare.join(""), isOnDemand: true },
    {
      name: "math",
      font: MATH,
      characters: IN_ANY_FORMULA + mathCharacters(`${source.formulas} ${own.formulas}`),
    },
  ];
}

function ruleFor({ name, font, characters, isOnDemand }: Face): string {
  const codes = [...characters].map((own) => `U+${own.codePointAt(0)?.toString(16)}`);
  return `@font-face {
  font-family: "stepfem ${font.family}";
  src: url("./${name}.woff2");
  font-weight: ${font.weights};
  font-display: swap;
  ${isOnDemand ? `unicode-range: ${codes};` : ""}
}\n`;
}

export function subsetFonts(): Plugin {
  return {
    name: "subset-fonts",
    async buildStart() {
      await mkdir(OUTPUT, { recursive: true });
      const all = faces();
      for (const { name, font, characters } of all) {
        const whole = await readFile(new URL(font.folder + font.file, PACKAGES));
        const settings = { targetFormat: "woff2", noHinting: true, ...font.options };
        await writeFile(
          new URL(`${name}.woff2`, OUTPUT),
          await subsetFont(whole, characters, settings),
        );
      }
      await writeFile(new URL("fonts.css", OUTPUT), all.map(ruleFor).join(""));
    },
    async generateBundle() {
      for (const { family, folder, licence } of [TEXT, MATH]) {
        const source = await readFile(new URL(folder + licence, PACKAGES));
        this.emitFile({ type: "asset", fileName: `license-${family}-font.txt`, source });
      }
    },
  };
}
