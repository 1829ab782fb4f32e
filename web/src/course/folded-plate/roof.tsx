// A thin roof that spans far because it is folded.

import type { JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { claim } from "../../kit/claim.tsx";
import { marked } from "../../kit/curves.tsx";
import { Lab } from "../../kit/Lab.tsx";
import { type ChosenNumber, slider } from "../../kit/parameter.tsx";
import { playing } from "../../kit/playing.tsx";
import { probe } from "../../kit/readings.ts";
import { at, given } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { cleaned, figure } from "../../text/numbers.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { ROOF, roof } from "./models.ts";
import { view } from "./t-beam.tsx";

const STRESS_RANGE = 4000;
const RISES = [0, 0.1, 0.25, 0.5, 1, 1.5];
export const ROOF_VIEW = { turn: -58, tilt: 24 };

export function roofStage(): Stage {
  const steps = [step("folding", folding, ["rise"]), step("carrying", carrying)];
  return { id: "roof", name: say("aFoldedRoof"), steps };
}

export function roofName(): string {
  return say("threeWavesFoldedRoof");
}

/** In mm, at the middle of the central valley. */
export function sag(model: ModelFile): number {
  return -1000 * probe(model, "valley", "uz");
}

function chosenRise(parameters: Parameters): ChosenNumber {
  return slider(parameters, {
    key: "rise",
    name: say("depthOfTheFolds"),
    stops: RISES,
    usual: 1,
    shown: (value) => `${figure(value)} m`,
  });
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
  const rise = chosenRise(parameters);
  const [flat, folded] = [0, rise.value].map((own) => figure(sag(roof(own))));
  const slab = { thickness: figure(100 * ROOF.t), span: ROOF.span, flat };
  const inValley = cleaned(probe(roof(rise.value), "valley", "sxx"), STRESS_RANGE);
  return {
    title: say("folding.title"),
    caption: claim(
      inValley > 0,
      prose("folding.caption", { ...slab, rise: figure(rise.value), folded }),
      prose("folding.flat", slab),
    ),
    ...playing(rise, (own, control) => (
      <Lab
        main={view(
          roofName(),
          roof(own),
          { shows: "sxx", range: [-STRESS_RANGE, STRESS_RANGE], from: ROOF_VIEW },
          control,
        )}
        side={sagPlot(own)}
      />
    )),
  };
}

/** With probes across the middle wave at midspan, clear of its folds. */
function probed(rise: number): ModelFile {
  const fractions = [0.5, 1.5, 2.5, 3.5, 4.5, 5.5].map((count) => count / 6);
  const probes = [2, 3].flatMap((face) =>
    fractions.map((fraction) => {
      const y = (face + fraction) * ROOF.faceWidth;
      return {
        name: String(y),
        at: [ROOF.span / 2, y, rise * (face % 2 ? fraction : 1 - fraction)],
      };
    }),
  );
  return { ...fine(rise), probes };
}

function fine(rise: number): ModelFile {
  return roof(rise, undefined, [12, 6]);
}

function carrying(parameters: Parameters): Step {
  const { value: rise, control } = chosenRise(parameters);
  const name = say("momentAcrossMiddleWave");
  const readings = Object.entries(summaryOf(probed(rise)).probes);
  const x = readings.map(([place]) => Number(place));
  const y = readings.map(([, { myy }]) => given(myy, "moment across the roof"));
  const [atRidge, between, atValley] = [at(y, 0), at(y, 2), at(y, 5)];
  return {
    title: say("carrying.title"),
    caption: claim(
      atRidge < 0 && between > 0 && atValley < 0,
      prose("carrying.caption"),
      prose("carrying.shallow", { rise: figure(rise) }),
    ),
    scene: (
      <Lab
        main={view(roofName(), fine(rise), { shows: "myy", from: ROOF_VIEW }, control)}
        side={
          <Plot
            title={name}
            name={name}
            x={{ title: say("ridgeToRidgeM") }}
            y={{ include: [-0.5, 0.5], isReversed: true }}
            layers={[{ curves: [{ x, y }], colour: 2, look: "dotted" }]}
          />
        }
      />
    ),
  };
}
