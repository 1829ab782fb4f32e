// Values with the model's units, for captions and drawings.

import type { ComponentChildren } from "preact";
import type { Dof, Walkthrough } from "../engine/engine.ts";
import { at } from "../lists.ts";
import { prose } from "../text/formula.tsx";
import { figure, withUnit } from "../text/numbers.ts";
import { type Dimension, listedUnits, unitName } from "../text/units.ts";
import { orderOf } from "./dof-kinds.ts";

export class Quantities {
  readonly lengthUnit: string | undefined;
  readonly forceUnit: string | undefined;
  readonly #steps: Walkthrough;

  constructor(steps: Walkthrough) {
    this.#steps = steps;
    this.lengthUnit = steps.details.units.length;
    this.forceUnit = steps.details.units.force;
  }

  unit(dimension: Dimension): string | undefined {
    return unitName(this.#steps.details.units, dimension);
  }

  length(value: number): string {
    return withUnit(figure(value, 4), this.lengthUnit);
  }

  bareForce(value: number, digits = 4): string {
    return figure(value, digits);
  }

  get momentUnit(): string | undefined {
    return this.unit("moment");
  }

  #kind(dof: number | undefined): Dof {
    return dof === undefined ? "ux" : at(this.#steps.details.dofs, dof)[1];
  }

  #order(dof: number | undefined): number {
    return orderOf(this.#kind(dof));
  }

  isTurn(dof: number | undefined): boolean {
    return this.#order(dof) > 0;
  }

  get hasTurns(): boolean {
    return this.#steps.dofs.some((_, dof) => this.isTurn(dof));
  }

  forceUnitOf(dof: number | undefined): string | undefined {
    // What works on a moment is a kink.
    return this.#kind(dof) === "moment" ? "rad" : this.unit([1, this.#order(dof)]);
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
    return this.unit([1, this.#order(row) + this.#order(column) - 1]);
  }

  stiffness(value: number, dof?: number): string {
    return withUnit(figure(value), this.stiffnessUnit(dof, dof));
  }

  /** The unit of each kind of DOF, once. */
  #each(unitOf: (dof: number) => string | undefined): string | undefined {
    return listedUnits(this.#steps.dofs.map((_, dof) => unitOf(dof)));
  }

  /** The units in a whole matrix or vector. */
  get matrixUnits(): string | undefined {
    const plain = this.unit("forcePerLength");
    return plain && this.hasTurns ? `${this.forceUnit}, ${this.lengthUnit}` : plain;
  }

  get loadUnits(): string | undefined {
    return this.#each((dof) => this.forceUnitOf(dof));
  }

  /** Of an entry of u, as the solver gives it. */
  displacementUnit(dof: number): string | undefined {
    if (this.#kind(dof) === "moment") return this.momentUnit;
    return [this.lengthUnit, "rad", this.lengthUnit && `rad/${this.lengthUnit}`][this.#order(dof)];
  }

  get displacementUnits(): string | undefined {
    return this.#each((dof) => this.displacementUnit(dof));
  }

  get shiftUnits(): string | undefined {
    const names = this.#steps.dofs.map((_, dof) => this.shiftUnit(dof));
    return this.lengthUnit && listedUnits(names.filter(Boolean));
  }

  /** Engineers give a structure in metres and its displacements in millimetres. Without units, nothing is scaled. */
  shiftUnit(dof?: number): string | undefined {
    if (this.#kind(dof) === "moment") return this.momentUnit;
    if (!this.lengthUnit) return undefined;
    if (this.#order(dof) > 1) return `mrad/${this.lengthUnit}`;
    if (this.isTurn(dof)) return "mrad";
    return this.lengthUnit === "m" ? "mm" : this.lengthUnit;
  }

  bareShift(value: number, dof?: number): string {
    if (this.#kind(dof) === "moment") return this.bareForce(value);
    const isScaled = this.lengthUnit === "m" || (this.lengthUnit && this.isTurn(dof));
    return isScaled ? figure(1000 * value) : figure(value, 4);
  }

  shift(value: number, dof?: number): string {
    return withUnit(this.bareShift(value, dof), this.shiftUnit(dof));
  }
}

/** A panel's title with the unit of its numbers. */
export function titled(title: string, unit: string | undefined): string {
  return unit ? `${title}, ${unit}` : title;
}

/** The head of a column, such as "N in kN". */
export function withUnitHead(
  symbol: ComponentChildren,
  unit: string | undefined,
): ComponentChildren {
  return unit ? prose("symbolInUnit", { symbol, unit }) : symbol;
}
