// The user's changes to an example, which live in the address: E, A, node2=x,y and load2=fx,fy.

import type { ModelFile } from "../../engine/model.ts";
import { address, setParameters } from "../../player/address.ts";
import type { Parameters } from "../../player/parameters.ts";
import type { Vector } from "../../views/structure/vector.ts";

export type Property = "E" | "A";

/** Each example has a single section. */
export function property(model: ModelFile, name: Property): number {
  return Number(Object.values(model.sections)[0]?.[name]);
}

export function withProperty(model: ModelFile, name: Property, value: number): ModelFile {
  const sections = Object.entries(model.sections).map(([id, section]) => [
    id,
    { ...section, [name]: value },
  ]);
  return { ...model, sections: Object.fromEntries(sections) };
}

export function changedModel(original: ModelFile, parameters: Parameters): ModelFile {
  let model: ModelFile = {
    ...original,
    nodes: original.nodes?.map((node) => {
      const [x = node.x, y = node.y] = parameters.numbers(`node${node.id}`, 2) ?? [];
      return { ...node, x, y };
    }),
    loads: original.loads?.map((load) => {
      const [fx, fy] = (load.node !== undefined && parameters.numbers(`load${load.node}`, 2)) || [];
      return fx === undefined ? load : { ...load, fx, fy };
    }),
  };
  for (const name of ["E", "A"] as const) {
    model = withProperty(model, name, parameters.number(name) ?? property(model, name));
  }
  return model;
}

export function setVector(kind: "node" | "load", id: string, { x, y }: Vector): void {
  setParameters({ [kind + id]: `${x},${y}` });
}

export function changeNames(): string[] {
  return [...address.value.query.keys()].filter((name) => /^(E$|A$|node|load)/.test(name));
}

export function undoChanges(): void {
  setParameters(Object.fromEntries(changeNames().map((name) => [name, undefined])));
}
