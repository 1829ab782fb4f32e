import { EXAMPLES } from "../../kit/models/trusses.ts";
import { Outline } from "../../kit/Outline.tsx";
import { at } from "../../lists.ts";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "truss",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => <Outline model={at(EXAMPLES, 0).model} />,
  solver: "truss",
  load: () => import("./lesson.tsx"),
};
