import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "plate",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path class="solid tint-1" d="M6 40q30 30 58 18 10-22 30-28Q62 40 38 18 26 36 6 40z" />
      <path class="thin tint-1" d="M24 33q28 28 54 8M34 58q18-6 30-26" />
    </Emblem>
  ),
  solver: "surfaces",
  load: () => import("./lesson.tsx"),
};
