// The tables of supports and springs.

import type { ModelFile } from "../../engine/model.ts";
import { say } from "../../text/messages.ts";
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
    ? say("supportNodeTurnedSo", { node: String(node), x, y })
    : say("springNodeTurnedOwn", { node: String(node), x, y });
}

/** Deleting the row instead would move the next one under the cursor. */
function emptyFault(isSupport: boolean): string {
  return isSupport ? say("supportHoldsLeastOne") : say("springNeedsLeastOne");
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
    title: isSupport ? say("supports") : say("springs"),
    owner: "node",
    columns: [
      column("node", say("node"), "id"),
      dof("ux", isSupport ? "u" : say("kAlongX"), units[0]),
      dof("uy", isSupport ? "v" : say("kAlongY"), units[0]),
      dof("rz", isSupport ? "φ" : say("kAgainstTurning"), units[1]),
      column("angle", say("turnedBy"), "number", { unit: "°", hint: "0" }),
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
