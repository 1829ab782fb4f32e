import type { ComponentChildren, JSX } from "preact";
import { clamp } from "../../lists.ts";
import { classes } from "../tint.ts";

interface Props {
  label: ComponentChildren;
  /** For screen readers. */
  name: string;
  value: number;
  /** The value with its unit. */
  shown: string;
  min: number;
  max: number;
  step: number;
  tint?: string;
  change: (value: number) => void;
}

export function Slider({
  label,
  name,
  value,
  shown,
  min,
  max,
  step,
  tint,
  change,
}: Props): JSX.Element {
  return (
    <label class={classes("slider", tint)}>
      <span class="reading">
        <span>{label}</span>
        <b>{shown}</b>
      </span>
      <input
        type="range"
        aria-label={name}
        aria-valuetext={shown}
        min={min}
        max={max}
        step={step}
        value={value}
        style={{ "--filled": clamp((value - min) / (max - min), 0, 1) }}
        onInput={(event) => change(event.currentTarget.valueAsNumber)}
        // After a drag, the clicker's keys belong to the lesson again.
        onPointerUp={(event) => event.currentTarget.blur()}
      />
    </label>
  );
}
