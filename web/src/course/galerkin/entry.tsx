import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "galerkin",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path class="solid tint-3" d="M6 44V14q16 48 44 36t44-22v16z" />
      <path class="body tint-5" d="M6 72h15l29-20 29 20h15" stroke-width={2.4} />
    </Emblem>
  ),
  solver: "members",
  load: () => import("./lesson.tsx"),
};
