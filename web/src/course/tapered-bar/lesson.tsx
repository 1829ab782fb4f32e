// The lesson "tapered-bar": what an approximation is, and what refining buys.

import { chosenBar } from "../../kit/line/bar.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Script } from "../../player/lesson.ts";
import { assemblyStages } from "./assembly.tsx";
import { compareStage } from "./compare.tsx";
import { exactStage } from "./exact.tsx";
import { matrixStage } from "./matrix.tsx";
import { refineStage } from "./refine.tsx";
import { rulesStage } from "./rules.tsx";
import { shapeStage } from "./shape.tsx";

export function lesson(parameters: Parameters): Script {
  // The formulas of the first stages hold for a force at the tip alone.
  const bar = { ...chosenBar(parameters), n: 0 };
  return {
    stages: [
      exactStage(bar),
      shapeStage(bar),
      matrixStage(bar),
      ...assemblyStages(bar, parameters),
      compareStage(),
      refineStage(),
      rulesStage(),
    ],
  };
}
