// Where the stages that all families share need other words or pictures for a plate.

import type { Field } from "../../../engine/fields.ts";
import { at, best } from "../../../lists.ts";
import { appear } from "../../../motion/cues.ts";
import { prose, tex } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { figure } from "../../../text/numbers.ts";
import type { Drawing } from "../../../views/structure/drawing.ts";
import { allChanged, changed, type Revision } from "../../revision.ts";
import type { Slide, Slides, Walk } from "../../walk.ts";
import { deflection } from "./motion.tsx";
import { knownForce, obliqueAxes } from "./oblique.tsx";
import { forceTable, reactionSlides } from "./reactions.tsx";

/** More arrows than this hide each other. */
const MOST_ARROWS = 9;
/** A larger element matrix does not fit below the drawing. */
const MOST_ROWS_ASIDE = 6;

export function revised(stage: string, usual: Slides, walk: Walk, field: () => Field): Slides {
  const hasAside = walk.elements.every((element) => walk.dofsOf(element).length <= MOST_ROWS_ASIDE);
  return allChanged(revision(field)[stage]?.(usual, walk) ?? usual, ({ aside, drawing }) => ({
    aside: hasAside && aside,
    drawing: thinned(walk, drawing),
  }));
}

function revision(field: () => Field): Revision {
  return {
    dofs: (usual) =>
      changed(usual, "unknowns", ({ drawing }) => ({
        drawing: { ...drawing, showsAxes: true, hidesNumbers: "all" },
      })),
    loads: (usual, walk) =>
      walk.details.equivalentLoads.some(Boolean)
        ? changed(usual, "equivalent", () => ({ ...equivalent(walk), strip: undefined }))
        : usual,
    supports: (usual, walk) => {
      let slides = usual;
      for (const { dof } of walk.details.rigidMotions)
        if (dof === "rx" || dof === "ry")
          slides = changed(slides, `rigid-${dof}`, () => tilt(walk, dof));
      return walk.details.supports.turns.length
        ? changed(slides, "turn-axes", () => skewEdge(walk))
        : slides;
    },
    solve: (usual, walk) =>
      changed(usual, "solution", () => ({ drawing: deflection(walk, field()) })),
    reactions: (usual, walk) => reactionSlides(walk, usual),
  };
}

/** Of too many arrows, the upright ones stay, and the other DOFs of one node. */
function thinned(walk: Walk, drawing: Drawing): Drawing {
  const { dofs, forces, layer, showsAxes } = drawing;
  const arrowOf = (dof: number): ReturnType<Walk["arrows"]>[number] => at(walk.geometry.dofs, dof);
  const meeting = (node: number): number =>
    walk.details.elements.filter(({ nodes }) => nodes.includes(node)).length;
  const hasManyDofs = dofs !== undefined && dofs.length > MOST_ARROWS;
  const sample =
    hasManyDofs &&
    best(
      dofs.map(({ dof }) => arrowOf(dof).node),
      (node) => -meeting(node),
    );
  const hasManyForces = forces !== undefined && forces.length > MOST_ARROWS;
  const omission = hasManyForces
    ? say("momentsAreNotDrawn")
    : hasManyDofs && say("turnsDrawnOneNode");
  return {
    ...drawing,
    dofs: hasManyDofs
      ? dofs
          .filter(({ dof }) => !arrowOf(dof).shape || arrowOf(dof).node === sample)
          // A zero at every arrow would hide the plate.
          .map((shown, index) =>
            index > 0 && shown.text === "0" ? { ...shown, text: undefined } : shown,
          )
      : dofs,
    forces: forces
      ?.map((force, index) => ({ ...force, key: `force ${index}` }))
      .filter(({ shape }) => !hasManyForces || !shape),
    note:
      (hasManyForces && drawing.note ? say("holdingForcesKWithout") : drawing.note) ??
      (omission || undefined),
    showsDimensions: false,
    showsAxes: false,
    layer: showsAxes ? (sheet) => [layer?.(sheet), obliqueAxes(sheet)] : layer,
  };
}

function equivalent(walk: Walk): Partial<Slide> {
  const { equivalentLoads } = walk.details;
  const forces = walk.allDofs
    .filter((dof) => walk.quantities.bareForce(at(equivalentLoads, dof)) !== "0")
    .map((dof) => ({
      ...knownForce(walk.steps, at(walk.geometry.dofs, dof), dof, at(equivalentLoads, dof), "load"),
      cue: appear(0.3),
    }));
  const drawing: Drawing = { supports: "faded", forces, hidesNumbers: "all" };
  if (!walk.isLarge) return { drawing };
  return { drawing, isPlain: true, board: forceTable(walk, "F", walk.steps.loads, walk.allDofs) };
}

function tilt(walk: Walk, dof: "rx" | "ry"): Partial<Slide> {
  const axis = dof === "rx" ? tex`x` : tex`y`;
  const count = walk.details.rigidMotions.length;
  return {
    title: prose("tilt.title", { axis }),
    caption: prose("tilt.caption", { count }),
  };
}

function skewEdge(walk: Walk): Partial<Slide> {
  const [[first, second], degrees] = at(walk.details.supports.turns, 0);
  const [firstSymbol, secondSymbol] = [
    walk.dofTex(first, "supports"),
    walk.dofTex(second, "supports"),
  ];
  return {
    title: say("skewEdge.title"),
    caption: prose("skewEdge.caption", {
      degrees: figure(degrees),
      first: firstSymbol,
      second: secondSymbol,
    }),
  };
}
