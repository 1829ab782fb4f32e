// The lesson "point-load": a plate's moment under a point, and under a patch.

import type { Script } from "../../player/lesson.ts";
import { patchStage, predictStage } from "./patch.tsx";
import { pointStage } from "./point.tsx";

export function lesson(): Script {
  return { stages: [pointStage(), patchStage(), predictStage()] };
}
