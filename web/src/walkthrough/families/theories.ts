// Which family of slides an element belongs to, by the theory that the solver names.

import type { Theory } from "../../engine/engine.ts";

export function isWall(theory: Theory): boolean {
  return theory === "plane-elasticity";
}

export function isPlate(theory: Theory): boolean {
  return theory === "kirchhoff-plate" || theory === "mindlin-plate";
}

/** Whether an element lies level and is loaded across its plane. */
export function isLevel(theory: Theory): boolean {
  return isPlate(theory) || theory === "grillage";
}
