// The lesson "frame": the ten stages with three DOFs per node, and the diagrams.

import type { Parameters } from "../../navigation/parameters.ts";
import type { Script } from "../../player/lesson.ts";
import { chosenExample, exampleScript } from "../../walkthrough/examples.tsx";
import { bendingFamily } from "../../walkthrough/families/bending/family.tsx";
import { EXAMPLES } from "./examples.ts";
import { stifferGirder } from "./predict.tsx";
import { sliders } from "./sliders.ts";

export function lesson(parameters: Parameters): Script {
  const example = chosenExample(EXAMPLES, parameters);
  return exampleScript(parameters, {
    examples: EXAMPLES,
    ...sliders(example, parameters),
    family: (model) =>
      bendingFamily(model, example.model, {
        ending: (walk) => stifferGirder(walk, model, example),
      }),
  });
}
