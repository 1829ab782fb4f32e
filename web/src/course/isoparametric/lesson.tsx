// The lesson "isoparametric": one element, from its map to its stiffness, until it folds.

import type { Script } from "../../player/lesson.ts";
import { gaussStage } from "./gauss.tsx";
import { jacobianStage } from "./jacobian.tsx";
import { limitsStage } from "./limits.tsx";
import { curvedStage, mapStage } from "./map.tsx";
import { strainStage } from "./strains.tsx";

export function lesson(): Script {
  const stages = [mapStage, jacobianStage, strainStage, gaussStage, curvedStage, limitsStage];
  return { stages: stages.map((stage) => stage()) };
}
