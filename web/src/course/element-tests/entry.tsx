import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "element-tests",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path
        class="solid tint-5"
        d="M8 10h34l-7 30H15zm34 0h20l7 30H35zm20 0h30l-5 30H69zM15 40h20l7 30H8zm20 0h34l-7 30H42zm34 0h18l5 30H62z"
      />
    </Emblem>
  ),
  solver: "surfaces",
  load: () => import("./lesson.tsx"),
};
