// Between a model file and the parts of a slab. A file that says more than parts can is no slab here.

import type { Load, ModelFile, Support } from "../../../engine/model.ts";
import { at } from "../../../lists.ts";
import { bounds, type Vector } from "../../../views/structure/vector.ts";
import type { Entry } from "../columns.ts";
import {
  cornersOf,
  isAlongAxis,
  type Kind,
  LOADS,
  ofKind,
  overlap,
  type Part,
  placeOf,
} from "./parts.ts";

type Region = NonNullable<ModelFile["regions"]>[number];

/** For each load, the keys of its place and of its value. */
const LOAD_KEYS: [Kind, string | undefined, string][] = [
  ["area", undefined, "pz"],
  ["patch", "within", "pz"],
  ["line", "on", "qz"],
  ["point", "at", "fz"],
];

function hasOnly(entry: object, ...keys: (string | undefined)[]): boolean {
  return Object.entries(entry).every(([key, value]) => value === undefined || keys.includes(key));
}

/** Empty unless there are `count` of them, all in the plane. */
function pointsOf(list: unknown, count: number): Vector[] {
  const isFlat = (point: unknown): boolean => Array.isArray(point) && !point[2];
  return Array.isArray(list) && list.length === count && list.every(isFlat)
    ? list.map(([x = 0, y = 0]) => ({ x, y }))
    : [];
}

function boxOf(outline: unknown): Vector[] | undefined {
  const corners = pointsOf(outline, 4);
  const { low, high } = bounds(corners);
  const isRectangle =
    new Set(corners.map(({ x, y }) => `${x} ${y}`)).size === 4 &&
    low.x < high.x &&
    low.y < high.y &&
    corners.every((corner, i) => isAlongAxis([corner, at(corners, i - 1)]));
  return isRectangle ? [low, high] : undefined;
}

function lineOf(ends: unknown): Vector[] | undefined {
  const points = pointsOf(ends, 2);
  return points.length && isAlongAxis(points) ? points : undefined;
}

function turningKey(points: Vector[]): "rx" | "ry" {
  return bounds(points).size.y === 0 ? "rx" : "ry";
}

function fromRegion(region: Region): Part | undefined {
  const { type, section, size } = region;
  if (type === "grillage") {
    const points = lineOf(region.corners);
    const isPlain = hasOnly(region, "type", "section", "corners", "divisions");
    return points && isPlain && region.divisions === "mesh"
      ? { kind: "beam", points, section }
      : undefined;
  }
  const points = boxOf(region.outline);
  const isPlain = hasOnly(region, "type", "section", "outline", "openings", "size");
  return points && isPlain && String(type).startsWith("plate") && typeof size === "number"
    ? { kind: "panel", points, section, type: String(type), size }
    : undefined;
}

function fromBearing(entry: Support, isSpring: boolean): Part | undefined {
  const [point, points] = [pointsOf([entry.at], 1), lineOf(entry.on)];
  const stiffness = isSpring ? entry.uz : undefined;
  if (isSpring && !stiffness) return undefined;
  if (point.length && hasOnly(entry, "at", "uz") && (isSpring || entry.uz === 0))
    return { kind: "column", points: point, stiffness };
  if (!points) return undefined;
  if (isSpring) {
    const turning = entry[turningKey(points)];
    return hasOnly(entry, "on", "uz", turningKey(points))
      ? { kind: "wall", points, stiffness, turning, isClamped: turning !== undefined }
      : undefined;
  }
  return hasOnly(entry, "on", "edge") && (entry.edge === "simple" || entry.edge === "clamped")
    ? { kind: "wall", points, isClamped: entry.edge === "clamped" }
    : undefined;
}

function fromLoad(entry: Load): Part | undefined {
  const [kind, place, key] = LOAD_KEYS.find(([, ...keys]) => hasOnly(entry, "case", ...keys)) ?? [];
  const value = key && entry[key];
  if (!kind || typeof value !== "number") return undefined;
  const points = place === "at" ? pointsOf([entry.at], 1) : pointsOf(place && entry[place], 2);
  if (place && !points.length) return undefined;
  const { low, high } = bounds(points);
  return {
    kind,
    points: kind === "patch" ? [low, high] : points,
    load: 0 - value,
    case: entry.case === "default" ? undefined : entry.case,
  };
}

function fromProbe(entry: Entry): Part | undefined {
  const points = pointsOf([entry.at], 1);
  return points.length && hasOnly(entry, "name", "at")
    ? { kind: "probe", points, name: String(entry.name) }
    : undefined;
}

/** Undefined unless each panel lists just the openings that reach into it. */
function openingsOf(regions: Region[], parts: Part[]): Part[] | undefined {
  const listed = regions.map(({ openings = [] }) => (openings as unknown[]).map(boxOf));
  if (listed.flat().includes(undefined)) return undefined;
  const own = listed.map((boxes) =>
    boxes.map((points = []): Part => ({ kind: "opening", points })),
  );
  const all = [...new Map(own.flat().map((opening) => [placeOf(opening), opening])).values()];
  const agrees = (panel: Part, i: number): boolean =>
    panel.kind !== "panel" ||
    all.every((one) => overlap(panel, one) === at(own, i).map(placeOf).includes(placeOf(one)));
  return parts.every(agrees) ? all : undefined;
}

/**
 * The order in which the parts were written, by the list of regions that went with them. The file
 * sorts walls into supports and springs, but a row of a table must not move while it is edited.
 */
const orders = new WeakMap<Region[], string[]>();

function orderKey(part: Part): string {
  return `${part.kind} ${placeOf(part)}`;
}

function inOrder(parts: Part[], order: string[] = []): Part[] {
  const rank = (part: Part): number => order.indexOf(orderKey(part));
  const mayMove: Kind[] = ["wall", "column", "opening"];
  const others = parts.filter(({ kind }) => !mayMove.includes(kind));
  return [...others, ...ofKind(parts, ...mayMove).toSorted((a, b) => rank(a) - rank(b))];
}

function read(model: ModelFile): Part[] | undefined {
  const { regions = [], supports = [], springs = [], loads = [] } = model;
  const listed = [model.nodes, model.elements, model.masses, model.constraints];
  if (listed.some((list) => list?.length)) return undefined;
  const all = [
    ...regions.map(fromRegion),
    ...supports.map((entry) => fromBearing(entry, false)),
    ...springs.map((entry) => fromBearing(entry, true)),
    ...loads.map(fromLoad),
    ...((model.probes ?? []) as Entry[]).map(fromProbe),
  ];
  const parts = all.filter((part) => part !== undefined);
  if (parts.length < all.length || !plateSections(model).length) return undefined;
  const panels = ofKind(parts, "panel");
  if (panels.some((a, i) => panels.slice(0, i).some((b) => overlap(a, b)))) return undefined;
  const openings = openingsOf(regions, parts);
  return openings && inOrder([...parts, ...openings], orders.get(regions));
}

const known = new WeakMap<ModelFile, Part[] | undefined>();

/** Undefined for a model that the slab's tools cannot represent. */
export function partsOf(model: ModelFile): Part[] | undefined {
  if (!known.has(model)) known.set(model, read(model));
  return known.get(model);
}

export function plateSections({ sections = {} }: ModelFile): string[] {
  return Object.keys(sections).filter((name) => sections[name]?.t !== undefined);
}

function pairs(points: Vector[]): number[][] {
  return points.map(({ x, y }) => [x, y]);
}

function toRegion(part: Part, openings: Part[]): Region {
  const { kind, points, type, section = "", size } = part;
  if (kind === "beam")
    return { type: "grillage", section, corners: pairs(points), divisions: "mesh" };
  const own = openings.filter((opening) => overlap(opening, part));
  return {
    type,
    section,
    outline: pairs(cornersOf(points)),
    size,
    openings: own.length ? own.map((opening) => pairs(cornersOf(opening.points))) : undefined,
  };
}

function toBearing({ kind, points, stiffness, turning, isClamped }: Part): Support {
  if (kind === "column") return { at: pairs(points)[0], uz: stiffness ?? 0 };
  return stiffness === undefined
    ? { on: pairs(points), edge: isClamped ? "clamped" : "simple" }
    : { on: pairs(points), uz: stiffness, [turningKey(points)]: turning };
}

function toLoad(part: Part): Load {
  const [, place, key = ""] = LOAD_KEYS.find(([kind]) => kind === part.kind) ?? [];
  const points = pairs(part.points);
  return {
    case: part.case,
    [key]: 0 - (part.load ?? 0),
    ...(place && { [place]: place === "at" ? points[0] : points }),
  };
}

/** All else in the model stays as it is. */
export function withParts(model: ModelFile, parts: Part[]): ModelFile {
  const bearings = ofKind(parts, "wall", "column");
  const openings = ofKind(parts, "opening");
  const unlessEmpty = <T>(list: T[]): T[] | undefined => (list.length ? list : undefined);
  const regions = ofKind(parts, "panel", "beam").map((part) => toRegion(part, openings));
  orders.set(regions, parts.map(orderKey));
  return {
    ...model,
    regions: unlessEmpty(regions),
    supports: unlessEmpty(bearings.filter(({ stiffness }) => !stiffness).map(toBearing)),
    springs: unlessEmpty(bearings.filter(({ stiffness }) => stiffness).map(toBearing)),
    loads: unlessEmpty(ofKind(parts, ...LOADS).map(toLoad)),
    probes: unlessEmpty(
      ofKind(parts, "probe").map(({ name, points }) => ({ name, at: pairs(points)[0] })),
    ),
  };
}
