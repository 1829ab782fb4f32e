// How the element types are followed through a series of meshes.

import type { Curve, Layer } from "../../engine/studies.ts";
import { marked } from "../../kit/curves.tsx";
import { colourOf } from "../../kit/models/wall-types.tsx";
import type { ElementType } from "../../kit/models/walls.ts";
import { at } from "../../lists.ts";

/** A curve for a type, with a ring on the mesh at the index `present`. */
export function typeCurve(
  type: ElementType,
  curve: Curve,
  present: number,
  hasRing = true,
): Layer[] {
  return marked(curve, at(curve.x, present), colourOf(type), type).slice(0, hasRing ? 2 : 1);
}

export function oneByOne(types: readonly ElementType[]): Record<number, number> {
  return Object.fromEntries(types.map((type, i) => [colourOf(type), 0.3 + 0.4 * i]));
}
