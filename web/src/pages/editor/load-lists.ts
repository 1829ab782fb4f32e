// The tables of loads.

import type { Id, Load, ModelFile } from "../../engine/model.ts";
import { say } from "../../text/messages.ts";
import { roundDown } from "../../text/numbers.ts";
import { degreeName, timeName, unitName } from "../../text/units.ts";
import { between, lengthOf } from "../../views/structure/vector.ts";
import { caseOf, withCaseFollowed } from "./cases.ts";
import { amount, type Column, choice, column, type Entry, item, run } from "./columns.ts";
import { endsOf, same, withLoad } from "./edits.ts";
import { caseColumn, type List, type Row } from "./lists.ts";
import { usual } from "./tools.ts";

const FORCES = ["fx", "fy", "fz", "mx", "my", "mz"];
const LINE = ["qx", "qy", "qz", "from", "to"];
const HEAT = ["dT", "dT_diff"];

function has(load: Entry, keys: string[]): boolean {
  return keys.some((key) => load[key] !== undefined);
}

/** Whether it is a temperature that names no element. */
export function heatsRegion(load: Load): boolean {
  return load.element === undefined && has(load, HEAT);
}

/** What the loads of one entry have in common. */
const SHARED = ["element", "axes", "case"];

function only(load: Entry, isKept: (key: string) => boolean): Entry {
  return Object.fromEntries(Object.entries(load).filter(([key]) => isKept(key)));
}

/** One entry may hold several kinds of load, each with a row. A row changes only its own load. */
function rowsOf(model: ModelFile, place: string | undefined, keys: string[]): Row[] {
  const { loads = [] } = model;
  return loads.flatMap((entry, index) => {
    const isListed = place ? entry[place] !== undefined && has(entry, keys) : heatsRegion(entry);
    if (!isListed) return [];
    const rest = only(entry, (key) => !keys.includes(key));
    const remaining = has(rest, [...FORCES, ...LINE, ...HEAT, "dL"]) ? [rest] : [];
    const replacements = (next: Entry): Entry[] =>
      remaining.length && SHARED.some((key) => next[key] !== entry[key])
        ? [only(next, (key) => [...keys, ...SHARED].includes(key)), rest]
        : [next];
    return {
      entry,
      update: (next: Entry) =>
        withCaseFollowed(
          model,
          { ...model, loads: loads.toSpliced(index, 1, ...replacements(next)) },
          caseOf(entry),
          caseOf(next),
        ),
      remove: () => ({ ...model, loads: loads.toSpliced(index, 1, ...remaining) }),
    };
  });
}

export function loadLists(model: ModelFile): List[] {
  const [length, force, line] = [
    unitName(model.units, "length"),
    unitName(model.units, "force"),
    unitName(model.units, "forcePerLength"),
  ];
  const forces = [
    amount("fx", "Fx", force),
    amount("fy", "Fy", force),
    amount("mz", "M", unitName(model.units, "moment")),
  ];
  const axes: [string, string][] = [
    ["global", say("global")],
    ["local", say("local")],
    ["projected", say("projected")],
  ];
  const axesColumn = (count: number): Column =>
    choice("axes", say("axes"), axes.slice(0, count), "global");
  const middle = (id: Id): number => {
    const element = model.elements?.find((element) => same(element.id, id));
    const ends = element && endsOf(model, element);
    return ends ? Number((lengthOf(between(...ends)) / 2).toPrecision(3)) : 0;
  };
  const list = (
    id: string,
    title: string,
    owner: "node" | "element",
    keys: string[],
    columns: Column[],
    fresh: (owner: Id) => Load,
  ): List => ({
    id,
    title,
    owner,
    columns: [
      column(owner, owner === "node" ? say("node") : say("member"), "id"),
      ...columns,
      caseColumn(),
    ],
    rows: rowsOf(model, owner, keys),
    add: (id = model[`${owner}s`]?.at(-1)?.id ?? 1) =>
      withLoad(model, { [owner]: id, ...fresh(id) }),
  });
  const span = [
    column("from", say("from"), "number", { unit: length, hint: say("start") }),
    column("to", say("to"), "number", { unit: length, hint: say("end") }),
  ];
  const degrees = degreeName(model.units);
  const heat = [
    amount("dT", say("uniformT"), degrees),
    amount("dT_diff", say("dashedSideWarmerBy"), degrees),
  ];
  const isLimited = model.loads?.some((load) => heatsRegion(load) && load.within);
  const acceleration = length && `${length}/${timeName(model.units)}²`;
  return [
    list("node-loads", say("loadsOnNodes"), "node", FORCES, forces, () => ({
      fy: -usual(model).force,
    })),
    list(
      "line-loads",
      say("lineLoads"),
      "element",
      LINE,
      [...run("qy", "qy", line), ...run("qx", "qx", line), ...span, axesColumn(3)],
      () => ({ qy: -usual(model).line }),
    ),
    list(
      "point-loads",
      say("loadsInsideMembers"),
      "element",
      ["distance", ...FORCES],
      [amount("distance", say("distance"), length), ...forces, axesColumn(2)],
      (id) => ({ distance: middle(id), fy: -usual(model).force }),
    ),
    list("temperature", say("temperature"), "element", HEAT, heat, () => ({
      dT: 20,
    })),
    list(
      "misfits",
      say("lackOfFit"),
      "element",
      ["dL"],
      [amount("dL", say("tooLongByL"), length)],
      () => ({ dL: roundDown(usual(model).metre / 1000) }),
    ),
    {
      id: "heating",
      title: isLimited ? say("temperatureOfARegion") : say("temperatureOfAllMembers"),
      columns: [...heat, caseColumn()],
      rows: rowsOf(model, undefined, HEAT),
      add: () => withLoad(model, { dT: 20 }),
    },
    {
      id: "weight",
      title: say("selfWeight"),
      columns: [
        item("gravity", 0, "gx", "number", acceleration),
        item("gravity", -1, "gy", "number", acceleration),
        caseColumn(),
      ],
      rows: rowsOf(model, "gravity", ["gravity"]),
      add: () => withLoad(model, { gravity: [0, -usual(model).gravity] }),
    },
  ];
}
