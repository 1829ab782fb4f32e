// The lesson "element-tests": what an element must be able to do, if finer meshes are to converge.

import "./tests.css";
import type { Script } from "../../player/lesson.ts";
import type { Parameters } from "../../player/parameters.ts";
import { conformityStage } from "./conformity.tsx";
import { hourglassStage } from "./hourglass.tsx";
import { modesStage } from "./modes.tsx";
import { pascalStage } from "./pascal.tsx";
import { patchStage } from "./patch.tsx";

export function lesson(parameters: Parameters): Script {
  const stages = [modesStage, hourglassStage, patchStage, pascalStage, conformityStage];
  return { stages: stages.map((stage) => stage(parameters)) };
}
