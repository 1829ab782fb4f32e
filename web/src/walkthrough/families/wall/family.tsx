// What the ten stages need to know of walls, also where members join them.

import type { ModelFile } from "../../../engine/model.ts";
import { at, given } from "../../../lists.ts";
import { step } from "../../../player/lesson.ts";
import { prose, tex } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { exponentOf } from "../../../text/numbers.ts";
import { anyElementSlide } from "../../any-element.tsx";
import { changed, slideOf } from "../../revision.ts";
import type { Family, Slide, Slides, Walk } from "../../walk.ts";
import { endForceSlide } from "../bending/end-forces.tsx";
import { isWall } from "../theories.ts";
import { addedBlocks, completeBlocks, expandedBlocks, fitsBlocks } from "./blocks.tsx";
import { wallGeometry } from "./geometry.ts";
import { wallReactions } from "./reactions.tsx";
import { sharedNodeSlide } from "./shared-node.tsx";
import { incidenceSlide, stressSlide, stressTableSlide, wallMatrixSlide } from "./slides.tsx";
import { lineSpringSlides, spreadSprings } from "./springs.tsx";

export function inPlaneMatrix(walk: Walk, element: number): Slide {
  const { theory } = at(walk.details.elements, element);
  return (isWall(theory) ? wallMatrixSlide : anyElementSlide)(walk, element);
}

export function inPlaneForces(walk: Walk, element: number): Slide {
  const { theory } = at(walk.details.elements, element);
  if (isWall(theory)) return stressSlide(walk, element);
  // A truss's drawing would label the wall's elements with normal forces too.
  return { ...endForceSlide(walk, element), drawing: walk.spotlight(element) };
}

function revised(stage: string, usual: Slides, walk: Walk): Slides {
  if (stage === "expand") {
    const slides = fitsBlocks(walk)
      ? [slideOf(usual, "cut-free"), ...walk.forElements("expand", expandedBlocks)]
      : usual;
    return changed(slides, "cut-free", (slide) => sharedNodeSlide(walk, slide));
  }
  if (stage === "assemble" && fitsBlocks(walk))
    return [
      ...walk.forElements("add", addedBlocks),
      step("complete", () => completeBlocks(walk)),
      slideOf(usual, "column"),
    ];
  if (stage === "supports" && spreadSprings(walk.steps).length > 0) return lineSpringSlides(walk);
  return stage === "reactions" ? wallReactions(walk, usual) : usual;
}

export function wallFamily(model: ModelFile): Family {
  return {
    kind: "element",
    reference: ({ details }) => {
      const figures = details.elements.find(({ theory }) => isWall(theory))?.figures;
      const value = given(figures?.stiffness, "stiffness of a wall");
      return {
        top: tex`Et`,
        value,
        powerOfTen: exponentOf(value) - 1,
        sample: [0.5, "1/2"],
      };
    },
    extendGeometry: (plain, steps) => wallGeometry(model, plain, steps),
    words: {
      dofs: ({ details }) =>
        prose("nodeWallMovesHas", { hasFrames: details.elements.some(({ bending }) => bending) }),
      equivalentLoads: () => say("systemKnowsOnlyNodes"),
    },
    modelSlides: (walk) => [step("incidence", () => incidenceSlide(walk))],
    elementSlides: (walk) => walk.forElements("matrix", inPlaneMatrix),
    forceSlides: (walk) => [
      ...walk.forElements("forces", inPlaneForces),
      step("table", () => stressTableSlide(walk)),
    ],
    revise: revised,
  };
}
