// The three results that are compared with Navier's series, mesh by mesh.

import type { JSX } from "preact";
import { type Approach, approach } from "../../engine/fields.ts";
import type { Layer } from "../../engine/studies.ts";
import { joined, piecewise } from "../../kit/curves.tsx";
import { SPAN } from "../../kit/models/plates.ts";
import type { Pair } from "../../kit/models/shapes.ts";
import { type ChosenNumber, slider } from "../../kit/parameter.tsx";
import { errorOf, fieldFor, percent } from "../../kit/readings.ts";
import { given, range } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { prose } from "../../text/formula.tsx";
import { measuredIn, say } from "../../text/messages.ts";
import { italic } from "../../text/symbol.ts";
import { QUANTITIES } from "../../views/field/quantities.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { Sym } from "../../views/Sym.tsx";
import { CENTRE, exact, exactAt, MID_EDGE, probed, type Slab, slab } from "./models.ts";

export const COUNTS = [2, 4, 6, 8, 12, 16, 24];
const STATIONS = range(25).map((i) => (SPAN * i) / 24);

export const RESULTS = {
  uz: { probe: "centre", colour: 1, unit: "mm", name: () => say("deflection") },
  mxx: { probe: "centre", colour: 2, unit: "kNm/m", name: () => say("moment") },
  vx: { probe: "edge", colour: 5, unit: "kN/m", name: () => say("shear") },
} as const;
export type Result = keyof typeof RESULTS;
export const ALL: Result[] = ["uz", "mxx", "vx"];

export function perSpan(): string {
  return say("elementsPerSpan");
}

export function countSlider(parameters: Parameters, usual = 4): ChosenNumber {
  const shown = (count: number): string => `${count} × ${count}`;
  return slider(parameters, { key: "count", name: perSpan(), stops: COUNTS, usual, shown });
}

export function inUnit(result: Result, value: number | undefined): number {
  return (result === "uz" ? 1000 : 1) * given(value, result);
}

export function computed(result: Result, count: number): number {
  return probed({ count }, RESULTS[result].probe, result);
}

export function limit(result: Result): number {
  return exactAt({}, RESULTS[result].probe === "centre" ? CENTRE : MID_EDGE, result);
}

export function error(result: Result, count: number): string {
  return percent(errorOf(computed(result, count), limit(result)));
}

export function convergence(result: Result): Approach {
  const values = COUNTS.map((count) => computed(result, count));
  return approach(COUNTS, values, limit(result));
}

export function navierCurve(result: Result): Layer {
  const points = STATIONS.map((x): Pair => [x, SPAN / 2]);
  const y = exact({}, points).map((values) => inUnit(result, values[result]));
  return { curves: [{ x: STATIONS, y }], look: "dashed", label: say("navier") };
}

export function centreLinePlot(
  result: Result,
  own: Slab & { count: number },
  reference: Layer,
): JSX.Element {
  const { name, unit, colour } = RESULTS[result];
  const joints = range(own.count + 1).map((i) => (SPAN * i) / own.count);
  const curves = piecewise(fieldFor(slab(own)), joints, SPAN / 2, (values) =>
    inUnit(result, values[result]),
  );
  return (
    <Plot
      title={prose("onTheCentreLine", {
        result,
        symbol: <Sym of={QUANTITIES[result].symbol} />,
        unit,
      })}
      name={name()}
      x={{ title: measuredIn(italic("x"), "m") }}
      y={{ include: [0] }}
      layers={[{ curves: joined(curves), colour, label: say("elements") }, reference]}
      entrances={{ [colour]: 0.5 }}
    />
  );
}
