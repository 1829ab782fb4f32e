import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "wall-elements",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path class="solid tint-2" d="M16 74V32l35-12v29zm35-25V20L86 8v16z" />
      <path class="thin tint-2" d="M16 53l70-37M16 74l35-39M16 53l35-33M51 49l35-33" />
      <path class="body" d="M15 28v50" stroke-width={3} />
    </Emblem>
  ),
  solver: "surfaces",
  load: () => import("./lesson.tsx"),
};
