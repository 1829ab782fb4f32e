// What the ten stages need to know of plates and grillages.

import { solved, type Walkthrough } from "../../../engine/engine.ts";
import { type Field, fieldOf } from "../../../engine/fields.ts";
import type { ModelFile } from "../../../engine/model.ts";
import { at, given } from "../../../lists.ts";
import { step } from "../../../player/lesson.ts";
import { prose, tex } from "../../../text/formula.tsx";
import { exponentOf } from "../../../text/numbers.ts";
import type { Family, Walk } from "../../walk.ts";
import { isLevel, isPlate } from "../theories.ts";
import { inPlaneForces, inPlaneMatrix } from "../wall/family.tsx";
import { unitMotion } from "./motion.tsx";
import { obliqueArrows, obliqueGeometry } from "./oblique.tsx";
import { revised } from "./revisions.tsx";
import { forceSlide, matrixSlide, meshSlide, momentTableSlide, supportSlide } from "./slides.tsx";
import { spreadLoads } from "./spread-loads.tsx";

function liesLevel(walk: Walk, element: number): boolean {
  return isLevel(at(walk.details.elements, element).theory);
}

export function plateFamily(model: ModelFile): Family {
  const field = (steps: Walkthrough): Field => solved(fieldOf(model, steps.case));
  return {
    kind: "element",
    reference: ({ details }) => {
      const first = details.elements.find(({ theory }) => isLevel(theory))?.figures;
      const value = given(first?.D ?? first?.EI, "bending stiffness");
      return {
        top: first?.D ? tex`D` : tex`EI`,
        value,
        dimension: first?.D ? "moment" : "bendingStiffness",
        powerOfTen: exponentOf(value),
        sample: [0.5, "1/2"],
      };
    },
    extendGeometry: (plain, steps) => ({
      ...obliqueGeometry(plain, steps),
      memberLoads: (sheet) => spreadLoads(sheet, field(steps)),
    }),
    arrows: obliqueArrows,
    unitMotion: (walk, dof, axes) => unitMotion(model, walk, dof, axes),
    words: {
      dofs: ({ details }) =>
        prose("nodeRisesTurnsAbout", {
          hasTwist: details.dofs.some(([, kind]) => kind === "twist"),
        }),
      equivalentLoads: () => prose("loadBetweenNodesReplaced"),
    },
    modelSlides: (walk) => [
      step("mesh", () => meshSlide(walk)),
      step("supports", () => supportSlide(walk)),
    ],
    elementSlides: (walk) =>
      walk.forElements("matrix", (_, element) =>
        (liesLevel(walk, element) ? matrixSlide : inPlaneMatrix)(walk, element),
      ),
    forceSlides: (walk) => [
      ...walk.forElements("forces", (_, element) =>
        (liesLevel(walk, element) ? forceSlide : inPlaneForces)(walk, element),
      ),
      ...(walk.details.elements.some(({ theory }) => isPlate(theory))
        ? [step("table", () => momentTableSlide(walk, field(walk.steps)))]
        : []),
    ],
    revise: (stage, usual, walk) => revised(stage, usual, walk, () => field(walk.steps)),
  };
}
