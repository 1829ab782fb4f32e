// The two meshes that are compared. Each step has its own, and the address holds the changes.

import { type Mesh, MOST_ELEMENTS, SIZINGS } from "../../engine/studies.ts";
import { at, clamp, range } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { say } from "../../text/messages.ts";
import { SHORTEST } from "./MeshPicture.tsx";

export const SIDES = ["A", "B"] as const;
export type Side = (typeof SIDES)[number];
export type Pair<T> = Record<Side, T>;
export const COLOURS: Pair<number> = { A: 1, B: 5 };
export const STRESSES = ["element", "averaged"] as const;

export interface Meshes extends Pair<Mesh> {
  /** Whether the counts are tied, so that both have the same number of unknowns. */
  isEqual?: boolean;
  stress?: (typeof STRESSES)[number];
}

const keysOf = (...names: string[]): string[] =>
  names.flatMap((name) => SIDES.map((side) => name + side));
export const COUNT_KEYS = [...keysOf("count", "cuts"), "equal"];
export const MESH_KEYS = [...COUNT_KEYS, ...keysOf("degree", "sizes"), "stress"];

export function evenMesh(count: number, degree: number): Mesh {
  return { count, degree, sizing: "even" };
}

export function readCount(parameters: Parameters, key: string, most: number): number | undefined {
  return parameters.within(key, {
    name: say("numberOfElements"),
    least: 1,
    most,
    isWhole: true,
  });
}

export function readDegree(parameters: Parameters, key: string): number | undefined {
  return parameters.within(key, { name: say("degree"), least: 1, most: 4, isWhole: true });
}

function readMesh(parameters: Parameters, side: Side, usual: Mesh): Mesh {
  const cuts = parameters.numbers(`cuts${side}`, {
    fits: (cuts) =>
      cuts.length < MOST_ELEMENTS &&
      [...cuts, 1].every((cut, i) => cut - (cuts[i - 1] ?? 0) > SHORTEST / 100),
    words: say("ascendingNumbersBetweenAnd"),
  });
  return {
    degree: readDegree(parameters, `degree${side}`) ?? usual.degree,
    count: cuts
      ? cuts.length + 1
      : (readCount(parameters, `count${side}`, MOST_ELEMENTS) ?? usual.count),
    sizing: parameters.choice(`sizes${side}`, SIZINGS) ?? usual.sizing,
    cuts,
  };
}

/** The numbers of unknowns that both degrees can make. */
export function sharedUnknowns({ A, B }: Pair<Mesh>): number[] {
  const most = MOST_ELEMENTS * Math.min(A.degree, B.degree);
  return range(most + 1).filter(
    (count) => count > 0 && count % A.degree === 0 && count % B.degree === 0,
  );
}

export function readMeshes(parameters: Parameters, usual: Meshes): Meshes {
  const [A, B] = [readMesh(parameters, "A", usual.A), readMesh(parameters, "B", usual.B)];
  const equal = parameters.choice("equal", ["0", "1"]);
  const stress = parameters.choice("stress", STRESSES) ?? usual.stress ?? "element";
  if (!(equal ? equal === "1" : usual.isEqual)) return { A, B, stress, isEqual: false };

  const options = sharedUnknowns({ A, B });
  const unknowns = at(
    options,
    clamp(Math.round((A.count * A.degree) / at(options, 0)), 1, options.length) - 1,
  );
  const tied = (mesh: Mesh): Mesh => {
    const count = unknowns / mesh.degree;
    return count === mesh.count ? mesh : { ...mesh, count, cuts: undefined };
  };
  return { A: tied(A), B: tied(B), stress, isEqual: true };
}

export function setCount(meshes: Meshes, side: Side, count: number): void {
  const isUsable = Number.isInteger(count) && count >= 1 && count <= MOST_ELEMENTS;
  const tied = clamp(Math.round((count * meshes[side].degree) / meshes.A.degree), 1, MOST_ELEMENTS);
  // While they are tied, the first mesh leads.
  const lead =
    meshes.isEqual && isUsable ? { countA: tied, countB: undefined, cutsA: undefined } : {};
  setParameters({ [`count${side}`]: count, [`cuts${side}`]: undefined, ...lead });
}
