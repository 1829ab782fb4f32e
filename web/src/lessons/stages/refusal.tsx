// What every step shows while the solver refuses the model.

import type { Notice, Walkthrough } from "../../engine/engine.ts";
import type { ModelFile } from "../../engine/model.ts";
import { at } from "../../lists.ts";
import { symbolTex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { Count, faultDrawing, pivotSymbol } from "./diagnosis.tsx";
import type { Slide, Walk } from "./walk.ts";

/** A refused model has no results, but its nodes must still be drawn where they are. */
export function withNodesOf(model: ModelFile, steps: Walkthrough): Walkthrough {
  const nodes = model.nodes?.map(({ id, x, y = 0 }) => ({ id: String(id), x, y })) ?? [];
  return { ...steps, details: { ...steps.details, nodes } };
}

export function refusalSlide(walk: Walk, notice: Notice, undo: () => void): Slide {
  const { mechanism } = notice;
  const pivot = mechanism && symbolTex(pivotSymbol(at(mechanism.pivots, -1)));
  return {
    title: mechanism
      ? say("This structure can move", "Dieses Tragwerk ist beweglich")
      : say("This model cannot be solved", "Dieses Modell lässt sich nicht lösen"),
    caption: pivot
      ? say(
          text`A motion that needs no force makes the reduced matrix singular: elimination meets a zero pivot in the row of ${pivot}. Drag the node on, and the lesson continues where it was.`,
          text`Eine Bewegung ohne Kraft macht die reduzierte Matrix singulär: Die Elimination trifft in der Zeile von ${pivot} auf ein Pivotelement null. Ziehen Sie den Knoten weiter, dann geht die Lektion an derselben Stelle weiter.`,
        )
      : say(
          "Change the model again, and the lesson continues where it was.",
          "Ändern Sie das Modell erneut, dann geht die Lektion an derselben Stelle weiter.",
        ),
    drawing: faultDrawing(walk.geometry, notice),
    boardTitle: say("Diagnosis", "Diagnose"),
    isPlain: true,
    board: (
      <div class="refusal">
        <p role="alert">{say(notice.en, notice.de)}</p>
        {mechanism?.counting && <Count of={mechanism.counting} isMechanism />}
        <button type="button" class="button" onClick={undo}>
          {say("Back to the original model", "Zurück zum Ausgangsmodell")}
        </button>
      </div>
    ),
  };
}
