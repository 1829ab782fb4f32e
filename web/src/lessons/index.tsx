// The course. A lesson's code is fetched when it is opened.

import { at } from "../lists.ts";
import type { LessonEntry } from "../player/lesson.ts";
import { say } from "../text/language.ts";
import { EXAMPLES } from "./truss/examples.ts";
import { Outline } from "./truss/Outline.tsx";

export const LESSONS: LessonEntry[] = [
  {
    id: "truss",
    name: () => say("Plane truss", "Ebenes Fachwerk"),
    summary: () =>
      say(
        "The whole method in ten stages: from one bar’s stiffness through assembly and supports to the force in every bar.",
        "Die ganze Methode in zehn Abschnitten: von der Steifigkeit eines Stabs über Aufbau und Auflager bis zur Kraft in jedem Stab.",
      ),
    picture: () => <Outline model={at(EXAMPLES, 0).model} />,
    load: async () => (await import("./truss/lesson.tsx")).lesson,
  },
];
