// Which family explains a user's model.

import type { Walkthrough } from "../../../engine/engine.ts";
import type { ModelFile } from "../../../engine/model.ts";
import { at } from "../../../lists.ts";
import { step } from "../../../player/lesson.ts";
import { prose, tex } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { anyElementSlide, anyForceSlide } from "../../any-element.tsx";
import type { Family } from "../../walk.ts";
import { bendingFamily } from "../bending/family.tsx";
import { inCase } from "../bending/load-cases.ts";
import { memberLoads } from "../bending/member-loads.tsx";
import { meshSlide } from "../line/slides.tsx";
import { plateFamily } from "../plate/family.tsx";
import { isLevel, isWall } from "../theories.ts";
import { trussFamily } from "../truss/family.ts";
import { wallFamily } from "../wall/family.tsx";

export function familyOf(whole: ModelFile, steps: Walkthrough): Family {
  const model = inCase(whole, steps.case);
  const theories = steps.details.elements.map(({ theory }) => theory);
  if (theories.some(isLevel)) return plateFamily(whole);
  if (theories.some(isWall)) return wallFamily(model);
  if (steps.details.elements.some(({ bending }) => bending)) return bendingFamily(model, model);
  const extendGeometry: Family["extendGeometry"] = (geometry) => ({
    ...geometry,
    memberLoads: (sheet) => memberLoads(sheet, model, model),
  });
  if (theories.every((theory) => theory === "truss")) return { ...trussFamily(), extendGeometry };
  return {
    kind: "element",
    reference: ({ elements }) => ({
      top: tex`k_${at(elements, 0).id}`,
      isPlain: true,
      sample: [1.5, "3/2"],
    }),
    extendGeometry,
    modelSlides: (walk) => [
      step("mesh", () => ({
        title: say("familyOf.title"),
        caption: prose("familyOf.caption"),
        ...meshSlide(walk, []),
      })),
    ],
    elementSlides: (walk) => walk.forElements("matrix", anyElementSlide),
    forceSlides: (walk) => walk.forElements("forces", anyForceSlide),
  };
}
