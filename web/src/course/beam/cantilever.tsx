// The lesson's beam: its parameters, its models and its sliders.

import type { ComponentChildren, JSX } from "preact";
import { type BeamElement, beamElement, walkthroughZDown } from "../../engine/bending.ts";
import { solved, type Walkthrough, walkthrough } from "../../engine/engine.ts";
import type { ModelFile, Subject } from "../../engine/model.ts";
import { type Chosen, choice, slider } from "../../kit/parameter.tsx";
import { range } from "../../lists.ts";
import { Parameters } from "../../navigation/parameters.ts";
import { symbolTex, type Tex, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import type { MathSymbol } from "../../text/symbol.ts";
import { beamSymbols } from "../../walkthrough/families/bending/symbols.tsx";

const MODULUS = 2e8;
const QUANTITIES = {
  length: { usual: 5, stops: { min: 1, max: 10, step: 0.5 }, unit: "m" },
  EI: { usual: 25000, stops: { min: 5000, max: 50000, step: 1000 }, unit: "kNm²" },
  q1: { usual: 6, stops: { min: 0, max: 12, step: 1 }, unit: "kN/m" },
  q2: { usual: 6, stops: { min: 0, max: 12, step: 1 }, unit: "kN/m" },
  q: { usual: 6, stops: { min: 1, max: 12, step: 1 }, unit: "kN/m" },
};
type Quantity = keyof typeof QUANTITIES;

function nameOf(key: Quantity): string {
  return {
    length: say("length"),
    EI: say("bendingStiffness"),
    q1: say("loadAtTheStart"),
    q2: say("loadAtTheEnd"),
    q: say("lineLoad"),
  }[key];
}

function chosen(parameters: Parameters, key: Quantity, label?: ComponentChildren): Chosen<number> {
  return slider(parameters, { ...QUANTITIES[key], key, name: nameOf(key), label, shown: figure });
}

export class Cantilever {
  readonly isZDown: boolean;
  readonly axesControl: JSX.Element;
  readonly #parameters: Parameters;

  /** Without parameters, the beam as the lesson starts with it. */
  constructor(parameters = new Parameters(new URLSearchParams(), new Map())) {
    const axes = choice(parameters, {
      key: "axes",
      name: say("axes"),
      usual: "y-up",
      options: ["y-up", "z-down"],
      shown: (own) => (own === "y-up" ? text`$y$ ↑` : text`$z$ ↓`),
      explained: (own) => (own === "y-up" ? say("yUpwards") : say("zDownwards")),
    });
    this.#parameters = parameters;
    this.isZDown = axes.value === "z-down";
    this.axesControl = axes.control;
  }

  value(key: Quantity): number {
    return chosen(this.#parameters, key).value;
  }

  /** `load` is at the start and the end of each element. */
  model(count: number, load = [this.value("q"), this.value("q")]): ModelFile {
    const [ids, length] = [range(count).map((i) => i + 1), this.value("length")];
    return {
      units: { length: "m", force: "kN" },
      sections: { beam: { E: MODULUS, A: 0.006, I: this.value("EI") / MODULUS } },
      nodes: range(count + 1).map((i) => ({ id: i + 1, x: (length * i) / count })),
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

  sliders(...keys: Quantity[]): JSX.Element[] {
    const labels = {
      // The whole cantilever has the length L, and one element the length ℓ.
      length: keys.includes("q") ? text`$L$` : text`$\ell$`,
      EI: text`$EI$`,
      q1: text`$q_1$`,
      q2: text`$q_2$`,
      q: text`$q$`,
    };
    return keys.map((key) => chosen(this.#parameters, key, labels[key]).control);
  }
}
