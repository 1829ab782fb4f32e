import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "gauss",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path class="solid tint-2" d="M8 70V38h23v32zm23 0V44h38v26zm38 0V25h23v45z" />
      <path class="body" d="M8 50C24 18 36 46 50 44S80 34 92 10" stroke-width={2.4} />
    </Emblem>
  ),
  solver: "members",
  load: () => import("./lesson.tsx"),
};
