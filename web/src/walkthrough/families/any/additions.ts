// What only a user's model has: releases, haunches, lack of fit, point masses and constraints.
// It is laid over the family, so that the first download carries none of it.

import type { Walkthrough } from "../../../engine/engine.ts";
import type { ModelFile } from "../../../engine/model.ts";
import { drawnAsSolved } from "../../../views/structure/extras/layers.tsx";
import type { Revision } from "../../revision.ts";
import type { Family } from "../../walk.ts";
import { inCase } from "../bending/load-cases.ts";
import { constraintTerms } from "./constraints/forces.tsx";
import { CONSTRAINTS } from "./constraints/index.ts";
import { IRREGULAR_MEMBERS } from "./irregular-members.tsx";
import { LACK_OF_FIT, restraint } from "./lack-of-fit.tsx";
import { pointMasses, withWeights } from "./masses.tsx";
import { UNRESISTED } from "./unresisted.tsx";

function hasIrregularMembers(
  { elements = [], sections }: ModelFile,
  { details }: Walkthrough,
): boolean {
  const bends = details.elements.some(({ figures }) => "EI" in figures);
  return (
    elements.some((element) => "releases" in element || "joints" in element) ||
    details.elements.some(({ figures }) => "endEI" in figures || "endEA" in figures) ||
    (bends && Object.values(sections).some(({ h }) => Array.isArray(h)))
  );
}

export function withAdditions(family: Family, model: ModelFile, steps: Walkthrough): Family {
  const { elements, masses, constraints } = steps.details;
  const hasWeight = inCase(model, steps.case).loads?.some((load) => "gravity" in load) ?? false;
  const additions = [
    hasIrregularMembers(model, steps) && IRREGULAR_MEMBERS,
    elements.some(({ misfit }) => misfit) && LACK_OF_FIT,
    masses.length > 0 && pointMasses(hasWeight),
    constraints.length > 0 && CONSTRAINTS,
  ].filter((revision): revision is Revision => revision !== false);
  if (additions.length === 0) return family;
  const extendGeometry =
    masses.length > 0 && hasWeight ? withWeights(family) : family.extendGeometry;
  return {
    ...family,
    extendGeometry: (plain, steps) => {
      const geometry = { ...plain, ...drawnAsSolved(steps) };
      return extendGeometry?.(geometry, steps) ?? geometry;
    },
    restraint,
    furtherForces: constraintTerms,
    revise: (stage, usual, walk) =>
      [UNRESISTED, ...additions].reduce(
        (slides, revision) => revision[stage]?.(slides, walk) ?? slides,
        family.revise?.(stage, usual, walk) ?? usual,
      ),
  };
}
