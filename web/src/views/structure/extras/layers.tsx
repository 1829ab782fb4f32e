// A geometry's extras, drawn. Only the full lessons and the editor fetch this folder.

import type { Walkthrough } from "../../../engine/engine.ts";
import type { Geometry } from "../drawing.ts";
import type { Vector } from "../vector.ts";
import { equations, outlineOf, rigidBodies } from "./constraints.tsx";
import { type Extras, solvedExtras } from "./extras.ts";
import { joints } from "./joints.tsx";
import { masses } from "./masses.tsx";
import { haunches, misfits } from "./member-marks.tsx";

export function drawn(extras: Extras, nodes: Vector[]): Pick<Geometry, "rigidEdges" | "extras"> {
  const outlines = extras.bodies.map((body) => outlineOf(body, nodes));
  // A straight body's outline runs there and back.
  const edges = new Map(
    outlines.flatMap((outline) =>
      outline.slice(1).map((node, i) => {
        const ends = [outline[i] ?? node, node].toSorted((a, b) => a - b);
        return [`rigid ${ends}`, ends];
      }),
    ),
  );
  return {
    rigidEdges: [...edges].map(([id, nodes]) => ({ id, nodes })),
    extras: (sheet) => {
      const all = [
        joints(sheet, extras),
        haunches(sheet, extras),
        rigidBodies(sheet, outlines),
        equations(sheet, extras),
        masses(sheet, extras),
        misfits(sheet, extras),
      ];
      return {
        below: all.map(({ below }) => below),
        above: all.map(({ above }) => above),
        labels: () => all.map(({ labels }) => labels?.()),
      };
    },
  };
}

export function drawnAsSolved(steps: Walkthrough): ReturnType<typeof drawn> {
  return drawn(solvedExtras(steps), steps.details.nodes);
}
