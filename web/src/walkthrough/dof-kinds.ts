// What each of the solver's kinds of DOF is. A new kind does not compile until it is listed here.

import type { Dof } from "../engine/engine.ts";

/** `order` says which derivative of a displacement it is. */
const KINDS: Record<Dof, { nature: "translation" | "rotation" | "other"; order: number }> = {
  ux: { nature: "translation", order: 0 },
  uy: { nature: "translation", order: 0 },
  uz: { nature: "translation", order: 0 },
  rx: { nature: "rotation", order: 1 },
  ry: { nature: "rotation", order: 1 },
  rz: { nature: "rotation", order: 1 },
  slope: { nature: "other", order: 1 },
  twist: { nature: "other", order: 2 },
  wxx: { nature: "other", order: 2 },
  wyy: { nature: "other", order: 2 },
  moment: { nature: "other", order: 0 },
};

export function isTranslation(kind: Dof): boolean {
  return KINDS[kind].nature === "translation";
}

/** About one of the axes. */
export function isRotation(kind: Dof): boolean {
  return KINDS[kind].nature === "rotation";
}

export function orderOf(kind: Dof): number {
  return KINDS[kind].order;
}
