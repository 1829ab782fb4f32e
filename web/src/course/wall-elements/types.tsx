// How the element types are named, chosen and followed through a series of meshes.

import type { Curve, Layer } from "../../engine/studies.ts";
import { colourOf } from "../../kit/models/wall-types.tsx";
import type { ElementType } from "../../kit/models/walls.ts";

/** A curve for a type, with a ring on the mesh that is shown. */
export function track(type: ElementType, { x, y }: Curve, present: number): Layer[] {
  const colour = colourOf(type);
  const ring = { x: x.slice(present, present + 1), y: y.slice(present, present + 1) };
  return [
    { curves: [{ x, y }], colour, look: "dotted", label: type },
    { curves: [ring], colour, look: "rings" },
  ];
}

export function oneByOne(types: readonly ElementType[]): Record<number, number> {
  return Object.fromEntries(types.map((type, i) => [colourOf(type), 0.3 + 0.4 * i]));
}
