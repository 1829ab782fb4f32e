// Where the steps about constraints stand in the ten stages.

import { say } from "../../../../text/language.ts";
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
      const words = say(
        "Its constraint force comes later.",
        "Seine Zwangskraft kommt später hinzu.",
      );
      return walk.details.constraints.some(({ nodes }) => nodes.includes(node))
        ? remark(words)(slide)
        : {};
    }),
  loads: (usual, walk) =>
    changed(
      changed(usual, -2, (slide) => unknownForces(walk, slide)),
      -1,
      () => ({
        caption: say(
          "Each row is the equilibrium of one node in one direction. The unknown forces of supports and constraints make more unknowns than there are rows. Each of them comes with a condition on the displacements, which supplies the missing equation.",
          "Jede Zeile ist das Gleichgewicht eines Knotens in einer Richtung. Mit den Auflager- und Zwangskräften gibt es mehr Unbekannte als Zeilen. Zu jeder von ihnen gehört aber eine Bedingung an die Verschiebungen, und diese liefert die fehlende Gleichung.",
        ),
      }),
    ),
  supports: (usual, walk) => {
    const steps = [
      sorting,
      ...(followers(walk).length ? [dependences] : []),
      ...(walk.steps.free.length ? [constraintMatrix, reducedLoads, reducedSystem] : [nothingFree]),
    ];
    const before = withTiedSprings(walk, usual.slice(0, supportPlaces(walk).striking));
    const words = say(
      "An equation between displacements can stop one too.",
      "Auch eine Zwangsbedingung kann eine verhindern.",
    );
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
    caption: say(
      "A spring pushes back with its stiffness times the displacement. That force moves to the left-hand side, where it simply adds stiffness. This comes before the constraints, so that they pass it on like the stiffness of any element.",
      "Eine Feder drückt mit Steifigkeit mal Verschiebung zurück. Diese Kraft wandert auf die linke Seite und erhöht dort einfach die Steifigkeit. Das geschieht vor den Zwangsbedingungen, damit diese sie weitergeben wie die Steifigkeit eines Elements.",
    ),
  }));
}
