// The parts of a model file that the page changes. The solver reads and checks the whole file.

import type { Dof, Scope } from "./generated/whole.js";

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
  dL?: number;
  case?: string;
  [other: string]: unknown;
}

export type End = "start" | "end";

export type Element = {
  id: Id;
  type: string;
  nodes: Id[];
  section: string;
  hinges?: string[];
  releases?: Partial<Record<End, Dof[]>>;
  joints?: Partial<Record<End, Partial<Record<Dof, number>>>>;
};

export interface Mass {
  node?: Id;
  at?: number[];
  m?: number;
  Jx?: number;
  Jy?: number;
  Jz?: number;
}

/** Either a rigid body, or an equation: the sum of its terms is its value. */
export interface Constraint {
  rigid?: Id[];
  terms?: ({ node: Id } & Partial<Record<Dof, number>>)[];
  value?: number;
  case?: string;
}

export interface ModelFile {
  title?: string;
  combinations?: Record<string, Record<string, number>>;
  envelopes?: Record<string, { one_of?: string[]; any_of?: Record<string, number> }>;
  regions?: { section: string; [other: string]: unknown }[];
  units?: { length?: string; force?: string; temperature?: string; mass?: string };
  sections: Record<string, Record<string, number | number[] | string>>;
  nodes?: { id: Id; x: number; y?: number; z?: number }[];
  elements?: Element[];
  supports?: Support[];
  springs?: Support[];
  loads?: Load[];
  masses?: Mass[];
  constraints?: Constraint[];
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
