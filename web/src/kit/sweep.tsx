// DEPRECATED: see playing.tsx.
// A slider that runs by itself as the step plays, until the user takes it.

import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import type { Layer } from "../engine/studies.ts";
import { at } from "../lists.ts";
import { elapsed } from "../motion/clock.ts";
import { setParameters } from "../navigation/address.ts";
import type { Parameters } from "../navigation/parameters.ts";
import type { Step } from "../player/lesson.ts";
import { Slider } from "../views/controls/Slider.tsx";
import type { Scale } from "./parameter.tsx";

const SECONDS_PER_STOP = 0.6;

type Scene = (value: number, slider: JSX.Element) => JSX.Element;

export interface Sweep {
  /** Where it comes to rest. */
  value: number;
  play: (scene: Scene) => Pick<Step, "scene" | "seconds">;
}

/** It runs from the stop `start` to the usual one. */
export function sweep(
  parameters: Parameters,
  scale: Scale & { stops: number[]; shown: (value: number) => string } & { start: number },
): Sweep {
  const { key, name, stops, usual, start, shown } = scale;
  const chosen = parameters.choice(key, stops.map(String));
  const value = Number(chosen ?? usual);
  const [from, to] = [stops.indexOf(chosen ? value : start), stops.indexOf(value)];
  const passed = stops.slice(Math.min(from, to), Math.max(from, to) + 1);
  const course = from > to ? passed.toReversed() : passed;
  const slider = (present: number): JSX.Element => (
    <Slider
      label={name}
      name={name}
      value={present}
      shown={shown(present)}
      stops={stops}
      change={(stop) => setParameters({ [key]: stop })}
    />
  );
  return {
    value,
    play: (scene) => ({
      seconds: (course.length - 1) * SECONDS_PER_STOP,
      scene: <Running course={course} scene={(present) => scene(present, slider(present))} />,
    }),
  };
}

/** Draws anew only when the clock reaches the next stop. */
function Running({
  course,
  scene,
}: {
  course: number[];
  scene: (value: number) => JSX.Element;
}): JSX.Element {
  const reached = useComputed(() => Math.floor(elapsed.value / SECONDS_PER_STOP));
  return scene(at(course, Math.min(reached.value, course.length - 1)));
}

/** A result over a slider's stops, with a ring on the present one. */
export function overStops(
  stops: number[],
  present: number,
  result: (stop: number) => number,
  { colour, label }: Pick<Layer, "colour" | "label">,
): Layer[] {
  return [
    { curves: [{ x: stops, y: stops.map(result) }], colour, look: "dotted", label },
    { curves: [{ x: [present], y: [result(present)] }], colour, look: "rings" },
  ];
}
