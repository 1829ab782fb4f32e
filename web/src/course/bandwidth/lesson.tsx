// The lesson "bandwidth": one mesh under different numberings, and what each costs the solver.

import type { Parameters } from "../../navigation/parameters.ts";
import type { Script } from "../../player/lesson.ts";
import { bandStage, fillStage } from "./band.tsx";
import { dissectionStage, renumberStage } from "./renumber.tsx";

export function lesson(parameters: Parameters): Script {
  const stages = [bandStage, fillStage, renumberStage, dissectionStage];
  return {
    stages: stages.map((stage) => ({
      ...stage(parameters),
      resets: ["order", "element", "pivot"],
    })),
  };
}
