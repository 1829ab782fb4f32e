// The lesson's models. Lengths are in m, and forces in kN.

import { solved } from "../../engine/engine.ts";
import { type Field, fieldOf } from "../../engine/fields.ts";
import type { ModelFile, Support } from "../../engine/model.ts";

export const CONCRETE = { E: 3e7, nu: 0.2, t: 0.12 };
export const SIDE = 4;
/** Of an element of the 2 × 2 mesh, and of the single ones. */
export const ELEMENT_SIDE = SIDE / 2;
export const PRESSURE = 10;

type Pair = [number, number];

function rectangle([left, bottom]: Pair, [right, top]: Pair): Pair[] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

function plate(corners: Pair[], count: number, nu = CONCRETE.nu): ModelFile {
  return {
    units: { length: "m", force: "kN" },
    sections: { slab: { ...CONCRETE, nu } },
    regions: [{ type: "plate-bfs", section: "slab", corners, divisions: [count, count] }],
  };
}

export function clampedPlate(count: number): ModelFile {
  const corners = rectangle([0, 0], [SIDE, SIDE]);
  return {
    ...plate(corners, count),
    supports: corners.map((corner, i) => ({
      on: [corner, corners[(i + 1) % 4] as Pair],
      edge: "clamped",
    })),
    loads: [{ pz: -PRESSURE }],
    probes: [
      { name: "centre", at: [SIDE / 2, SIDE / 2] },
      { name: "edge", at: [0, SIDE / 2] },
    ],
  };
}

/** A deflection and its derivatives at a corner. */
export interface Corner {
  w: number;
  wx: number;
  wy: number;
  wxy: number;
}

function prescribed(
  corners: Pair[],
  valuesAt: (x: number, y: number) => Corner,
  nu?: number,
): ModelFile {
  const supports = corners.map((place): Support => {
    const { w, wx, wy, wxy } = valuesAt(...place);
    return { at: place, uz: w, rx: wy, ry: -wx, twist: wxy };
  });
  return { ...plate(corners, 1, nu), supports };
}

/** One element around the origin, whose 16 unknowns are all given. */
export function bentElement(valuesAt: (x: number, y: number) => Corner, nu?: number): ModelFile {
  const half = ELEMENT_SIDE / 2;
  return prescribed(rectangle([-half, -half], [half, half]), valuesAt, nu);
}

/** The cubics count from 0: value and slope at the start, then value and slope at the end. */
export function shapeFunction(
  alongX: number,
  alongY: number,
  width = ELEMENT_SIDE,
  sign = 1,
): ModelFile {
  const ends = (cubic: number, isEnd: boolean, size: number): Pair =>
    [0, 1].map((order) => size * Number(cubic === order + (isEnd ? 2 : 0))) as Pair;
  return prescribed(rectangle([0, 0], [width, ELEMENT_SIDE]), (x, y) => {
    const [[f, df], [g, dg]] = [ends(alongX, x > 0, sign), ends(alongY, y > 0, 1)];
    return { w: f * g, wx: df * g, wy: f * dg, wxy: df * dg };
  });
}

export function loadedElement(width: number): ModelFile {
  const corners = rectangle([0, 0], [width, ELEMENT_SIDE]);
  return {
    ...prescribed(corners, () => ({ w: 0, wx: 0, wy: 0, wxy: 0 })),
    loads: [{ pz: -PRESSURE }],
  };
}

export function solvedField(model: ModelFile): Field {
  return solved(fieldOf(model));
}
