// The lesson "vibration": mass matrices, modes, and their convergence.

import type { Parameters } from "../../navigation/parameters.ts";
import type { Script } from "../../player/lesson.ts";
import { convergeStage } from "./converge.tsx";
import { assembleStage, massStage } from "./mass.tsx";
import { modeStage } from "./modes.tsx";
import { Specimen } from "./specimen.tsx";

export function lesson(parameters: Parameters): Script {
  const specimen = new Specimen(parameters);
  return {
    stages: [massStage, assembleStage, modeStage, convergeStage].map((stage) => stage(specimen)),
  };
}
