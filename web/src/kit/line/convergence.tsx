// Errors over the number of unknowns, on logarithmic axes.

import type { ComponentChildren, JSX } from "preact";
import type {
  Approximation,
  Curve,
  Errors,
  Layer,
  Mesh,
  Series,
  Study,
} from "../../engine/studies.ts";
import { at, given } from "../../lists.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { fixed } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { Plot } from "../../views/plot/Plot.tsx";

export const MEASURES = ["tip", "l2", "energy", "stress"] as const;
export type Measure = keyof Errors;
export const AXES = ["unknowns", "size"] as const;
export type Against = (typeof AXES)[number];
export const DOUBLINGS = [1, 2, 4, 8, 16, 32, 64];

export function measureName(measure: Measure): string {
  return {
    tip: say("tip"),
    l2: "L²",
    energy: say("energy"),
    stress: say("stress"),
  }[measure];
}

export function measureTitle(measure: Measure): ComponentChildren {
  return {
    tip: say("relativeErrorTip"),
    l2: prose("l2ErrorOf"),
    energy: say("relativeErrorInEnergy"),
    stress: say("largestRelativeErrorStress"),
  }[measure];
}

/** The meshes of 1, 2, 4, … elements of the same kind. */
export function doubled(study: Study, { degree, sizing }: Mesh): Series {
  return study.series(DOUBLINGS.map((count) => ({ degree, sizing, count })));
}

export function slopeText(slope: number | undefined): string {
  return slope === undefined ? "–" : fixed(slope + 1e-9, 2);
}

type Points = Pick<Series, "unknowns" | "sizes" | "errors">;

export interface Track {
  name: string;
  colour: number;
  series: Series;
  /** The one mesh that is marked with a ring. */
  present?: Approximation;
  hasSlope?: boolean;
  /** Called with the place in the series of a point that is clicked. */
  load?: (index: number) => void;
}

interface Props {
  title: ComponentChildren;
  tools?: ComponentChildren;
  tracks: Track[];
  measure: Measure;
  against: Against;
  lengthUnit: string;
  entrances?: Record<number, number>;
}

export function ConvergencePlot({
  title,
  tools,
  tracks,
  measure,
  against,
  lengthUnit,
  entrances,
}: Props): JSX.Element {
  const measured = ({ errors }: Points): number[] =>
    errors.flatMap((error, index) => (error[measure] === undefined ? [] : [index]));
  const curve = (series: Points): Curve => ({
    x: measured(series).map((index) =>
      at(against === "size" ? series.sizes : series.unknowns, index),
    ),
    y: measured(series).map((index) => given(at(series.errors, index)[measure], "error")),
  });
  const layers = tracks.map(({ name, colour, series, hasSlope }): Layer => {
    const slope = hasSlope ? at(series.slopes, -1)[measure] : undefined;
    const label =
      slope === undefined
        ? name
        : say("convergence.slope", { series: name, slope: fixed(slope + 1e-9, 1) });
    return { curves: [curve(series)], colour, look: "dotted", label };
  });
  const rings = tracks.flatMap(({ colour, present }): Layer[] =>
    present
      ? [
          {
            curves: [
              curve({
                unknowns: [present.unknowns],
                sizes: [present.size],
                errors: [present.errors],
              }),
            ],
            colour,
            look: "rings",
          },
        ]
      : [],
  );
  const isExact = tracks.every(({ series }) => measured(series).length === 0);
  const sizeTitle = say("convergence.elementSize", { h: italic("h"), unit: lengthUnit });
  return (
    <Plot
      title={title}
      name={say("convergencePlot")}
      tools={tools}
      x={
        against === "size"
          ? { title: sizeTitle, scale: "doublings" }
          : { title: say("unknowns"), scale: "doublings" }
      }
      y={{ scale: "decades" }}
      layers={[...layers, ...rings]}
      entrances={entrances}
      pick={(layer, index) => tracks[layer]?.load?.(at(measured(at(tracks, layer).series), index))}
      notice={isExact && say("measureEveryMeshExact")}
    />
  );
}
