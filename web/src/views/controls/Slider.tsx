import "./Slider.css";
import type { ComponentChildren, JSX } from "preact";
import { at, best, clamp, range } from "../../lists.ts";
import { figure, snapped, withUnit } from "../../text/numbers.ts";
import { classes } from "../tint.ts";
import { NumberField } from "./NumberField.tsx";
import { useSliding } from "./sliding.ts";

interface Props {
  label: ComponentChildren;
  /** For screen readers. */
  name: string;
  value: number;
  unit?: string;
  /** How the value is written. Without this it stands in a field, where any value can be typed. */
  shown?: string;
  /** Even steps, or a list of the values. */
  stops: { min: number; max: number; step: number } | number[];
  tint?: string;
  change: (value: number) => void;
}

export function Slider({
  label,
  name,
  value,
  unit,
  shown,
  stops,
  tint,
  change,
}: Props): JSX.Element {
  const isList = Array.isArray(stops);
  const { min, max, step } = isList ? { min: 0, max: stops.length - 1, step: 1 } : stops;
  const place = isList ? best(range(stops.length), (i) => Math.abs(at(stops, i) - value)) : value;
  const sliding = useSliding(place, (next) =>
    change(isList ? at(stops, next) : snapped(next, step)),
  );
  return (
    <div class={classes("slider", tint)}>
      <span class="reading">
        <span>{label}</span>
        <b>
          {shown ?? <NumberField name={name} value={value} change={change} />}
          {withUnit("", unit)}
        </b>
      </span>
      <input
        type="range"
        aria-label={name}
        aria-valuetext={withUnit(shown ?? figure(value, 6), unit)}
        min={min}
        max={max}
        step={step}
        value={place}
        style={{ "--filled": clamp((place - min) / (max - min), 0, 1) }}
        {...sliding}
      />
    </div>
  );
}
