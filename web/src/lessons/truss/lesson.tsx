// The lesson "truss": the ten stages on one of the examples.

import type { ModelFile } from "../../engine/model.ts";
import { at } from "../../lists.ts";
import type { Script } from "../../player/lesson.ts";
import type { Parameters } from "../../player/parameters.ts";
import { tex } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { chosenExample, exampleScript } from "../stages/examples.tsx";
import type { Family } from "../stages/walk.ts";
import { Controls } from "./Controls.tsx";
import { elementSlides } from "./element.tsx";
import { EXAMPLES } from "./examples.ts";
import { forceSlides } from "./forces.tsx";
import { modelSlides } from "./model.tsx";
import { predictSlide } from "./predict.tsx";
import { withSection } from "./section.ts";

export function lesson(parameters: Parameters): Script {
  return exampleScript(parameters, {
    examples: EXAMPLES,
    tuned: withSection(chosenExample(EXAMPLES, parameters).model, parameters),
    family,
    controls: (model, original) => <Controls model={model} steps={original} />,
  });
}

function family(model: ModelFile): Family {
  return {
    noun: () => say(["bar", "bars"], ["Stab", "Stäbe"]),
    reference: ({ elements }) => ({
      top: tex`EA`,
      bottom: tex`\ell_${at(elements, 0).id}`,
      sample: [1.35, "1 + √2/4"],
    }),
    modelSlides,
    elementSlides,
    forceSlides: (walk) => [
      ...forceSlides(walk),
      ...[false, true].map((isAnswered) => () => predictSlide(walk, model, isAnswered)),
    ],
  };
}
