// A polynomial, an interval and a rule, with their controls, plot and table.

import type { JSX } from "preact";
import { integrate, type Layer, type Quadrature } from "../../engine/studies.ts";
import { Board } from "../../kit/Lab.tsx";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { Formula, prose, tex, text, tinted } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { cleaned, figure } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import { DataTable } from "../../views/DataTable.tsx";
import { MathLine, Stack } from "../../views/layout.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { Sym } from "../../views/Sym.tsx";

export const MOST_POINTS = 6;
const USUAL_COEFFICIENTS = [1, 0.5, 2, -1, -1.5, 1, 0.8, -0.6, -0.5, 0.4, 0.6, -0.3, 0.5];
const LARGEST_COEFFICIENT = 1000;
export const SETTING_KEYS = ["points", "degree", "a", "b"];

export interface Choice {
  points: number;
  degree: number;
  /** Given where the interval can be changed. */
  interval?: [number, number];
}

export class Integral {
  readonly points: number;
  readonly degree: number;
  readonly interval: [number, number];
  /** All of them, also those above the present degree. */
  readonly coefficients: number[];
  readonly result: Quadrature;
  readonly #isMapped: boolean;

  constructor(parameters: Parameters, usual: Choice) {
    const count = USUAL_COEFFICIENTS.length;
    this.points =
      parameters.within("points", {
        name: pointsName(),
        least: 1,
        most: MOST_POINTS,
        isWhole: true,
      }) ?? usual.points;
    this.degree =
      parameters.within("degree", {
        name: degreeName(),
        least: 0,
        most: count - 1,
        isWhole: true,
      }) ?? usual.degree;
    this.coefficients =
      parameters.numbers("f", {
        fits: (values) =>
          values.length === count &&
          values.every((value) => Math.abs(value) <= LARGEST_COEFFICIENT),
        words: say("coefficientsUpTo", { count, largestCoefficient: LARGEST_COEFFICIENT }),
      }) ?? USUAL_COEFFICIENTS;
    this.#isMapped = usual.interval !== undefined;
    this.interval = usual.interval
      ? [
          parameters.within("a", { name: "a", least: -1.5, most: 0 }) ?? usual.interval[0],
          parameters.within("b", { name: "b", least: 0.1, most: 1.5 }) ?? usual.interval[1],
        ]
      : [-1, 1];
    this.result = integrate(
      this.coefficients.slice(0, this.degree + 1),
      this.points,
      ...this.interval,
    );
  }

  get verdict(): string {
    const { error } = this.result;
    if (error === undefined) return say("theSumIsExact");
    return say("sumOffError", { error: figure(Math.abs(error), 2) });
  }

  settings(): JSX.Element {
    const slider = (
      key: string,
      name: string,
      value: number,
      min: number,
      max: number,
      step = 1,
    ): JSX.Element => (
      <Slider
        label={name.length > 1 ? name : <Sym of={{ letter: name }} />}
        name={name}
        value={value}
        stops={{ min, max, step }}
        change={(to) => setParameters({ [key]: to })}
      />
    );
    const fields = this.coefficients
      .slice(0, this.degree + 1)
      .map((value, power) => (
        <Slider
          key={power}
          label={<Formula isInline of={power > 1 ? tex`x^${power}` : power ? tex`x` : tex`1`} />}
          name={say("coefficientOfPower", { power })}
          value={value}
          stops={{ min: -3, max: 3, step: 0.1 }}
          change={(to) => setParameters({ f: this.coefficients.with(power, to).join() })}
        />
      ));
    return (
      <>
        {slider("points", pointsName(), this.points, 1, MOST_POINTS)}
        {slider("degree", degreeName(), this.degree, 0, this.coefficients.length - 1)}
        {this.#isMapped && (
          <div class="pairs">
            {slider("a", "a", this.interval[0], -1.5, 0, 0.1)}
            {slider("b", "b", this.interval[1], 0.1, 1.5, 0.1)}
          </div>
        )}
        <p class="legend">{prose("theCoefficientsOf")}</p>
        <div class={this.degree > 5 ? "pairs" : undefined}>{fields}</div>
      </>
    );
  }

  plot(): JSX.Element {
    const { curve, terms } = this.result;
    const strips = terms.map(({ strip: [from, to], value }) => ({
      x: [from, from, to, to],
      y: [0, value, value, 0],
    }));
    const layers: Layer[] = [
      { curves: strips, colour: 2, look: "area" },
      { curves: [curve], label: italic("f") },
      {
        curves: [{ x: terms.map(({ x }) => x), y: terms.map(({ value }) => value) }],
        colour: 2,
        look: "dots",
      },
    ];
    const title = say("oneRectanglePerPoint");
    return (
      <Plot
        title={title}
        name={title}
        x={{ title: italic("x") }}
        y={{ include: [0] }}
        layers={layers}
        entrances={{ 2: 0.5 }}
      />
    );
  }

  table(): JSX.Element {
    const { terms, sum, exact } = this.result;
    const number = (value: number): string => figure(cleaned(value, 1), 4);
    const rows = terms.map(({ r, weight, x, value, area }) => ({
      cells: [r, weight, ...(this.#isMapped ? [x] : []), value, area].map(number),
    }));
    const heads = [
      this.#isMapped ? text`$r_i$` : text`$x_i$`,
      text`$w_i$`,
      ...(this.#isMapped ? [text`$x_i$`] : []),
      text`$f(x_i)$`,
      say("area"),
    ];
    const title = say("pointsAndWeights");
    const [factor, limits] = this.#isMapped
      ? [tex`\frac{b - a}{2}`, tex`\int_a^b f \, dx`]
      : [tex``, tex`\int_{-1}^1 f \, dx`];
    const total = (value: number): string => figure(cleaned(value, 1), 6);
    return (
      <Board title={title}>
        <Stack>
          <DataTable label={title} heads={heads} rows={rows} />
          <MathLine
            at={1}
            of={tex`${factor} \sum w_i \, f(x_i) = ${tinted("tint-2", total(sum))}`}
          />
          <MathLine of={tex`${limits} = ${total(exact)}`} />
        </Stack>
      </Board>
    );
  }
}

function pointsName(): string {
  return say("gaussPoints");
}

function degreeName(): string {
  return say("degreeOfThePolynomial");
}
