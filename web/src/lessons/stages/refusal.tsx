// What every step shows while the solver refuses the model.

import type { Notice } from "../../engine/engine.ts";
import { say } from "../../text/language.ts";
import { scaled, ZERO } from "../../views/structure/vector.ts";
import { extentOf } from "./geometry.ts";
import type { Slide, Walk } from "./walk.ts";

export function refusalSlide(walk: Walk, notice: Notice, undo: () => void): Slide {
  const { nodes } = walk.details;
  const isMechanism = notice.code === "mechanism";
  const wobble = nodes.map(({ id }) => {
    const shift = notice.motion.find(({ node }) => node === id);
    return shift ? scaled({ x: shift.by[0], y: shift.by[1] }, 0.1 * extentOf(walk.steps)) : ZERO;
  });
  const heading = isMechanism
    ? say("This structure can move", "Dieses Tragwerk ist beweglich")
    : say("This model cannot be solved", "Dieses Modell lässt sich nicht lösen");
  return {
    title: heading,
    caption: isMechanism
      ? say(
          "A motion that needs no force makes the reduced matrix singular, so there are no displacements to show. Drag the node on, and the lesson continues where it was.",
          "Eine Bewegung ohne Kraft macht die reduzierte Matrix singulär, es gibt also keine Verschiebungen. Ziehen Sie den Knoten weiter, dann geht die Lektion an derselben Stelle weiter.",
        )
      : say(
          "Change the model again, and the lesson continues where it was.",
          "Ändern Sie das Modell erneut, dann geht die Lektion an derselben Stelle weiter.",
        ),
    drawing: {
      wobble: isMechanism ? wobble : undefined,
      ringed: {
        nodes: nodes.flatMap(({ id }, node) => (notice.nodes.includes(id) ? [node] : [])),
        tint: "fault",
      },
    },
    boardTitle: say("Diagnosis", "Diagnose"),
    isPlain: true,
    board: (
      <div class="refusal">
        <p role="alert">{say(notice.en, notice.de)}</p>
        <button type="button" class="button" onClick={undo}>
          {say("Back to the original model", "Zurück zum Ausgangsmodell")}
        </button>
      </div>
    ),
  };
}
