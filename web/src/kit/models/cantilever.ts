// A slender cantilever, modelled as a wall.

import type { Load, ModelFile } from "../../engine/model.ts";
import { bendingEdgeLoad, cantileverDeflections } from "../../engine/theory.ts";
import { at, range } from "../../lists.ts";
import type { Pair } from "./shapes.ts";
import { line } from "./shapes.ts";
import type { ElementType, Region } from "./walls.ts";
import { CONCRETE, rectangle, WALL } from "./walls.ts";

export const BEAM = { length: 4, depth: 0.5, moment: 50, force: 20 };
const { length, depth, moment, force } = BEAM;
const ROOT = line(0, 0, 0, depth);
const END = line(length, 0, length, depth);
const TIP = { name: "tip", at: [length, depth / 2] };

/** The deflections of the tip. With the force, Timoshenko's shear term is included. */
export function beamTheory(): ReturnType<typeof cantileverDeflections> {
  return cantileverDeflections({ ...BEAM, E: CONCRETE.E, nu: CONCRETE.nu, width: CONCRETE.t });
}

/** The root may contract freely, so that beam theory is the exact solution. */
export function bentBeam(type: ElementType, cells: Pair): ModelFile {
  const edgeLoad = bendingEdgeLoad({ moment, depth });
  return {
    ...WALL,
    regions: [rectangle(type, line(0, 0, length, depth), cells)],
    supports: [
      { on: ROOT, ux: 0 },
      { at: [0, 0], uy: 0 },
    ],
    loads: [{ on: END, qx: [-edgeLoad, edgeLoad] }],
    // At the height of the held point, lateral contraction adds nothing.
    probes: [{ name: "tip", at: [length, 0] }],
  };
}

export function cantilever(type: ElementType, cells: Pair): ModelFile {
  const load: Load = { on: END, qy: -force / depth };
  return {
    ...bentBeam(type, cells),
    supports: [{ on: ROOT, ux: 0, uy: 0 }],
    loads: [load],
    probes: [TIP],
  };
}

/** One layer of cells, whose inner sides lean to the left and to the right in turn. */
export function skewedBeam(type: ElementType, degrees: number): ModelFile {
  const count = 4;
  const lean = (depth / 2) * Math.tan((degrees * Math.PI) / 180);
  const sides = range(count + 1).map((i) => {
    const [x, offset] = [(i * length) / count, i % count ? (-1) ** i * lean : 0];
    return line(x - offset, 0, x + offset, depth);
  });
  const regions = range(count).map((i): Region => {
    const [left, right] = [at(sides, i), at(sides, i + 1)];
    const corners = [left[0], right[0], right[1], left[1]];
    return { type, section: "wall", corners, divisions: [1, 1] };
  });
  return { ...bentBeam(type, [count, 1]), regions };
}

/** Each element is `growth` times as long as the one before it. */
export function gradedCantilever(
  type: ElementType,
  growth: number,
  cells: Pair = [8, 2],
): ModelFile {
  const grading = [growth ** cells[0], 1];
  const region = { ...rectangle(type, line(0, 0, length, depth), cells), grading };
  return { ...cantilever(type, cells), regions: [region] };
}
