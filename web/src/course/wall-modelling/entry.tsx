import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "wall-modelling",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path class="solid tint-4" d="M8 8h20v32H8zm20 0h20v32H28zM8 40h20v32H8zm20 0h20v32H28z" />
      <path class="body" d="M48 40h44M48 26v28" stroke-width={3.5} />
      <path class="thin" d="M90 41l-6 10h12z" />
    </Emblem>
  ),
  solver: "surfaces",
  load: () => import("./lesson.tsx"),
};
