// The lesson "plate-elements": six ways to bend a plate, side by side.

import type { Script } from "../../player/lesson.ts";
import { skewStage, squareStage } from "./race.tsx";
import { seamStage } from "./seam.tsx";
import { termStage } from "./terms.tsx";

export function lesson(): Script {
  return { stages: [termStage(), seamStage(), squareStage(), skewStage()] };
}
