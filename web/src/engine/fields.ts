// Models with surfaces, and the studies of their elements.

import { type Notice, type Outcome, remembered, remembering, solved } from "./engine.ts";
import type * as wasm from "./generated/whole.js";
import type { ModelFile, Subject } from "./model.ts";
import { solver } from "./parts.ts";

export type {
  Approach,
  Bearing,
  CutCourse,
  ElementMode,
  ElementTests,
  FieldSummary,
  LoadMark,
  MappedElement,
  MemberLine,
  Monomial,
  NodeOrder,
  ParentLattice,
  Picture,
  PlateTerms,
  Renumbering,
  Station,
  Trajectory,
} from "./generated/whole.js";

interface Point {
  x: number;
  y: number;
}

/** How to get a solver that holds the field, and what is at hand already. */
interface Source {
  subject: Subject;
  open: () => wasm.FieldSolver;
  solver?: wasm.FieldSolver;
  picture?: wasm.Picture;
}

/** One solved load case. What it is asked for is computed then, and kept. */
export class Field {
  readonly summary: wasm.FieldSummary;
  readonly warnings: Notice[];
  readonly subject: Subject;
  readonly #open: () => wasm.FieldSolver;
  #solver?: wasm.FieldSolver;
  #picture?: wasm.Picture;
  #trajectories?: wasm.Trajectory[];
  readonly #cuts = remembering<wasm.CutCourse>(6);

  constructor(
    summary: wasm.FieldSummary,
    warnings: Notice[],
    { subject, open, solver, picture }: Source,
  ) {
    this.subject = subject;
    this.summary = summary;
    this.warnings = warnings;
    this.#open = open;
    this.#solver = solver;
    this.#picture = picture;
  }

  #ask(): wasm.FieldSolver {
    this.#solver ??= this.#open();
    return this.#solver;
  }

  /** Gives the solver's memory back. A later question opens it again. */
  close(): void {
    this.#solver?.free();
    this.#solver = undefined;
  }

  get picture(): wasm.Picture {
    this.#picture ??= this.#ask().picture();
    return this.#picture;
  }

  get trajectories(): wasm.Trajectory[] {
    this.#trajectories ??= this.#ask().trajectories();
    return this.#trajectories;
  }

  /** Displacements and stresses by name. Empty outside the surfaces. */
  at({ x, y }: Point, isSmooth = false): Record<string, number> {
    return this.#ask().at(x, y, isSmooth);
  }

  cut([from, to]: [Point, Point], isSmooth = false): wasm.CutCourse {
    const ends = [from.x, from.y, to.x, to.y] as const;
    return this.#cuts(`${ends} ${isSmooth}`, () => this.#ask().cut(...ends, isSmooth));
  }
}

const fields = remembering<Outcome<Field>>(12, (outcome) => {
  if (outcome.status === "solved") outcome.value.close();
});

/** Solves at once. A model that may be large goes through `solving` instead. */
export function fieldOf(model: ModelFile, loadCase?: string): Outcome<Field> {
  const text = JSON.stringify(model);
  return fields(`${loadCase} ${text}`, () => {
    const own = new solver.FieldSolver();
    const outcome = own.solve(text, loadCase);
    if (outcome.status === "refused") {
      own.free();
      return outcome;
    }
    const open = (): wasm.FieldSolver => {
      const again = new solver.FieldSolver();
      again.solve(text, loadCase);
      return again;
    };
    return {
      ...outcome,
      value: new Field(outcome.value, outcome.warnings, {
        subject: { model, loadCase },
        open,
        solver: own,
      }),
    };
  });
}

const summaries = remembering<wasm.FieldSummary>(120);

/** Probes, cuts and reactions of one of the course's own models. Many of these are remembered. */
export function summaryOf(model: ModelFile, loadCase?: string): wasm.FieldSummary {
  const text = JSON.stringify(model);
  return summaries(`${loadCase} ${text}`, () => {
    const own = new solver.FieldSolver();
    const outcome = own.solve(text, loadCase);
    own.free();
    return solved(outcome);
  });
}

/** These look at the model's first element. */
export const mappedElement = remembered("map", solver.mappedElement);
export const elementTests = remembered("tests", solver.elementTests);
export const plateTerms = remembered("terms", solver.plateTerms);
export const condensation = remembered("condensed", solver.condensation);

/** The slopes on both sides of the model's first cut. */
export const seam = remembered("seam", solver.seam);
export const renumbering = remembered("numbers", solver.renumbering);

export function approach(divisions: number[], values: number[], limit: number): wasm.Approach {
  return solver.approach(new Float64Array(divisions), new Float64Array(values), limit);
}

const sketches = remembering<Field | undefined>(2, (field) => field?.close());

/** The mesh of a model that is refused, if it has one. A mechanism's displacements are its motion. */
export function sketchOf(model: ModelFile): Field | undefined {
  const text = JSON.stringify(model);
  return sketches(text, () => {
    const own = new solver.FieldSolver();
    const summary = own.sketch(text);
    const open = (): wasm.FieldSolver => {
      const again = new solver.FieldSolver();
      again.sketch(text);
      return again;
    };
    return summary && new Field(summary, [], { subject: { model }, open, solver: own });
  });
}

/** Navier's series, for one rectangular region with simple or symmetry edges: as a probe reads. */
export const navier = remembered("series", (model, points: [number, number][]) =>
  solver.navier(model, new Float64Array(points.flat())),
);
