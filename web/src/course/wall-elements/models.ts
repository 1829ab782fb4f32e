// The walls on which the element types are compared.

import type { ModelFile } from "../../engine/model.ts";
import type { Pair } from "../../kit/models/shapes.ts";
import { line } from "../../kit/models/shapes.ts";
import type { ElementType } from "../../kit/models/walls.ts";
import { CONCRETE, rectangle, WALL } from "../../kit/models/walls.ts";

/** The cells that give a type no more unknowns than a linear one has, with the left edge held. */
export function atEqualCost(type: ElementType, [along, across]: Pair): Pair {
  if (type === "tri6") return [along / 2, across / 2];
  if (type !== "quad8") return [along, across];
  const nodesPerColumn = 1.5 * across + 2;
  return [Math.floor((along * (across + 1)) / nodesPerColumn), across / 2];
}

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
