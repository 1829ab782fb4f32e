import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "folded-plate",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path class="solid tint-4" d="M6 68l16-18 16 18 16-18 16 18 24-34-16-18-16 18-16-18-16 18z" />
      <path class="thin tint-4" d="M22 50l24-34M38 68l24-34M54 50l24-34" />
    </Emblem>
  ),
  solver: "surfaces",
  load: () => import("./lesson.tsx"),
};
