// The tables of supports and springs.

import type { ModelFile } from "../../engine/model.ts";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { unitName } from "../../text/units.ts";
import { caseForNewLoad, caseOf, settles, withCaseFollowed } from "./cases.ts";
import { type Column, column, type Entry } from "./columns.ts";
import { caseColumn, type List, type Row } from "./lists.ts";
import { usual } from "./tools.ts";

function turnedAxes({ node, angle }: Entry, isSupport: boolean): string | undefined {
  if (typeof angle !== "number" || angle === 0) return undefined;
  const [x, y] = [angle, angle + 90].map((own) => `${figure(own, 4)}°`);
  return isSupport
    ? say(
        `The support at node ${node} is turned, so it holds and settles along its own axes: u at ${x} and v at ${y} anticlockwise from x.`,
        `Das Auflager an Knoten ${node} ist gedreht, es hält und verschiebt also in seinen eigenen Achsen: u unter ${x} und v unter ${y} gegen den Uhrzeigersinn von x aus.`,
      )
    : say(
        `The spring at node ${node} is turned: its own x lies at ${x} and its y at ${y} anticlockwise from the global x.`,
        `Die Feder an Knoten ${node} ist gedreht: Ihr eigenes x liegt unter ${x} und ihr y unter ${y} gegen den Uhrzeigersinn vom globalen x aus.`,
      );
}

/** Deleting the row instead would move the next one under the cursor. */
function emptyFault(isSupport: boolean): string {
  return isSupport
    ? say(
        "A support holds at least one direction. Tick another first, or delete the support with the bin beside it.",
        "Ein Auflager hält mindestens eine Richtung. Haken Sie zuerst eine andere an, oder löschen Sie es mit dem Papierkorb daneben.",
      )
    : say(
        "A spring needs at least one stiffness. Type another, or delete the spring with the bin beside it.",
        "Eine Feder braucht mindestens eine Steifigkeit. Geben Sie eine andere ein, oder löschen Sie sie mit dem Papierkorb daneben.",
      );
}

export function bearings(model: ModelFile, key: "supports" | "springs"): List {
  const items = model[key] ?? [];
  const isSupport = key === "supports";
  const units = isSupport
    ? [unitName(model.units, "length"), "rad"]
    : [unitName(model.units, "forcePerLength"), unitName(model.units, "moment")];
  const dof = (name: string, label: string, unit: string | undefined): Column =>
    column(name, label, isSupport ? "held" : "number", { unit });
  const rows = items.flatMap((entry, index): Row[] => {
    const remove = (): ModelFile => ({ ...model, [key]: items.toSpliced(index, 1) });
    const isEmpty = (next: Entry): boolean =>
      Object.entries(next).every(
        ([name, value]) => !/^[ur][xyz]$/.test(name) || value === undefined,
      );
    const update = (next: Entry): ModelFile | string => {
      if (isEmpty(next)) return emptyFault(isSupport);
      // A new settlement is a new load.
      const isNewLoad = isSupport && settles(next) && !settles(entry);
      const own = isNewLoad ? { ...next, case: next.case ?? caseForNewLoad(model) } : next;
      const changed = { ...model, [key]: items.with(index, own) };
      const hadCase = isSupport && (entry.case !== undefined || settles(entry));
      return hadCase ? withCaseFollowed(model, changed, caseOf(entry), caseOf(own)) : changed;
    };
    return entry.node === undefined ? [] : [{ entry: { ...entry }, update, remove }];
  });
  return {
    id: key,
    title: isSupport ? say("Supports", "Auflager") : say("Springs", "Federn"),
    owner: "node",
    columns: [
      column("node", say("Node", "Knoten"), "id"),
      dof("ux", isSupport ? "u" : say("k along x", "k in x"), units[0]),
      dof("uy", isSupport ? "v" : say("k along y", "k in y"), units[0]),
      dof("rz", isSupport ? "φ" : say("k against turning", "k gegen Drehung"), units[1]),
      column("angle", say("Turned by", "Gedreht um"), "number", { unit: "°", hint: "0" }),
      ...(isSupport ? [caseColumn()] : []),
    ],
    rows,
    note: (entry) => turnedAxes(entry, isSupport),
    add: (node = model.nodes?.at(-1)?.id ?? 1) => ({
      ...model,
      [key]: [...items, isSupport ? { node, ux: 0, uy: 0 } : { node, uy: usual(model).spring }],
    }),
  };
}
