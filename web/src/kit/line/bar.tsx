// The bar itself: its dimensions and loads, which live in the address, and their sliders.

import type { JSX } from "preact";
import example from "../../../../examples/tapered-bar.json";
import type { ModelFile } from "../../engine/model.ts";
import type { Mesh } from "../../engine/studies.ts";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { say } from "../../text/messages.ts";
import type { MathSymbol } from "../../text/symbol.ts";
import { Sym } from "../../views/Sym.tsx";
import { type ChosenNumber, slider } from "../parameter.tsx";
import { lengthAxis } from "./words.ts";

const [REGION, SECTION] = [at(example.regions, 0), example.sections.bar];

export const ROOT_AREA = at(SECTION.A, 0);
export const xTitle = (): string => lengthAxis("x", "cm");

interface Quantity {
  name: () => string;
  symbol: MathSymbol;
  unit: string;
  usual: number;
  /** Of the slider. What is typed may go down to `least` and up to ten times `max`. */
  stops: { min: number; max: number; step: number };
  least: number;
}

const QUANTITIES = {
  A2: {
    name: () => say("areaAtTheTip"),
    symbol: { letter: "A", index: "2" },
    unit: "cm²",
    usual: at(SECTION.A, 1),
    stops: { min: 10, max: ROOT_AREA, step: 10 },
    least: 1,
  },
  L: {
    name: () => say("length"),
    symbol: { letter: "ℓ" },
    unit: "cm",
    usual: at(at(REGION.corners, 1), 0),
    stops: { min: 100, max: 1000, step: 50 },
    least: 10,
  },
  E: {
    name: () => say("youngsModulus"),
    symbol: { letter: "E" },
    unit: "kN/cm²",
    usual: SECTION.E,
    stops: { min: 200, max: 4000, step: 100 },
    least: 10,
  },
  F: {
    name: () => say("forceAtTheTip"),
    symbol: { letter: "F" },
    unit: "kN",
    usual: at(example.loads, 0).fx,
    stops: { min: 10, max: 200, step: 10 },
    least: 1,
  },
  n: {
    name: () => say("lineLoad"),
    symbol: { letter: "n" },
    unit: "kN/cm",
    usual: 0,
    stops: { min: 0, max: 1, step: 0.05 },
    least: 0,
  },
} satisfies Record<string, Quantity>;

export type BarKey = keyof typeof QUANTITIES;
export type Bar = Record<BarKey, number>;
export const BAR_KEYS = Object.keys(QUANTITIES) as BarKey[];
export const USUAL_BAR = Object.fromEntries(
  BAR_KEYS.map((key) => [key, QUANTITIES[key].usual]),
) as Bar;

export interface ChosenBar extends Bar {
  /** Sliders in pairs. An odd one out comes first, and has room for its name. */
  sliders: (...keys: BarKey[]) => JSX.Element;
}

export function chosenBar(parameters: Parameters, usual = USUAL_BAR): ChosenBar {
  const chosen = (key: BarKey, isNamed = false): ChosenNumber => {
    const { name, symbol, unit, stops, least } = QUANTITIES[key];
    return slider(parameters, {
      key,
      name: name(),
      label: [isNamed && `${name()} `, <Sym key="symbol" of={symbol} />],
      usual: usual[key],
      unit,
      stops,
      limits: { least, most: 10 * stops.max },
      shown: "field",
    });
  };
  return {
    ...(Object.fromEntries(BAR_KEYS.map((key) => [key, chosen(key).value])) as Bar),
    sliders: (...keys) => (
      <div key={keys.join()} class="pairs">
        {keys.map((key, index) => chosen(key, index === 0 && keys.length % 2 === 1).control)}
      </div>
    ),
  };
}

export function barModel({ A2, L, E, F, n }: Bar, type = "bar2", count = 1): ModelFile {
  const line = [
    [0, 0],
    [L, 0],
  ];
  return {
    ...example,
    sections: { bar: { E, A: [ROOT_AREA, A2] } },
    regions: [{ ...REGION, type, corners: line, divisions: [count] }],
    loads: [{ at: [L, 0], fx: F }, ...(n ? [{ on: line, qx: n }] : [])],
    probes: [],
  };
}

export function meshedBar(bar: Bar, { degree, count }: Mesh): ModelFile {
  return barModel(bar, `bar${degree + 1}`, count);
}
