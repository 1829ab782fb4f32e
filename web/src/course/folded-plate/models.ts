// A T-beam in three models, and a folded roof.

import type { ModelFile } from "../../engine/model.ts";
import { teeOfMiddleSurfaces } from "../../engine/theory.ts";
import { cornersOf, line } from "../../kit/models/shapes.ts";
import { at, range } from "../../lists.ts";

type Point = [number, number, number];
/** y and z. */
type Place = [number, number];

const UNITS = { length: "m", force: "kN" };
const CONCRETE = { E: 3e7, nu: 0.2 };

export const SPAN = 8;
export const LOAD = 50;
export const FLANGE = 0.12;
/** Its depth counts from the middle of the flange. */
export const WEB = { t: 0.25, depth: 0.8 };
const ALONG = 16;
const MIDDLE = SPAN / 2;
const AXIS = line(0, 0, SPAN, 0);

function across(x: number, from: Place, to: Place): [Point, Point] {
  return [
    [x, ...from],
    [x, ...to],
  ];
}

/** A strip that runs the whole length, with a diaphragm at both ends. */
function face(
  section: string,
  length: number,
  ends: [Place, Place],
  divisions: number[],
  grading = 1,
) {
  const [near, far] = [across(0, ...ends), across(length, ...ends)];
  const corners = [near[0], ...far, near[1]];
  return {
    region: { type: "shell4", section, corners, divisions, grading: [1, grading] },
    supports: [near, far].map((on) => ({ on, uy: 0, uz: 0, rx: 0 })),
  };
}

/** Loaded along its web. The flange lies at z = 0. */
export function tBeam(width: number): ModelFile {
  const faces = [
    ...[1, -1].map((side) =>
      face(
        "flange",
        SPAN,
        [
          [0, 0],
          [(side * width) / 2, 0],
        ],
        [ALONG, 6],
        1 + width,
      ),
    ),
    face(
      "web",
      SPAN,
      [
        [0, 0],
        [0, -WEB.depth],
      ],
      [ALONG, 2],
    ),
  ];
  return {
    units: UNITS,
    sections: { flange: { ...CONCRETE, t: FLANGE }, web: { ...CONCRETE, t: WEB.t } },
    regions: faces.map(({ region }) => region),
    supports: [...faces.flatMap(({ supports }) => supports), { at: [MIDDLE, 0, 0], ux: 0 }],
    loads: [{ on: AXIS, qz: -LOAD }],
    probes: [{ name: "bottom", at: [MIDDLE, 0, -WEB.depth] }],
    cuts: [{ name: "flange", on: across(MIDDLE, [-width / 2, 0], [width / 2, 0]) }],
  };
}

/** For the same middle surfaces. The slab brings its own bending stiffness. */
function inertia(flangeWidth: number): number {
  return teeOfMiddleSurfaces({
    flangeWidth,
    flangeThickness: FLANGE,
    webWidth: WEB.t,
    depth: WEB.depth,
  }).member;
}

/** The whole slab bends, and a member stands for the T-beam with a flange of the `counted` width. */
export function slabWithMember(width: number, counted: number): ModelFile {
  const corners = cornersOf([0, -width / 2], [SPAN, width / 2]);
  return {
    units: UNITS,
    sections: { slab: { ...CONCRETE, t: FLANGE }, beam: { E: CONCRETE.E, I: inertia(counted) } },
    regions: [
      { type: "plate-mitc4", section: "slab", corners, divisions: [ALONG, 8] },
      { type: "grillage", section: "beam", corners: AXIS, divisions: "mesh" },
    ],
    supports: [0, SPAN].map((x) => ({ on: line(x, -width / 2, x, width / 2), edge: "simple" })),
    loads: [{ on: AXIS, qz: -LOAD }],
    probes: [{ name: "bottom", at: [MIDDLE, 0] }],
  };
}

/** The web seen from the side, with the `counted` flange as bars along its top. */
export function wallWithBars(counted: number): ModelFile {
  const corners = cornersOf([0, -WEB.depth], [SPAN, 0]);
  return {
    units: UNITS,
    sections: { web: { ...CONCRETE, t: WEB.t }, flange: { E: CONCRETE.E, A: counted * FLANGE } },
    regions: [
      { type: "quad4-hybrid", section: "web", corners, divisions: [ALONG, 2] },
      { type: "truss", section: "flange", corners: AXIS, divisions: "mesh" },
    ],
    supports: [
      ...[0, SPAN].map((x) => ({ on: line(x, -WEB.depth, x, 0), uy: 0 })),
      { at: [MIDDLE, 0], ux: 0 },
    ],
    loads: [{ on: AXIS, qy: -LOAD }],
    probes: [{ name: "bottom", at: [MIDDLE, -WEB.depth] }],
  };
}

export const ROOF = { span: 12, faceWidth: 1.5, t: 0.1 };

/** Three of many waves, under their own weight. A `drilling` of 0 leaves out that spring. */
export function roof(rise: number, drilling?: number, divisions = [12, 3]): ModelFile {
  const folds = range(7).map((i): Place => [i * ROOF.faceWidth, i % 2 ? 0 : rise]);
  const faces = range(6).map((i) =>
    face("roof", ROOF.span, [at(folds, i), at(folds, i + 1)], divisions),
  );
  const mirrors = [0, 6].map((i) => ({
    on: [0, ROOF.span].map((x) => [x, ...at(folds, i)]),
    uy: 0,
    rx: 0,
    rz: 0,
  }));
  const valley = [ROOF.span / 2, ...at(folds, 3)];
  return {
    units: UNITS,
    sections: {
      roof: { ...CONCRETE, t: ROOF.t, rho: 2.5, ...(drilling !== undefined && { drilling }) },
    },
    regions: faces.map(({ region }) => region),
    supports: [...faces.flatMap(({ supports }) => supports), ...mirrors, { at: valley, ux: 0 }],
    loads: [{ gravity: [0, 0, -10] }],
    probes: [{ name: "valley", at: valley }],
  };
}
