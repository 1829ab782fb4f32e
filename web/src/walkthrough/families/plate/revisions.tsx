// Where the stages that all families share need other words or pictures for a plate.

import type { Field } from "../../../engine/fields.ts";
import { at, best } from "../../../lists.ts";
import { appear } from "../../../motion/cues.ts";
import { prose, tex } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { figure } from "../../../text/numbers.ts";
import type { Drawing } from "../../../views/structure/drawing.ts";
import type { Slide, Slides, Walk } from "../../walk.ts";
import { deflection } from "./motion.tsx";
import { knownForce, obliqueAxes } from "./oblique.tsx";
import { forceTable, reactionSlides } from "./reactions.tsx";

/** More arrows than this hide each other. */
const MOST_ARROWS = 9;
/** A larger element matrix does not fit below the drawing. */
const MOST_ROWS_ASIDE = 6;

export function revised(stage: string, usual: Slides, walk: Walk, field: () => Field): Slides {
  const changes = changesIn(stage, walk, field);
  const slides = stage === "reactions" ? reactionSlides(walk, usual) : usual;
  const hasAside = walk.elements.every((element) => walk.dofsOf(element).length <= MOST_ROWS_ASIDE);
  return slides.map((build, index) => () => {
    const built = build();
    const slide = {
      ...built,
      ...(changes.get(index) ?? changes.get(index - slides.length))?.(built),
    };
    return { ...slide, aside: hasAside && slide.aside, drawing: thinned(walk, slide.drawing) };
  });
}

/** By the slide's place in its stage. Negative places count from the end. */
type Changes = Map<number, (usual: Slide) => Partial<Slide>>;

function changesIn(stage: string, walk: Walk, field: () => Field): Changes {
  const { equivalentLoads, rigidMotions, supports } = walk.details;
  const changes: Changes = new Map();
  if (stage === "dofs")
    changes.set(0, ({ drawing }) => ({
      drawing: { ...drawing, showsAxes: true, hidesNumbers: "all" },
    }));
  if (stage === "loads" && equivalentLoads.some(Boolean))
    changes.set(1, () => ({ ...equivalent(walk), strip: undefined }));
  if (stage === "solve") changes.set(-1, () => ({ drawing: deflection(walk, field()) }));
  if (stage === "supports") {
    for (const [index, { dof }] of rigidMotions.entries())
      if (dof === "rx" || dof === "ry") changes.set(index, () => tilt(walk, dof));
    if (supports.turns.length)
      changes.set(rigidMotions.length + Math.min(1, supports.springs.length), () => skewEdge(walk));
  }
  return changes;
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
  const [one, other] = [walk.dofTex(first, "supports"), walk.dofTex(second, "supports")];
  return {
    title: say("skewEdge.title"),
    caption: prose("skewEdge.caption", { degrees: figure(degrees), one, other }),
  };
}
