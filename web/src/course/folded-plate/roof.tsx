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
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { ROOF, roof } from "./models.ts";
import { view } from "./t-beam.tsx";

const RISES = [0, 0.1, 0.25, 0.5, 1, 1.5];
export const ROOF_VIEW = { turn: -58, tilt: 24 };

export function roofStage(parameters: Parameters): Stage {
  const steps = [folding, carrying].map((step) => () => step(parameters));
  return { id: "roof", name: say("aFoldedRoof"), resets: ["rise"], steps };
}

export function roofName(): string {
  return say("threeWavesFoldedRoof");
}

/** In mm, at the middle of the central valley. */
export function sag(model: ModelFile): number {
  return -1000 * (summaryOf(model).probes.valley?.uz ?? 0);
}

function chosenRise(parameters: Parameters, plays: boolean): Sweep {
  const name = say("depthOfTheFolds");
  return sweep(
    parameters,
    { key: "rise", name, stops: RISES, usual: 1, shown: (value) => `${figure(value)} m` },
    plays,
  );
}

function sagPlot(rise: number): JSX.Element {
  const name = say("deflectionAtMidspanMm");
  return (
    <Plot
      title={name}
      name={name}
      x={{ title: say("depthFoldsM") }}
      y={{ scale: "decades" }}
      layers={marked({ x: RISES, y: RISES.map((own) => sag(roof(own))) }, rise, 1)}
    />
  );
}

function folding(parameters: Parameters): Step {
  const rise = chosenRise(parameters, true);
  const [flat, folded] = [0, 1].map((own) => figure(sag(roof(own))));
  return {
    title: say("folding.title"),
    caption: prose("folding.caption", { span: ROOF.span, flat, folded }),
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
  const name = say("momentAcrossMiddleWave");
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
        x={{ title: say("ridgeToRidgeM") }}
        y={{ include: [-0.5, 0.5], isReversed: true }}
        layers={[{ curves: [curve], colour: 2, look: "dotted" }]}
      />
    );
  };
  return {
    title: say("carrying.title"),
    caption: prose("carrying.caption"),
    ...rise.show((own, control) => (
      <Lab
        main={view(roofName(), fine(own), { shows: "myy", from: ROOF_VIEW }, control)}
        side={plot(own)}
      />
    )),
  };
}
