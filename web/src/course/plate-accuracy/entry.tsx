import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "plate-accuracy",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path class="thin quiet" d="M10 8v64h82" />
      <path class="body tint-5" d="M18 14l68 14" stroke-width={2.4} />
      <path class="body tint-2" d="M18 20l68 28" stroke-width={2.4} />
      <path class="body tint-1" d="M18 26l50 40" stroke-width={2.4} />
    </Emblem>
  ),
  solver: "surfaces",
  load: () => import("./lesson.tsx"),
};
