// The lesson "bandwidth": one mesh under different numberings, and what each costs the solver.

import type { Script } from "../../player/lesson.ts";
import { bandStage, fillStage } from "./band.tsx";
import { dissectionStage, renumberStage } from "./renumber.tsx";

export function lesson(): Script {
  return { stages: [bandStage(), fillStage(), renumberStage(), dissectionStage()] };
}
