// The lesson's models. Lengths are in m, and forces in kN.

import type { ModelFile } from "../../engine/model.ts";
import { bicubicUnitState, type PlateDofs } from "../../engine/theory.ts";
import { cornersOf, type Pair, sidesOf } from "../../kit/models/shapes.ts";

export const CONCRETE = { E: 3e7, nu: 0.2, t: 0.12 };
export const SIDE = 4;
/** Of an element of the 2 × 2 mesh, and of the single ones. */
export const ELEMENT_SIDE = SIDE / 2;
export const PRESSURE = 10;

function plate(corners: Pair[], count: number, nu = CONCRETE.nu): ModelFile {
  return {
    units: { length: "m", force: "kN" },
    sections: { slab: { ...CONCRETE, nu } },
    regions: [{ type: "plate-bfs", section: "slab", corners, divisions: [count, count] }],
  };
}

export function clampedPlate(count: number): ModelFile {
  const corners = cornersOf([0, 0], [SIDE, SIDE]);
  return {
    ...plate(corners, count),
    supports: sidesOf(corners).map((on) => ({ on, edge: "clamped" })),
    loads: [{ pz: -PRESSURE }],
    probes: [
      { name: "centre", at: [SIDE / 2, SIDE / 2] },
      { name: "edge", at: [0, SIDE / 2] },
    ],
  };
}

function prescribed(
  corners: Pair[],
  valuesAt: (x: number, y: number) => PlateDofs,
  nu?: number,
): ModelFile {
  const supports = corners.map((place) => ({ at: place, ...valuesAt(...place) }));
  return { ...plate(corners, 1, nu), supports };
}

/** One element around the origin, whose 16 unknowns are all given. */
export function bentElement(valuesAt: (x: number, y: number) => PlateDofs, nu?: number): ModelFile {
  const half = ELEMENT_SIDE / 2;
  return prescribed(cornersOf([-half, -half], [half, half]), valuesAt, nu);
}

/** The cubics count from 0: value and slope at the start, then value and slope at the end. */
export function shapeFunction(
  alongX: number,
  alongY: number,
  width = ELEMENT_SIDE,
  sign = 1,
): ModelFile {
  return prescribed(cornersOf([0, 0], [width, ELEMENT_SIDE]), (x, y) =>
    bicubicUnitState({ alongX, alongY, isRight: x > 0, isTop: y > 0, size: sign }),
  );
}

export function loadedElement(width: number): ModelFile {
  const corners = cornersOf([0, 0], [width, ELEMENT_SIDE]);
  return {
    ...prescribed(corners, () => ({ uz: 0, rx: 0, ry: 0, twist: 0 })),
    loads: [{ pz: -PRESSURE }],
  };
}
