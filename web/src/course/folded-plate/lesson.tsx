// The lesson "folded-plate": walls and plates that meet at an angle.

import type { Parameters } from "../../navigation/parameters.ts";
import type { Script } from "../../player/lesson.ts";
import { drillingStage } from "./drilling.tsx";
import { roofStage } from "./roof.tsx";
import { simplerStage } from "./simpler.tsx";
import { beamStage } from "./t-beam.tsx";

export function lesson(parameters: Parameters): Script {
  const stages = [beamStage, simplerStage, roofStage, drillingStage];
  return { stages: stages.map((stage) => stage(parameters)) };
}
