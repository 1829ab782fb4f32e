// A slider that runs by itself as the step plays, until the user takes it.

import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { at } from "../lists.ts";
import { elapsed } from "../motion/clock.ts";
import type { Step } from "../player/lesson.ts";
import type { ChosenNumber } from "./parameter.tsx";

const SECONDS_PER_STOP = 0.6;

/**
 * It runs through its listed stops, from `start` to its value. `scene` is drawn for each of them,
 * with the slider at that stop.
 */
export function playing(
  { stops, index, value, isChosen, controlAt }: ChosenNumber,
  scene: (value: number, control: JSX.Element) => JSX.Element,
  start = at(stops, 0),
): Pick<Step, "scene" | "seconds"> {
  const from = stops.indexOf(isChosen ? value : start);
  const between = stops.slice(Math.min(from, index), Math.max(from, index) + 1);
  const passed = from > index ? between.toReversed() : between;
  return {
    seconds: (passed.length - 1) * SECONDS_PER_STOP,
    scene: <Running stops={passed} scene={(own) => scene(own, controlAt(own))} />,
  };
}

/** Draws anew only when the clock reaches the next stop. */
function Running(props: { stops: number[]; scene: (value: number) => JSX.Element }): JSX.Element {
  const reached = useComputed(() => Math.floor(elapsed.value / SECONDS_PER_STOP));
  return props.scene(at(props.stops, Math.min(reached.value, props.stops.length - 1)));
}
