// Changes to a slab. Each gives the new model, or says why it is not possible.

import type { ModelFile } from "../../../engine/model.ts";
import { at } from "../../../lists.ts";
import { say } from "../../../text/messages.ts";
import { along, between, bounds, lengthOf, type Vector } from "../../../views/structure/vector.ts";
import { caseForNewLoad, caseOf, casesOf, withCaseFollowed } from "../cases.ts";
import { taken } from "../lists.ts";
import { PERMANENT, variableCases, withVariable } from "./envelope.ts";
import { partsOf, plateSections, withParts } from "./file.ts";
import {
  contains,
  cornersOf,
  isAlongAxis,
  type Kind,
  LOADS,
  numberOf,
  ofKind,
  overlap,
  type Part,
  placed,
  SHAPES,
} from "./parts.ts";
import { freeName, usual } from "./usual.ts";

function shapeFault({ kind, points }: Part): string | undefined {
  const { size } = bounds(points);
  if (SHAPES[kind] === "box" && !(size.x > 0 && size.y > 0))
    return say("rectangleNeedsWidthHeight");
  if (SHAPES[kind] === "line" && lengthOf(size) === 0) return say("twoEndsMustDiffer");
  if ((kind === "wall" || kind === "beam") && !isAlongAxis(points))
    return say("wallsBeamsRunAlong");
  return undefined;
}

/** Of one of the parts. */
export function faultOf(parts: Part[], part: Part): string | undefined {
  const [panels, openings] = [ofKind(parts, "panel"), ofKind(parts, "opening")];
  const meetsPanel = (): boolean => panels.some((other) => other !== part && overlap(other, part));
  const isGone = (panel: Part): boolean =>
    openings.some((opening) => cornersOf(panel.points).every((own) => contains(opening, own)));
  const fault = shapeFault(part);
  if (fault) return fault;
  if (part.kind === "panel" && meetsPanel()) return say("panelsMayTouchBut");
  if (part.kind !== "panel" && !panels.length) return say("drawAPanelFirst");
  if (part.kind === "opening" && !meetsPanel()) return say("openingMustReachInto");
  if ((part.kind === "panel" || part.kind === "opening") && panels.some(isGone))
    return say("openingMustLeaveSomething");
  if (part.kind === "probe" && parts.some((other) => other !== part && other.name === part.name))
    return taken(part.name);
  return undefined;
}

/** The file lists an opening under the panels that it reaches into, and has no place for another. */
function lostOpening(parts: Part[]): string | undefined {
  const panels = ofKind(parts, "panel");
  const lost = ofKind(parts, "opening").find((own) => !panels.some((one) => overlap(one, own)));
  return lost && say("openingWouldLieOnNoPanel", { number: numberOf(parts, lost) });
}

/** The envelope follows the load cases. `variable` ones join it. */
function written(model: ModelFile, parts: Part[], variable: string[] = []): ModelFile {
  const [next, before] = [withParts(model, parts), variableCases(model)];
  return before ? withVariable(next, [...before, ...variable]) : next;
}

/** How the tools are set. */
export interface Options {
  isClamped?: boolean;
  isSpringy?: boolean;
}

/** A new panel or beam is like the last one. */
export function newPart(model: ModelFile, kind: Kind, points: Vector[], options: Options): Part {
  const { isClamped, isSpringy } = options;
  const [parts, values] = [partsOf(model) ?? [], usual(model)];
  const last = ofKind(parts, kind).at(-1);
  const part = placed({ kind, points }, points);
  if (kind === "panel") {
    const first = { section: plateSections(model)[0], type: "plate-bfs", size: values.metre / 2 };
    // A first panel that is drawn far zoomed out must not ask for a huge mesh.
    while (lengthOf(bounds(points).size) > 60 * first.size) first.size *= 2;
    return { ...first, ...last, ...part };
  }
  if (kind === "beam") {
    const section = last?.section ?? freeName(say("edits.beam"), Object.keys(model.sections));
    return { ...part, section };
  }
  if (kind === "column") return { ...part, stiffness: isSpringy ? values.column : undefined };
  if (kind === "wall") {
    const springs = { stiffness: values.wall, turning: isClamped ? values.turning : undefined };
    return { ...part, isClamped, ...(isSpringy && springs) };
  }
  if (kind === "probe") {
    const names = parts.map(({ name }) => name);
    return { ...part, name: freeName("P", names) };
  }
  if (!LOADS.includes(kind)) return part;
  return { ...part, load: values.loads[kind], case: caseForNewLoad(model) };
}

export function added(model: ModelFile, part: Part): ModelFile | string {
  const parts = [...(partsOf(model) ?? []), part];
  const { section } = part;
  const sections =
    section === undefined || section in model.sections
      ? model.sections
      : { ...model.sections, [section]: usual(model).beam };
  return faultOf(parts, part) ?? written({ ...model, sections }, parts);
}

/** A panel that moves takes along what lies on it alone, and an edge that moves what ends on it. */
function carried(parts: Part[], from: Part, to: Part): Part[] {
  const [before, after] = [bounds(from.points), bounds(to.points)];
  const isShift = lengthOf(between(before.size, after.size)) < 1e-8;
  const others = ofKind(parts, "panel").filter((panel) => panel !== from);
  const isShared = (point: Vector): boolean => others.some((panel) => contains(panel, point));
  const follow = (point: Vector): Vector => {
    if (isShift) return along(point, between(before.low, after.low));
    if (!contains(from, point)) return point;
    const [x = 0, y = 0] = (["x", "y"] as const).map((axis) => {
      const edge = (["low", "high"] as const).find((own) => before[own][axis] === point[axis]);
      return edge ? after[edge][axis] : point[axis];
    });
    return { x, y };
  };
  return parts.map((part) => {
    if (part === from) return to;
    const isOnIt = part.points.every((point) => contains(from, point));
    const isKept = part.kind === "patch" ? !isOnIt : part.points.every(isShared);
    if (part.kind === "panel" || isKept || (isShift && !isOnIt)) return part;
    const next = placed(part, part.points.map(follow));
    return shapeFault(next) ? part : next;
  });
}

export function replaced(model: ModelFile, from: Part, to: Part): ModelFile | string {
  const before = partsOf(model) ?? [];
  const parts =
    from.kind === "panel" ? carried(before, from, to) : before.with(before.indexOf(from), to);
  // A variable case that is only renamed stays variable.
  const isVariable =
    variableCases(model)?.includes(caseOf(from)) &&
    !ofKind(parts, ...LOADS).some((load) => caseOf(load) === caseOf(from)) &&
    !casesOf(model).includes(caseOf(to));
  const variable = LOADS.includes(to.kind) && isVariable ? [caseOf(to)] : [];
  const fault = faultOf(parts, to) ?? lostOpening(parts);
  if (fault) return fault;
  const next = written(model, parts, variable);
  return LOADS.includes(to.kind) ? withCaseFollowed(model, next, caseOf(from), caseOf(to)) : next;
}

export function removed(model: ModelFile, part: Part): ModelFile {
  const parts = (partsOf(model) ?? []).filter((other) => other !== part);
  const sections = Object.entries(model.sections).filter(
    ([name]) =>
      name !== part.section ||
      String(plateSections(model)) === name ||
      parts.some(({ section }) => section === name),
  );
  return written({ ...model, sections: Object.fromEntries(sections) }, parts);
}

export function shifted(part: Part, by: Vector): Part {
  return placed(
    part,
    part.points.map((point) => along(point, by)),
  );
}

/** A load on the whole slab becomes one variable load case for each panel. */
export function panelByPanel(model: ModelFile, load: Part): ModelFile {
  const parts = (partsOf(model) ?? []).filter((other) => other !== load);
  const patches = ofKind(parts, "panel").map(({ points }, i): Part => {
    const name = `${load.case ?? say("live")} ${i + 1}`;
    return { ...load, kind: "patch", points, case: freeName(name, casesOf(model)) };
  });
  const variable = patches.map((patch) => patch.case ?? "");
  // The combinations keep the whole load, with the factor that it had.
  const [old, isLeft] = [
    caseOf(load),
    ofKind(parts, ...LOADS).some((own) => caseOf(own) === caseOf(load)),
  ];
  const spread = (factors: Record<string, number>): Record<string, number> =>
    Object.fromEntries(
      Object.entries(factors).flatMap(([name, factor]) =>
        (name === old ? [...(isLeft ? [old] : []), ...variable] : [name]).map((own) => [
          own,
          factor,
        ]),
      ),
    );
  const combinations = Object.entries(model.combinations ?? {}).map(([name, factors]) => [
    name,
    name === PERMANENT ? factors : spread(factors),
  ]);
  return written(
    { ...model, combinations: Object.fromEntries(combinations) },
    [...parts, ...patches],
    variable,
  );
}

/** For all panels at once: of their sections, or of their mesh. */
export function withEveryPanel(model: ModelFile, key: string, value: unknown): ModelFile {
  if (key === "size" || key === "type") {
    const regions = model.regions?.map((own) => (own.outline ? { ...own, [key]: value } : own));
    return { ...model, regions };
  }
  const changed = plateSections(model).map((name) => [
    name,
    { ...model.sections[name], [key]: value },
  ]);
  return { ...model, sections: { ...model.sections, ...Object.fromEntries(changed) } };
}

/** The points by which a selected part is stretched. */
export function handlesOf({ kind, points }: Part): Vector[] {
  if (SHAPES[kind] === "box") return cornersOf(points);
  return SHAPES[kind] === "line" ? points : [];
}

export function stretched(part: Part, handle: number, to: Vector): Part {
  const handles = handlesOf(part);
  const fixed = at(handles, handle - handles.length / 2);
  const ends = [fixed, part.kind === "wall" || part.kind === "beam" ? squared(fixed, to) : to];
  return placed(part, handle === 0 ? ends.toReversed() : ends);
}

/** The end of a line along the nearer axis. */
export function squared(from: Vector, to: Vector): Vector {
  const { x, y } = between(from, to);
  return Math.abs(x) >= Math.abs(y) ? { x: to.x, y: from.y } : { x: from.x, y: to.y };
}
