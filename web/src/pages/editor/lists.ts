// The model as tables. The inspector shows the same rows, for what is selected.

import type { Element, End, Id, ModelFile } from "../../engine/model.ts";
import { say } from "../../text/messages.ts";
import { degreeName, timeName, unitName } from "../../text/units.ts";
import { amount, type Column, choice, column, type Entry, item, run } from "./columns.ts";
import { nextId, renamed, same, without } from "./edits.ts";
import { isHinged, withHinge, withType } from "./ends.ts";
import { isTapered } from "./haunches.ts";
import { usual } from "./tools.ts";

export interface Row {
  entry: Entry;
  /** The model after the change, or why it is not possible. */
  update: (entry: Entry) => ModelFile | string;
  remove?: () => ModelFile | string;
  /** Swaps it with a neighbour, where the order matters. */
  swap?: (by: number) => ModelFile | undefined;
}

export interface List {
  id: string;
  title: string;
  /** What its rows belong to. The first column then names that. */
  owner?: "node" | "element";
  /** Whether the first column is an id, by which other tables refer to its rows. */
  isNumbered?: boolean;
  /** Whether the file keeps its rows under their names, and so in no order of their own. */
  isNamed?: boolean;
  columns: Column[];
  rows: Row[];
  add: (owner?: Id) => ModelFile | string;
  /** Adds a row that `fill` is going to change, where its usual place would be in the way. */
  addFor?: (fill: (entry: Entry) => Entry | string) => ModelFile | string;
  /** Adds a filled row at once, where a new one is not the last. */
  append?: (fill: (entry: Entry) => Entry | string) => ModelFile | string;
  /** Whether a row names a node, where the rows have several and so no `owner`. */
  concerns?: (entry: Entry, node: unknown) => boolean;
  /** Whether the inspector offers a new row for a node or a member, if not for all. */
  suits?: (owner: Entry) => boolean;
  /** What must be known to read a row. */
  note?: (entry: Entry) => string | undefined;
}

export function taken(name: unknown): string {
  return say("takenChooseAnotherName", { name: String(name) });
}

export function caseColumn(): Column {
  return column("case", say("loadCase"), "text", { hint: "default" });
}

function ordered(model: ModelFile, kind: "node" | "element"): Row[] {
  const key = `${kind}s` as const;
  const items: (Entry & { id: Id })[] = model[key] ?? [];
  return items.map((entry, index) => ({
    entry,
    update: (next) => {
      if (items.some((other) => other !== entry && same(other.id, next.id))) return taken(next.id);
      const base = renamed(model, kind, (id) => (same(id, entry.id) ? (next.id as Id) : id));
      return { ...base, [key]: (base[key] as Entry[]).with(index, next) };
    },
    remove: () => without(model, { nodes: [], elements: [], [key]: [String(entry.id)] }),
    swap: (by) => {
      const other = index + by >= 0 && items[index + by];
      return other
        ? { ...model, [key]: items.with(index, other).with(index + by, entry) }
        : undefined;
    },
  }));
}

export function nodes(model: ModelFile): List {
  const [unit, last] = [unitName(model.units, "length"), model.nodes?.at(-1)];
  const next = {
    id: nextId(model.nodes),
    x: last ? last.x + usual(model).metre : 0,
    y: last?.y ?? 0,
  };
  return {
    id: "nodes",
    title: say("nodes"),
    isNumbered: true,
    columns: [column("id", say("node"), "id"), amount("x", "x", unit), amount("y", "y", unit)],
    rows: ordered(model, "node"),
    add: () => ({ ...model, nodes: [...(model.nodes ?? []), next] }),
  };
}

export function elements(model: ModelFile): List {
  const hinge = (end: End, name: string): Column => ({
    name,
    kind: "flag",
    get: (entry) => isHinged(entry as Element, end),
    set: (entry, value) => withHinge(entry as Element, end, Boolean(value)),
  });
  const types: [string, string][] = [
    ["frame", say("frame")],
    // Beside the frame, so that the arrow keys do not pass a type without hinges.
    ["beam", say("lists.beam")],
    ["truss", say("truss")],
    ["spring", say("spring")],
  ];
  const { type = "frame", section = Object.keys(model.sections)[0] ?? "" } =
    model.elements?.at(-1) ?? {};
  const ends = [-2, -1].map((index, end) => model.nodes?.at(index)?.id ?? end + 1);
  return {
    id: "elements",
    title: say("members"),
    isNumbered: true,
    columns: [
      column("id", say("member"), "id"),
      item("nodes", 0, say("lists.start"), "id"),
      item("nodes", -1, say("lists.end"), "id"),
      {
        ...choice("type", say("type"), types),
        set: (entry, type) => withType(entry as Element, String(type)),
      },
      choice(
        "section",
        say("section"),
        Object.keys(model.sections).map((name) => [name, name]),
      ),
      hinge("start", say("hingeAtStart")),
      hinge("end", say("hingeAtEnd")),
    ],
    rows: ordered(model, "element"),
    add: () => ({
      ...model,
      elements: [
        ...(model.elements ?? []),
        { id: nextId(model.elements), type, nodes: ends, section },
      ],
    }),
  };
}

export function freeName(names: string[], stem: string): string {
  let number = names.length + 1;
  while (names.includes(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

export function sections(model: ModelFile): List {
  const all = Object.entries(model.sections);
  const property = (key: string, name: string, unit: string | undefined): Column =>
    column(key, name, "number", { unit });
  const area = unitName(model.units, "area");
  const force = unitName(model.units, "force");
  const inertia = unitName(model.units, "secondMoment");
  const [A, I, h] = [
    run("A", "A", area, false),
    run("I", "I", inertia, false),
    run("h", say("depth"), unitName(model.units, "length"), false),
  ];
  const rows = all.map(
    ([name, section], index): Row => ({
      entry: { name, ...section },
      update: ({ name: next = "", ...values }) => {
        if (next === "" || (next !== name && all.some(([other]) => other === next)))
          return taken(next);
        const elements = model.elements?.map((element) =>
          element.section === name ? { ...element, section: String(next) } : element,
        );
        const regions = model.regions?.map((region) =>
          region.section === name ? { ...region, section: String(next) } : region,
        );
        return {
          ...model,
          elements,
          regions,
          sections: Object.fromEntries(all.with(index, [String(next), values as typeof section])),
        };
      },
      remove: () =>
        [...(model.elements ?? []), ...(model.regions ?? [])].some((user) => user.section === name)
          ? say("membersStillUseSection", { name })
          : { ...model, sections: Object.fromEntries(all.toSpliced(index, 1)) },
    }),
  );
  return {
    id: "sections",
    title: say("sections"),
    isNamed: true,
    columns: [
      column("name", say("name"), "text"),
      property("E", "E", unitName(model.units, "stress")),
      A[0],
      I[0],
      property("GAs", say("shearGas"), force),
      property("bedding", say("bedding"), unitName(model.units, "stress")),
      property(
        "rho",
        say("density"),
        force && inertia && `${force}·${timeName(model.units)}²/${inertia}`,
      ),
      property("alpha", say("expansion"), `1/${degreeName(model.units)}`),
      h[0],
      property("k", say("springK"), unitName(model.units, "forcePerLength")),
      // Last, so that pasted sections without a haunch need no gaps.
      A[1],
      I[1],
      h[1],
    ],
    rows,
    note: (entry) =>
      isTapered(entry) ? say("changesAlongMemberValues", { name: String(entry.name) }) : undefined,
    add: () => ({
      ...model,
      sections: {
        ...model.sections,
        [freeName(Object.keys(model.sections), say("lists.section"))]: {
          ...all.at(-1)?.[1],
        },
      },
    }),
  };
}
