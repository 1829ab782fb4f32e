// The walls on which the element types are compared.

import type { Load, ModelFile } from "../../engine/model.ts";
import { at, range } from "../../lists.ts";

export const TYPES = ["tri3", "quad4", "quad4-hybrid", "tri6", "quad8"] as const;
export type ElementType = (typeof TYPES)[number];
export type Pair = [number, number];
type Region = NonNullable<ModelFile["regions"]>[number];

export const CONCRETE = { E: 3e7, nu: 0.2, t: 0.2 };
export const WALL = { units: { length: "m", force: "kN" }, sections: { wall: CONCRETE } };

export function line(x1: number, y1: number, x2: number, y2: number): [Pair, Pair] {
  return [
    [x1, y1],
    [x2, y2],
  ];
}

function rectangle(type: ElementType, [[x1, y1], [x2, y2]]: [Pair, Pair], divisions: Pair): Region {
  const corners = [...line(x1, y1, x2, y1), ...line(x2, y2, x1, y2)];
  return { type, section: "wall", corners, divisions };
}

/** The cells that give a type no more unknowns than a linear one has, with the left edge held. */
export function atEqualCost(type: ElementType, [along, across]: Pair): Pair {
  if (type === "tri6") return [along / 2, across / 2];
  if (type !== "quad8") return [along, across];
  const nodesPerColumn = 1.5 * across + 2;
  return [Math.floor((along * (across + 1)) / nodesPerColumn), across / 2];
}

export const BEAM = { length: 4, depth: 0.5, moment: 50, force: 20 };
const { length, depth, moment, force } = BEAM;
const ROOT = line(0, 0, 0, depth);
const END = line(length, 0, length, depth);
const EDGE_LOAD = (6 * moment) / depth ** 2;
const TIP = { name: "tip", at: [length, depth / 2] };

/** Hand checks from beam theory. With the force, Timoshenko's shear term is included. */
const EI = (CONCRETE.E * CONCRETE.t * depth ** 3) / 12;
const GAS = ((5 / 6) * CONCRETE.E * CONCRETE.t * depth) / (2 + 2 * CONCRETE.nu);
export const BEAM_THEORY = {
  moment: (moment * length ** 2) / (2 * EI),
  force: (force * length ** 3) / (3 * EI) + (force * length) / GAS,
};

/** The root may contract freely, so that beam theory is the exact solution. */
export function bentBeam(type: ElementType, cells: Pair): ModelFile {
  return {
    ...WALL,
    regions: [rectangle(type, line(0, 0, length, depth), cells)],
    supports: [
      { on: ROOT, ux: 0 },
      { at: [0, 0], uy: 0 },
    ],
    loads: [{ on: END, qx: [-EDGE_LOAD, EDGE_LOAD] }],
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
    const [x, shift] = [(i * length) / count, i % count ? (-1) ** i * lean : 0];
    return line(x - shift, 0, x + shift, depth);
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

/** The published deflection of the middle of the loaded edge. */
export const COOK_TIP = 23.97;

export function cook(type: ElementType, divisions: Pair): ModelFile {
  const corners = [...line(0, 0, 48, 44), ...line(48, 60, 0, 44)];
  return {
    sections: { wall: { E: 1, nu: 1 / 3, t: 1 } },
    regions: [{ type, section: "wall", corners, divisions }],
    supports: [{ on: line(0, 0, 0, 44), ux: 0, uy: 0 }],
    loads: [{ on: line(48, 44, 48, 60), qy: 1 / 16 }],
    probes: [{ name: "tip", at: [48, 52] }],
  };
}

export const SHORT = { length: 2, depth: 1, force: 100 };

/** A frame for it that leaves room for the label of its load. */
export const WITH_LOAD = line(-0.1, 0, 2.65, 1);

/** A cantilever that is deep enough to show its stresses, with a free upper and lower edge. */
export function bracket(type: ElementType, layers: number): ModelFile {
  return {
    ...WALL,
    regions: [rectangle(type, line(0, 0, SHORT.length, SHORT.depth), [2 * layers, layers])],
    supports: [{ on: line(0, 0, 0, SHORT.depth), ux: 0, uy: 0 }],
    loads: [
      { on: line(SHORT.length, 0, SHORT.length, SHORT.depth), qy: -SHORT.force / SHORT.depth },
    ],
  };
}

/** A strip in tension whose left half is thicker. Without ν, each half has a uniform stress. */
export function steppedStrip(ratio: number): ModelFile {
  const thin = { ...CONCRETE, nu: 0 };
  return {
    ...WALL,
    sections: { thick: { ...thin, t: ratio * thin.t }, wall: thin },
    regions: [
      { ...rectangle("quad4", line(0, 0, 1, 1), [4, 4]), section: "thick" },
      rectangle("quad4", line(1, 0, 2, 1), [4, 4]),
    ],
    supports: [{ on: line(0, 0, 0, 1), ux: 0, uy: 0 }],
    loads: [{ on: line(2, 0, 2, 1), qx: 120 }],
  };
}

export const MIDSPAN = line(2.4, 1.8, 2.4, 2.4);

/** Half of a wall with an opening 2.4 wide, in square cells. */
export function lintel(type: ElementType, layers: number): ModelFile {
  return {
    ...WALL,
    regions: [
      rectangle(type, line(0, 0, 1.2, 1.8), [2 * layers, 3 * layers]),
      rectangle(type, line(0, 1.8, 2.4, 2.4), [4 * layers, layers]),
    ],
    supports: [
      { on: line(0, 0, 1.2, 0), ux: 0, uy: 0 },
      { on: MIDSPAN, ux: 0 },
    ],
    loads: [{ on: line(0, 2.4, 2.4, 2.4), qy: -100 }],
    probes: [{ name: "soffit", at: MIDSPAN[0] }],
  };
}
