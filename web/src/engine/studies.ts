// Studies of bars and rings, and plots.

import { remembering } from "./engine.ts";
import type * as wasm from "./generated/whole.js";
import type { ModelFile } from "./model.ts";
import { solver } from "./parts.ts";

export type {
  Approximation,
  Curve,
  Drawn,
  ElementStudy,
  Errors,
  ExactSolution,
  Layer,
  Plot,
  PlotAxis,
  Quadrature,
  Reading,
  Residual,
  Series,
} from "./generated/whole.js";

export const { exactness, integrate, interpolate } = solver;

export const MOST_ELEMENTS = 64;
export const SIZINGS = ["even", "graded", "adaptive"] as const;
export type Sizing = (typeof SIZINGS)[number];

export interface Mesh {
  degree: number;
  count: number;
  sizing: Sizing;
  /** Where elements meet, as shares of the length, if the user has placed them. */
  cuts?: number[];
}

const answers = remembering<unknown>(60);
let current: { text: string; problem: wasm.Problem } | undefined;

/** A line of bars or rings. Each answer is computed when first asked for. */
export class Study {
  readonly #text: string;

  constructor(model: ModelFile) {
    this.#text = JSON.stringify(model);
  }

  #ask<T>(question: unknown[], compute: (problem: wasm.Problem) => T): T {
    return answers(JSON.stringify(question) + this.#text, () => {
      if (current?.text !== this.#text) {
        const problem = new solver.Problem(this.#text);
        current?.problem.free();
        current = { text: this.#text, problem };
      }
      return compute(current.problem);
    }) as T;
  }

  get exact(): wasm.ExactSolution {
    return this.#ask(["exact"], (problem) => problem.exact());
  }

  cuts({ degree, count, sizing, cuts }: Mesh): number[] {
    if (cuts) return cuts;
    if (sizing !== "adaptive") {
      return this.#ask(["cuts", count, sizing], (problem) => [
        ...problem.cuts(count, sizing === "graded"),
      ]);
    }
    const order = this.#ask(["order", degree], (problem) => [
      ...problem.adaptiveCuts(degree, MOST_ELEMENTS),
    ]);
    return order.slice(0, count - 1).toSorted((a, b) => a - b);
  }

  approximate(mesh: Mesh): wasm.Approximation {
    return this.#ask(["mesh", mesh], (problem) =>
      problem.approximate(mesh.degree, this.cuts(mesh)),
    );
  }

  /** The mesh as plain nodes and elements. */
  model(mesh: Mesh): ModelFile {
    return this.#ask(["model", mesh], (problem) =>
      JSON.parse(problem.model(mesh.degree, this.cuts(mesh))),
    );
  }

  readings(mesh: Mesh): wasm.Readings {
    return this.#ask(["readings", mesh], (problem) =>
      problem.readings(mesh.degree, this.cuts(mesh)),
    );
  }

  residual(mesh: Mesh): wasm.Residual {
    return this.#ask(["residual", mesh], (problem) =>
      problem.residual(mesh.degree, this.cuts(mesh)),
    );
  }

  series(meshes: Mesh[]): wasm.Series {
    return this.#ask(["series", meshes], (problem) =>
      problem.series(meshes.map((mesh) => ({ degree: mesh.degree, cuts: this.cuts(mesh) }))),
    );
  }

  element(degree: number): wasm.ElementStudy {
    return this.#ask(["element", degree], (problem) => problem.element(degree));
  }
}

const drawings: { outline: string; numbers: number[]; drawn: wasm.Drawn }[] = [];

/** Gives the same object again for a plot that was drawn a moment ago. */
export function drawPlot(plot: wasm.Plot): wasm.Drawn {
  const outline = JSON.stringify({
    ...plot,
    layers: plot.layers.map((layer) => ({ ...layer, curves: [] })),
  });
  const numbers: number[] = [];
  for (const { curves } of plot.layers) {
    numbers.push(curves.length);
    for (const { x, y } of curves) numbers.push(x.length, ...x, ...y);
  }
  const isSame = (other: number[]): boolean =>
    other.length === numbers.length && other.every((value, i) => value === numbers[i]);
  const known = drawings.find((drawing) => drawing.outline === outline && isSame(drawing.numbers));
  if (known) return known.drawn;
  const drawn = solver.drawPlot(outline, numbers);
  drawings.unshift({ outline, numbers, drawn });
  drawings.splice(8);
  return drawn;
}
