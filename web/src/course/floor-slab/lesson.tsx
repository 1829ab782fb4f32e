// The lesson "floor-slab": an exercise in four steps, with hand checks beside the results.

import type { Script } from "../../player/lesson.ts";
import { beamStage } from "./beam.tsx";
import { columnStage } from "./column.tsx";
import { oneSpanStage } from "./one-span.tsx";
import { twoSpanStage } from "./two-spans.tsx";

export function lesson(): Script {
  return { stages: [oneSpanStage(), twoSpanStage(), beamStage(), columnStage()] };
}
