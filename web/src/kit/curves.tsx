// Results as curves for a plot.

import type { JSX } from "preact";
import type { Field, FieldSummary } from "../engine/fields.ts";
import type { Curve, Layer } from "../engine/studies.ts";
import { at, given, range } from "../lists.ts";
import { measuredIn } from "../text/messages.ts";
import { italic } from "../text/symbol.ts";
import type { Box } from "../views/field/lens.ts";
import type { Quantity } from "../views/field/quantities.ts";
import { Plot } from "../views/plot/Plot.tsx";

/** One curve for each element, over the distance from the start of the cut. */
export function stressesAlong(
  field: Field,
  ends: Box,
  part: "normal" | "shear",
  isSmooth = false,
): Curve[] {
  const length = Math.hypot(ends[1].x - ends[0].x, ends[1].y - ends[0].y);
  return field.cut(ends, isSmooth).pieces.map((piece) => ({
    x: piece.along.map((fraction) => fraction * length),
    y: piece[part],
  }));
}

export function joined(curves: Curve[]): Curve[] {
  return [{ x: curves.flatMap(({ x }) => x), y: curves.flatMap(({ y }) => y) }];
}

export function alongX(name: string, layers: Layer[]): JSX.Element {
  return (
    <Plot
      title={name}
      name={name}
      x={{ title: measuredIn(italic("x"), "m") }}
      y={{ include: [0] }}
      layers={layers}
    />
  );
}

export function level(x: number[], y: number, label?: string): Layer {
  return { curves: [{ x: [Math.min(...x), Math.max(...x)], y: [y, y] }], look: "dashed", label };
}

/** One curve for each element between the `joints` along x, so that jumps stay visible. */
export function piecewise(
  field: Field,
  joints: number[],
  y: number,
  read: (values: Record<string, number>) => number,
): Curve[] {
  const parts = joints.length > 9 ? 3 : 8;
  return joints.slice(1).map((end, i) => {
    const start = at(joints, i);
    // On a joint, the solver would average the two elements.
    const fractions = range(parts + 1).map((part) => 1e-5 + ((1 - 2e-5) * part) / parts);
    const x = fractions.map((fraction) => start + fraction * (end - start));
    return { x, y: x.map((own) => read(field.at({ x: own, y }))) };
  });
}

/** A curve through marked points, with a ring on the one at `present`. */
export function marked({ x, y }: Curve, present: number, colour: number, label?: string): Layer[] {
  const ring = { x: [present], y: [at(y, x.indexOf(present))] };
  return [
    { curves: [{ x, y }], colour, look: "dotted", label },
    { curves: [ring], colour, look: "rings" },
  ];
}

/** Values along the x axis. */
export function onAxis(field: Field, quantity: Quantity, x: number[], factor = 1): Curve {
  return { x, y: x.map((own) => factor * given(field.at({ x: own, y: 0 })[quantity], quantity)) };
}

export function evenly(from: number, to: number, count: number): number[] {
  return range(count + 1).map((i) => from + ((to - from) * i) / count);
}

/** Of members that follow each other along an axis. */
export function momentLine({ members }: FieldSummary, axis: 0 | 1): Curve {
  const points = members
    .flatMap(({ points, forces }) =>
      points.map((point, i) => ({ x: point[axis], y: given(forces.M?.[i], "moment") })),
    )
    .sort((a, b) => Math.round(1e6 * (a.x - b.x)));
  return { x: points.map(({ x }) => x), y: points.map(({ y }) => y) };
}
