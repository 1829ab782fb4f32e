// The parts of a model file that the page changes. The solver reads and checks the whole file.

import type { Scope } from "./generated/course.js";

export type Id = number | string;

export interface Support {
  node?: Id;
  at?: number[];
  on?: number[][];
  angle?: number;
  ux?: number;
  uy?: number;
  uz?: number;
  rx?: number;
  ry?: number;
  rz?: number;
  twist?: number;
  edge?: string;
  case?: string;
}

export interface Load {
  node?: Id;
  element?: Id;
  fx?: number;
  fy?: number;
  mz?: number;
  qx?: number | number[];
  qy?: number | number[];
  from?: number;
  to?: number;
  distance?: number;
  axes?: string;
  dT?: number;
  dT_diff?: number;
  case?: string;
  [other: string]: unknown;
}

export interface ModelFile {
  title?: string;
  combinations?: Record<string, Record<string, number>>;
  envelopes?: Record<string, { one_of?: string[]; any_of?: Record<string, number> }>;
  regions?: { section: string; [other: string]: unknown }[];
  units?: { length?: string; force?: string; temperature?: string };
  sections: Record<string, Record<string, number | number[] | string>>;
  nodes?: { id: Id; x: number; y?: number; z?: number }[];
  elements?: { id: Id; type: string; nodes: Id[]; section: string; hinges?: string[] }[];
  supports?: Support[];
  springs?: Support[];
  loads?: Load[];
  [other: string]: unknown;
}

/** A model on screen, which the tools can edit, export or set as an exercise. */
export interface Subject extends Scope {
  model: ModelFile;
  /** Tells it from others on the same screen. */
  name?: string;
}

/** Whether any element has an area. */
export function hasSurfaces({ elements = [], regions = [] }: ModelFile): boolean {
  return [...elements, ...regions].some(({ type }) =>
    /^(tri\d|quad|plate|shell)/.test(String(type)),
  );
}
