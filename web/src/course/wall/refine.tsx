// What six elements were worth: the stress at midspan in finer and finer meshes.

import { summaryOf } from "../../engine/fields.ts";
import { FIELD_PARAMETERS } from "../../kit/field/choices.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { DOUBLINGS, FINE, SIGMA_X, view } from "./meshes.tsx";
import { beamTheory, HALF_SPAN, refined } from "./model.ts";
import { cutting, exploring, smoothing, trajectories } from "./results.tsx";

export function refineStage(parameters: Parameters): Stage {
  return {
    id: "refine",
    name: say("Refine", "Verfeinern"),
    resets: ["parts", "x", ...FIELD_PARAMETERS],
    steps: [
      ...DOUBLINGS.map((parts) => () => doubling(parts)),
      ...[smoothing, trajectories, cutting, exploring].map((step) => () => step(parameters)),
    ],
  };
}

function bottomStress(parts: number): string {
  return figure(summaryOf(refined(parts)).probes.bottom?.sxx ?? Number.NaN, 4);
}

function doublingWords(parts: number): [string, string] {
  const [now, beam] = [bottomStress(parts), figure(beamTheory(HALF_SPAN).stress)];
  if (parts === 1)
    return say(
      [
        "How good are six elements?",
        `Each element shows its own stress, and the colours jump at the edges. At the bottom of midspan we read ${now} kN/m². Beam theory says ${beam}. Where will finer meshes end up? Decide before you go on.`,
      ],
      [
        "Wie gut sind sechs Elemente?",
        `Jedes Element zeigt seine eigene Spannung, und an den Rändern springen die Farben. Unten in Feldmitte lesen wir ${now} kN/m² ab, die Balkentheorie sagt ${beam}. Wo landen feinere Netze? Erst entscheiden, dann weiter.`,
      ],
    );
  if (parts === FINE)
    return say(
      [
        "A deep beam is no beam",
        `The stress settles near ${now} kN/m², above beam theory’s ${beam}: in so deep a beam, sections do not stay plane. At the point support the stress never settles, since a force on a point has no finite stress.`,
      ],
      [
        "Eine Scheibe ist kein Balken",
        `Die Spannung pendelt sich bei ${now} kN/m² ein, über den ${beam} der Balkentheorie: In einem so hohen Träger bleiben Querschnitte nicht eben. Am Punktlager wächst sie weiter, denn eine Kraft in einem Punkt hat keine endliche Spannung.`,
      ],
    );
  const [before, count] = [bottomStress(parts / 2), 6 * parts ** 2];
  return say(
    [
      `${count} elements`,
      `We cut every element into four. The stress at the bottom of midspan goes from ${before} to ${now} kN/m². Watch the jumps between elements fade: they are a sign of the error that is left.`,
    ],
    [
      `${count} Elemente`,
      `Wir teilen jedes Element in vier. Die Spannung unten in Feldmitte geht von ${before} auf ${now} kN/m². Die Sprünge zwischen den Elementen verblassen: Sie zeigen den Fehler an, der noch bleibt.`,
    ],
  );
}

function doubling(parts: number): Step {
  const [title, caption] = doublingWords(parts);
  const rows = DOUBLINGS.filter((own) => own <= parts).map((own) => ({
    cue: own === parts ? appear(0.4) : undefined,
    cells: [
      `${3 * own} × ${2 * own}`,
      figure(summaryOf(refined(own)).unknowns, 6),
      bottomStress(own),
    ],
  }));
  const theory = { cells: [say("Beam", "Balken"), "", figure(beamTheory(HALF_SPAN).stress)] };
  const name = say("At the bottom of midspan", "Unten in Feldmitte");
  const heads = [say("Mesh", "Netz"), say("Unknowns", "Unbekannte"), text`$σ_x$, kN/m²`];
  return {
    title,
    caption,
    scene: (
      <Lab
        main={view(parts, SIGMA_X)}
        side={
          <Board title={name}>
            <DataTable label={name} heads={heads} rows={[...rows, theory]} />
          </Board>
        }
      />
    ),
  };
}
