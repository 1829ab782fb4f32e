// Two meshes side by side.

import { evenMesh, MESH_KEYS } from "../../kit/line/meshes.ts";
import { percent } from "../../kit/line/words.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { Comparison } from "./comparison.tsx";

export function compareStage(parameters: Parameters): Stage {
  const steps = [oneElement, equalUnknowns, byHand].map((step) => () => step(parameters));
  return { id: "compare", name: say("Compare", "Vergleichen"), resets: MESH_KEYS, steps };
}

function everything(both: Comparison): Step["scene"] {
  return both.scene(
    [both.displacementPlot(), both.stressPlot()],
    [both.errorPlot(), both.tipTable()],
  );
}

function oneElement(parameters: Parameters): Step {
  const both = new Comparison(parameters, { A: evenMesh(1, 1), B: evenMesh(1, 2) });
  return {
    title: say("Two meshes against the exact solution", "Zwei Netze gegen die exakte Lösung"),
    caption: both.caption(
      say(
        text`At the tip, ${both.name("A")} is off by ${both.miss("A")} and ${both.name("B")} by ${both.miss("B")}. The stress is the slope of the displacement, so it is one degree poorer. Move any slider: everything follows.`,
        text`An der Spitze liegt ${both.name("A")} um ${both.miss("A")} daneben, ${both.name("B")} um ${both.miss("B")}. Die Spannung ist die Ableitung der Verschiebung und daher um einen Grad schlechter. Bewegen Sie einen Regler: Alles folgt.`,
      ),
    ),
    scene: everything(both),
  };
}

function equalUnknowns(parameters: Parameters): Step {
  const both = new Comparison(parameters, { A: evenMesh(4, 1), B: evenMesh(2, 2), isEqual: true });
  const [a, b] = [both.results.A.unknowns, both.results.B.unknowns];
  return {
    title: say("A fair race: count the unknowns", "Ein fairer Vergleich: Unbekannte zählen"),
    caption: both.caption(
      say(
        text`The cost is in the unknowns: here ${a} and ${b}. For that, ${both.name("A")} misses the tip by ${both.miss("A")} and ${both.name("B")} by ${both.miss("B")}. The stress shows the error far more clearly than the displacement: look at its jumps.`,
        text`Der Aufwand steckt in den Unbekannten: hier ${a} und ${b}. Dafür verfehlt ${both.name("A")} die Spitze um ${both.miss("A")} und ${both.name("B")} um ${both.miss("B")}. Die Spannung zeigt den Fehler viel deutlicher als die Verschiebung: Achten Sie auf ihre Sprünge.`,
      ),
    ),
    scene: everything(both),
  };
}

function byHand(parameters: Parameters): Step {
  const both = new Comparison(parameters, { A: evenMesh(4, 1), B: evenMesh(4, 1) });
  const graded = both.study.approximate({ ...both.meshes.B, sizing: "graded", cuts: undefined });
  const goal = percent(graded.errors.tip, false);
  return {
    title: say("Beat the even mesh by hand", "Schlagen Sie das gleichmäßige Netz"),
    caption: both.caption(
      say(
        text`Drag the nodes of the second mesh. Where do short elements help most? The first mesh misses the tip by ${both.miss("A")}, and yours by ${both.miss("B")}. A graded mesh with as many elements gets to ${goal}.`,
        text`Ziehen Sie die Knoten des zweiten Netzes. Wo helfen kurze Elemente am meisten? Das erste Netz verfehlt die Spitze um ${both.miss("A")}, Ihres um ${both.miss("B")}. Ein gestuftes Netz mit ebenso vielen Elementen erreicht ${goal}.`,
      ),
    ),
    scene: everything(both),
  };
}
