// A slab as the things that the user draws, and their geometry in plan.

import { at, clamp, range } from "../../../lists.ts";
import { say } from "../../../text/messages.ts";
import {
  along,
  between,
  bounds,
  dot,
  lengthOf,
  type Vector,
} from "../../../views/structure/vector.ts";

/** `area` is a load on the whole slab, and so has no points. */
export const SHAPES = {
  panel: "box",
  opening: "box",
  wall: "line",
  column: "point",
  beam: "line",
  area: "all",
  patch: "box",
  line: "line",
  point: "point",
  probe: "point",
} as const;

export type Kind = keyof typeof SHAPES;
export const LOADS: Kind[] = ["area", "patch", "line", "point"];

export type Part = {
  kind: Kind;
  /** Of a box, the lower left and the upper right corner. */
  points: Vector[];
  section?: string;
  /** A panel's elements. */
  type?: string;
  size?: number;
  isClamped?: boolean;
  /** Without it, a wall or a column is rigid. */
  stiffness?: number;
  /** Of a springy wall that clamps, about its own line. */
  turning?: number;
  /** Downwards. */
  load?: number;
  case?: string;
  name?: string;
};

export function kindName(kind: Kind): string {
  const names: Record<Kind, string> = {
    panel: say("panel"),
    opening: say("opening"),
    wall: say("wall"),
    column: say("column"),
    beam: say("beam"),
    area: say("areaLoad"),
    patch: say("patchLoad"),
    line: say("lineLoad"),
    point: say("pointLoad"),
    probe: say("parts.probe"),
  };
  return names[kind];
}

export function ofKind(parts: Part[], ...kinds: Kind[]): Part[] {
  return parts.filter(({ kind }) => kinds.includes(kind));
}

/** Among the parts of its kind, from 1. */
export function numberOf(parts: Part[], part: Part): number {
  return ofKind(parts, part.kind).indexOf(part) + 1;
}

export function nameOf(parts: Part[], part: Part): string {
  return `${kindName(part.kind)} ${numberOf(parts, part)}`;
}

export function placeOf({ points }: Pick<Part, "points">): string {
  return String(points.map(({ x, y }) => [x, y]));
}

/** The file gives parts no ids, so a part is known by all that it says. */
export function keyOf(part: Part): string {
  const { kind, section, isClamped, stiffness, turning, load, name } = part;
  const values = [section, Boolean(isClamped), stiffness, turning, load, part.case, name];
  return JSON.stringify([kind, placeOf(part), ...values]);
}

/** Without round-off, so that edges which should meet do, and with a box's corners in order. */
export function placed(part: Part, points: Vector[]): Part {
  const round = (value: number): number => Number(value.toFixed(9)) + 0;
  const rounded = points.map(({ x, y }) => ({ x: round(x), y: round(y) }));
  const { low, high } = bounds(rounded);
  return { ...part, points: SHAPES[part.kind] === "box" ? [low, high] : rounded };
}

/** Anticlockwise. */
export function cornersOf(points: Vector[]): Vector[] {
  const { low, high } = bounds(points);
  return [low, { x: high.x, y: low.y }, high, { x: low.x, y: high.y }];
}

export function edgesOf(points: Vector[]): Vector[][] {
  const corners = cornersOf(points);
  return corners.map((corner, i) => [corner, at(corners, (i + 1) % 4)]);
}

export function isAlongAxis(points: Vector[]): boolean {
  const { size } = bounds(points);
  return (size.x === 0) !== (size.y === 0);
}

/** With its edges. */
export function contains(box: Part, { x, y }: Vector): boolean {
  const { low, high } = bounds(box.points);
  return low.x <= x && x <= high.x && low.y <= y && y <= high.y;
}

/** By more than an edge. */
export function overlap(a: Part, b: Part): boolean {
  const [one, other] = [bounds(a.points), bounds(b.points)];
  return (["x", "y"] as const).every(
    (axis) => one.low[axis] < other.high[axis] && other.low[axis] < one.high[axis],
  );
}

/** To a point or a line. */
export function gapTo(points: Vector[], point: Vector): number {
  const [from, span] = [at(points, 0), between(at(points, 0), at(points, -1))];
  const fraction = clamp(dot(between(from, point), span) / (dot(span, span) || 1), 0, 1);
  return lengthOf(between(along(from, span, fraction), point));
}

/** The parts that miss the slab, as far as points along them show. */
export function strays(parts: Part[]): Part[] {
  const [panels, openings] = [ofKind(parts, "panel"), ofKind(parts, "opening")];
  const hair = 1e-7 * lengthOf(bounds(panels.flatMap(({ points }) => points)).size);
  const isOnSlab = (point: Vector): boolean =>
    cornersOf([-hair, hair].map((by) => along(point, { x: by, y: by }))).some(
      (near) =>
        panels.some((panel) => contains(panel, near)) &&
        !openings.some((opening) => contains(opening, near)),
    );
  const SAMPLES = 64;
  return parts.filter((part) => {
    const { kind, points } = part;
    if (kind === "patch") return !panels.some((panel) => overlap(panel, part));
    if (SHAPES[kind] === "point") return !points.every(isOnSlab);
    if (SHAPES[kind] !== "line") return false;
    const samples = range(SAMPLES + 1).map((i) =>
      along(at(points, 0), between(at(points, 0), at(points, 1)), i / SAMPLES),
    );
    // A rigid wall or a beam may jut out, but what is given per length must lie on the slab.
    const isSpread = kind === "line" || part.stiffness !== undefined;
    return isSpread ? !samples.every(isOnSlab) : samples.filter(isOnSlab).length < 2;
  });
}
