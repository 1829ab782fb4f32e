// A cantilever of each element type: 3 long, and 2 wide if it has an area.

import { readFileSync } from "node:fs";

export const TYPES = Object.keys(
  JSON.parse(readFileSync("tests/compatibility/0.1.0/element-types.json", "utf8")),
);

export const hasArea = (type) => /^(tri|quad|plate|shell)/.test(type);

/** Under a force of −2 at the corner (4, 0). EA is 1000. */
export function cantilever(type) {
  const isAcross = /^(plate|shell|grillage|membrane)/.test(type);
  const force = isAcross ? "fz" : /^(spring|truss|bar)/.test(type) ? "fx" : "fy";
  const held = { ux: 0, uy: 0, uz: 0, rx: 0, ry: 0, rz: 0 };
  const [start, end, far, back] = [
    [1, 0],
    [4, 0],
    [4, 2],
    [1, 2],
  ];
  const layout = hasArea(type)
    ? { corners: [start, end, far, back], divisions: [2, 1] }
    : { corners: [start, end], divisions: [2] };
  const support = hasArea(type)
    ? { on: [start, back], ...(type.startsWith("plate") ? { edge: "clamped" } : held) }
    : { at: start, ...held };
  return {
    units: { length: "m", force: "kN" },
    sections: { s: { E: 1e4, nu: 0.2, t: 0.3, A: 0.1, I: 0.02, GJ: 50, k: 70, tension: 9 } },
    regions: [{ type, section: "s", ...layout }],
    supports: [support, ...(type === "truss" ? [{ on: [start, end], uy: 0 }] : [])],
    loads: [{ at: end, [force]: -2 }],
  };
}
