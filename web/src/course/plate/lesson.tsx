// The lesson "plate": curvatures, the bicubic rectangle, and the ten stages on four of them.

import "./lesson.css";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Script, step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { groupedStages } from "../../walkthrough/families/line/slides.tsx";
import { plateFamily } from "../../walkthrough/families/plate/family.tsx";
import { matrixSlide, meshSlide, supportSlide } from "../../walkthrough/families/plate/slides.tsx";
import { changed, slideOf } from "../../walkthrough/revision.ts";
import type { Family, Slide, Walk } from "../../walkthrough/walk.ts";
import { curvatureStage } from "./curvature.tsx";
import { consistentLoad } from "./load.tsx";
import { clampedPlate, PRESSURE, SIDE } from "./models.ts";
import { refineStage } from "./refine.tsx";
import { gallery, product } from "./shapes.tsx";

export function lesson(parameters: Parameters): Script {
  const model = clampedPlate(2);
  const plates = plateFamily(model);
  const family: Family = {
    ...plates,
    explainedKind: "ry",
    modelSlides: (walk) => [
      step("mesh", () => task(walk)),
      step("supports", () => supportSlide(walk)),
    ],
    elementSlides: (walk) => [step("matrix", () => sameMatrix(walk))],
    forceSlides: (walk) => {
      const usual = plates.forceSlides(walk);
      const kept = [slideOf(usual, `forces-${walk.id(0)}`), slideOf(usual, "table")];
      return changed(kept, "table", () => ({ caption: atInflection() }));
    },
    revise: (stage, usual, walk) =>
      plates.revise?.(
        stage,
        stage === "solve"
          ? changed(usual, `substitute-${walk.dofId(at(walk.steps.free, 0))}`, (slide) =>
              oneEquation(walk, slide),
            ).slice(-2)
          : usual,
        walk,
      ) ?? usual,
  };
  const shapeStage = {
    id: "shape",
    name: say("shapeFunctions"),
    steps: [step("product", product), step("gallery", gallery), step("load", consistentLoad)],
  };
  return {
    stages: [
      curvatureStage(),
      shapeStage,
      ...groupedStages(model, model, { family, parameters }),
      refineStage(),
    ],
  };
}

function task(walk: Walk): Slide {
  const rigidity = figure(walk.figure(0, "D"));
  return {
    ...meshSlide(walk),
    title: say("task.title"),
    caption: prose("task.caption", { side: SIDE, rigidity, pressure: PRESSURE }),
  };
}

function sameMatrix(walk: Walk): Slide {
  return {
    ...matrixSlide(walk, 0),
    caption: prose("sameMatrix.caption"),
  };
}

function atInflection(): Slide["caption"] {
  return say("otherElementsMirrorFirst");
}

/** In place of an elimination that has nothing to do. */
function oneEquation(walk: Walk, lastSubstitution: Slide): Slide {
  const dof = at(walk.steps.free, 0);
  const sag = walk.quantities.shift(at(walk.steps.displacements, dof));
  return {
    ...lastSubstitution,
    title: say("oneEquation.title"),
    caption: prose("oneEquation.caption", { dof: walk.dofTex(dof), sag }),
    strip: undefined,
  };
}
