// From a chosen quantity to what is painted, and to the line that says how far it goes.

import { useMemo } from "preact/hooks";
import type { Field } from "../../engine/fields.ts";
import { say } from "../../text/messages.ts";
import { figure, withUnit } from "../../text/numbers.ts";
import { type Bands, bandsOver, bulkOf } from "./bands.ts";
import {
  extremes,
  principalOf,
  type Quantity,
  unitOf,
  valuesOf,
  withoutNoise,
} from "./quantities.ts";

export interface Colouring {
  /** Without it, only the mesh. */
  shows?: Quantity | "trajectories";
  isSmooth?: boolean;
  /** Of the colours, for pictures that are compared. */
  range?: [number, number];
}

export interface Contours {
  coloured?: { quantity: Quantity; values: Float32Array; bands: Bands; limits: [number, number] };
  /** Of trajectories: the stress that gets the thickest line. */
  strongest?: number;
}

export function useContours(field: Field, { shows, isSmooth, range }: Colouring): Contours {
  return useMemo(() => {
    if (!shows) return {};
    if (shows === "trajectories") {
      const limits = principalOf(field).flatMap((own) =>
        bulkOf(field.picture, valuesOf(field, own, true)),
      );
      return { strongest: Math.max(...limits.map(Math.abs), Number.MIN_VALUE) };
    }
    const values = valuesOf(field, shows, isSmooth);
    const clean = (pair: [number, number]): [number, number] =>
      pair.map((value) => withoutNoise(value, field, shows)) as [number, number];
    // The bulk is weighed by areas in plan, which an upright face lacks.
    const bulk = (): [number, number] =>
      field.summary.isSpatial ? extremes(values) : bulkOf(field.picture, values);
    const bands = bandsOver(range ?? clean(bulk()));
    return { coloured: { quantity: shows, values, bands, limits: clean(extremes(values)) } };
  }, [field, shows, isSmooth, String(range)]);
}

export function noteOn(field: Field, { coloured }: Contours, factor: number): string {
  const limits =
    coloured &&
    withUnit(
      [...new Set(coloured.limits.map((limit) => figure(limit)))].join(" … "),
      unitOf(coloured.quantity, field.summary.units),
    );
  return [limits, factor && say("magnification", { factor: figure(factor) })]
    .filter(Boolean)
    .join("  ·  ");
}
