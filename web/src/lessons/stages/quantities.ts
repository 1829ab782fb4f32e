// Values with the model's units, for captions and drawings.

import type { Walkthrough } from "../../engine/engine.ts";
import { largest } from "../../lists.ts";
import { cleaned, figure, withUnit } from "../../text/numbers.ts";

export class Quantities {
  readonly lengthUnit: string | undefined;
  readonly forceUnit: string | undefined;
  readonly #steps: Walkthrough;

  constructor(steps: Walkthrough) {
    this.#steps = steps;
    this.lengthUnit = steps.details.units.length;
    this.forceUnit = steps.details.units.force;
  }

  /** Force per length, with `suffix` after the length: "²" gives a stress. */
  perLength(suffix = ""): string | undefined {
    return this.forceUnit && this.lengthUnit && `${this.forceUnit}/${this.lengthUnit}${suffix}`;
  }

  length(value: number): string {
    return withUnit(figure(value, 4), this.lengthUnit);
  }

  bareForce(value: number, digits = 4): string {
    return figure(cleaned(value, this.#steps.details.forceScale), digits);
  }

  force(value: number): string {
    return withUnit(this.bareForce(value), this.forceUnit);
  }

  stiffness(value: number): string {
    return withUnit(figure(value), this.perLength());
  }

  /** Engineers give a structure in metres and its displacements in millimetres. */
  get shiftUnit(): string | undefined {
    return this.lengthUnit === "m" ? "mm" : this.lengthUnit;
  }

  bareShift(value: number): string {
    const shift = cleaned(value, largest(this.#steps.displacements));
    return figure(this.lengthUnit === "m" ? 1000 * shift : shift, this.lengthUnit === "m" ? 3 : 4);
  }

  shift(value: number): string {
    return withUnit(this.bareShift(value), this.shiftUnit);
  }
}

/** A panel's title with the unit of its numbers. */
export function titled(title: string, unit: string | undefined): string {
  return unit ? `${title}, ${unit}` : title;
}
