// The lesson "folded-plate": walls and plates that meet at an angle.

import type { Script } from "../../player/lesson.ts";
import { drillingStage } from "./drilling.tsx";
import { roofStage } from "./roof.tsx";
import { simplerStage } from "./simpler.tsx";
import { beamStage } from "./t-beam.tsx";

export function lesson(): Script {
  return { stages: [beamStage(), simplerStage(), roofStage(), drillingStage()] };
}
