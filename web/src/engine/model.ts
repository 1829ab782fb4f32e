// The parts of a model file that the page changes. The solver reads and checks the whole file.

export type Id = number | string;

export interface ModelFile {
  sections: Record<string, Record<string, number | number[]>>;
  nodes?: { id: Id; x: number; y?: number }[];
  elements?: { id: Id; nodes: Id[] }[];
  supports?: { node: Id; angle?: number }[];
  springs?: { node: Id; angle?: number }[];
  loads?: { node?: Id; fx?: number; fy?: number; case?: string; [other: string]: unknown }[];
  [other: string]: unknown;
}
