// What the lessons on supports and on bedding share.

import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import type { ListedScale } from "../../kit/parameter.tsx";
import { slider } from "../../kit/parameter.tsx";
import { at } from "../../lists.ts";
import { elapsed } from "../../motion/clock.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Step } from "../../player/lesson.ts";

const SECONDS_PER_STOP = 0.7;

type Scene = (chosen: ReturnType<typeof slider>) => JSX.Element;

/** Plays through the stops up to the usual one, until the user chooses. */
export function sweep(
  parameters: Parameters,
  scale: ListedScale,
  scene: Scene,
): Pick<Step, "scene" | "seconds"> {
  // Read here, since the player lists the faults of the address before it draws the scene.
  const { value } = slider(parameters, scale);
  const sweeping = (
    <Sweep parameters={parameters} scale={{ ...scale, usual: value }} scene={scene} />
  );
  return { seconds: scale.stops.indexOf(scale.usual) * SECONDS_PER_STOP, scene: sweeping };
}

function Sweep(props: { parameters: Parameters; scale: ListedScale; scene: Scene }): JSX.Element {
  const { parameters, scale, scene } = props;
  const reached = useComputed(() => Math.floor(elapsed.value / SECONDS_PER_STOP));
  const usual = at(scale.stops, Math.min(reached.value, scale.stops.indexOf(scale.usual)));
  return scene(slider(parameters, { ...scale, usual }));
}
