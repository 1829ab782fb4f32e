// Reading results from a solved surface, and writing them down.

import { solved } from "../engine/engine.ts";
import type { Field } from "../engine/fields.ts";
import { approach, fieldOf, summaryOf } from "../engine/fields.ts";
import type { ModelFile } from "../engine/model.ts";
import { at, given } from "../lists.ts";
import { figure, fixed } from "../text/numbers.ts";
import type { Quantity } from "../views/field/quantities.ts";
import type { Vector } from "../views/structure/vector.ts";

export function fieldFor(model: ModelFile): Field {
  return solved(fieldOf(model));
}

export function ratioText(ratio: number): string {
  return `${fixed(100 * ratio, 1)}\u00a0%`;
}

export function ratioOf(value: number, reference: number): number {
  return at(approach([1], [value], reference).shares, 0);
}

export function tipOf(model: ModelFile): number {
  return Math.abs(probe(model, "tip", "uy"));
}

export function errorOf(value: number, reference: number): number {
  return at(approach([1], [value], reference).errors, 0);
}

export function percent(ratio: number, digits = 2): string {
  return `${figure(100 * ratio, digits)}\u00a0%`;
}

export function probe(model: ModelFile, name: string, quantity: Quantity): number {
  return given(summaryOf(model).probes[name]?.[quantity], `${quantity} at the probe "${name}"`);
}

/** A force or a moment in one of the model's named cuts. */
export function cutForce(model: ModelFile, name: string, force: string): number {
  return given(summaryOf(model).cuts[name]?.[force], `${force} in the cut "${name}"`);
}

/** A result anywhere on the surface. */
export function valueAt(field: Field, point: Vector, quantity: Quantity, isSmooth = false): number {
  return given(field.at(point, isSmooth)[quantity], `${quantity} at (${point.x}, ${point.y})`);
}

/** A downward displacement, as it is written. */
export function millimetres(upwards: number): string {
  return figure(-1000 * upwards);
}
