// The lesson "truss": the ten stages on one of the examples.

import { EXAMPLES } from "../../kit/models/trusses.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Script } from "../../player/lesson.ts";
import { chosenExample, exampleScript } from "../../walkthrough/examples.tsx";
import { trussFamily } from "../../walkthrough/families/truss/family.ts";
import { twiceTheArea } from "./predict.tsx";
import { chosenSection } from "./section.tsx";

export function lesson(parameters: Parameters): Script {
  return exampleScript(parameters, {
    examples: EXAMPLES,
    ...chosenSection(chosenExample(EXAMPLES, parameters).model, parameters),
    family: (model) => trussFamily((walk) => twiceTheArea(walk, model)),
  });
}
