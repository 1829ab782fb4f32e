import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/language.ts";

export const entry: LessonEntry = {
  id: "singularities",
  name: () => say("Singularities", "Singularitäten"),
  summary: () =>
    say(
      "Under a point load and at a corner, the peak grows while the integral converges.",
      "Unter einer Einzellast und an einer Ecke wächst die Spitze, doch das Integral konvergiert.",
    ),
  picture: () => (
    <Emblem>
      <path class="solid tint-6" d="M8 70q38-2 42-62 4 60 42 62z" />
      <path class="thin tint-6" d="M8 70l28-8 14-22 14 22 28 8" />
    </Emblem>
  ),
  solver: "surfaces",
  load: () => import("./lesson.tsx"),
};
