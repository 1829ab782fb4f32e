// The stress in an upright cut, plotted as it stands in the wall.

import type { JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import type { Layer } from "../../engine/studies.ts";
import { joined, stressesAlong } from "../../kit/curves.tsx";
import type { Pair } from "../../kit/models/shapes.ts";
import { endsOf } from "../../kit/models/shapes.ts";
import { at } from "../../lists.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { italic } from "../../text/symbol.ts";
import { Plot } from "../../views/plot/Plot.tsx";

export function overHeight(field: Field, cut: [Pair, Pair], look: Omit<Layer, "curves">): Layer {
  const curves = joined(stressesAlong(field, endsOf(cut), "normal"));
  return {
    curves: curves.map(({ x, y }) => ({ x: y.map((stress) => stress / 1000), y: x })),
    ...look,
  };
}

/** The last layer enters after the others. */
export function midspanPlot(layers: Layer[]): JSX.Element {
  const heights = at(at(layers, 0).curves, 0).y;
  const zero: Layer = { curves: [{ x: [0, 0], y: [0, Math.max(...heights)] }], look: "thin" };
  return (
    <Plot
      title={prose("midspanOverHeightM")}
      name={say("stressAtMidspan")}
      x={{ title: say("axis.stress", { symbol: italic("σ") }) }}
      layers={[zero, ...layers]}
      entrances={{ [layers.at(-1)?.colour ?? 0]: 0.6 }}
    />
  );
}
