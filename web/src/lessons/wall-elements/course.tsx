// Stresses along a line, as curves.

import type { JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import type { Curve, Layer } from "../../engine/studies.ts";
import { italic } from "../../text/symbol.ts";
import type { Box } from "../../views/field/lens.ts";
import { Plot } from "../../views/plot/Plot.tsx";

/** One curve for each element, over the distance from the start of the cut. */
export function course(
  field: Field,
  ends: Box,
  part: "normal" | "shear",
  isSmooth = false,
): Curve[] {
  const length = Math.hypot(ends[1].x - ends[0].x, ends[1].y - ends[0].y);
  return field
    .cut(ends, isSmooth)
    .pieces.map((piece) => ({ x: piece.along.map((share) => share * length), y: piece[part] }));
}

export function joined(curves: Curve[]): Curve[] {
  return [{ x: curves.flatMap(({ x }) => x), y: curves.flatMap(({ y }) => y) }];
}

export function alongX(name: string, layers: Layer[]): JSX.Element {
  return (
    <Plot
      title={name}
      name={name}
      x={{ title: `${italic("x")} in m` }}
      y={{ include: [0] }}
      layers={layers}
    />
  );
}
