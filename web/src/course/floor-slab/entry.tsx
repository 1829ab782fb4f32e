import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "floor-slab",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path class="solid tint-7" d="M6 16h68v20h20v28H6z" />
      <path class="body" d="M74 16H6v48h88M36 16v48" stroke-width={3} />
      <path class="head" d="M71 33h6v6h-6z" />
    </Emblem>
  ),
  solver: "surfaces",
  load: () => import("./lesson.tsx"),
};
