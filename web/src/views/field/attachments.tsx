// Point masses and constraints on a model with surfaces.

import "../structure/extras/masses.css";
import "../structure/extras/constraints.css";
import type { JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import { at } from "../../lists.ts";
import { figure, withUnit } from "../../text/numbers.ts";
import { massUnits } from "../structure/extras/masses.tsx";
import type { Space } from "../structure/labels.ts";
import { extent, Label } from "../structure/marks.tsx";
import { along, heading, path, type Vector } from "../structure/vector.ts";

const MOST_DRAWN = 200;
const MOST_LABELLED = 8;

interface View {
  field: Field;
  /** The magnification of the displacements. */
  factor: number;
  em: number;
  space: Space;
}

/** A constraint is drawn as lines from its first node to the others. */
export function attachments(
  { field, factor, em, space }: View,
  onScreen: (point: Vector, z: number) => Vector,
): JSX.Element[] {
  const { attachments, units } = field.summary;
  const isLabelled = attachments.filter(({ mass }) => mass).length <= MOST_LABELLED;
  return attachments.slice(0, MOST_DRAWN).map(({ kind, mass, points, shifts }, index) => {
    const ends = points.slice(0, MOST_DRAWN).map(([x, y, z], i) => {
      const [u, v, w] = at(shifts, i);
      return onScreen({ x: x + factor * u, y: y + factor * v }, z + factor * w);
    });
    const first = at(ends, 0);
    const radius = { mass: 0.45, rigid: 0.18, equation: 0.35 }[kind] * em;
    for (const end of ends) space.takeLine(first, end);
    const lines = ends
      .slice(1)
      .map((end) => path(first, end))
      .join("");
    const dots = ends.map(({ x, y }, i) => (
      <circle key={i} class={kind === "equation" ? "tie" : "mass"} cx={x} cy={y} r={radius} />
    ));
    if (kind !== "mass") {
      return (
        <g key={index} class={kind === "rigid" ? "rigid-body" : "constraint"}>
          <path class="tie" d={lines} stroke-width={0.14 * em} />
          {dots}
        </g>
      );
    }
    const [text, side] = [`m = ${withUnit(figure(mass, 4), massUnits(units)[0])}`, heading(-45)];
    return (
      <g key={index}>
        {dots}
        {mass > 0 && isLabelled && (
          <Label
            at={space.claimBeside(along(first, side, radius), side, extent({ text }, 0.9 * em))}
            em={0.9 * em}
            text={text}
          />
        )}
      </g>
    );
  });
}
