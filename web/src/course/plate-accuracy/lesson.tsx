// The lesson "plate-accuracy": how fast a slab's results converge, and when its elements lock.

import type { Script } from "../../player/lesson.ts";
import { lockingStage, predictStage } from "./locking.tsx";
import { speedStage } from "./speeds.tsx";
import { theoryStage } from "./theories.tsx";

export function lesson(): Script {
  return { stages: [speedStage(), theoryStage(), lockingStage(), predictStage()] };
}
