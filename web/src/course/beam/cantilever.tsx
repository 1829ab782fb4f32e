// The lesson's beam: its parameters, its models and its sliders.

import type { JSX } from "preact";
import { type BeamElement, beamElement, walkthroughZDown } from "../../engine/bending.ts";
import { solved, type Walkthrough, walkthrough } from "../../engine/engine.ts";
import type { ModelFile, Subject } from "../../engine/model.ts";
import { range } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { symbolTex, type Tex, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import type { MathSymbol } from "../../text/symbol.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import { beamSymbols } from "../../walkthrough/families/bending/symbols.tsx";

const MODULUS = 2e8;
const KNOBS = {
  length: { usual: 5, min: 1, max: 10, step: 0.5, unit: "m" },
  EI: { usual: 25000, min: 5000, max: 50000, step: 1000, unit: "kNm²" },
  q1: { usual: 6, min: 0, max: 12, step: 1, unit: "kN/m" },
  q2: { usual: 6, min: 0, max: 12, step: 1, unit: "kN/m" },
  q: { usual: 6, min: 1, max: 12, step: 1, unit: "kN/m" },
};
type Knob = keyof typeof KNOBS;

function nameOf(knob: Knob): string {
  return {
    length: say("length"),
    EI: say("bendingStiffness"),
    q1: say("loadAtTheStart"),
    q2: say("loadAtTheEnd"),
    q: say("lineLoad"),
  }[knob];
}

export class Cantilever {
  readonly isZDown: boolean;
  readonly #parameters: Parameters | undefined;

  /** Without parameters, the beam as the lesson starts with it. */
  constructor(parameters?: Parameters) {
    this.#parameters = parameters;
    this.isZDown = parameters?.choice("axes", ["y-up", "z-down"]) === "z-down";
  }

  value(knob: Knob): number {
    const { usual, min: least, max: most } = KNOBS[knob];
    return this.#parameters?.within(knob, { name: nameOf(knob), least, most }) ?? usual;
  }

  /** `load` is at the start and the end of each element. */
  model(count: number, load = [this.value("q"), this.value("q")]): ModelFile {
    const ids = range(count).map((i) => i + 1);
    return {
      units: { length: "m", force: "kN" },
      sections: { beam: { E: MODULUS, A: 0.006, I: this.value("EI") / MODULUS } },
      nodes: range(count + 1).map((i) => ({ id: i + 1, x: (this.value("length") * i) / count })),
      elements: ids.map((id) => ({ id, type: "beam", nodes: [id, id + 1], section: "beam" })),
      supports: [{ node: 1, ux: 0, uy: 0, rz: 0 }],
      loads: ids.map((element) => ({ element, qy: load.map((q) => -q) })),
    };
  }

  steps(model: ModelFile): Walkthrough {
    return solved(this.isZDown ? walkthroughZDown(model) : walkthrough(model));
  }

  subject(model: ModelFile): Subject {
    return { model, isZDown: this.isZDown };
  }

  /** The whole length as one element. */
  get single(): ModelFile {
    return this.model(1, [this.value("q1"), this.value("q2")]);
  }

  element(endValues = [0, 0, 0, 0]): BeamElement {
    return beamElement(this.single, endValues, this.isZDown);
  }

  get symbols(): MathSymbol[] {
    return beamSymbols(this.isZDown);
  }

  /** v or w. */
  get deflection(): Tex {
    return symbolTex({ letter: this.isZDown ? "w" : "v" });
  }

  sliders(...knobs: Knob[]): JSX.Element[] {
    const labels = {
      length: text`$L$`,
      EI: text`$EI$`,
      q1: text`$q_1$`,
      q2: text`$q_2$`,
      q: text`$q$`,
    };
    return knobs.map((knob) => (
      <Slider
        key={knob}
        label={knob === "length" && !knobs.includes("q") ? text`$\ell$` : labels[knob]}
        name={nameOf(knob)}
        value={this.value(knob)}
        shown={figure(this.value(knob))}
        unit={KNOBS[knob].unit}
        stops={KNOBS[knob]}
        change={(value) => setParameters({ [knob]: value })}
      />
    ));
  }
}
