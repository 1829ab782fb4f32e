import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/language.ts";

export const entry: LessonEntry = {
  id: "point-load",
  name: () => say("Point load on a plate", "Einzellast auf einer Platte"),
  summary: () =>
    say(
      "Under a point the moment grows without limit, and under a patch it converges.",
      "Unter einem Punkt wächst das Moment unbegrenzt, unter einer Teilfläche konvergiert es.",
    ),
  picture: () => (
    <Emblem>
      <path class="solid tint-6" d="M8 30q38 4 42 44 4-40 42-44z" />
      <path class="body" d="M50 4v22m-5-7 5 7 5-7" stroke-width={2.4} />
    </Emblem>
  ),
  solver: "surfaces",
  load: () => import("./lesson.tsx"),
};
