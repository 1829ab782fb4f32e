// The checks on catalogues, and what the build makes of them.

import { writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "@playwright/test";
import { mathCharacters, spelledIn } from "../../web/build/characters.ts";
import { faces } from "../../web/build/subset-fonts.ts";
import { catalogueFolders, readEntries, translationOf } from "../../web/build/texts/catalogue.ts";
import {
  callFaults,
  entryFaults,
  textFaults,
  translationFaults,
} from "../../web/build/texts/check.ts";
import { compiled, pseudoCompiled } from "../../web/build/texts/message.ts";

const ENGLISH = "{count, plural, one {# bar} other {# bars}} at node {node} give $k_{11}$.";
const entry = (translation, more = {}) => ({
  id: "bars",
  english: ENGLISH,
  translation,
  isFuzzy: false,
  notes: {},
  ...more,
});
const catalogue = (...entries) => new Map(entries.map((own) => [own.id, own]));
const SOURCE = catalogue(entry(""));
const GOOD = "Am Knoten {node}: $k_{11}$ aus {count, plural, one {# Stab} other {# Stäben}}.";

test("the project's own texts have no fault", () => {
  expect(textFaults()).toEqual([]);
});

test("a translation keeps the placeholders, and brings no formula of its own", () => {
  expect(translationFaults(ENGLISH, GOOD)).toEqual([]);
  expect(translationFaults(ENGLISH, GOOD.replace("{node}", "{knoten}"))).toEqual([
    "the English text has no placeholder {knoten}",
    "the placeholder {node} is missing",
  ]);
  expect(translationFaults(ENGLISH, GOOD.replace("k_{11}", "\\class{x}{k}"))).toEqual([
    expect.stringContaining("the English text has no formula"),
  ]);
  for (const broken of [GOOD.replace("{node}", "{node"), `${GOOD} 5 $`, `${GOOD} {count, date}`])
    expect(translationFaults(ENGLISH, broken)).toEqual([expect.stringContaining("cannot be read")]);
});

test("a translator's usual slips are named", () => {
  const select = "Add {kind, select, bar {bar} other {element}} {id}";
  for (const [english, translation, fault] of [
    [ENGLISH, GOOD.replace("Knoten {", "d'{"), "straight apostrophe before {node}"],
    [ENGLISH, GOOD.replace("one {", "eins {"), "“eins” is no plural form"],
    [ENGLISH, GOOD.replace("{node}", "{node}}"), "a brace too many"],
    [ENGLISH, GOOD.replace("plural", "pluriel"), "write plural or select"],
    [ENGLISH, GOOD.replace("other", "many"), "needs the case other"],
    [select, select.replace("bar {", "barre {"), "{kind} never has the value “barre”"],
  ])
    expect(translationFaults(english, translation)).toContainEqual(expect.stringContaining(fault));
  expect(translationFaults(select, select.replace("bar {", "ring {"), ["kind ring"])).toEqual([]);
});

test("a plural has the forms of its language", () => {
  expect(entryFaults("pl", entry(""), catalogue(entry(GOOD)))).toEqual([
    "its plural needs the form “few” too",
    "its plural needs the form “many” too",
  ]);
  expect(entryFaults("fr", entry(""), catalogue(entry(GOOD)))).toEqual([]);
});

test("a catalogue that is not in UTF-8 is refused", () => {
  const file = test.info().outputPath("fr.po");
  writeFileSync(file, 'msgctxt "sag"\nmsgid "Deflection"\nmsgstr "Flèche"\n', "latin1");
  expect(() => readEntries(dirname(file), "fr")).toThrow("fr.po is not in UTF-8");
});

test("a missing, fuzzy or outdated text is a fault in German, and English in any other language", () => {
  const unfinished = [
    catalogue(),
    catalogue(entry("")),
    catalogue(entry(GOOD, { isFuzzy: true })),
    catalogue(entry(GOOD, { english: "Older words" })),
  ];
  for (const translated of unfinished) {
    expect(entryFaults("de", entry(""), translated)).toEqual([expect.stringContaining("missing")]);
    expect(entryFaults("fr", entry(""), translated)).toEqual([]);
    expect(translationOf(entry(""), translated)).toBeUndefined();
  }
  expect(translationOf(entry(""), catalogue(entry(GOOD)))).toBe(GOOD);
  expect(entryFaults("fr", entry(""), catalogue(entry("{count} barres")))).toEqual([
    "the placeholder {node} is missing",
  ]);
});

test("a call names an entry, and gives exactly its placeholders", () => {
  const faults = (call) =>
    callFaults({ name: "prose", id: "bars", placeholders: ["count", "node"], ...call }, SOURCE);
  expect(faults({})).toEqual([]);
  expect(faults({ id: "rods" })).toEqual(['the nearest texts/en.pot has no msgctxt "rods"']);
  expect(faults({ id: undefined })).toEqual([
    "the first argument of prose must be an id in quotes",
  ]);
  expect(faults({ name: "say" })).toEqual(["bars has a formula, so it needs prose"]);
  expect(faults({ placeholders: ["count", "nodes"] })).toEqual([
    "bars needs a value for {node}",
    "bars has no placeholder {nodes}",
  ]);
});

test("tags in a text stay words", () => {
  const words = '<b>Bold</b> <img src="x" onerror="alert(1)">';
  expect(compiled(words)).toBe(words);
});

test("the pseudo-language is 40 % longer", () => {
  const plain = catalogueFolders()
    .flatMap((folder) => [...readEntries(folder, "en").values()])
    .map(({ english }) => english)
    .filter((english) => typeof compiled(english) === "string");
  const pseudo = plain.map((english) => pseudoCompiled(english)[0].value);
  expect(pseudo.join("").length / plain.join("").length).toBeGreaterThan(1.38);
  expect(pseudo.join("")).not.toMatch(/[aeiouy]/i);
});

test("the fonts take their characters from the texts", () => {
  const { words, formulas } = spelledIn(["Le déplacement $∂w / \\partial \\theta ≪ Ω$"]);
  expect(words).toContain("é");
  expect([...mathCharacters(formulas)]).toEqual(expect.arrayContaining([..."𝜕𝜃≪Ω"]));
  const [text, rare, math] = faces().map(({ characters }) => characters);
  expect(text).toContain("ß");
  expect(rare).toContain("é");
  expect(math).toContain("∂");
});
