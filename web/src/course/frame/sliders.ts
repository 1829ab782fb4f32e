// The two sliders of an example: the girder's I, and its load, settlement or heating.

import type { JSX } from "preact";
import type { ModelFile } from "../../engine/model.ts";
import { type Scale, slider } from "../../kit/parameter.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import type { FrameExample } from "./examples.ts";

/** A value of the model, in its slider's unit. */
interface Variable extends Pick<Scale, "unit" | "stops"> {
  words: () => Pick<Scale, "label" | "name">;
  read: (model: ModelFile) => number;
  set: (model: ModelFile, value: number) => ModelFile;
}

const CM4 = 1e-8;

export const VARIABLES: Record<"I" | FrameExample["action"], Variable> = {
  I: {
    words: () => ({ label: prose("inertia.label"), name: say("inertia.name") }),
    unit: "cm⁴",
    stops: { min: 500, max: 72000, step: 500 },
    read: ({ sections }) => Number(sections.girder?.I) / CM4,
    set: (model, value) => ({
      ...model,
      sections: { ...model.sections, girder: { ...model.sections.girder, I: value * CM4 } },
    }),
  },
  q: {
    words: () => ({ label: text`$q$`, name: say("lineLoad") }),
    unit: "kN/m",
    stops: { min: 1, max: 20, step: 1 },
    read: ({ loads }) => -Number(loads?.find(({ qy }) => qy !== undefined)?.qy),
    set: (model, value) => ({
      ...model,
      loads: model.loads?.map((load) => (load.qy === undefined ? load : { ...load, qy: -value })),
    }),
  },
  settlement: {
    words: () => ({ label: say("settlement.label"), name: say("settlement.name") }),
    unit: "mm",
    stops: { min: 0, max: 20, step: 1 },
    read: ({ supports }) => -1000 * Number(supports?.[1]?.uy),
    set: (model, value) => ({
      ...model,
      supports: model.supports?.map((held, i) => (i === 1 ? { ...held, uy: -value / 1000 } : held)),
    }),
  },
  heat: {
    words: () => ({ label: text`$\Delta T_\text{diff}$`, name: say("temperatureDifference") }),
    unit: "K",
    stops: { min: -40, max: 40, step: 5 },
    read: ({ loads }) => Number(loads?.[0]?.dT_diff),
    set: (model, value) => ({
      ...model,
      loads: model.loads?.map((load) => ({ ...load, dT_diff: value })),
    }),
  },
};

export function sliders(
  { model, action }: FrameExample,
  parameters: Parameters,
): { tuned: ModelFile; controls: JSX.Element[] } {
  let tuned = model;
  const controls = (["I", action] as const).map((key) => {
    const { words, read, set, ...scale } = VARIABLES[key];
    const usual = read(model);
    const { value, control } = slider(parameters, {
      key,
      usual,
      shown: figure,
      ...words(),
      ...scale,
    });
    // The way to the slider's unit and back would add round-off to the example's own value.
    if (value !== usual) tuned = set(tuned, value);
    return control;
  });
  return { tuned, controls };
}
