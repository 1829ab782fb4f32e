// The parts of a slab as tables. The inspector shows the same row, for what is selected.

import type { ModelFile } from "../../../engine/model.ts";
import { at } from "../../../lists.ts";
import { say } from "../../../text/messages.ts";
import { unitName } from "../../../text/units.ts";
import { bounds, type Vector } from "../../../views/structure/vector.ts";
import { loadCases } from "../case-lists.ts";
import { caseKey, caseOf } from "../cases.ts";
import { type Column, column, type Entry } from "../columns.ts";
import { caseColumn, type List, type Row } from "../lists.ts";
import type { Workspace } from "../workspace.ts";
import { added, newPart, removed } from "./edits.ts";
import { partsOf } from "./file.ts";
import {
  isAlongAxis,
  type Kind,
  kindName,
  LOADS,
  ofKind,
  type Part,
  placed,
  SHAPES,
} from "./parts.ts";
import { edited } from "./selection.ts";
import { freeName, usual } from "./usual.ts";

/** A row's entry is its part, with the values of its section beside. */
const OF_SECTION = ["t", "E", "nu", "bedding", "I", "GJ"];

export function plateColumns(model: ModelFile): Column[] {
  return [
    column("t", say("thickness"), "number", { unit: unitName(model.units, "length") }),
    column("E", "E", "number", { unit: unitName(model.units, "stress") }),
    column("nu", "ν", "number"),
    column("bedding", say("bedding"), "number", {
      unit: unitName(model.units, "forcePerVolume"),
      hint: say("none"),
    }),
  ];
}

function placeColumns(model: ModelFile, kind: Kind): Column[] {
  const shape = SHAPES[kind];
  const ends = shape === "all" ? [] : shape === "point" ? [""] : ["₁", "₂"];
  return ends.flatMap((index, end) =>
    (["x", "y"] as const).map((axis): Column => {
      const set = (entry: Entry, value: unknown): Entry => {
        const points = entry.points as Vector[];
        return { ...entry, points: points.with(end, { ...at(points, end), [axis]: value ?? 0 }) };
      };
      const get = (entry: Entry): number => at(entry.points as Vector[], end)[axis];
      return {
        name: axis + index,
        kind: "number",
        unit: unitName(model.units, "length"),
        get,
        set,
      };
    }),
  );
}

/** The part at the typed points, or why they make none. Each stays the point that it was typed for. */
function typedPlace(part: Part, points: Vector[]): Part | string {
  const [start, end] = points;
  if (["wall", "beam"].includes(part.kind) && !isAlongAxis(points)) {
    return say("wallsBeamsRunAlongX");
  }
  for (const axis of ["x", "y"] as const) {
    if (!start || !end) break;
    if (SHAPES[part.kind] === "box" && start[axis] >= end[axis]) {
      return say("mustBeLessThan", { axis });
    }
  }
  return placed(part, points);
}

function bearingColumns(model: ModelFile, kind: "wall" | "column"): Column[] {
  /** A wall has a turning stiffness just if it is both springy and clamped. */
  const settled = (entry: Entry): Entry => {
    const hasOne = entry.stiffness !== undefined && entry.isClamped;
    return { ...entry, turning: hasOne ? (entry.turning ?? usual(model).turning) : undefined };
  };
  const springy = (entry: Entry): unknown => entry.stiffness ?? usual(model)[kind];
  const bearing = column("", say("bearing"), "choice", {
    options: [
      ["rigid", say("rigid")],
      ["springy", say("springy")],
    ],
    get: (entry) => (entry.stiffness === undefined ? "rigid" : "springy"),
    set: (entry, value) =>
      settled({ ...entry, stiffness: value === "rigid" ? undefined : springy(entry) }),
  });
  const stiffness = column("stiffness", say("stiffness"), "number", {
    unit: unitName(model.units, kind === "wall" ? "stress" : "forcePerLength"),
    hint: say("rigid"),
    set: (entry, stiffness) => settled({ ...entry, stiffness }),
  });
  if (kind === "column") return [bearing, stiffness];
  const edge = column("", say("edge"), "choice", {
    options: [
      ["simple", say("simple")],
      ["clamped", say("clamped")],
    ],
    get: (entry) => (entry.isClamped ? "clamped" : "simple"),
    set: (entry, value) => settled({ ...entry, isClamped: value === "clamped" }),
  });
  const turning = column("turning", say("clamping"), "number", {
    unit: unitName(model.units, "momentPerLength"),
    hint: "–",
    set: (entry, turning) =>
      turning === undefined
        ? { ...entry, turning, isClamped: false }
        : { ...entry, turning, isClamped: true, stiffness: springy(entry) },
  });
  return [edge, bearing, stiffness, turning];
}

function valueColumns(model: ModelFile, kind: Kind): Column[] {
  if (kind === "panel") return plateColumns(model);
  if (kind === "wall" || kind === "column") return bearingColumns(model, kind);
  if (kind === "probe") return [column("name", say("name"), "text")];
  if (kind === "beam") {
    return [
      column("E", "E", "number", { unit: unitName(model.units, "stress") }),
      column("I", "I", "number", { unit: unitName(model.units, "secondMoment") }),
      column("GJ", "GJ", "number", { unit: unitName(model.units, "bendingStiffness"), hint: "0" }),
    ];
  }
  if (!LOADS.includes(kind)) return [];
  const unit = unitName(model.units, [1, kind === "point" ? 0 : kind === "line" ? -1 : -2]);
  return [column("load", say("downwards"), "number", { unit }), caseColumn()];
}

/** Of one value, by its key. */
export function valueFault(key: string, value: unknown): string | undefined {
  const isNeeded = ["t", "E", "nu", "I", "size", "load", "name"].includes(key);
  if (value === undefined) return isNeeded ? say("thisNeedsAValue") : undefined;
  const number = Number(value);
  if (key === "nu" && !(number > -1 && number <= 0.5)) return say("poissonRatioRange");
  if (["bedding", "GJ"].includes(key) && number < 0) return say("thisCannotBeNegative");
  if (["t", "E", "I", "size", "stiffness", "turning"].includes(key) && number <= 0)
    return say("giveValueGreaterThan");
  return undefined;
}

export function rowOf(workspace: Workspace, model: ModelFile, part: Part): Row {
  const section = model.sections[part.section ?? ""] ?? {};
  const entry: Entry = { ...section, ...part };
  const update = (next: Entry): ModelFile | string => {
    const changed = Object.keys(next).filter((key) => next[key] !== entry[key]);
    const fault = changed.map((key) => valueFault(key, next[key])).find(Boolean);
    if (fault) return fault;
    const place = typedPlace(part, next.points as Vector[]);
    if (typeof place === "string") return place;
    const moved = { ...(next as Part), points: place.points, case: caseKey(caseOf(next)) };
    const keys = changed.filter((own) => OF_SECTION.includes(own));
    if (!keys.length) return edited(workspace, model, part, moved);
    // A section that others share is copied, so that the change is this part's alone.
    const isShared = partsOf(model)?.some((own) => own !== part && own.section === part.section);
    const name = isShared
      ? freeName(String(part.section).replace(/ \d+$/, ""), Object.keys(model.sections))
      : String(part.section);
    const result = edited(workspace, model, part, { ...moved, section: name });
    const own = {
      ...section,
      ...Object.fromEntries(keys.map((key) => [key, next[key] as number])),
    };
    return typeof result === "string"
      ? result
      : { ...result, sections: { ...model.sections, [name]: own } };
  };
  return { entry, update, remove: () => removed(model, part) };
}

export function columnsOf(model: ModelFile, kind: Kind): { values: Column[]; place: Column[] } {
  return { values: valueColumns(model, kind), place: placeColumns(model, kind) };
}

/** Where a part goes that is added without the sheet: a panel beside the last, others on that. */
function usualPlace(model: ModelFile, parts: Part[], kind: Kind): Vector[] {
  const panels = ofKind(parts, "panel");
  const { metre } = usual(model);
  const first = [
    { x: 0, y: 0 },
    { x: 6 * metre, y: 4 * metre },
  ];
  const { low, high, centre, size } = bounds(panels.at(-1)?.points ?? first);
  if (kind === "panel") {
    if (!panels.length) return first;
    const { x } = bounds(panels.flatMap(({ points }) => points)).high;
    return [
      { x, y: low.y },
      { x: x + size.x, y: high.y },
    ];
  }
  const places = {
    all: [],
    point: [centre],
    line: [low, { x: high.x, y: low.y }],
    box: [centre, { x: centre.x + size.x / 4, y: centre.y + size.y / 4 }],
  };
  return places[SHAPES[kind]];
}

export function slabLists(workspace: Workspace, model: ModelFile): List[] {
  const parts = partsOf(model) ?? [];
  const lists = (Object.keys(SHAPES) as Kind[]).map((kind): List => {
    const { values, place } = columnsOf(model, kind);
    const addAt = (points: Vector[]): ModelFile | string =>
      added(model, newPart(model, kind, points, {}));
    return {
      id: kind,
      title: kindName(kind),
      columns: [...place, ...values],
      rows: ofKind(parts, kind).map((part) => rowOf(workspace, model, part)),
      add: () => addAt(usualPlace(model, parts, kind)),
      addFor(fill) {
        const entry = fill({ points: usualPlace(model, parts, kind) });
        return typeof entry === "string" ? entry : addAt(entry.points as Vector[]);
      },
    };
  });
  return [...lists, loadCases(model)];
}
