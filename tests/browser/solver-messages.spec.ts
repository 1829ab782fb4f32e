// The solver's messages, which the page words from the crates' catalogues.

import { readdirSync, readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { po } from "gettext-parser";
import { field } from "./editor.ts";
import { chooseLanguage, enter, linked, open, test } from "./page.ts";

test("no part of the solver holds a sentence of a catalogue", () => {
  const entries = ["stepfem", "stepfem-report"].flatMap((crate) =>
    Object.values(po.parse(readFileSync(`crates/${crate}/texts/de.po`)).translations)
      .flatMap(Object.values)
      .filter(({ msgid }) => msgid),
  );
  const phrases = entries
    .flatMap(({ msgid, msgstr }) => [msgid, ...msgstr])
    .flatMap((text) => text.match(/[\p{L} ]{24,}/gu) ?? []);
  const modules = readdirSync("dist/assets").filter((name) => name.endsWith(".wasm"));
  expect(Math.min(phrases.length, modules.length)).toBeGreaterThan(1);
  for (const name of modules) {
    const bytes = readFileSync(`dist/assets/${name}`);
    expect(
      phrases.filter((phrase) => bytes.includes(phrase)),
      name,
    ).toEqual([]);
  }
});

test("the truss says why a field has no number, and downloads no words on meshes", async ({
  page,
}) => {
  const bodies = [];
  page.on("response", (response) => {
    if (response.url().endsWith(".json")) bodies.push(response.text());
  });
  await open(page, "truss/model/1");
  await enter(page, "Node 2, x", "$two$ {text}");
  await expect(field(page, "Node 2, x")).toHaveAttribute(
    "title",
    /^"\$two\$ \{text\}" gives no number\./,
  );
  const texts = (await Promise.all(bodies)).join("");
  expect(texts).toContain("gives no number");
  expect(texts).not.toContain("The meshes do not match");
});

test("a refusal follows a change of language, with its numbers", async ({ page }) => {
  const model = {
    sections: { s: { E: 1, A: -2.5 } },
    regions: [
      {
        type: "truss",
        section: "s",
        corners: [
          [0, 0],
          [1, 0],
        ],
        divisions: [1],
      },
    ],
  };
  await page.goto(`./#/own?model=${linked(model)}`);
  await expect(page.getByRole("alert")).toContainText('Section "s" has A = -2.5.');
  await chooseLanguage(page, "de");
  await expect(page.getByRole("alert")).toContainText('Der Querschnitt "s" hat A = -2,5.');
});
