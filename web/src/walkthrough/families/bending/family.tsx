// What the ten stages need to know of beams and frames.

import type { ModelFile } from "../../../engine/model.ts";
import { at } from "../../../lists.ts";
import { prose, tex } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { exponentOf } from "../../../text/numbers.ts";
import type { Family, Slides, Walk } from "../../walk.ts";
import { elementSlides } from "./element.tsx";
import { endForceSlide } from "./end-forces.tsx";
import { isHaunched } from "./irregular.ts";
import { modelSlides } from "./model.tsx";
import { diagramSlides } from "./results.tsx";
import { sketched } from "./sketch.ts";

interface Options {
  isZDown?: boolean;
  /** After the diagrams. */
  ending?: (walk: Walk) => Slides;
}

export function bendingFamily(
  model: ModelFile,
  original: ModelFile,
  options: Options = {},
): Family {
  const isBeam = model.elements?.every(({ type }) => type === "beam");
  const [deflection, rotation] = options.isZDown ? [tex`w`, tex`β`] : [tex`v`, tex`φ`];
  return {
    kind: isBeam ? "element" : "member",
    reference: ({ elements, stiffness, details }) => {
      const first = details.elements.findIndex(({ bending }) => bending);
      const diagonal = stiffness.map((row, dof) => at(row, dof)).filter((value) => value > 0);
      return {
        top: isHaunched(at(details.elements, first)) ? tex`EI_0` : tex`EI`,
        bottom: tex`\ell_${at(elements, first).id}^3`,
        value: at(details.elements, first).figures.stiffness,
        // Stretching and bending share a factor that suits the smaller of the two.
        powerOfTen: isBeam
          ? undefined
          : 3 * Math.floor((exponentOf(Math.min(...diagonal)) + 1) / 3),
        sample: [4.5, "9/2"],
      };
    },
    extendGeometry: sketched(model, original),
    words: {
      dofs: () =>
        isBeam
          ? prose("eachNodeCanDeflect", { deflection, rotation })
          : prose("rigidJointCanShift"),
      equivalentLoads: (isHeated) =>
        isHeated ? prose("heatedMemberWantsGrow") : say("systemKnowsOnlyNodes"),
    },
    modelSlides,
    elementSlides,
    forceSlides: (walk) => [
      ...walk.forElements("forces", endForceSlide),
      ...diagramSlides(walk),
      ...(options.ending?.(walk) ?? []),
    ],
  };
}
