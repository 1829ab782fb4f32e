// The two sliders of an example: the girder's I, and its load, settlement or heating.

import type { ComponentChildren, JSX } from "preact";
import type { ModelFile } from "../../engine/model.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import type { FrameExample } from "./examples.ts";

interface Knob {
  label: () => ComponentChildren;
  name: () => string;
  unit: string;
  stops: { min: number; max: number; step: number };
  read: (model: ModelFile) => number;
  set: (model: ModelFile, value: number) => ModelFile;
}

const CM4 = 1e-8;

export const KNOBS: Record<"I" | FrameExample["knob"], Knob> = {
  I: {
    label: () => prose("girder"),
    name: () => say("secondMomentAreaGirder"),
    unit: "cm⁴",
    stops: { min: 500, max: 72000, step: 500 },
    read: ({ sections }) => Number(sections.girder?.I) / CM4,
    set: (model, value) => ({
      ...model,
      sections: { ...model.sections, girder: { ...model.sections.girder, I: value * CM4 } },
    }),
  },
  q: {
    label: () => text`$q$`,
    name: () => say("lineLoad"),
    unit: "kN/m",
    stops: { min: 1, max: 20, step: 1 },
    read: ({ loads }) => -Number(loads?.find(({ qy }) => qy !== undefined)?.qy),
    set: (model, value) => ({
      ...model,
      loads: model.loads?.map((load) => (load.qy === undefined ? load : { ...load, qy: -value })),
    }),
  },
  settlement: {
    label: () => say("settlement"),
    name: () => say("knobs.settlement"),
    unit: "mm",
    stops: { min: 0, max: 20, step: 1 },
    read: ({ supports }) => -1000 * Number(supports?.[1]?.uy),
    set: (model, value) => ({
      ...model,
      supports: model.supports?.map((held, i) => (i === 1 ? { ...held, uy: -value / 1000 } : held)),
    }),
  },
  heat: {
    label: () => text`$\Delta T_\text{diff}$`,
    name: () => say("temperatureDifference"),
    unit: "K",
    stops: { min: -40, max: 40, step: 5 },
    read: ({ loads }) => Number(loads?.[0]?.dT_diff),
    set: (model, value) => ({
      ...model,
      loads: model.loads?.map((load) => ({ ...load, dT_diff: value })),
    }),
  },
};

export function tuned({ model: original, knob }: FrameExample, parameters: Parameters): ModelFile {
  return (["I", knob] as const).reduce((model, key) => {
    const { name, stops, set } = KNOBS[key];
    const value = parameters.within(key, { name: name(), least: stops.min, most: stops.max });
    return value === undefined ? model : set(model, value);
  }, original);
}

export function sliders({ knob }: FrameExample, model: ModelFile): JSX.Element[] {
  return (["I", knob] as const).map((key) => {
    const { label, name, unit, stops, read } = KNOBS[key];
    return (
      <Slider
        key={key}
        label={label()}
        name={name()}
        value={read(model)}
        shown={figure(read(model))}
        unit={unit}
        stops={stops}
        change={(value) => setParameters({ [key]: value })}
      />
    );
  });
}
