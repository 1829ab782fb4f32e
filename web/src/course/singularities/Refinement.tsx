// One wall through its levels of refinement: the peak at the focus, and the integral over a cut.

import type { ComponentChildren, JSX } from "preact";
import { approach } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import type { Layer } from "../../engine/studies.ts";
import { marked } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import type { Pair } from "../../kit/models/shapes.ts";
import { endsOf } from "../../kit/models/shapes.ts";
import { counter } from "../../kit/parameter.tsx";
import { playing } from "../../kit/playing.tsx";
import { cutForce, fieldFor, probe } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure, fixed } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import type { Box } from "../../views/field/lens.ts";
import { QUANTITIES, type Quantity } from "../../views/field/quantities.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { Sym } from "../../views/Sym.tsx";
import { scaled } from "../../views/structure/vector.ts";
import { elementSize, FINEST, LEVELS } from "./models.ts";

export interface Case {
  name: string;
  model: (level: number) => ModelFile;
  shows: Quantity;
  /** Of the whole wall's colours, which stay while the peak grows. */
  range: [number, number];
  cut: [Pair, Pair];
  integral: "N" | "V";
  /** The close-up at level 0. */
  closeUp: [Pair, Pair];
}

export interface Look {
  /** The levels up to this one pass by as the step plays. By default, all of them do. */
  level?: number;
  showsCut?: boolean;
  /** The close-up shrinks to this fraction at most. */
  leastZoom?: number;
  /** Beside the pictures, for the level on screen. By default the plot and table of the peaks. */
  side?: (level: number) => ComponentChildren;
  controls?: ComponentChildren;
}

/** For a question: the coarsest mesh, and no plot that would give the answer away. */
export const UNANSWERED: Look = { level: 0, side: () => undefined };

export class Refinement {
  readonly #case: Case;

  constructor(own: Case) {
    this.#case = own;
  }

  peak(level = FINEST): number {
    const { model, shows } = this.#case;
    return Math.abs(probe(model(level), "peak", shows));
  }

  integral(level = FINEST): number {
    const { model, integral } = this.#case;
    return Math.abs(cutForce(model(level), "cut", integral));
  }

  /** By how much the step to this level multiplied the peak. */
  factor(level = FINEST): string {
    const { ratios } = approach([1, 2], [this.peak(level - 1), this.peak(level)], 1);
    return fixed(at(ratios, 0), 2);
  }

  step(parameters: Parameters, look: Look = {}): Pick<Step, "scene" | "seconds"> {
    const level = counter(parameters, {
      key: "level",
      name: say("halvings"),
      least: 0,
      most: FINEST,
      usual: look.level ?? FINEST,
    });
    return playing(level, (present, control) => this.#scene(present, control, look));
  }

  #scene(
    level: number,
    control: JSX.Element,
    { showsCut, side, controls, leastZoom = 0 }: Look,
  ): JSX.Element {
    const { name, model, shows, range, cut, integral, closeUp } = this.#case;
    const field = fieldFor(model(level));
    const zoom = Math.max(2 ** -level, leastZoom);
    const [low, high] = endsOf(closeUp);
    const window: Box = [scaled(low, zoom), scaled(high, zoom)];
    const peak = probe(model(level), "peak", shows);
    const size = `${italic("h")} = ${figure(1000 * elementSize(level))} mm`;
    const tiles: Tile[] = [
      {
        label: name,
        field,
        shows,
        range,
        note: "",
        cut: showsCut
          ? { ends: endsOf(cut), shows: integral === "N" ? "normal" : "shear" }
          : undefined,
        margin: { x: 1.6, y: 2.7 },
      },
      {
        label: say("closeUpSize", { size }),
        field,
        shows,
        range: peak < 0 ? [peak, 0] : [0, peak],
        window,
        marks: "none",
        note: "",
        margin: { x: 0, y: 0.2 },
      },
    ];
    const main = (
      <Tiles tiles={tiles} columns={2} phone={{ columns: 2, height: 17 }}>
        {control}
        {controls}
      </Tiles>
    );
    return (
      <Lab main={main} side={side ? side(level) : [this.peakPlot(level), this.table(level)]} />
    );
  }

  #plot(
    title: ComponentChildren,
    name: string,
    y: number[],
    colour: number,
    level: number,
    others: Layer[],
  ): JSX.Element {
    const layers = [...others, ...marked({ x: LEVELS, y }, level, colour)];
    return (
      <Plot
        title={title}
        name={name}
        x={{ title: say("halvings") }}
        y={{ include: [0, 1.12 * Math.max(...y)] }}
        layers={layers}
      />
    );
  }

  peakPlot(level: number, others: Layer[] = []): JSX.Element {
    const symbol = <Sym of={QUANTITIES[this.#case.shows].symbol} />;
    const peaks = LEVELS.map((own) => this.peak(own));
    return this.#plot(prose("peakOf", { symbol }), say("peak"), peaks, 5, level, others);
  }

  integralPlot(level: number, others: Layer[] = []): JSX.Element {
    const name = this.#integralName();
    const forces = LEVELS.map((own) => this.integral(own));
    return this.#plot(`${name}, kN`, name, forces, 2, level, others);
  }

  #integralName(): string {
    return this.#case.integral === "N" ? say("normalForceCut") : say("shearForceCut");
  }

  table(level: number): JSX.Element {
    const cells = [
      level,
      figure(this.peak(level), 4),
      level ? this.factor(level) : "–",
      figure(this.integral(level), 4),
    ];
    return (
      <Results
        label={say("thisMesh")}
        units={say("peakInKnM2")}
        heads={[say("level"), say("refinement.peak"), say("factor"), say("cutKn")]}
        rows={[{ cells }]}
      />
    );
  }
}
