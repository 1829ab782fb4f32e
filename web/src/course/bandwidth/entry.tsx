import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "bandwidth",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path class="thin quiet" d="M18 8h64v64H18z" />
      <path
        class="solid tint-7"
        d="M18 8h16v8h8v8h8v8h8v8h8v8h8v8h8v16H66v-8h-8v-8h-8v-8h-8v-8h-8v-8h-8v-8h-8z"
      />
    </Emblem>
  ),
  solver: "surfaces",
  load: () => import("./lesson.tsx"),
};
