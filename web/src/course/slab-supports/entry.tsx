import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "slab-supports",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path class="solid tint-2" d="M6 20h88v10H6z" />
      <path class="solid" d="M22 30h10v42H22zm44 0h12v18H66z" />
    </Emblem>
  ),
  solver: "surfaces",
  load: () => import("./lesson.tsx"),
};
