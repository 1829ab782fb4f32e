// A thin roof that spans far because it is folded.

import type { JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { marked } from "../../kit/curves.tsx";
import { Lab } from "../../kit/Lab.tsx";
import type { Sweep } from "../../kit/rising-sweep.tsx";
import { sweep } from "../../kit/rising-sweep.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { ROOF, roof } from "./models.ts";
import { view } from "./t-beam.tsx";

const RISES = [0, 0.1, 0.25, 0.5, 1, 1.5];
export const ROOF_VIEW = { turn: -58, tilt: 24 };

export function roofStage(parameters: Parameters): Stage {
  const steps = [folding, carrying].map((step) => () => step(parameters));
  return { id: "roof", name: say("A folded roof", "Faltdach"), resets: ["rise"], steps };
}

export function roofName(): string {
  return say(
    "Three waves of a folded roof, on two gables",
    "Drei Wellen eines Faltdachs auf zwei Giebeln",
  );
}

/** In mm, at the middle of the central valley. */
export function sag(model: ModelFile): number {
  return -1000 * (summaryOf(model).probes.valley?.uz ?? 0);
}

function chosenRise(parameters: Parameters, plays: boolean): Sweep {
  const name = say("Depth of the folds", "Höhe der Falten");
  return sweep(
    parameters,
    { key: "rise", name, stops: RISES, usual: 1, shown: (value) => `${figure(value)} m` },
    plays,
  );
}

function sagPlot(rise: number): JSX.Element {
  const name = say("Deflection at midspan, mm", "Durchbiegung in Feldmitte, mm");
  return (
    <Plot
      title={name}
      name={name}
      x={{ title: say("depth of the folds in m", "Höhe der Falten in m") }}
      y={{ scale: "decades" }}
      layers={marked({ x: RISES, y: RISES.map((own) => sag(roof(own))) }, rise, 1)}
    />
  );
}

function folding(parameters: Parameters): Step {
  const rise = chosenRise(parameters, true);
  const [flat, folded] = [0, 1].map((own) => figure(sag(roof(own))));
  return {
    title: say("Fold it, like a sheet of paper", "Falten wie ein Blatt Papier"),
    caption: say(
      text`A slab of 10 cm spans ${ROOF.span} m under its own weight. Flat, it would sag by ${flat} mm; with folds 1 m deep, by ${folded} mm. Its faces now work as walls: $σ_x$ shows compression in the ridges and tension in the valleys.`,
      text`Eine 10 cm dicke Platte spannt ${ROOF.span} m weit unter Eigengewicht. Eben hinge sie ${flat} mm durch, mit 1 m hohen Falten nur ${folded} mm. Die Flächen wirken nun als Scheiben, wie die Farben von $σ_x$ zeigen: Druck in den Firsten und Zug in den Kehlen, wie in einem hohen Balken.`,
    ),
    ...rise.show((own, control) => (
      <Lab
        main={view(
          roofName(),
          roof(own),
          { shows: "sxx", range: [-4000, 4000], from: ROOF_VIEW },
          control,
        )}
        side={sagPlot(own)}
      />
    )),
  };
}

/** With probes across the middle wave at midspan, clear of its folds. */
function probed(rise: number): ModelFile {
  const shares = [0.5, 1.5, 2.5, 3.5, 4.5, 5.5].map((count) => count / 6);
  const probes = [2, 3].flatMap((face) =>
    shares.map((share) => {
      const y = (face + share) * ROOF.faceWidth;
      return { name: String(y), at: [ROOF.span / 2, y, rise * (face % 2 ? share : 1 - share)] };
    }),
  );
  return { ...fine(rise), probes };
}

function fine(rise: number): ModelFile {
  return roof(rise, undefined, [12, 6]);
}

function carrying(parameters: Parameters): Step {
  const rise = chosenRise(parameters, false);
  const name = say(
    "Moment across the middle wave, kNm/m",
    "Moment quer durch die mittlere Welle, kNm/m",
  );
  const plot = (own: number): JSX.Element => {
    const readings = Object.entries(summaryOf(probed(own)).probes);
    const curve = {
      x: readings.map(([y]) => Number(y)),
      y: readings.map(([, { myy = 0 }]) => myy),
    };
    return (
      <Plot
        title={name}
        name={name}
        x={{ title: say("ridge to ridge, m", "von First zu First, m") }}
        y={{ include: [-0.5, 0.5], isReversed: true }}
        layers={[{ curves: [curve], colour: 2, look: "dotted" }]}
      />
    );
  };
  return {
    title: say("Across, it is a plate", "Quer wirkt es als Platte"),
    caption: say(
      text`How does the weight reach those walls? Each face carries it sideways as a plate, over the short way from fold to fold. The folds act as supports, so $m_y$ looks like that of a continuous beam: hogging at ridges and valleys, and sagging between. Set the depth to zero, and those supports are gone.`,
      text`Wie kommt das Gewicht in die Scheiben? Jede Fläche trägt es als Platte quer ab. Die Falten wirken als Auflager, $m_y$ gleicht dem eines Durchlaufträgers: Stützmomente an Firsten und Kehlen, Feldmomente dazwischen. Ohne Falten fehlen diese Auflager.`,
    ),
    ...rise.show((own, control) => (
      <Lab
        main={view(roofName(), fine(own), { shows: "myy", from: ROOF_VIEW }, control)}
        side={plot(own)}
      />
    )),
  };
}
