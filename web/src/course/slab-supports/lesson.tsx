// The lesson "slab-supports": how a column, a wall's end and a downstand beam enter a slab's model.

import type { Parameters } from "../../navigation/parameters.ts";
import type { Script } from "../../player/lesson.ts";
import { beamStage, tryStage } from "./beam.tsx";
import { columnStage } from "./column.tsx";
import { wallStage } from "./wall.tsx";

export function lesson(parameters: Parameters): Script {
  const stages = [columnStage, wallStage, beamStage, tryStage];
  return { stages: stages.map((stage) => stage(parameters)) };
}
