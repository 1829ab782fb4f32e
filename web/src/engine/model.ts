// The parts of a model file that the page changes. The solver reads and checks the whole file.

export type Id = number | string;

interface Support {
  node?: Id;
  at?: number[];
  angle?: number;
}

export interface ModelFile {
  sections: Record<string, Record<string, number | number[]>>;
  nodes?: { id: Id; x: number; y?: number }[];
  elements?: { id: Id; nodes: Id[] }[];
  supports?: Support[];
  springs?: Support[];
  loads?: { node?: Id; fx?: number; fy?: number; case?: string; [other: string]: unknown }[];
  [other: string]: unknown;
}
