// The lesson "bedding": a raft on Winkler's springs, and what they leave out.

import type { Parameters } from "../../navigation/parameters.ts";
import type { Script } from "../../player/lesson.ts";
import { edgeStage, raftStage } from "./raft.tsx";
import { soilStage, tryStage } from "./soil.tsx";

export function lesson(parameters: Parameters): Script {
  const stages = [raftStage, soilStage, edgeStage, tryStage];
  return { stages: stages.map((stage) => stage(parameters)) };
}
