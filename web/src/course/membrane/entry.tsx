import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/language.ts";

export const entry: LessonEntry = {
  id: "membrane",
  name: () => say("Round membrane", "Kreismembran"),
  summary: () =>
    say(
      "The same method on another problem: rings that converge to the exact dish.",
      "Dieselbe Methode an einem anderen Problem: Ringe, die gegen die exakte Mulde konvergieren.",
    ),
  picture: () => (
    <Emblem>
      {[44, 30, 15].map((radius, ring) => (
        <ellipse
          key={radius}
          class={`solid tint-${3 - ring}`}
          cx={50}
          cy={56 - radius ** 2 / 75}
          rx={radius}
          ry={0.42 * radius}
        />
      ))}
    </Emblem>
  ),
  solver: "members",
  load: () => import("./lesson.tsx"),
};
