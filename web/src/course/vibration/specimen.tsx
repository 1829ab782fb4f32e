// The vibrating cantilever: its parameters, its models and its controls.

import type { JSX } from "preact";
import {
  cantileverSeries,
  type FrequencySeries,
  type ModeStudy,
  modeStudy,
} from "../../engine/bending.ts";
import type { ModelFile, Subject } from "../../engine/model.ts";
import { type Choice, type Chosen, choice, slider } from "../../kit/parameter.tsx";
import { range } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";

export const MASSES = ["consistent", "lumped"] as const;
export type Mass = (typeof MASSES)[number];
export const MODE_COUNT = 4;

export const STEEL = { E: 2e8, A: 0.006, I: 1.25e-4, rho: 7.85 };

export function massName(mass: Mass): string {
  return mass === "lumped" ? say("lumped") : say("consistent");
}

/** A choice whose name stands beside its buttons. */
function namedChoice<T extends string | number>(parameters: Parameters, own: Choice<T>): Chosen<T> {
  const { value, control } = choice(parameters, own);
  const named = (
    <div key={own.key} class="choice">
      <span>{own.name}</span>
      {control}
    </div>
  );
  return { value, control: named };
}

/** Counted from 1. */
export function chosenMode(parameters: Parameters): Chosen<number> {
  const options = range(MODE_COUNT).map((index) => index + 1);
  return namedChoice(parameters, { key: "mode", name: say("mode"), usual: 1, options });
}

export class Specimen {
  readonly length: number;
  readonly mass: Mass;
  readonly lengthControl: JSX.Element;
  readonly massControl: JSX.Element;
  readonly parameters: Parameters;

  constructor(parameters: Parameters) {
    const length = slider(parameters, {
      key: "length",
      name: say("length"),
      label: text`$L$`,
      usual: 6,
      unit: "m",
      stops: { min: 3, max: 12, step: 0.5 },
      shown: figure,
    });
    const mass = namedChoice(parameters, {
      key: "mass",
      name: say("mass"),
      usual: "consistent",
      options: MASSES,
      shown: massName,
    });
    this.parameters = parameters;
    this.length = length.value;
    this.mass = mass.value;
    this.lengthControl = length.control;
    this.massControl = mass.control;
  }

  model(count: number): ModelFile {
    return {
      units: { length: "m", force: "kN" },
      sections: { steel: STEEL },
      nodes: range(count + 1).map((i) => ({ id: i + 1, x: (this.length * i) / count })),
      elements: range(count).map((i) => ({
        id: i + 1,
        type: "beam",
        nodes: [i + 1, i + 2],
        section: "steel",
      })),
      supports: [{ node: 1, ux: 0, uy: 0, rz: 0 }],
    };
  }

  /** The frequencies of these meshes beside the exact ones. */
  series(mass: Mass, counts: number[]): FrequencySeries {
    const corners = [
      [0, 0],
      [this.length, 0],
    ];
    const model = {
      sections: { steel: STEEL },
      regions: [{ type: "beam", section: "steel", corners, divisions: [1] }],
      supports: [{ at: [0, 0], uy: 0, rz: 0 }],
    };
    return cantileverSeries(model, counts, MODE_COUNT, mass === "lumped");
  }

  study(model: ModelFile, mass = this.mass): ModeStudy {
    return modeStudy(model, MODE_COUNT, mass === "lumped", false);
  }

  subject(model: ModelFile, mass = this.mass): Subject {
    return { model, modes: { count: MODE_COUNT, isLumped: mass === "lumped" } };
  }
}
