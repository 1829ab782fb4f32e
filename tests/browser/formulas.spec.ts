// The page ships a part of Temml, which must set every formula as the whole does.

import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import temml from "temml";
import { pageSources, subset } from "../../web/build/subset-temml.ts";

const WHOLE = readFileSync("node_modules/temml/dist/temml.mjs", "utf8");

async function cutTo(sources) {
  const file = test.info().outputPath(`temml-${sources.length}.mjs`);
  writeFileSync(file, subset(WHOLE, sources));
  return (await import(pathToFileURL(file).href)).default;
}

/** The fixed parts of each `tex` template and each `$…$`, with a number for whatever is put in. */
function formulasIn(source) {
  let flat = source;
  const formulas = [];
  for (let last = ""; flat !== last; ) {
    last = flat;
    flat = flat
      .replace(/\$\{[^{}`]*\}/g, "⟨⟩")
      .replace(/\b(tex|text)`((?:[^`$]|\$(?!\{))*)`/g, (_, tag, body) => {
        formulas.push(...(tag === "tex" ? [body] : body.split("$").filter((_, i) => i % 2)));
        return "part";
      });
  }
  return formulas.map((formula) => formula.replaceAll("⟨⟩", "{\\text{1\\char8722{}}}"));
}

test("every formula in the source is set as by the whole of Temml", async () => {
  const part = await cutTo(pageSources());
  const formulas = new Set(pageSources().flatMap(formulasIn));
  expect(formulas.size).toBeGreaterThan(300);
  const options = { trust: true, wrap: "none" };
  for (const formula of formulas)
    expect(part.renderToString(`\\displaystyle ${formula}`, options), formula).toBe(
      temml.renderToString(`\\displaystyle ${formula}`, options),
    );
});

test("a command comes along as soon as the source names it", async () => {
  const formula = String.raw`\begin{cases} a \iff \overline{b} \\ \aleph \bmod 2 \end{cases}`;
  const options = { throwOnError: true };
  expect((await cutTo([formula])).renderToString(formula, options)).toBe(
    temml.renderToString(formula, options),
  );
  const bare = await cutTo([]);
  expect(() => bare.renderToString(formula, options)).toThrow();
});
