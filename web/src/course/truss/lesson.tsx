// The lesson "truss": the ten stages on one of the examples.

import { EXAMPLES } from "../../kit/models/trusses.ts";
import { prediction } from "../../kit/prediction.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Script } from "../../player/lesson.ts";
import { chosenExample, exampleScript } from "../../walkthrough/examples.tsx";
import { trussFamily } from "../../walkthrough/families/truss/family.ts";
import type { Slide } from "../../walkthrough/walk.ts";
import { Controls } from "./Controls.tsx";
import { predictSlide } from "./predict.tsx";
import { withSection } from "./section.ts";

export function lesson(parameters: Parameters): Script {
  return exampleScript(parameters, {
    examples: EXAMPLES,
    tuned: withSection(chosenExample(EXAMPLES, parameters).model, parameters),
    family: (model) =>
      trussFamily((walk) =>
        prediction<Slide>("stiffer", (_, isAnswered) => predictSlide(walk, model, isAnswered)),
      ),
    controls: (model, original) => <Controls model={model} steps={original} />,
  });
}
