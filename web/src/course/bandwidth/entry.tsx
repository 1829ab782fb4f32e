import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/language.ts";

export const entry: LessonEntry = {
  id: "bandwidth",
  name: () => say("Bandwidth", "Bandbreite"),
  summary: () =>
    say(
      "How the numbering of the nodes decides band, fill-in and the cost of solving.",
      "Wie die Knotennummern über Band, Auffüllung und Rechenaufwand entscheiden.",
    ),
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
