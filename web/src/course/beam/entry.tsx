import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "beam",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path class="solid tint-1" d="M8 30h21v40H8zm21 0h21v29H29zm21 0h21v18H50zm21 0h21v7H71z" />
      <path class="body" d="M8 30h84M7 14v32" stroke-width={3} />
    </Emblem>
  ),
  solver: "members",
  load: () => import("./lesson.tsx"),
};
