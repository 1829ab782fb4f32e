// One element by itself, as the first three stages draw it.

import type { JSX } from "preact";
import type { Parameters } from "../../navigation/parameters.ts";
import { tex } from "../../text/formula.tsx";
import { measuredIn, say } from "../../text/messages.ts";
import type { Drawing } from "../../views/structure/drawing.ts";
import { Structure } from "../../views/structure/Structure.tsx";
import { unitState, wholeK } from "../../walkthrough/explain.tsx";
import { bendingFamily } from "../../walkthrough/families/bending/family.tsx";
import { Walk } from "../../walkthrough/walk.ts";
import { Cantilever } from "./cantilever.tsx";

export const xAxis = (): { title: string } => ({ title: measuredIn("x", "m") });
/** Of the four DOFs, in plots and as classes. */
export const COLOURS = [1, 2, 5, 3];

export function tintOf(dof: number): string {
  return `tint-${COLOURS[dof]}`;
}

export function singleWalk(beam: Cantilever, parameters: Parameters): Walk {
  const steps = beam.steps(beam.single);
  // The picture fills its panel at any length, and the loads keep their scale.
  const original = { ...beam.single, loads: new Cantilever().single.loads };
  const family = bendingFamily(beam.single, original, beam);
  return new Walk({
    subject: beam.subject(beam.single),
    family: { ...family, reference: () => ({ top: tex`EI`, powerOfTen: 0, sample: [0, ""] }) },
    steps,
    original: steps,
    warnings: [],
    parameters,
    display: "decimal",
  });
}

export function Element({ walk, drawing }: { walk: Walk; drawing: Drawing }): JSX.Element {
  return (
    <Structure
      label={say("oneBeamElement")}
      geometry={{ ...walk.geometry, sideRoom: 6.4 }}
      drawing={{ supports: "hidden", hidesNumbers: "all", ...drawing }}
    />
  );
}

/** One end value is 1 and the others are held, with the forces that this takes. */
export function unitDrawing(walk: Walk, dof: number, hasForces: boolean): Drawing {
  const state = unitState(walk, wholeK(walk, "global"), dof);
  if (hasForces) return { ...state, note: say("holdingForcesKnKnm") };
  return { motion: state.motion, dofs: [{ dof, tint: tintOf(dof), text: "1" }] };
}
