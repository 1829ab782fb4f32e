// What lies under the pointer on a slab's plan.

import { best } from "../../../lists.ts";
import type { Vector } from "../../../views/structure/vector.ts";
import {
  contains,
  cornersOf,
  edgesOf,
  gapTo,
  type Kind,
  ofKind,
  type Part,
  SHAPES,
} from "./parts.ts";

/** Small things first, so that large ones do not hide them. */
const ORDER: Kind[] = [
  "column",
  "point",
  "probe",
  "beam",
  "wall",
  "line",
  "opening",
  "panel",
  "patch",
  "area",
];

export function partsAt(parts: Part[], point: Vector, reach: number): Part[] {
  const isOnPanel = ofKind(parts, "panel").some((panel) => contains(panel, point));
  const isHit = (part: Part): boolean => {
    if (part.kind === "area") return isOnPanel;
    return SHAPES[part.kind] === "box" ? contains(part, point) : gapTo(part.points, point) <= reach;
  };
  return ORDER.flatMap((kind) => ofKind(parts, kind).filter(isHit));
}

/** The points of a part that one tap makes: a line takes a whole edge, and a patch a whole panel. */
export function tapped(
  parts: Part[],
  kind: Kind,
  point: Vector,
  onGrid: Vector,
  reach: number,
): Vector[] | undefined {
  if (kind === "area") return [];
  if (SHAPES[kind] === "point") return [onGrid];
  if (kind === "patch")
    return ofKind(parts, "panel").find((panel) => contains(panel, point))?.points;
  if (SHAPES[kind] !== "line") return undefined;
  const boxes = ofKind(parts, "panel", "opening").map(({ points }) => points);
  const isAtCorner = boxes.flatMap(cornersOf).some((corner) => gapTo([corner], point) <= reach);
  const near = boxes.flatMap(edgesOf).filter((edge) => gapTo(edge, point) <= reach);
  if (isAtCorner || !near.length) return undefined;
  return best(near, (edge) => gapTo(edge, point)).toSorted((a, b) => a.x - b.x || a.y - b.y);
}
