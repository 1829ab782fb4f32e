import { Emblem } from "../../kit/Emblem.tsx";
import type { LessonEntry } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";

export const entry: LessonEntry = {
  id: "tapered-bar",
  name: () => say("lesson.name"),
  summary: () => say("lesson.summary"),
  picture: () => (
    <Emblem>
      <path class="solid tint-1" d="M8 14l28 7v38l-28 7zm28 7l28 7v24l-28 7zm28 7l28 7v10l-28 7z" />
      <path class="body" d="M7 8v64" stroke-width={3} />
      {[8, 36, 64, 92].map((x) => (
        <circle key={x} class="disc" cx={x} cy={40} r={3.5} stroke-width={1.6} />
      ))}
    </Emblem>
  ),
  solver: "members",
  load: () => import("./lesson.tsx"),
};
