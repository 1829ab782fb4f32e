// The lesson "mixed-hybrid": elements that assume forces as well as displacements.

import type { Script } from "../../player/lesson.ts";
import { assumeStage } from "./assume.tsx";
import { compareStage } from "./compare.tsx";
import { condenseStage } from "./condense.tsx";
import { systemStage } from "./system.tsx";

export function lesson(): Script {
  return { stages: [assumeStage(), systemStage(), condenseStage(), compareStage()] };
}
