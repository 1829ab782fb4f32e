// What the lessons on supports and on bedding share.

import { useComputed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { type Field, type FieldSummary, summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import type { Curve, Layer } from "../../engine/studies.ts";
import { at, range } from "../../lists.ts";
import { elapsed, ramp } from "../../motion/clock.ts";
import type { Step } from "../../player/lesson.ts";
import type { Parameters } from "../../player/parameters.ts";
import { figure } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import type { Quantity } from "../../views/field/quantities.ts";
import { type SurfaceLook, SurfaceView } from "../../views/field/SurfaceView.tsx";
import { Plot, type PlotProps } from "../../views/plot/Plot.tsx";
import { chosenStop, type Scale } from "../wall-elements/types.tsx";

const SECONDS_PER_STOP = 0.7;
export const SINKING_SECONDS = 1.8;

export function sinking(time: number): number {
  return ramp(time, 0.3, SINKING_SECONDS);
}

export function probe(model: ModelFile, name: string, quantity: Quantity): number {
  return summaryOf(model).probes[name]?.[quantity] ?? 0;
}

/** A downward displacement, as it is written. */
export function millimetres(upwards: number): string {
  return figure(-1000 * upwards);
}

/** Values along the x axis. */
export function onAxis(field: Field, quantity: Quantity, x: number[], factor = 1): Curve {
  return { x, y: x.map((own) => factor * (field.at({ x: own, y: 0 })[quantity] ?? 0)) };
}

export function evenly(from: number, to: number, count: number): number[] {
  return range(count + 1).map((i) => from + ((to - from) * i) / count);
}

/** Of members that follow each other along an axis. */
export function momentLine({ members }: FieldSummary, axis: 0 | 1): Curve {
  const points = members
    .flatMap(({ points, forces }) =>
      points.map((point, i) => ({ x: point[axis], y: forces.M?.[i] ?? 0 })),
    )
    .sort((a, b) => Math.round(1e6 * (a.x - b.x)));
  return { x: points.map(({ x }) => x), y: points.map(({ y }) => y) };
}

/** Grows downwards, so that moments lie on the tension side and settlements below the ground. */
export function Hanging(
  props: Pick<PlotProps, "name" | "entrances" | "overlay"> & {
    title?: ComponentChildren;
    layers: Layer[];
    include?: number[];
    along?: string;
  },
): JSX.Element {
  const { title, include = [0], along = "x", ...others } = props;
  return (
    <Plot
      {...others}
      title={title ?? props.name}
      x={{ title: `${italic(along)} in m`, include: [0] }}
      y={{ include, isReversed: true }}
    />
  );
}

export function Surface({
  children,
  ...view
}: SurfaceLook & { label: string; field: Field; children?: ComponentChildren }): JSX.Element {
  return (
    <>
      <div class="panel-head">
        <h2>{view.label}</h2>
      </div>
      <SurfaceView {...view} />
      {children && <div class="tile-controls">{children}</div>}
    </>
  );
}

type Scene = (chosen: ReturnType<typeof chosenStop>) => JSX.Element;

/** Plays through the stops up to the usual one, until the user chooses. */
export function sweep(
  parameters: Parameters,
  scale: Scale,
  scene: Scene,
): Pick<Step, "scene" | "seconds"> {
  // Read here, since the player lists the faults of the address before it draws the scene.
  const { value } = chosenStop(parameters, scale);
  const sweeping = (
    <Sweep parameters={parameters} scale={{ ...scale, usual: value }} scene={scene} />
  );
  return { seconds: scale.stops.indexOf(scale.usual) * SECONDS_PER_STOP, scene: sweeping };
}

function Sweep(props: { parameters: Parameters; scale: Scale; scene: Scene }): JSX.Element {
  const { parameters, scale, scene } = props;
  const reached = useComputed(() => Math.floor(elapsed.value / SECONDS_PER_STOP));
  const usual = at(scale.stops, Math.min(reached.value, scale.stops.indexOf(scale.usual)));
  return scene(chosenStop(parameters, { ...scale, usual }));
}
