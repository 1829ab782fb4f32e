// The vibrating cantilever: its parameters, its models and its controls.

import type { JSX } from "preact";
import { type ModeStudy, modeStudy } from "../../engine/bending.ts";
import type { ModelFile, Subject } from "../../engine/model.ts";
import { range } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import { Switch } from "../../views/controls/Switch.tsx";

export const MASSES = ["consistent", "lumped"] as const;
export type Mass = (typeof MASSES)[number];
export const MODE_COUNT = 4;

const LENGTHS = { min: 3, max: 12, step: 0.5 };
export const STEEL = { E: 2e8, A: 0.006, I: 1.25e-4, rho: 7.85 };

export function massName(mass: Mass): string {
  return mass === "lumped" ? say("lumped") : say("consistent");
}

export class Specimen {
  readonly length: number;
  readonly parameters: Parameters;

  constructor(parameters: Parameters) {
    this.parameters = parameters;
    const limits = { name: say("length"), least: LENGTHS.min, most: LENGTHS.max };
    this.length = parameters.within("length", limits) ?? 6;
  }

  get mass(): Mass {
    return this.parameters.choice("mass", MASSES) ?? "consistent";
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

  /** The same beam as one region, which a study can refine. */
  get region(): ModelFile {
    const corners = [
      [0, 0],
      [this.length, 0],
    ];
    return {
      sections: { steel: STEEL },
      regions: [{ type: "beam", section: "steel", corners, divisions: [1] }],
      supports: [{ at: [0, 0], uy: 0, rz: 0 }],
    };
  }

  study(model: ModelFile, mass = this.mass): ModeStudy {
    return modeStudy(model, MODE_COUNT, mass === "lumped", false);
  }

  subject(model: ModelFile, mass = this.mass): Subject {
    return { model, modes: { count: MODE_COUNT, isLumped: mass === "lumped" } };
  }

  lengthSlider(): JSX.Element {
    return (
      <Slider
        key="length"
        label={text`$L$`}
        name={say("length")}
        value={this.length}
        shown={figure(this.length)}
        unit="m"
        stops={LENGTHS}
        change={(length) => setParameters({ length })}
      />
    );
  }

  massSwitch(): JSX.Element {
    const label = say("mass");
    return (
      <div key="mass" class="choice">
        <span>{label}</span>
        <Switch<Mass>
          label={label}
          options={MASSES.map((value) => ({ value, content: massName(value) }))}
          chosen={this.mass}
          choose={(mass) => setParameters({ mass: mass === "consistent" ? undefined : mass })}
        />
      </div>
    );
  }
}
