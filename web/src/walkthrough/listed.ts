import { joined, type Tex, tex } from "../text/formula.tsx";
import type { Axes } from "./geometry.ts";
import type { Walk } from "./walk.ts";

/** The symbols of the first few DOFs, and dots for the rest. */
export function listed(walk: Walk, dofs: number[], axes: Axes, most = 6): Tex {
  const symbols = dofs
    .slice(0, most + 1)
    .map((dof, i) => (i < most ? walk.dofTex(dof, axes) : "…"));
  return joined(symbols, tex`,\;`);
}
