// What stands in place of a field that is not solved.

import "../../styles/field.css";
import type { JSX } from "preact";
import { PHASES, type Solving } from "../../engine/solving.ts";
import { at } from "../../lists.ts";
import { say } from "../../text/language.ts";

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
  if (state.status === "refused")
    return <p class="fault">{say(state.notice.en, state.notice.de)}</p>;
  if (state.status === "working") {
    const phases = say(
      ["Meshing", "Assembling K", "Factorising K", "Computing the stresses"],
      ["Vernetzen", "K aufaddieren", "K zerlegen", "Spannungen berechnen"],
    );
    return (
      <>
        <p role="status">{at(phases, state.phase)} …</p>
        <progress max={PHASES} value={state.phase + 0.5} aria-label={say("Solving", "Lösen")} />
        <button type="button" class="button" onClick={state.cancel}>
          {say("Cancel", "Abbrechen")}
        </button>
      </>
    );
  }
  return (
    <>
      <p role="status">
        {state.status === "cancelled"
          ? say("The solve was cancelled.", "Die Berechnung wurde abgebrochen.")
          : say(
              "The solve broke off, most likely for lack of memory. Use fewer elements, or the command line.",
              "Die Berechnung brach ab, wohl aus Speichermangel. Verwenden Sie weniger Elemente oder die Kommandozeile.",
            )}
      </p>
      <button type="button" class="button" onClick={state.retry}>
        {say("Solve again", "Erneut berechnen")}
      </button>
    </>
  );
}
