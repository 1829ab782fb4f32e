// The lesson's walls: with a beam, on bearings of several kinds, and with a flange.

import type { ModelFile } from "../../engine/model.ts";
import { rectangleSection } from "../../engine/theory.ts";
import type { Pair } from "../../kit/models/shapes.ts";
import { line } from "../../kit/models/shapes.ts";
import type { ElementType, Region } from "../../kit/models/walls.ts";
import { CONCRETE, rectangle, WALL } from "../../kit/models/walls.ts";
import { range } from "../../lists.ts";

type Segment = [Pair, Pair];

function cellsIn(length: number, size: number): number {
  return Math.round(length / size);
}

function inSquares(type: ElementType, diagonal: Segment, size: number): Region {
  const [[x1, y1], [x2, y2]] = diagonal;
  return rectangle(type, diagonal, [cellsIn(x2 - x1, size), cellsIn(y2 - y1, size)]);
}

function frames(section: string, corners: Segment, count: number): Region {
  return { type: "frame", section, corners, divisions: [count] };
}

export const BEAM = { span: 4.8, depth: 0.6, load: 60 };
const { span, depth } = BEAM;
const { E, nu, t } = CONCRETE;
const beamSection = (): ReturnType<typeof rectangleSection> =>
  rectangleSection({ width: t, depth, E, nu });
const PIER = line(-2.4, -1.8, 0, 1.8);
const [[BACK, FOOT], [, HEAD]] = PIER;
const BETWEEN_FLOORS = [FOOT, HEAD].map((y) => ({ on: line(BACK, y, 0, y), ux: 0, uy: 0 }));

/** The first member is the beam's at the wall. */
function joined(size: number, sections: ModelFile["sections"], joint: Region[]): ModelFile {
  const axis = line(0, 0, span, 0);
  return {
    ...WALL,
    sections: { ...WALL.sections, beam: beamSection(), ...sections },
    regions: [frames("beam", axis, 4), ...joint, inSquares("quad4", PIER, size)],
    supports: [{ at: [span, 0], uy: 0 }, ...BETWEEN_FLOORS],
    loads: [{ on: axis, qy: -BEAM.load }],
  };
}

export function atOneNode(size: number): ModelFile {
  return joined(size, {}, []);
}

export function extended(size: number, length: number): ModelFile {
  return joined(size, {}, [frames("beam", line(-length, 0, 0, 0), cellsIn(length, size))]);
}

export function withEndPlate(size: number): ModelFile {
  const { A, I, GAs } = beamSection();
  const plate = { E, A: A / 4, I: 10 * I, GAs: 10 * GAs };
  const face = line(0, -depth / 2, 0, depth / 2);
  return joined(size, { plate }, [frames("plate", face, cellsIn(depth, size))]);
}

/** As in a beam table: the end is clamped, and shear deforms nothing. */
export function fullyFixed(size: number): ModelFile {
  const { A, I } = beamSection();
  const model = joined(size, { beam: { E, A, I } }, []);
  return { ...model, supports: [...(model.supports ?? []), { at: [0, 0], ux: 0, uy: 0, rz: 0 }] };
}

/** Where the beam of wall elements is cut. The first cut lies just outside the wall. */
export const STATIONS = range(16).map((i) => 1e-5 + (i * span) / 16);

/** The beam's elements shorten towards the wall, so that its corners hardly disturb the first cut. */
export function allWall(): ModelFile {
  const across = (x: number): Segment => line(x, -depth / 2, x, depth / 2);
  const beam = inSquares("quad8", line(0, -depth / 2, span, depth / 2), 0.15);
  return {
    ...WALL,
    regions: [inSquares("quad8", PIER, 0.15), { ...beam, divisions: [24, 4], grading: [10, 1] }],
    supports: [{ at: [span, 0], uy: 0 }, ...BETWEEN_FLOORS],
    loads: [{ on: line(0, depth / 2, span, depth / 2), qy: -BEAM.load }],
    cuts: STATIONS.map((x, i) => ({ name: `cut ${i}`, on: across(x) })),
  };
}

export const LOAD = 200;
const PAD = 0.4;
const STIFF = { E, A: 100, I: 10 };
/** A plate that lets the wall stretch along it, as a held line or springs do. */
const SMOOTH = { ...STIFF, A: 1e-6 };

/** A wall on stiff plates, each of which can rock on a support at its middle. */
function onPlates(places: number[], height: number, plate: typeof STIFF): ModelFile {
  const [left, right] = [Math.min(...places) - PAD / 2, Math.max(...places) + PAD / 2];
  const plates = places.map((x) => frames("plate", line(x - PAD / 2, 0, x + PAD / 2, 0), 2));
  return {
    ...WALL,
    sections: { ...WALL.sections, plate },
    regions: [inSquares("quad8", line(left, 0, right, height), PAD), ...plates],
    loads: [{ on: line(left, height, right, height), qy: -LOAD }],
  };
}

export const DEEP = { span: 6, height: 3.2 };
export const DEEP_MIDSPAN = line(DEEP.span / 2, 0, DEEP.span / 2, DEEP.height);

/** The right support gives way by this much, in m, or slides freely. */
export function deepBeam(give?: number): ModelFile {
  const right = [DEEP.span, 0];
  return {
    ...onPlates([0, DEEP.span], DEEP.height, STIFF),
    supports: [
      { at: [0, 0], ux: 0, uy: 0 },
      { at: right, ux: give, uy: 0 },
    ],
    probes: [{ name: "support", at: right }],
    cuts: [{ name: "midspan", on: DEEP_MIDSPAN }],
  };
}

export const TWO_SPANS = { span: 4.8, height: 2.4 };
const PIERS = range(3).map((i) => i * TWO_SPANS.span);
export const LEFT_MIDSPAN = line(TWO_SPANS.span / 2, 0, TWO_SPANS.span / 2, TWO_SPANS.height);

function twoSpans(): ModelFile {
  return {
    ...onPlates(PIERS, TWO_SPANS.height, SMOOTH),
    cuts: [{ name: "midspan", on: LEFT_MIDSPAN }],
  };
}

export function onSprings(stiffness: number): ModelFile {
  return {
    ...twoSpans(),
    supports: [{ at: [0, 0], ux: 0 }],
    springs: PIERS.map((x) => ({ at: [x, 0], uy: stiffness })),
  };
}

/** On rigid supports, of which the middle one sinks by this much, in m. */
export function settling(settlement: number): ModelFile {
  const supports = PIERS.map((x, i) => ({
    at: [x, 0],
    ux: i ? undefined : 0,
    uy: i === 1 ? -settlement : 0,
  }));
  return { ...twoSpans(), supports };
}

export const GIRDER = { span: 6, height: 1.2, bearing: 0.6 };
export type Seat = "plate" | "line" | "springs";

/** The left half of a girder. `stiffness` is that of the springs, per length. */
export function seated(seat: Seat, stiffness = 0): ModelFile {
  const { height, bearing } = GIRDER;
  const [start, end, size] = [-bearing / 2, GIRDER.span / 2, 0.1];
  const [on, middle] = [line(start, 0, -start, 0), line(end, 0, end, height)];
  const symmetry = { on: middle, ux: 0 };
  const wall = inSquares("quad4", line(start, 0, end, height), size);
  // A bilinear element has its best stresses in the middle.
  const beside = end - size / 2;
  const seats: Record<Seat, Partial<ModelFile>> = {
    plate: {
      sections: { ...WALL.sections, plate: SMOOTH },
      regions: [wall, frames("plate", on, cellsIn(bearing, size))],
      supports: [{ at: [0, 0], uy: 0 }, symmetry],
    },
    line: { supports: [{ on, uy: 0 }, symmetry] },
    springs: { supports: [symmetry], springs: [{ on, uy: stiffness }] },
  };
  return {
    ...WALL,
    regions: [wall],
    loads: [{ on: line(start, height, end, height), qy: -LOAD }],
    probes: [{ name: "midspan", at: middle[0] }],
    cuts: [{ name: "midspan", on: line(beside, 0, beside, height) }],
    ...seats[seat],
  };
}

export const FLANGED = { span: 8, height: 1.6, flange: 0.2 };
export const FLANGED_MIDSPAN = line(FLANGED.span / 2, 0, FLANGED.span / 2, FLANGED.height);
export type Flange = "none" | "thick" | "bars";

/** An odd count of columns puts midspan in the middle of an element. */
const COLUMNS = 41;

/** A web with a lower flange of this width. Its ends hang on cross walls. */
export function flanged(flange: Flange, width: number): ModelFile {
  const { span, height, flange: top } = FLANGED;
  const strip = (from: number, to: number, layers: number): Region =>
    rectangle("quad4", line(0, from, span, to), [COLUMNS, layers]);
  const corners = line(0, top / 2, span, top / 2);
  const bars: Region = { type: "truss", section: "flange", corners, divisions: [COLUMNS] };
  const sections = {
    none: {},
    thick: { flange: { ...CONCRETE, t: width } },
    bars: { flange: { E, A: (width - t) * top } },
  };
  return {
    ...WALL,
    sections: { ...WALL.sections, ...sections[flange] },
    regions: [
      { ...strip(0, top, 2), section: flange === "thick" ? "flange" : "wall" },
      strip(top, height, 10),
      ...(flange === "bars" ? [bars] : []),
    ],
    supports: [
      { on: line(0, 0, 0, height), uy: 0 },
      { on: line(span, 0, span, height), uy: 0 },
      { at: [0, 0], ux: 0 },
    ],
    loads: [{ on: line(0, height, span, height), qy: -LOAD }],
    probes: [{ name: "soffit", at: FLANGED_MIDSPAN[0] }],
    cuts: [{ name: "midspan", on: FLANGED_MIDSPAN }],
  };
}
