// The values that a field can show, by the solver's names for them.

import type { Field, Picture } from "../../engine/fields.ts";
import { given, largest } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import type { MathSymbol } from "../../text/symbol.ts";
import { type Dimension, type Units, unitName } from "../../text/units.ts";

interface Facts {
  symbol: MathSymbol;
  name: () => string;
  kind: "stress" | "moment" | "shear" | "shift" | "share";
}

const stress = (symbol: MathSymbol, name: () => string): Facts => ({
  symbol,
  name,
  kind: "stress",
});

const moment = (symbol: MathSymbol, name: () => string): Facts => ({
  symbol,
  name,
  kind: "moment",
});

export const QUANTITIES = {
  sxx: stress({ letter: "σ", axis: "x" }, () => say("normalStressAlongX")),
  syy: stress({ letter: "σ", axis: "y" }, () => say("normalStressAlongY")),
  sxy: stress({ letter: "τ", axis: "xy" }, () => say("shearStress")),
  s1: stress({ letter: "σ", index: "1" }, () => say("greaterPrincipalStress")),
  s2: stress({ letter: "σ", index: "2" }, () => say("lesserPrincipalStress")),
  ux: {
    symbol: { letter: "u" },
    name: () => say("displacementAlongX"),
    kind: "shift",
  },
  uy: {
    symbol: { letter: "v" },
    name: () => say("displacementAlongY"),
    kind: "shift",
  },
  mxx: moment({ letter: "m", axis: "x" }, () => say("bendingMomentAlongX")),
  myy: moment({ letter: "m", axis: "y" }, () => say("bendingMomentAlongY")),
  mxy: moment({ letter: "m", axis: "xy" }, () => say("twistingMoment")),
  m1: moment({ letter: "m", index: "1" }, () => say("greaterPrincipalMoment")),
  m2: moment({ letter: "m", index: "2" }, () => say("lesserPrincipalMoment")),
  vx: {
    symbol: { letter: "v", axis: "x" },
    name: () => say("shearForceAlongX"),
    kind: "shear",
  },
  vy: {
    symbol: { letter: "v", axis: "y" },
    name: () => say("shearForceAlongY"),
    kind: "shear",
  },
  uz: {
    symbol: { letter: "w" },
    name: () => say("deflectionUpwards"),
    kind: "shift",
  },
  pressure: stress({ letter: "p" }, () => say("bearingPressure")),
  error: {
    symbol: { letter: "η" },
    name: () => say("estimatedError"),
    kind: "share",
  },
} satisfies Record<string, Facts>;

export type Quantity = keyof typeof QUANTITIES;

const DIMENSIONS: Record<Facts["kind"], Dimension> = {
  stress: "stress",
  moment: "momentPerLength",
  shear: "forcePerLength",
  shift: "length",
  share: [0, 0],
};

export function dimensionOf(quantity: Quantity): Dimension {
  return DIMENSIONS[QUANTITIES[quantity].kind];
}

export function unitOf(quantity: Quantity, units: Units): string | undefined {
  return unitName(units, dimensionOf(quantity));
}

export function principalOf({ summary }: Field): Quantity[] {
  return summary.hasPlates ? ["m1", "m2"] : ["s1", "s2"];
}

/** One value for each vertex of the field's picture. It is NaN in an element that lacks the quantity. */
export function valuesOf({ picture }: Field, quantity: Quantity, isSmooth = false): Float32Array {
  const values = (isSmooth && picture.smooth[quantity]) || picture.raw[quantity];
  return picture.points.length ? given(values, quantity) : new Float32Array();
}

/** By vertex. An element does not move along an axis for which it has no DOF, as a plate along x. */
export function displacementOf(
  { raw }: Picture,
  dof: "ux" | "uy" | "uz",
): (vertex: number) => number {
  const values = raw[dof];
  return values ? (vertex) => values[vertex] || 0 : () => 0;
}

/** The least and the greatest. */
export function extremes(values: ArrayLike<number>): [number, number] {
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (let i = 0; i < values.length; i++) {
    const value = values[i] as number;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return low <= high ? [low, high] : [0, 0];
}

const sizes = new WeakMap<Field, Map<string, number>>();

/** The largest value of its kind in the field, beside which a tiny one is round-off. */
export function sizeOf(field: Field, quantity: Quantity): number {
  const { kind } = QUANTITIES[quantity];
  const known = sizes.get(field) ?? new Map([["share", 1]]);
  const ofKind = (): number[] =>
    (Object.keys(QUANTITIES) as Quantity[])
      .filter((name) => QUANTITIES[name].kind === kind && name in field.picture.raw)
      .flatMap((name) => extremes(valuesOf(field, name)));
  const size = known.get(kind) ?? largest(ofKind());
  sizes.set(field, known.set(kind, size));
  return size;
}

/** For what is read off the picture, whose single precision leaves this much of the largest value. */
export function withoutNoise(value: number, field: Field, quantity: Quantity): number {
  return Math.abs(value) <= 1e-6 * sizeOf(field, quantity) ? 0 : value;
}

/** Whether a value at this point would grow without limit in finer meshes. */
export function dependsOnMesh({ summary }: Field, { x, y }: { x: number; y: number }): boolean {
  return summary.singularities.some(({ at, reach }) => Math.hypot(x - at[0], y - at[1]) < reach);
}
