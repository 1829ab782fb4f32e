// Styles belong to their component. Class names are global, so this check keeps them apart.

import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { type Module, readModule } from "./modules.ts";
import { anchorOf, readSheet, type Sheet } from "./sheets.ts";

/** The text of each file, by its path below web/src. */
export type Sources = Record<string, string>;

/** Temml writes these classes into formulas. */
const TEMML = /^(tml|chr)-/;

/** The shared vocabulary is always loaded, and any module may use it. */
const isShared = (path: string): boolean => path.startsWith("styles/");

export function sourcesIn(folder: string): Sources {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (path) => /\.(css|tsx?)$/.test(path) && !path.includes("generated"),
  );
  return Object.fromEntries(
    paths.map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path), "utf8")]),
  );
}

/** A word such as `tint-` is completed while the page runs. */
function mentions({ words }: Module, name: string): boolean {
  return words.has(name) || (name.includes("-") && words.has(name.replace(/[^-]+$/, "")));
}

/** A sheet owns the classes with which its rules begin. */
function ownersOf(sheets: Map<string, Sheet>): Map<string, Set<string>> {
  const owners = new Map<string, Set<string>>();
  for (const [path, { outerSelectors }] of sheets)
    for (const name of outerSelectors.flatMap((selector) => anchorOf(selector) ?? []))
      owners.set(name, (owners.get(name) ?? new Set<string>()).add(path));
  return owners;
}

function sheetFaults(path: string, sheet: Sheet, modules: Map<string, Module>): string[] {
  const anchors = sheet.outerSelectors.map(anchorOf);
  const all = [...modules.values()];
  const importers = all.filter(({ sheets }) => sheets.includes(path));
  const unused = [...sheet.classes]
    .filter((name) => {
      const users = !isShared(path) && anchors.includes(name) ? importers : all;
      return !TEMML.test(name) && !users.some((module) => mentions(module, name));
    })
    .map((name) => `nothing uses .${name}`);
  if (isShared(path)) return unused;

  const component = ["tsx", "ts"].map((ending) => modules.get(path.replace(/css$/, ending)));
  const hasComponent = component.some((module) => module?.sheets.includes(path));
  return [
    ...(hasComponent ? [] : ["no module of the same name stands beside it and imports it"]),
    ...sheet.outerSelectors
      .filter((selector) => !anchorOf(selector))
      .map((selector) => `“${selector}” must begin with a class of this sheet's own`),
    ...unused,
  ];
}

export function styleFaults(sources: Sources): string[] {
  const sheets = new Map<string, Sheet>();
  const modules = new Map<string, Module>();
  for (const [path, text] of Object.entries(sources)) {
    if (path.endsWith(".css")) sheets.set(path, readSheet(path, text));
    else modules.set(path, readModule(path, text));
  }

  const faults = [...sheets].flatMap(([path, sheet]) =>
    sheetFaults(path, sheet, modules).map((fault) => `${path}: ${fault}`),
  );
  for (const [name, paths] of ownersOf(sheets)) {
    const [owner, ...rivals] = paths;
    if (rivals.length)
      faults.push(`${[...paths].join(" and ")}: only one sheet may begin rules with .${name}`);
    else if (owner && !isShared(owner))
      for (const [path, module] of modules)
        if (module.classes.has(name) && !module.sheets.includes(owner))
          faults.push(`${path}: .${name} belongs to ${owner}. Import that, or choose another name`);
  }
  return faults;
}
