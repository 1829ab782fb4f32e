// How the element types are named, chosen and followed through a series of meshes.

import type { JSX } from "preact";
import { approach, summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import type { Curve, Layer } from "../../engine/studies.ts";
import { at } from "../../lists.ts";
import { setParameters } from "../../player/address.ts";
import type { Parameters } from "../../player/parameters.ts";
import { say } from "../../text/language.ts";
import { fixed } from "../../text/numbers.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import { Switch } from "../../views/controls/Switch.tsx";
import { type ElementType, TYPES } from "./models.ts";

export function colourOf(type: ElementType): number {
  return { tri3: 5, quad4: 1, "quad4-hybrid": 2, tri6: 4, quad8: 3 }[type];
}

export function tintOf(type: ElementType): string {
  return `tint-${colourOf(type)}`;
}

export function named(type: ElementType): JSX.Element {
  return <b class={tintOf(type)}>{type}</b>;
}

export function shareText(share: number): string {
  return `${fixed(100 * share, 1)}\u00a0%`;
}

export function shareOf(value: number, reference: number): number {
  return at(approach([1], [value], reference).shares, 0);
}

export function tipOf(model: ModelFile): number {
  return Math.abs(summaryOf(model).probes.tip?.uy ?? 0);
}

/** A curve for a type, with a ring on the mesh that is shown. */
export function track(type: ElementType, { x, y }: Curve, present: number): Layer[] {
  const colour = colourOf(type);
  const ring = { x: x.slice(present, present + 1), y: y.slice(present, present + 1) };
  return [
    { curves: [{ x, y }], colour, look: "dotted", label: type },
    { curves: [ring], colour, look: "rings" },
  ];
}

export function level(x: number[], y: number, label?: string): Layer {
  return { curves: [{ x: [Math.min(...x), Math.max(...x)], y: [y, y] }], look: "dashed", label };
}

export function oneByOne(types: readonly ElementType[]): Record<number, number> {
  return Object.fromEntries(types.map((type, i) => [colourOf(type), 0.3 + 0.4 * i]));
}

export interface Chosen<T> {
  value: T;
  control: JSX.Element;
}

export function chosenType(parameters: Parameters, usual: ElementType): Chosen<ElementType> {
  const value = parameters.choice("type", TYPES) ?? usual;
  const control = (
    <Switch
      label={say("Element type", "Elementtyp")}
      options={TYPES.map((type) => ({ value: type, content: type }))}
      chosen={value}
      choose={(type) => setParameters({ type })}
    />
  );
  return { value, control };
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
