import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "frame",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path class="solid tint-5" d="M22 72V20H10zM78 72V20h12zM22 20V8l8 12zM78 20V8l-8 12z" />
      <path class="solid tint-1" d="M30 20q20 38 40 0z" />
      <path class="body" d="M22 72V20h56v52M14 73h16M70 73h16" stroke-width={3} />
    </Emblem>
  ),
  solver: "members",
  load: () => import("./lesson.tsx"),
};
