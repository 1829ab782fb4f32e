// The lesson "element-tests": what an element must be able to do, if finer meshes are to converge.

import type { Script } from "../../player/lesson.ts";
import { conformityStage } from "./conformity.tsx";
import { hourglassStage } from "./hourglass.tsx";
import { modesStage } from "./modes.tsx";
import { pascalStage } from "./pascal.tsx";
import { patchStage } from "./patch.tsx";

export function lesson(): Script {
  const stages = [modesStage, hourglassStage, patchStage, pascalStage, conformityStage];
  return { stages: stages.map((stage) => stage()) };
}
