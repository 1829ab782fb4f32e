// The lesson "slab-supports": how a column, a wall's end and a downstand beam enter a slab's model.

import type { Script } from "../../player/lesson.ts";
import { beamStage, tryStage } from "./beam.tsx";
import { columnStage } from "./column.tsx";
import { wallStage } from "./wall.tsx";

export function lesson(): Script {
  return { stages: [columnStage(), wallStage(), beamStage(), tryStage()] };
}
