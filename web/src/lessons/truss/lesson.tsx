// The lesson "truss": the ten stages on one of the examples.

import type { Script } from "../../player/lesson.ts";
import type { Parameters } from "../../player/parameters.ts";
import { chosenExample, exampleScript } from "../stages/examples.tsx";
import { Controls } from "./Controls.tsx";
import { EXAMPLES } from "./examples.ts";
import { trussFamily } from "./family.ts";
import { predictSlide } from "./predict.tsx";
import { withSection } from "./section.ts";

export function lesson(parameters: Parameters): Script {
  return exampleScript(parameters, {
    examples: EXAMPLES,
    tuned: withSection(chosenExample(EXAMPLES, parameters).model, parameters),
    family: (model) =>
      trussFamily((walk) =>
        [false, true].map((isAnswered) => () => predictSlide(walk, model, isAnswered)),
      ),
    controls: (model, original) => <Controls model={model} steps={original} />,
  });
}
