import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "membrane",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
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
