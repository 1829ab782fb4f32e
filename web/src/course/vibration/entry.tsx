import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "vibration",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path
        class="solid tint-2"
        d="M8 40c14 0 24-18 40-18S80 50 92 66V14C80 30 64 58 48 58S22 40 8 40z"
      />
      <path class="body" d="M7 24v32" stroke-width={3} />
    </Emblem>
  ),
  // The eigenvalue solver would make the part "members" too large.
  solver: "surfaces",
  load: () => import("./lesson.tsx"),
};
