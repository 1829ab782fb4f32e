// The one jump that is real.

import type { Layer } from "../../engine/studies.ts";
import { alongX } from "../../kit/curves.tsx";
import { Lab } from "../../kit/Lab.tsx";
import { endsOf } from "../../kit/models/shapes.ts";
import { chosenStop } from "../../kit/parameter.tsx";
import { fieldFor } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { at, range } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Step } from "../../player/lesson.ts";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { steppedStrip, WITH_LOAD } from "./models.ts";

/** The nodes along the strip, with the joint read from either side. */
const STATIONS = [
  ...range(4).map((i) => i / 4),
  0.9999,
  1.0001,
  ...range(4).map((i) => 1.25 + i / 4),
];

export function thicknessStep(parameters: Parameters): Step {
  const ratio = chosenStop(parameters, {
    key: "ratio",
    name: say("Thickness, left to right", "Dicke, links zu rechts"),
    stops: [1.5, 2, 3, 4, 5],
    usual: 3,
    shown: (value) => `${figure(value)} : 1`,
  });
  const model = steppedStrip(ratio.value);
  const field = fieldFor(model);
  const stresses = STATIONS.map((x) => field.at({ x, y: 0.5 }, true).sxx ?? 0);
  const [thick, thin] = [4, 5].map((side) => figure(at(stresses, side)));
  const smoothed = say("Smoothed stresses", "Geglättete Spannungen");
  const tile: Tile = {
    label: smoothed,
    field,
    shows: "sxx",
    isSmooth: true,
    window: endsOf(WITH_LOAD),
  };
  const layers: Layer[] = [{ curves: [{ x: STATIONS, y: stresses }], colour: 7, look: "dotted" }];
  return {
    title: say("Some jumps are real", "Manche Sprünge sind echt"),
    caption: say(
      `The same force passes through both halves of this strip, so the stress really jumps from ${thick} to ${thin} kN/m² where it gets thinner. An average would understate the thin side. Smoothing must therefore stop at every change of thickness or material, as it does here.`,
      `Durch beide Hälften dieses Streifens läuft dieselbe Kraft. Wo er dünner wird, springt die Spannung also wirklich, von ${thick} auf ${thin} kN/m². Ein Mittelwert würde die dünne Seite unterschätzen. Das Glätten muss daher an jedem Dicken- oder Materialwechsel enden, so wie hier.`,
    ),
    scene: (
      <Lab
        main={
          <Tiles tiles={[tile]} phone={{ height: 13 }}>
            {ratio.control}
          </Tiles>
        }
        side={alongX(`${smoothed}, kN/m²`, layers)}
      />
    ),
  };
}
