// Releases and springs at the ends of members.

import "./joints.css";
import type { Dof } from "../../../engine/engine.ts";
import { at } from "../../../lists.ts";
import { figure, withUnit } from "../../../text/numbers.ts";
import { unitName } from "../../../text/units.ts";
import type { Parts } from "../drawing.ts";
import type { Sheet } from "../sheet.ts";
import { along, between, degreesOf, lengthOf, unit } from "../vector.ts";
import type { Extras, Joint } from "./extras.ts";
import { note, underside } from "./note.tsx";

/** In em, with x running from the node into the member. `gap` hides the member. */
interface Sign {
  half: number;
  gap: string;
  lines: string;
}

function gap(half: number): string {
  return `M${-half}-.36H${half}V.36H${-half}z`;
}

function ring(radius: number): string {
  return `M${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
}

const BEARING = "M-.45-.4h.9v.8h-.9zM-.15-.4q.4 .4 0 .8";

/** Each as a release and as a spring. */
const SIGNS = {
  axial: [
    { half: 0.55, gap: gap(0.55), lines: "M.5-.36H-.5V.36H.5M-.15 0H.6" },
    { half: 0.6, gap: gap(0.6), lines: "M-.6 0l.15-.42 .3 .84 .3-.84 .3 .84 .15-.42" },
  ],
  shear: [
    { half: 0.25, gap: gap(0.2), lines: "M-.2-.7v1.4M.2-.7v1.4" },
    {
      half: 0.55,
      gap: gap(0.52),
      lines: "M-.52 .1V-.7H0v.2l.27 .12-.54 .25 .54 .25-.54 .25 .27 .13v.2H.52V-.1",
    },
  ],
  bending: [
    { half: 0.35, gap: ring(0.33), lines: ring(0.33) },
    {
      half: 0.65,
      gap: ring(0.6),
      lines: "M0 0a.14 .14 0 0 1 .28 0a.3 .3 0 0 1-.6 0a.46 .46 0 0 1 .92 0a.62 .62 0 0 1-1.24 0",
    },
  ],
  torsion: [
    { half: 0.45, gap: gap(0.45), lines: BEARING },
    { half: 0.45, gap: gap(0.45), lines: `${BEARING}M.1-.4q.4 .4 0 .8` },
  ],
} satisfies Record<string, [Sign, Sign]>;

const KINDS: Partial<Record<Dof, keyof typeof SIGNS>> = {
  ux: "axial",
  uy: "shear",
  uz: "shear",
  rx: "torsion",
};

export function jointUnit(units: Extras["units"], isTurn: boolean): string | undefined {
  const name = unitName(units, isTurn ? "moment" : "forcePerLength");
  return name && isTurn ? `${name}/rad` : name;
}

export function joints(sheet: Sheet, { joints, units }: Extras): Parts {
  const { em, geometry, space } = sheet;
  // In em, how far from each end the signs reach already.
  const reach = new Map<string, number>();
  const isDrawn = ({ element, end, dof, stiffness }: Joint): boolean =>
    !KINDS[dof] && !stiffness && !!at(geometry.elements, element).hinges?.[end];
  const placed = joints
    .filter((joint) => !isDrawn(joint))
    .map(({ element, end, dof, stiffness }) => {
      const member = at(geometry.elements, element);
      const sign = SIGNS[KINDS[dof] ?? "bending"][stiffness ? 1 : 0];
      const key = `${element} ${end}`;
      const from = reach.get(key) ?? (member.hinges?.[end] ? 1.25 : 0.7);
      reach.set(key, from + 2 * sign.half + 0.25);
      const span = between(...sheet.ends(end ? member.nodes.toReversed() : member.nodes));
      const share = Math.min(0.45, ((from + sign.half) * em) / lengthOf(span));
      const point = sheet.pointOn(member, end ? 1 - share : share);
      space.take(point, { x: 0.65 * em, y: 0.65 * em });
      const unitOf = jointUnit(units, dof[0] === "r");
      // Torsion has no sign that everybody knows.
      const text = stiffness ? withUnit(figure(stiffness, 4), unitOf) : dof === "rx" && "T = 0";
      return { sign, point, way: unit(span), text };
    });
  return {
    above: placed.map(({ sign, point, way }, index) => (
      <g
        key={index}
        class="joint"
        transform={`translate(${point.x} ${point.y}) rotate(${degreesOf(way)}) scale(${em})`}
      >
        <path class="gap" d={sign.gap} />
        <path d={sign.lines} />
      </g>
    )),
    labels: () =>
      placed.map(
        ({ point, way, text }) =>
          text && note(sheet, along(point, underside(way), 0.6 * em), underside(way), { text }),
      ),
  };
}
