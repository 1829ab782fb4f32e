import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/language.ts";

export const entry: LessonEntry = {
  id: "floor-slab",
  name: () => say("A floor slab", "Eine Geschossdecke"),
  summary: () =>
    say(
      "An exercise in four steps, with the hand checks beside the results.",
      "Eine Übung in vier Schritten, mit den Handkontrollen neben den Ergebnissen.",
    ),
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
