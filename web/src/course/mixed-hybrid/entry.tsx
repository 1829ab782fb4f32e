import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "mixed-hybrid",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path class="solid tint-5" d="M20 10h22v22H20z" />
      <path class="solid tint-1" d="M46 10h34v22H46zM20 36h22v34H20z" />
      <path class="thin quiet" d="M46 36h34v34H46z" />
    </Emblem>
  ),
  solver: "surfaces",
  load: () => import("./lesson.tsx"),
};
