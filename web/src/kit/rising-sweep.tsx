// DEPRECATED: see playing.tsx.
import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { at } from "../lists.ts";
import { elapsed } from "../motion/clock.ts";
import { setParameters } from "../navigation/address.ts";
import type { Parameters } from "../navigation/parameters.ts";
import type { Step } from "../player/lesson.ts";
import { Slider } from "../views/controls/Slider.tsx";
import type { Scale } from "./parameter.tsx";

const SECONDS_PER_STOP = 0.6;

type Scene = (value: number, control: JSX.Element) => JSX.Element;

export interface Sweep {
  /** At the end of the step. */
  value: number;
  show: (scene: Scene) => Pick<Step, "scene" | "seconds">;
}

/** A slider over a few stops. If it plays, it runs up to its usual one until the user sets it. */
export function sweep(
  parameters: Parameters,
  scale: Scale & { stops: number[]; shown: (value: number) => string },
  plays = false,
): Sweep {
  const { key, name, stops, usual, shown } = scale;
  const chosen = parameters.choice(key, stops.map(String));
  const value = Number(chosen ?? usual);
  const passed = plays && !chosen ? stops.slice(0, stops.indexOf(usual) + 1) : [value];
  const control = (own: number): JSX.Element => (
    <Slider
      label={name}
      name={name}
      value={own}
      shown={shown(own)}
      stops={stops}
      change={(stop) => setParameters({ [key]: stop })}
    />
  );
  return {
    value,
    show: (scene) => ({
      seconds: (passed.length - 1) * SECONDS_PER_STOP || undefined,
      scene: <Playing stops={passed} scene={(own) => scene(own, control(own))} />,
    }),
  };
}

/** Draws anew only when the clock reaches the next stop. */
function Playing(props: { stops: number[]; scene: (value: number) => JSX.Element }): JSX.Element {
  const reached = useComputed(() => Math.floor(elapsed.value / SECONDS_PER_STOP));
  return props.scene(at(props.stops, Math.min(reached.value, props.stops.length - 1)));
}
