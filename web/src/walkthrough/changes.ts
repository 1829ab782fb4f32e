// The user's changes to an example, which live in the address: node2=x,y and load2=fx,fy, beside
// the lesson's sliders.

import type { ModelFile } from "../engine/model.ts";
import { address, setParameters } from "../navigation/address.ts";
import type { Parameters } from "../navigation/parameters.ts";
import type { Vector } from "../views/structure/vector.ts";

export function withDrags(model: ModelFile, parameters: Parameters): ModelFile {
  const loaded = new Set(model.loads?.flatMap(({ node }) => node ?? []));
  parameters.expect(/^(node|load)\d/, [
    ...(model.nodes ?? []).map(({ id }) => `node${id}`),
    ...[...loaded].map((id) => `load${id}`),
  ]);
  return {
    ...model,
    nodes: model.nodes?.map((node) => {
      const [x = node.x, y = node.y] = parameters.numbers(`node${node.id}`, 2) ?? [];
      return { ...node, x, y };
    }),
    loads: model.loads?.map((load) => {
      const [fx, fy] = (load.node !== undefined && parameters.numbers(`load${load.node}`, 2)) || [];
      return fx === undefined ? load : { ...load, fx, fy };
    }),
  };
}

export function setVector(kind: "node" | "load", id: string, { x, y }: Vector): void {
  setParameters({ [kind + id]: `${x},${y}` });
}

export function changeNames(): string[] {
  return [...address.value.query.keys()].filter((name) =>
    /^([EAIq]$|settlement$|heat$|node|load)/.test(name),
  );
}

export function undoChanges(): void {
  setParameters(Object.fromEntries(changeNames().map((name) => [name, undefined])));
}
