import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "bedding",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path class="solid tint-4" d="M6 32h88v10H6z" />
      <path class="solid" d="M10 8h8v24h-8zm72 0h8v24h-8z" />
      <path
        class="thin"
        d="M6 68h88M18 42v5l5 3-10 5 10 5-5 3v5M39 42v5l5 3-10 5 10 5-5 3v5M61 42v5l5 3-10 5 10 5-5 3v5M82 42v5l5 3-10 5 10 5-5 3v5"
      />
    </Emblem>
  ),
  solver: "surfaces",
  load: () => import("./lesson.tsx"),
};
