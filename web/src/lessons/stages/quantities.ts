// Values with the model's units, for captions and drawings.

import type { Walkthrough } from "../../engine/engine.ts";
import { at, largest } from "../../lists.ts";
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

  get momentUnit(): string | undefined {
    return this.forceUnit && this.lengthUnit && this.forceUnit + this.lengthUnit;
  }

  /** Which derivative of a displacement a DOF is: 1 for a rotation, and 2 for a plate's twist. */
  #order(dof: number | undefined): number {
    return dof === undefined ? 0 : "urt".indexOf(at(this.#steps.details.dofs, dof)[1].charAt(0));
  }

  /** Force times a power of length, from −1 to 3. */
  #unit(power: number): string | undefined {
    const moment = this.momentUnit;
    return [
      this.perLength(),
      this.forceUnit,
      moment,
      moment && `${moment}²`,
      moment && `${moment}³`,
    ][power + 1];
  }

  isTurn(dof: number | undefined): boolean {
    return this.#order(dof) > 0;
  }

  get hasTurns(): boolean {
    return this.#steps.dofs.some((_, dof) => this.isTurn(dof));
  }

  forceUnitOf(dof: number | undefined): string | undefined {
    return this.#unit(this.#order(dof));
  }

  /** On a DOF that is a rotation, a moment. */
  force(value: number, dof?: number): string {
    return withUnit(this.bareForce(value), this.forceUnitOf(dof));
  }

  moment(value: number): string {
    return withUnit(this.bareForce(value), this.momentUnit);
  }

  /** Of a cell of K. */
  stiffnessUnit(row?: number, column?: number): string | undefined {
    return this.#unit(this.#order(row) + this.#order(column) - 1);
  }

  stiffness(value: number, dof?: number): string {
    return withUnit(figure(value), this.stiffnessUnit(dof, dof));
  }

  /** The unit of each kind of DOF, once. */
  #each(unitOf: (dof: number) => string | undefined): string | undefined {
    const units = new Set(this.#steps.dofs.map((_, dof) => unitOf(dof)));
    return units.has(undefined) ? undefined : [...units].join(", ");
  }

  /** The units in a whole matrix or vector. */
  get matrixUnits(): string | undefined {
    const plain = this.perLength();
    return plain && this.hasTurns ? `${this.forceUnit}, ${this.lengthUnit}` : plain;
  }

  get loadUnits(): string | undefined {
    return this.#each((dof) => this.forceUnitOf(dof));
  }

  get displacementUnits(): string | undefined {
    return this.#each(
      (dof) => [this.lengthUnit, "rad", `rad/${this.lengthUnit}`][this.#order(dof)],
    );
  }

  get shiftUnits(): string | undefined {
    return this.#each((dof) => this.shiftUnit(dof));
  }

  /** Engineers give a structure in metres and its displacements in millimetres. */
  shiftUnit(dof?: number): string | undefined {
    if (this.#order(dof) > 1) return `mrad/${this.lengthUnit ?? "ℓ"}`;
    if (this.isTurn(dof)) return "mrad";
    return this.lengthUnit === "m" ? "mm" : this.lengthUnit;
  }

  bareShift(value: number, dof?: number): string {
    const shift = cleaned(value, largest(this.#steps.displacements));
    return this.lengthUnit === "m" || this.isTurn(dof) ? figure(1000 * shift) : figure(shift, 4);
  }

  shift(value: number, dof?: number): string {
    return withUnit(this.bareShift(value, dof), this.shiftUnit(dof));
  }
}

/** A panel's title with the unit of its numbers. */
export function titled(title: string, unit: string | undefined): string {
  return unit ? `${title}, ${unit}` : title;
}
