import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/language.ts";

export const entry: LessonEntry = {
  id: "folded-plate",
  name: () => say("Folded plates", "Faltwerke"),
  summary: () =>
    say(
      "Wall and plate in one: a T-beam, its effective width, and a folded roof.",
      "Scheibe und Platte zugleich: ein Plattenbalken, seine mitwirkende Breite und ein Faltdach.",
    ),
  picture: () => (
    <Emblem>
      <path class="solid tint-4" d="M6 68l16-18 16 18 16-18 16 18 24-34-16-18-16 18-16-18-16 18z" />
      <path class="thin tint-4" d="M22 50l24-34M38 68l24-34M54 50l24-34" />
    </Emblem>
  ),
  solver: "surfaces",
  load: () => import("./lesson.tsx"),
};
