// The pictures, plots and tables that the steps on the point and on the patch share.

import type { ComponentChildren, JSX } from "preact";
import { approach } from "../../engine/fields.ts";
import type { Curve, Layer, PlotAxis } from "../../engine/studies.ts";
import { joined, piecewise } from "../../kit/curves.tsx";
import { Results } from "../../kit/Lab.tsx";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { type ChosenNumber, slider } from "../../kit/parameter.tsx";
import { fieldFor, valueAt } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { at, given } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { prose, text } from "../../text/formula.tsx";
import { measuredIn, say } from "../../text/messages.ts";
import { figure, fixed, signed } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { dependsOnMesh } from "../../views/field/quantities.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { elementSize, HALF, joints, LEVELS, POINT, peak, quarter } from "./models.ts";

export const POINT_COLOUR = 5;
export const PATCH_COLOUR = 2;
/** The colours stay while the peak grows. */
const RANGE: [number, number] = [0, 60];
const CLOSE_UP = 1;
/** How far the curves are drawn, in m. */
const REACH = 2;

export function halvings(): string {
  return say("halvings");
}

export function sizeText(level: number): string {
  return `${figure(100 * elementSize(level))} cm`;
}

export function levels(parameters: Parameters, usual: number): ChosenNumber {
  const shown = (level: number): string => `${level} (${italic("h")} = ${sizeText(level)})`;
  return slider(parameters, { key: "level", name: halvings(), stops: LEVELS, usual, shown });
}

/** The quarter in plan, and a close-up. */
export function plans(level: number, side: number, control: ComponentChildren): JSX.Element {
  const common = {
    field: fieldFor(quarter(level, side)),
    shows: "myy",
    range: RANGE,
    note: "",
  } as const;
  const tiles: Tile[] = [
    {
      ...common,
      label: say("quarterInPlan", { side: HALF }),
      marks: "supports",
      margin: { x: 0.6, y: 0.6 },
    },
    {
      ...common,
      label: say("closeUpLoad"),
      window: endsOf(line(0, 0, CLOSE_UP, CLOSE_UP)),
    },
  ];
  return (
    <Tiles tiles={tiles} columns={2} phone={{ columns: 2, height: 14 }}>
      {control}
    </Tiles>
  );
}

export function peakPlot(x: PlotAxis, layers: Layer[], top: number): JSX.Element {
  return (
    <Plot
      title={prose("atCentre.title")}
      name={say("atCentre.name")}
      x={x}
      y={{ include: [0, top] }}
      layers={layers}
    />
  );
}

export function centreLinePlot(layers: Layer[], scale?: "decades", top = 0): JSX.Element {
  const title = say("centreLine.distance", { x: italic("x") });
  return (
    <Plot
      title={prose("centreLine.title")}
      name={say("centreLine.name")}
      x={{ title, scale, include: scale ? [] : [0, REACH] }}
      y={{ include: [0, top] }}
      layers={layers}
    />
  );
}

export function peaks(side: number): Curve {
  return { x: LEVELS, y: LEVELS.map((level) => peak(level, side)) };
}

export function momentsAlong(level: number, side: number): Curve[] {
  const ends = joints(level).filter((x) => x <= REACH);
  return joined(
    piecewise(fieldFor(quarter(level, side)), ends, 0, ({ myy }) => given(myy, "moment")),
  );
}

export function momentAt(level: number, side: number, x: number): number {
  return valueAt(fieldFor(quarter(level, side)), { x, y: 0 }, "myy");
}

export function gain(from: number, to: number): number {
  return at(approach([1, 2], [from, to], 1).gains, 0);
}

/** The solver's warning, if it gives one for this place. */
export function flag(level: number, side: number, x: number): ComponentChildren {
  return dependsOnMesh(fieldFor(quarter(level, side)), { x, y: 0 }) ? (
    <span class="fault">{say("meshDependent")}</span>
  ) : (
    "–"
  );
}

export function peakTable(level: number, side = POINT): JSX.Element {
  const moment = peak(level, side);
  const added = level ? signed(fixed(gain(peak(level - 1, side), moment), 2)) : "–";
  return (
    <Results
      label={say("thisMesh")}
      units={measuredIn("my", "kNm/m")}
      heads={[text`$h$`, text`$m_y$`, say("change"), say("warning")]}
      rows={[{ cells: [sizeText(level), fixed(moment, 2), added, flag(level, side, 0)] }]}
    />
  );
}
