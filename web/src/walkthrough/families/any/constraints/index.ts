// Where the steps about constraints stand in the ten stages.

import { say } from "../../../../text/messages.ts";
import { changed, type Revision, remark, supportPlaces } from "../../../revision.ts";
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
    changed(usual, 0, (slide) => {
      const node = slide.drawing.ringed?.nodes[0] ?? -1;
      const words = say("constraintForceComesLater");
      return walk.details.constraints.some(({ nodes }) => nodes.includes(node))
        ? remark(words)(slide)
        : {};
    }),
  loads: (usual, walk) =>
    changed(
      changed(usual, -2, (slide) => unknownForces(walk, slide)),
      -1,
      () => ({
        caption: say("eachRowEquilibriumOne"),
      }),
    ),
  supports: (usual, walk) => {
    const steps = [
      sorting,
      ...(followers(walk).length ? [dependences] : []),
      ...(walk.steps.free.length ? [constraintMatrix, reducedLoads, reducedSystem] : [nothingFree]),
    ];
    const before = withTiedSprings(walk, usual.slice(0, supportPlaces(walk).striking));
    const words = say("equationBetweenDisplacementsCan");
    const last = walk.details.rigidMotions.length - 1;
    const mayHold = last > 1 && walk.details.constraints.some(({ isRigid }) => !isRigid);
    return [
      ...(mayHold ? changed(before, last, remark(words)) : before),
      ...steps.map((slide) => () => slide(walk)),
    ];
  },
  solve: (usual, walk) =>
    walk.steps.free.length && followers(walk).length
      ? usual.toSpliced(-1, 0, () => recovery(walk))
      : usual,
  reactions: (usual, walk) => {
    const tied = tiedDofs(walk, "supports");
    const reactions = usual.map((build) => () => {
      const slide = build();
      const dof = slide.reacting ?? -1;
      return tied.includes(dof) ? { ...slide, ...reactionRow(walk, dof) } : slide;
    });
    return [
      ...forceRows(walk),
      () => allForces(walk),
      ...changed(reactions, -1, (slide) => inEquilibrium(walk, slide)),
    ];
  },
};

/** The usual caption says that a spring's row stays in the system, which a dependent one does not. */
function withTiedSprings(walk: Walk, slides: Slides): Slides {
  const { rigidMotions, supports } = walk.details;
  const dofs = followers(walk);
  if (!supports.springs.some(({ entries }) => entries.some(([row]) => dofs.includes(row))))
    return slides;
  return changed(slides, rigidMotions.length, () => ({
    caption: say("withTiedSprings.caption"),
  }));
}
