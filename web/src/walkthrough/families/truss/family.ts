import { at } from "../../../lists.ts";
import { tex } from "../../../text/formula.tsx";
import type { Family, Slides, Walk } from "../../walk.ts";
import { elementSlides } from "./element.tsx";
import { forceSlides } from "./forces.tsx";
import { modelSlides } from "./model.tsx";

export function trussFamily(ending: (walk: Walk) => Slides = () => []): Family {
  return {
    kind: "bar",
    reference: ({ elements }) => ({
      top: tex`EA`,
      bottom: tex`\ell_${at(elements, 0).id}`,
      sample: [1.35, "1 + √2/4"],
    }),
    modelSlides,
    elementSlides,
    forceSlides: (walk) => [...forceSlides(walk), ...ending(walk)],
  };
}
