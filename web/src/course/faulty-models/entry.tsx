import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "faulty-models",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path class="resting" d="M16 68V18h54v50" stroke-width={2} />
      <path class="body fault" d="M16 68l18-47h54L70 68" stroke-width={3} />
      {[
        [16, 68],
        [34, 21],
        [88, 21],
        [70, 68],
      ].map(([x, y]) => (
        <circle key={x} class="disc" cx={x} cy={y} r={3.5} stroke-width={1.6} />
      ))}
    </Emblem>
  ),
  solver: "surfaces",
  load: () => import("./lesson.tsx"),
};
