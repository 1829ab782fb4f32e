// The lesson "singularities": where a stress grows with every refinement, and what to read instead.

import type { Script } from "../../player/lesson.ts";
import { cornerStage, supportStage } from "./corners.tsx";
import { loadStage } from "./load.tsx";
import { momentStage } from "./moment.tsx";

export function lesson(): Script {
  const stages = [loadStage, momentStage, cornerStage, supportStage];
  return { stages: stages.map((stage) => stage()) };
}
