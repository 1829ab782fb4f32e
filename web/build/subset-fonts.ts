// Cuts the two fonts down to the characters that the page uses: a tenth of their size.
// Any other character, as in a user's title, falls back to a system font.

import { mkdir, readFile, writeFile } from "node:fs/promises";
import subsetFont from "subset-font";
import type { Plugin } from "vite";

const PACKAGES = new URL("../../node_modules/", import.meta.url);
const OUTPUT = new URL("../src/styles/generated/", import.meta.url);

function between(first: number, last: number): string {
  return String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));
}

const FONTS = [
  {
    name: "text",
    folder: "inter-ui/",
    file: "variable/InterVariable.woff2",
    licence: "LICENSE.txt",
    characters: `${between(0x20, 0x7e)}ÄÖÜäöüß°·×−–…„“”’′″√≈←→↑↓↕✓⁰¹²³⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄₅µ\u00a0\u202f`,
    options: {
      variationAxes: { opsz: 14, wght: { min: 400, max: 700, default: 400 } },
      keepFeatures: ["kern", "tnum"],
    },
  },
  {
    name: "math",
    folder: "@fontsource/stix-two-math/",
    file: "files/stix-two-math-latin-400-normal.woff2",
    licence: "LICENSE",
    // Italic Latin letters, then the italic Greek ones in use, then symbols.
    characters: `${between(0x1d434, 0x1d467)}ℎ𝛼𝛽𝛿𝜀𝜂𝜅𝜋𝜌𝜎𝜉𝜑𝜔𝛾𝜆𝜈𝜏𝜓𝜕Δℓln()[]{}|‖+−±=≈≠≤≥<>·⋅×/,.′″~˜\u0302\u0303^ˆ‾∑∫√→⇒∞…⋯`,
    options: { keepFeatures: ["kern"] },
  },
];

export function subsetFonts(): Plugin {
  return {
    name: "subset-fonts",
    async buildStart() {
      await mkdir(OUTPUT, { recursive: true });
      for (const { name, folder, file, characters, options } of FONTS) {
        const font = await readFile(new URL(folder + file, PACKAGES));
        const settings = { targetFormat: "woff2", noHinting: true, ...options };
        await writeFile(
          new URL(`${name}.woff2`, OUTPUT),
          await subsetFont(font, characters, settings),
        );
      }
    },
    async generateBundle() {
      for (const { name, folder, licence } of FONTS) {
        const source = await readFile(new URL(folder + licence, PACKAGES));
        this.emitFile({ type: "asset", fileName: `license-${name}-font.txt`, source });
      }
    },
  };
}
