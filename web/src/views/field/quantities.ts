// The values that a field can show, by the solver's names for them.

import type { Field, FieldSummary } from "../../engine/fields.ts";
import { say } from "../../text/language.ts";
import type { MathSymbol } from "../../text/symbol.ts";

type Units = FieldSummary["units"];

interface Facts {
  symbol: MathSymbol;
  name: () => string;
  kind: "stress" | "shift" | "share";
}

const stress = (symbol: MathSymbol, name: () => string): Facts => ({
  symbol,
  name,
  kind: "stress",
});

export const QUANTITIES = {
  sxx: stress({ letter: "σ", axis: "x" }, () =>
    say("Normal stress along x", "Normalspannung in x-Richtung"),
  ),
  syy: stress({ letter: "σ", axis: "y" }, () =>
    say("Normal stress along y", "Normalspannung in y-Richtung"),
  ),
  sxy: stress({ letter: "τ", axis: "xy" }, () => say("Shear stress", "Schubspannung")),
  s1: stress({ letter: "σ", index: "1" }, () =>
    say("Greater principal stress", "Größere Hauptspannung"),
  ),
  s2: stress({ letter: "σ", index: "2" }, () =>
    say("Lesser principal stress", "Kleinere Hauptspannung"),
  ),
  ux: {
    symbol: { letter: "u" },
    name: () => say("Displacement along x", "Verschiebung in x-Richtung"),
    kind: "shift",
  },
  uy: {
    symbol: { letter: "v" },
    name: () => say("Displacement along y", "Verschiebung in y-Richtung"),
    kind: "shift",
  },
  error: {
    symbol: { letter: "η" },
    name: () => say("Estimated error", "Geschätzter Fehler"),
    kind: "share",
  },
} satisfies Record<string, Facts>;

export type Quantity = keyof typeof QUANTITIES;

export function unitOf(quantity: Quantity, { force, length }: Units): string | undefined {
  const { kind } = QUANTITIES[quantity];
  if (kind === "stress") return force && length && `${force}/${length}²`;
  return kind === "shift" ? length : undefined;
}

export function momentUnit({ force, length }: Units): string | undefined {
  return force && length && `${force}${length}`;
}

/** One value for each vertex of the field's picture. */
export function valuesOf({ picture }: Field, quantity: Quantity, isSmooth = false): Float32Array {
  const values = (isSmooth && picture.smooth[quantity]) || picture.raw[quantity];
  return values ?? new Float32Array(picture.points.length / 2);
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
  if (!known.has(kind)) {
    const alike = (Object.keys(QUANTITIES) as Quantity[]).filter(
      (name) => QUANTITIES[name].kind === kind,
    );
    known.set(
      kind,
      Math.max(...alike.flatMap((name) => extremes(valuesOf(field, name))).map(Math.abs)),
    );
  }
  sizes.set(field, known);
  return known.get(kind) ?? 0;
}

/** Single precision leaves this much of the largest value. */
export function withoutNoise(value: number, field: Field, quantity: Quantity): number {
  return Math.abs(value) <= 1e-6 * sizeOf(field, quantity) ? 0 : value;
}
