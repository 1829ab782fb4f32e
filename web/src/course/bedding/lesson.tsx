// The lesson "bedding": a raft on Winkler's springs, and what they leave out.

import type { Script } from "../../player/lesson.ts";
import { edgeStage, raftStage } from "./raft.tsx";
import { soilStage, tryStage } from "./soil.tsx";

export function lesson(): Script {
  return { stages: [raftStage(), soilStage(), edgeStage(), tryStage()] };
}
