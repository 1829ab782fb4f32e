// A parameter of a lesson: its value from the address, the control that changes it, and its reset.

import "./parameter.css";
import type { ComponentChildren, JSX } from "preact";
import { clamp, range } from "../lists.ts";
import { cleared, setParameters } from "../navigation/address.ts";
import type { Parameters } from "../navigation/parameters.ts";
import { say } from "../text/messages.ts";
import { fixed } from "../text/numbers.ts";
import { Slider } from "../views/controls/Slider.tsx";
import { Switch } from "../views/controls/Switch.tsx";

export interface Chosen<T> {
  value: T;
  control: JSX.Element;
}

interface Parameter<T> {
  /** Its name in the address. */
  key: string;
  /** What the user calls it, in words. */
  name: string;
  /** Its value unless the user or the step sets another. */
  usual: T;
  /** The keys of choices that lose their meaning when this one changes. */
  clears?: readonly string[] | ((next: T) => readonly string[]);
}

export interface Scale extends Parameter<number> {
  /** A list of the values, or even steps. Between even steps, an address may name any value. */
  stops: number[] | { min: number; max: number; step: number };
  /** What an address or a field may give, in place of the listed values or the steps' range. */
  limits?: { least?: number; most?: number; isWhole?: boolean } | "none";
  /** In place of the name, such as a symbol. */
  label?: ComponentChildren;
  unit?: string;
  /** How a value is written. With "field", it can be typed as well. */
  shown?: ((value: number) => string) | "field";
  tint?: string;
}

export type ListedScale = Scale & { stops: number[] };

export interface ChosenNumber extends Chosen<number> {
  /** The listed values, and the place of the chosen one among them. */
  stops: number[];
  index: number;
  /** Whether the user has set it. */
  isChosen: boolean;
  /** The slider with its thumb at another value. */
  controlAt: (value: number) => JSX.Element;
}

function setter<T extends string | number>({ key, clears = [] }: Parameter<T>): (value: T) => void {
  return (value) => {
    const lost = typeof clears === "function" ? clears(value) : clears;
    setParameters({ ...cleared(lost), [key]: value });
  };
}

/** A number with its slider. */
export function slider(parameters: Parameters, scale: Scale): ChosenNumber {
  const { key, name, usual, stops, limits, label = name, shown = (own) => fixed(own, 2) } = scale;
  const [least, most] = Array.isArray(stops)
    ? [Math.min(...stops), Math.max(...stops)]
    : [stops.min, stops.max];
  const given =
    limits === "none"
      ? parameters.number(key)
      : Array.isArray(stops) && !limits
        ? parameters.choice(key, stops.map(String))
        : parameters.within(key, { name, least, most, ...limits });
  const value = Number(given ?? usual);
  const controlAt = (own: number): JSX.Element => (
    <Slider
      key={key}
      label={label}
      name={name}
      value={own}
      unit={scale.unit}
      shown={shown === "field" ? undefined : shown(own)}
      stops={stops}
      tint={scale.tint}
      change={setter(scale)}
    />
  );
  const listed = Array.isArray(stops) ? stops : [];
  const [index, isChosen] = [listed.indexOf(value), parameters.has(key)];
  return { value, control: controlAt(value), controlAt, stops: listed, index, isChosen };
}

interface Counter extends Parameter<number>, Pick<Scale, "shown" | "tint"> {
  least: number;
  most: number;
}

/** A whole number with its slider. Every value in its range is a stop. */
export function counter(parameters: Parameters, { least, most, ...own }: Counter): ChosenNumber {
  const limits = { isWhole: true };
  const chosen = slider(parameters, { ...own, stops: { min: least, max: most, step: 1 }, limits });
  // In place of a bad value stands the last good one, which may be from a wider range.
  const value = clamp(chosen.value, least, most);
  const stops = range(most - least + 1).map((index) => least + index);
  return { ...chosen, value, control: chosen.controlAt(value), stops, index: value - least };
}

export interface Choice<T> extends Parameter<T> {
  options: readonly T[];
  /** What stands on an option's button, if not the option itself. */
  shown?: (option: T) => ComponentChildren;
  /** Explains a button that shows only a symbol. */
  explained?: (option: T) => string;
}

/** One of a few options, with a row of buttons. */
export function choice<T extends string | number>(
  parameters: Parameters,
  own: Choice<T>,
): Chosen<T> {
  const { key, name, usual, options, shown = String, explained } = own;
  const given = parameters.choice(key, options.map(String));
  const value = options.find((option) => String(option) === given) ?? usual;
  const buttons = options.map((option) => ({
    value: option,
    content: shown(option),
    name: explained?.(option),
  }));
  const control = (
    <Switch key={key} label={name} options={buttons} chosen={value} choose={setter(own)} />
  );
  return { value, control };
}

export function ResetButton({ keys }: { keys: string[] }): JSX.Element {
  return (
    <button type="button" class="button undistort" onClick={() => setParameters(cleared(keys))}>
      {say("reset")}
    </button>
  );
}
