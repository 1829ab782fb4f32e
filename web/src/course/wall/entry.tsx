import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "wall",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path
        class="solid tint-1"
        d="M10 14h27v26H10zm27 0h27v26H37zm27 0h27v26H64zM10 40h27v26H10zm27 0h27v26H37zm27 0h27v26H64z"
      />
      <path class="thin" d="M10 66l-6 10h12z" />
    </Emblem>
  ),
  solver: "surfaces",
  load: () => import("./lesson.tsx"),
};
