import { EXAMPLES } from "../../kit/models/trusses.ts";
import { Outline } from "../../kit/Outline.tsx";
import { at } from "../../lists.ts";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/language.ts";

export const entry: LessonEntry = {
  id: "truss",
  name: () => say("Plane truss", "Ebenes Fachwerk"),
  summary: () =>
    say(
      "The whole method in ten stages, from one bar’s stiffness to the force in every bar.",
      "Die ganze Methode in zehn Abschnitten, von der Steifigkeit eines Stabs bis zur Kraft in jedem Stab.",
    ),
  picture: () => <Outline model={at(EXAMPLES, 0).model} />,
  solver: "truss",
  load: () => import("./lesson.tsx"),
};
