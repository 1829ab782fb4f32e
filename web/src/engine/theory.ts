// Closed forms and hand checks, from the solver's `study::theory`, where each has its formula.
// Loads, pressures and deflections count downwards, and a sagging moment is positive.

import { at, range } from "../lists.ts";
import { solver } from "./parts.ts";

type Numbers<Name extends string> = Record<Name, number>;
type Pair = [number, number];

function named<Name extends string>(names: Name[], values: Float64Array): Numbers<Name> {
  return Object.fromEntries(names.map((name, i) => [name, at([...values], i)])) as Numbers<Name>;
}

function pairs(values: Float64Array): Pair[] {
  const all = [...values];
  return range(all.length / 2).map((i) => [at(all, 2 * i), at(all, 2 * i + 1)]);
}

// Sections

export function rectangleSection(
  of: Numbers<"width" | "depth" | "E" | "nu">,
): Numbers<"E" | "A" | "I" | "GAs"> {
  const values = solver.rectangleSection(of.width, of.depth, of.E, of.nu);
  return { E: of.E, ...named(["A", "I", "GAs"], values) };
}

type Tee = Numbers<"flangeWidth" | "flangeThickness" | "webWidth" | "depth">;
/** Second moments of area: of the T-beam, of its flange alone, and of the member that adds the rest. */
type TeeInertias = Numbers<"whole" | "slab" | "member">;

function tee(of: Tee, isOfMiddleSurfaces: boolean): TeeInertias {
  return named(
    ["whole", "slab", "member"],
    solver.teeSection(
      of.flangeWidth,
      of.flangeThickness,
      of.webWidth,
      of.depth,
      isOfMiddleSurfaces,
    ),
  );
}

/** The depth counts from the top of the flange. */
export function teeSection(of: Tee): TeeInertias {
  return tee(of, false);
}

/** The web reaches the middle of the flange, and the depth counts from there. */
export function teeOfMiddleSurfaces(of: Tee): TeeInertias {
  return tee(of, true);
}

/** The stress under a line load on the edge of a wall. */
export function edgeStress(of: Numbers<"lineLoad" | "thickness">): number {
  return solver.axialStress(of.lineLoad, of.thickness, 1);
}

/** The stress under a plate that spreads a force on the edge of a wall. */
export function bearingPressure(of: Numbers<"force" | "width" | "thickness">): number {
  return solver.axialStress(of.force, of.thickness, of.width);
}

/** At the outer fibres of a rectangle. */
export function bendingStress(of: Numbers<"moment" | "width" | "depth">): number {
  return solver.bendingStress(of.moment, of.width, of.depth);
}

/** The greatest value of the linear line load that applies a moment to the end of a wall. */
export function bendingEdgeLoad(of: Numbers<"moment" | "depth">): number {
  return solver.bendingStress(of.moment, 1, of.depth);
}

// Beams

export function simpleBeamMoment(of: Numbers<"load" | "span" | "x">): number {
  return solver.simpleBeamMoment(of.load, of.span, of.x);
}

/** The beam is fixed at x = 0. */
export function proppedCantileverMoment(of: Numbers<"load" | "span" | "x">): number {
  return solver.proppedCantileverMoment(of.load, of.span, of.x);
}

export function proppedCantileverExtremes(
  of: Numbers<"load" | "span">,
): Numbers<"atClamp" | "inSpan"> {
  return named(["atClamp", "inSpan"], solver.proppedCantileverExtremes(of.load, of.span));
}

export function proppedCantileverSag(
  of: Numbers<"load" | "span" | "E" | "width" | "depth">,
): number {
  return solver.proppedCantileverSag(of.load, of.span, of.E, of.width, of.depth);
}

export function twoSpanMiddleReaction(of: Numbers<"load" | "span">): number {
  return solver.twoSpanMiddleReaction(of.load, of.span);
}

/** Under a force at the tip. The beam is fixed at x = 0. */
export function cantileverMoment(of: Numbers<"force" | "length" | "x">): number {
  return solver.cantileverMoment(of.force, of.length, of.x);
}

/** At the tip of a Timoshenko beam, under each of the two loads there. */
export function cantileverDeflections(
  of: Numbers<"moment" | "force" | "length" | "width" | "depth" | "E" | "nu">,
): Numbers<"byMoment" | "byForce"> {
  return named(
    ["byMoment", "byForce"],
    solver.cantileverDeflections(of.moment, of.force, of.length, of.width, of.depth, of.E, of.nu),
  );
}

/** At the tip of a cantilever whose outer fibres have this stress. */
export function pureBendingDeflection(
  of: Numbers<"edgeStress" | "E" | "length" | "depth">,
): number {
  return solver.pureBendingDeflection(of.edgeStress, of.E, of.length, of.depth);
}

export function coupleForce(of: Numbers<"moment" | "arm">): number {
  return solver.coupleForce(of.moment, of.arm);
}

// Springs

/** Per area of a column or a wall. */
export function supportBedding(of: Numbers<"E" | "height">): number {
  return solver.supportBedding(of.E, of.height);
}

/** Per length of the wall. */
export function wallSpring(of: Numbers<"E" | "thickness" | "height">): number {
  return solver.wallSpring(of.E, of.thickness, of.height);
}

/** Of a square column. */
export function columnSpring(of: Numbers<"E" | "side" | "height">): number {
  return solver.columnSpring(of.E, of.side, of.height);
}

export function springShortening(of: Numbers<"force" | "stiffness">): number {
  return solver.springShortening(of.force, of.stiffness);
}

/** The subgrade modulus of a layer of soil that cannot spread sideways. */
export function layerBedding(of: Numbers<"E" | "nu" | "depth">): number {
  return solver.layerBedding(of.E, of.nu, of.depth);
}

// Walls

/** A cut at `x` from the support of a simply supported wall. `weight` is per area of its face. */
export function wallAsBeam(
  of: Numbers<"span" | "height" | "thickness" | "topLoad" | "weight" | "x">,
): Numbers<"N" | "V" | "M" | "tension" | "stress"> {
  return named(
    ["N", "V", "M", "tension", "stress"],
    solver.wallAsBeam(of.span, of.height, of.thickness, of.topLoad, of.weight, of.x),
  );
}

/** The compression at a depth below a force on a half-plane. */
export function flamantStress(of: Numbers<"force" | "thickness" | "depth">): number {
  return solver.flamantStress(of.force, of.thickness, of.depth);
}

/** Williams' stresses at a re-entrant corner are proportional to r to this negative `power`. */
export function cornerSingularity(of: Numbers<"degrees">): Numbers<"power" | "growthPerHalving"> {
  return named(["power", "growthPerHalving"], solver.cornerSingularity(of.degrees, 1, 1));
}

/** What a peak stress at such a corner becomes. Negative `halvings` make the elements larger. */
export function singularPeak(of: Numbers<"degrees" | "peak" | "halvings">): number {
  return at([...solver.cornerSingularity(of.degrees, of.peak, of.halvings)], 1);
}

/** The published deflection of Cook's membrane, at the middle of its loaded edge. */
export function cookDeflection(): number {
  return solver.cookDeflection();
}

// Plates

type Plate = Numbers<"E" | "nu" | "t" | "side" | "pressure">;

/** From the series solution. `edgeCoefficient` is the edge's moment over p·a². */
export function clampedSquare(
  of: Plate,
): Numbers<"sag" | "centreMoment" | "edgeMoment" | "edgeCoefficient"> {
  return named(
    ["sag", "centreMoment", "edgeMoment", "edgeCoefficient"],
    solver.clampedSquare(of.E, of.nu, of.t, of.side, of.pressure),
  );
}

/** At the centre of a simply supported rhombus of 30°. */
export function morleyDeflection(of: Plate): number {
  return solver.morleyDeflection(of.E, of.nu, of.t, of.side, of.pressure);
}

/** What a support prescribes at a node of a bicubic element, with the signs of a model file. */
export type PlateDofs = Numbers<"uz" | "rx" | "ry" | "twist">;

function plateDofs(values: Float64Array): PlateDofs {
  return named(["uz", "rx", "ry", "twist"], values);
}

/** `kxy` is twice the twist. */
export function constantCurvature(of: Numbers<"kx" | "ky" | "kxy" | "x" | "y">): PlateDofs {
  return plateDofs(solver.constantCurvature(of.kx, of.ky, of.kxy, of.x, of.y));
}

/** The curvature along x is `rate` times x. */
export function linearCurvature(of: Numbers<"rate" | "x">): PlateDofs {
  return plateDofs(solver.linearCurvature(of.rate, of.x));
}

/**
 * A product of two Hermite cubics, at a corner. They count from 0: the value and the slope at the
 * start, then those at the end.
 */
export function bicubicUnitState(
  of: Numbers<"alongX" | "alongY" | "size"> & Record<"isRight" | "isTop", boolean>,
): PlateDofs {
  return plateDofs(solver.bicubicUnitState(of.alongX, of.alongY, of.isRight, of.isTop, of.size));
}

// Tributary areas

export function areaLoad(of: {
  pressure: number;
  outline: Pair[];
  opening?: Pair[];
}): Numbers<"force"> {
  const { pressure, outline, opening = [] } = of;
  return { force: solver.pressureResultant(pressure, outline.flat(), opening.flat()) };
}

export interface Tributary {
  outline: Pair[];
  area: number;
  force: number;
}

function tributary(pressure: number, corners: Float64Array): Tributary {
  const outline = pairs(corners);
  return { outline, area: solver.polygonArea(corners), ...areaLoad({ pressure, outline }) };
}

/** For the left, right, front and back walls of a slab. Only the left one clamps it. */
export function wallTributaries(of: Numbers<"pressure" | "span" | "depth">): Tributary[] {
  return range(4).map((wall) =>
    tributary(of.pressure, solver.wallTributary(of.span, of.depth, wall)),
  );
}

/** `beam` and `walls` are the places of three parallel supports. */
export function beamTributary(
  of: Numbers<"pressure" | "beam"> & { walls: Pair },
): Numbers<"from" | "to" | "width" | "lineLoad"> {
  const values = solver.beamTributary(of.pressure, of.beam, ...of.walls);
  return named(["from", "to", "width", "lineLoad"], values);
}

/** `walls` are opposite corners of the room. An opening reaches from the column to the second. */
export function columnTributary(of: {
  pressure: number;
  column: Pair;
  walls: [Pair, Pair];
}): Tributary {
  const [first, second] = of.walls;
  return tributary(of.pressure, solver.columnTributary(...of.column, ...first, ...second));
}

// Parts of a member, for the editor

/** A part of a member of this `length`, by its distances from the member's start. */
type Stretch = Numbers<"start" | "end" | "length">;

/** Where a line load acts on the stretch, if it does. The distances stay those of the member. */
export function loadedPart(load: Numbers<"from" | "to">, on: Stretch): Pair | undefined {
  const ends = solver.loadedPart(load.from, load.to, on.start, on.end, on.length);
  return ends && at(pairs(ends), 0);
}

export function lineLoadAt(of: Numbers<"from" | "to" | "x"> & { values: Pair }): number {
  return solver.lineLoadAt(of.from, of.to, ...of.values, of.x);
}

export function lackOfFitPart(ofMember: number, on: Stretch): number {
  return solver.lackOfFitPart(ofMember, on.start, on.end, on.length);
}

/** A property of a section, such as `I`, where the section is `factor` times as deep. */
export function deepened(of: Numbers<"value" | "factor"> & { key: string }): number {
  return solver.deepened(of.key, of.value, of.factor);
}

/** A property of a haunch at a fraction of its length. */
export function haunchValue(of: { key: string; ends: Pair; fraction: number }): number {
  return solver.haunchValue(of.key, ...of.ends, of.fraction);
}
