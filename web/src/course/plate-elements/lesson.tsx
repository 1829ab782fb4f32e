// The lesson "plate-elements": six ways to bend a plate, side by side.

import type { Parameters } from "../../navigation/parameters.ts";
import type { Script } from "../../player/lesson.ts";
import { skewStage, squareStage } from "./race.tsx";
import { seamStage } from "./seam.tsx";
import { termStage } from "./terms.tsx";

export function lesson(parameters: Parameters): Script {
  const stages = [termStage, seamStage, squareStage, skewStage];
  return { stages: stages.map((stage) => stage(parameters)) };
}
