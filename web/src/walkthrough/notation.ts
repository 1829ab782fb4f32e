// The three ways to write a matrix: in decimals, exactly, or in multiples of EA/ℓ.

import { exactForm, type Walkthrough } from "../engine/engine.ts";
import { at, given, largest } from "../lists.ts";
import { type Tex, tex } from "../text/formula.tsx";
import {
  bracketed,
  cleaned,
  exponentOf,
  figure,
  fixed,
  powerOfTen,
  scientific,
} from "../text/numbers.ts";
import type { Dimension } from "../text/units.ts";
import { Quantities } from "./quantities.ts";
import { withEnoughDigits } from "./sums.ts";

export const DISPLAYS = ["decimal", "exact", "multiples"] as const;
export type Display = (typeof DISPLAYS)[number];

/** A common factor, and how an entry is written beside it. */
export interface Scale {
  factor: Tex;
  entry: (value: number, decimals?: number) => string;
}

/** The first element's stiffness as a fraction of symbols, such as EA over ℓ. */
export interface Reference {
  top: Tex;
  bottom?: Tex;
  /** Set where decimals read best without a common factor, as long as they are short. */
  isPlain?: boolean;
  /** Its value, if that is not the first element's `stiffness`. */
  value?: number;
  /** Its dimension, if that is not a force per length. */
  dimension?: Dimension;
  /** The common factor of decimals, where the entries differ too much for the first element's. */
  powerOfTen?: number;
  /** A typical entry, in decimals and exactly, to label the switch. */
  sample: [number, string];
}

export class Notation {
  readonly display: Display;
  readonly reference: Reference & { value: number };
  readonly hasFactor: boolean;
  readonly stiffness: Scale;
  /** Displacements over the factor of K, so that the two factors cancel in K·u. */
  readonly flexibility: Scale;
  readonly displacement: Scale;
  readonly #steps: Walkthrough;
  /** The value of the common factor of K. */
  readonly #divisor: number;

  constructor(steps: Walkthrough, reference: Reference, display: Display) {
    this.display = display;
    this.#steps = steps;

    const value =
      reference.value ??
      given(at(steps.details.elements, 0).figures.stiffness, "stiffness of the first element");
    const { top, bottom } = reference;
    this.reference = { ...reference, value };
    const exponent = reference.powerOfTen ?? exponentOf(value);
    const isRound =
      reference.powerOfTen === undefined &&
      Math.abs(Number(value.toPrecision(3)) / value - 1) < 1e-13;
    const isSymbolic =
      display === "multiples" ||
      (display === "exact" && !isRound && reference.powerOfTen === undefined);
    const isOne = exponent === 0 && (!isRound || value === 1) && !isSymbolic;
    this.hasFactor =
      reference.powerOfTen !== 0 &&
      !isOne &&
      !(reference.isPlain && display === "decimal" && largest(steps.stiffness.flat()) < 2e4);
    const divisor = !this.hasFactor ? 1 : isRound || isSymbolic ? value : 10 ** exponent;
    this.#divisor = divisor;
    const [factor, inverse] = isSymbolic
      ? [bottom ? tex`\frac${top}${bottom}` : top, tex`\frac${bottom ?? 1}${top}`]
      : numericFactor(
          this.hasFactor ? (isRound ? scientific(value) : powerOfTen(exponent)) : undefined,
        );

    // Rotations and shifts differ in size by the unit of length, and so do the entries that they
    // multiply. A small one matters as much as a large one, and needs its own digits.
    const digits = new Quantities(steps).hasTurns ? 3 : 1;
    this.stiffness = {
      factor,
      entry: (entry, decimals = 2) =>
        this.number(
          entry / divisor,
          // Where rotations make entries large, four figures are enough.
          Math.min(
            this.hasFactor ? decimals : value < 100 ? 2 : 1,
            this.hasFactor ? decimals + 1 - exponentOf(entry / divisor) : 2,
          ),
          decimals > 2 ? digits : 1,
        ),
    };
    const size = largest(steps.displacements);
    this.flexibility = {
      factor: inverse,
      entry: (entry) => this.number(entry * divisor, 3 - exponentOf(size * divisor), digits),
    };
    const power = 3 * Math.floor((exponentOf(size) + 1) / 3);
    this.displacement =
      display === "decimal"
        ? {
            factor: power ? tex`${powerOfTen(power)}` : tex``,
            entry: (entry) =>
              this.number(entry / 10 ** power, 3 - exponentOf(size) + power, digits),
          }
        : this.flexibility;
  }

  /** A small value gets more places, so that it keeps `digits` significant ones. */
  number(value: number, decimals: number, digits = 1): string {
    const places = Math.max(decimals, value ? digits - 1 - exponentOf(value) : 0);
    const isTiny = places > Math.max(decimals, 6);
    const rounded = isTiny ? scientific(value, Math.max(2, digits)) : fixed(value, places);
    if (this.display !== "exact") return rounded;
    return exactForm(value, this.#steps.details.radicands) ?? `≈${rounded}`;
  }

  /** Entries of K, each with the displacement that it multiplies, written so that they give `result`. */
  products(pairs: [number, number][], result: number, decimals = 3): [string, string][] {
    const { stiffness, flexibility } = this;
    return withEnoughDigits(
      pairs.map(([entry, shift]) => [stiffness.entry(entry, decimals), flexibility.entry(shift)]),
      pairs.map(([entry, shift]) => [entry / this.#divisor, shift * this.#divisor]),
      result,
    );
  }

  /** One stiffness, to stand before a matrix by itself. */
  inFull(stiffness: number): Tex {
    if (this.display === "decimal") return tex`${scientific(stiffness)}`;
    const { entry, factor } = this.stiffness;
    return entry(stiffness) === "1"
      ? factor
      : tex`${bracketed(entry(stiffness, 3))} \cdot ${factor}`;
  }

  /** A sine, a cosine or another ratio. */
  ratio(value: number): string {
    return this.number(cleaned(value, 1), 3);
  }

  force(force: number): string {
    const exact = this.display === "exact" && exactForm(force, this.#steps.details.radicands);
    return exact || `${this.display === "exact" ? "≈" : ""}${figure(force, 4)}`;
  }
}

/** A factor and its inverse, or nothing at all. */
function numericFactor(text: string | undefined): [Tex, Tex] {
  return text ? [tex`${text}`, tex`\frac${1}${text}`] : [tex``, tex``];
}
