// What stands in place of a field that is not solved.

import "./FieldView.css";
import "./Progress.css";
import type { JSX } from "preact";
import { noticeText } from "../../engine/notice.ts";
import { PHASES, type Solving } from "../../engine/solving.ts";
import { at } from "../../lists.ts";
import { say } from "../../text/messages.ts";

export function Progress({
  state,
}: {
  state: Exclude<Solving, { status: "solved" }>;
}): JSX.Element {
  return (
    <div class="canvas field-view">
      <div class="field-progress">{content(state)}</div>
    </div>
  );
}

function content(state: Exclude<Solving, { status: "solved" }>): JSX.Element {
  if (state.status === "refused") return <p class="fault">{noticeText(state.notice)}</p>;
  if (state.status === "working") {
    const phases = [
      say("meshing"),
      say("assemblingK"),
      say("factorisingK"),
      say("computingTheStresses"),
    ];
    return (
      <>
        <p role="status">{at(phases, state.phase)} …</p>
        <progress max={PHASES} value={state.phase + 0.5} aria-label={say("solving")} />
        <button type="button" class="button" onClick={state.cancel}>
          {say("cancel")}
        </button>
      </>
    );
  }
  return (
    <>
      <p role="status">
        {state.status === "cancelled" ? say("theSolveWasCancelled") : say("solveBrokeOffMost")}
      </p>
      <button type="button" class="button" onClick={state.retry}>
        {say("solveAgain")}
      </button>
    </>
  );
}
