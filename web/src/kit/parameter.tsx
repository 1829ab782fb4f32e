import type { JSX } from "preact";
import type { Changes } from "../navigation/address.ts";
import { setParameters } from "../navigation/address.ts";
import type { Parameters } from "../navigation/parameters.ts";
import { say } from "../text/language.ts";
import { fixed } from "../text/numbers.ts";
import { Slider } from "../views/controls/Slider.tsx";

export interface Chosen<T> {
  value: T;
  control: JSX.Element;
}

export interface Scale {
  key: string;
  name: string;
  stops: number[];
  usual: number;
  shown?: (value: number) => string;
}

/** One of a few numbers, from the address, with its slider and its place among them. */
export function chosenStop(
  parameters: Parameters,
  { key, name, stops, usual, shown = (value) => fixed(value, 2) }: Scale,
): Chosen<number> & { index: number } {
  const value = Number(parameters.choice(key, stops.map(String)) ?? usual);
  const control = (
    <Slider
      label={name}
      name={name}
      value={value}
      shown={shown(value)}
      stops={stops}
      change={(stop) => setParameters({ [key]: stop })}
    />
  );
  return { value, control, index: stops.indexOf(value) };
}

export function without(keys: string[]): Changes {
  return Object.fromEntries(keys.map((key) => [key, undefined]));
}

export function ResetButton({ keys }: { keys: string[] }): JSX.Element {
  return (
    <button type="button" class="button undistort" onClick={() => setParameters(without(keys))}>
      {say("Reset", "Zurücksetzen")}
    </button>
  );
}
