import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/language.ts";

export const entry: LessonEntry = {
  id: "plate-elements",
  name: () => say("Plate elements", "Plattenelemente"),
  summary: () =>
    say(
      "Six types: their polynomials, their seams, and a race on a square and a skew plate.",
      "Sechs Typen: ihre Polynome, ihre Nähte und ein Vergleich an Quadrat und Raute.",
    ),
  picture: () => (
    <Emblem>
      <path class="solid tint-3" d="M12 68h76L40 10z" />
      <path class="body" d="M50 60v16M58 44l12-10M19 36l14 6" stroke-width={2.4} />
    </Emblem>
  ),
  solver: "surfaces",
  load: () => import("./lesson.tsx"),
};
