// The lesson "wall-modelling": choices at a wall's joints and supports that no finer mesh mends.

import type { Script } from "../../player/lesson.ts";
import { archStage } from "./arch.tsx";
import { flangeStage } from "./flange.tsx";
import { jointStage } from "./joint.tsx";
import { lineSupportStage } from "./line-support.tsx";
import { predictStage, springStage } from "./two-spans.tsx";

export function lesson(): Script {
  const stages = [jointStage, archStage, springStage, lineSupportStage, flangeStage, predictStage];
  return { stages: stages.map((stage) => stage()) };
}
