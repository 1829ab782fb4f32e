// Where the steps about constraints stand in the ten stages.

import { at } from "../../../../lists.ts";
import { step } from "../../../../player/lesson.ts";
import { prose } from "../../../../text/formula.tsx";
import { say } from "../../../../text/messages.ts";
import { unresistedDofs } from "../../../assemble.tsx";
import {
  allChanged,
  changed,
  insertedBefore,
  placeOf,
  type Revision,
  remark,
} from "../../../revision.ts";
import type { Slides, Walk } from "../../../walk.ts";
import { nothingFree } from "../unresisted.tsx";
import { constraintSlides } from "./equations.tsx";
import { allForces, inEquilibrium, tiedDofs, unknownForces } from "./forces.tsx";
import { reducedLoads, reducedSystem } from "./reduced.tsx";
import { forceRows, reactionRow } from "./rows.tsx";
import { constraintMatrix, dependences, followers, recovery, sorting } from "./substitution.tsx";

export const CONSTRAINTS: Revision = {
  model: (usual, walk) => [...usual, ...constraintSlides(walk)],
  expand: (usual, walk) =>
    changed(usual, "cut-free", (slide) => {
      const node = slide.drawing.ringed?.nodes[0] ?? -1;
      const words = say("constraintForceComesLater");
      return walk.details.constraints.some(({ nodes }) => nodes.includes(node))
        ? remark(words)(slide)
        : {};
    }),
  assemble: (usual, walk) =>
    unresistedDofs(walk).length
      ? changed(usual, "complete", remark(prose("constraintsNotYet")))
      : usual,
  loads: (usual, walk) =>
    changed(
      changed(usual, "with-reactions", (slide) => unknownForces(walk, slide)),
      "equations",
      () => ({
        caption: say("eachRowEquilibriumOne"),
      }),
    ),
  supports: (usual, walk) => {
    const { free } = walk.steps;
    const before = withTiedSprings(walk, usual.slice(0, placeOf(usual, "strike")));
    const { rigidMotions, constraints } = walk.details;
    const mayHold = rigidMotions.length > 2 && constraints.some(({ isRigid }) => !isRigid);
    const words = say("equationBetweenDisplacementsCan");
    return [
      ...(mayHold ? changed(before, `rigid-${at(rigidMotions, -1).dof}`, remark(words)) : before),
      step("sorting", () => sorting(walk)),
      ...(followers(walk).length ? [step("dependences", () => dependences(walk))] : []),
      ...(free.length
        ? [
            step("constraint-matrix", () => constraintMatrix(walk)),
            step("reduced-loads", () => reducedLoads(walk)),
            step("reduced", () => reducedSystem(walk)),
          ]
        : [step("nothing-free", () => nothingFree(walk))]),
    ];
  },
  solve: (usual, walk) =>
    walk.steps.free.length && followers(walk).length
      ? insertedBefore(
          usual,
          "solution",
          step("recovery", () => recovery(walk)),
        )
      : usual,
  reactions: (usual, walk) => {
    const tied = tiedDofs(walk, "supports");
    const reactions = allChanged(usual, ({ reacting = -1 }) =>
      tied.includes(reacting) ? reactionRow(walk, reacting) : {},
    );
    return [
      ...forceRows(walk),
      step("constraint-forces", () => allForces(walk)),
      ...changed(reactions, "equilibrium", (slide) => inEquilibrium(walk, slide)),
    ];
  },
};

/** The usual caption says that a spring's row stays in the system, which a dependent one does not. */
function withTiedSprings(walk: Walk, slides: Slides): Slides {
  const { supports } = walk.details;
  const dofs = followers(walk);
  if (!supports.springs.some(({ entries }) => entries.some(([row]) => dofs.includes(row))))
    return slides;
  return changed(slides, "springs", () => ({
    caption: say("withTiedSprings.caption"),
  }));
}
