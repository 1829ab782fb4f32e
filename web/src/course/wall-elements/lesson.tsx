// The lesson "wall-elements": five element types at equal cost, and how to read their stresses.

import type { Script } from "../../player/lesson.ts";
import { bendingStage } from "./bending.tsx";
import { cookStage } from "./cook.tsx";
import { lintelStage } from "./lintel.tsx";
import { rulesStage } from "./rules.tsx";
import { stressStage } from "./stresses.tsx";

export function lesson(): Script {
  const stages = [bendingStage, cookStage, stressStage, rulesStage, lintelStage];
  return { stages: stages.map((stage) => stage()) };
}
