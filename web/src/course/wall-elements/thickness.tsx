// The one jump that is real.

import type { Layer } from "../../engine/studies.ts";
import { alongX } from "../../kit/curves.tsx";
import { Lab } from "../../kit/Lab.tsx";
import { endsOf } from "../../kit/models/shapes.ts";
import { slider } from "../../kit/parameter.tsx";
import { fieldFor, valueAt } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { at, range } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Step } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";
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
  const ratio = slider(parameters, {
    key: "ratio",
    name: say("thicknessLeftToRight"),
    stops: [1.5, 2, 3, 4, 5],
    usual: 3,
    shown: (value) => `${figure(value)} : 1`,
  });
  const field = fieldFor(steppedStrip(ratio.value));
  const stresses = STATIONS.map((x) => valueAt(field, { x, y: 0.5 }, "sxx", true));
  const [thick, thin] = [4, 5].map((side) => figure(at(stresses, side)));
  const smoothed = say("smoothedStresses");
  const tile: Tile = {
    label: smoothed,
    field,
    shows: "sxx",
    isSmooth: true,
    window: endsOf(WITH_LOAD),
  };
  const layers: Layer[] = [{ curves: [{ x: STATIONS, y: stresses }], colour: 7, look: "dotted" }];
  return {
    title: say("thickness.title"),
    caption: say("thickness.caption", { thick, thin }),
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
