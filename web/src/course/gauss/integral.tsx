// A polynomial, an interval and a rule, with their controls, plot and table.

import type { JSX } from "preact";
import { integrate, type Layer, type Quadrature } from "../../engine/studies.ts";
import { Board } from "../../kit/Lab.tsx";
import { type Chosen, counter, slider } from "../../kit/parameter.tsx";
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

export class Integral {
  readonly points: number;
  readonly degree: number;
  readonly interval: [number, number];
  /** All of them, also those above the present degree. */
  readonly coefficients: number[];
  readonly result: Quadrature;
  readonly #isMapped: boolean;
  readonly #sliders: JSX.Element[];

  /** Only a mapped integral has an interval of its own. */
  constructor(parameters: Parameters, isMapped: boolean) {
    const count = USUAL_COEFFICIENTS.length;
    const whole = (key: string, name: string, least: number, most: number): Chosen<number> =>
      counter(parameters, { key, name, usual: least, least, most, shown: "field" });
    const end = (key: string, usual: number, min: number, max: number): Chosen<number> =>
      slider(parameters, {
        key,
        name: key,
        label: <Sym of={{ letter: key }} />,
        usual,
        stops: { min, max, step: 0.1 },
        shown: "field",
      });
    const points = whole("points", say("gaussPoints"), 1, MOST_POINTS);
    const degree = whole("degree", say("degreeOfThePolynomial"), 0, count - 1);
    this.points = points.value;
    this.degree = degree.value;
    this.#sliders = [points.control, degree.control];
    this.#isMapped = isMapped;
    this.interval = [-1, 1];
    if (isMapped) {
      const [a, b] = [end("a", 0, -1.5, 0), end("b", 1.4, 0.1, 1.5)];
      this.interval = [a.value, b.value];
      this.#sliders.push(
        <div key="interval" class="pairs">
          {[a.control, b.control]}
        </div>,
      );
    }
    this.coefficients =
      parameters.numbers("f", {
        fits: (values) =>
          values.length === count &&
          values.every((value) => Math.abs(value) <= LARGEST_COEFFICIENT),
        words: say("coefficientsUpTo", { count, largestCoefficient: LARGEST_COEFFICIENT }),
      }) ?? USUAL_COEFFICIENTS;
    this.result = integrate(
      this.coefficients.slice(0, this.degree + 1),
      this.points,
      ...this.interval,
    );
  }

  get isExact(): boolean {
    return this.result.error === undefined;
  }

  get verdict(): string {
    const { error } = this.result;
    if (error === undefined) return say("theSumIsExact");
    return say("sumOffError", { error: figure(Math.abs(error), 2) });
  }

  settings(): JSX.Element {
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
        {this.#sliders}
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
