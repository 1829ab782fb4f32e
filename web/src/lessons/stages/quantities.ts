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

  isTurn(dof: number | undefined): boolean {
    return dof !== undefined && at(this.#steps.details.dofs, dof)[1].startsWith("r");
  }

  get hasTurns(): boolean {
    return this.#steps.dofs.some((_, dof) => this.isTurn(dof));
  }

  forceUnitOf(dof: number | undefined): string | undefined {
    return this.isTurn(dof) ? this.momentUnit : this.forceUnit;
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
    const turns = Number(this.isTurn(row)) + Number(this.isTurn(column));
    return [this.perLength(), this.forceUnit, this.momentUnit][turns];
  }

  stiffness(value: number, dof?: number): string {
    return withUnit(figure(value), this.stiffnessUnit(dof, dof));
  }

  #joined(plain: string | undefined, ...mixed: (string | undefined)[]): string | undefined {
    return this.hasTurns ? plain && mixed.join(", ") : plain;
  }

  /** The units in a whole matrix or vector. */
  get matrixUnits(): string | undefined {
    return this.#joined(this.perLength(), this.forceUnit, this.lengthUnit);
  }

  get loadUnits(): string | undefined {
    return this.#joined(this.forceUnit, this.forceUnit, this.momentUnit);
  }

  get displacementUnits(): string | undefined {
    return this.#joined(this.lengthUnit, this.lengthUnit, "rad");
  }

  get shiftUnits(): string | undefined {
    return this.#joined(this.shiftUnit(), this.shiftUnit(), "mrad");
  }

  /** Engineers give a structure in metres and its displacements in millimetres. */
  shiftUnit(dof?: number): string | undefined {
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
