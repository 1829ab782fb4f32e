// The two meshes that are compared. A step sets them, and the address holds the student's changes.

import type { JSX } from "preact";
import { type Mesh, MOST_ELEMENTS, SIZINGS } from "../../engine/studies.ts";
import { SHORTEST } from "../../kit/line/MeshPicture.tsx";
import { DEGREES, type Pair, type Side } from "../../kit/line/meshes.ts";
import { degreeName } from "../../kit/line/words.ts";
import { type Chosen, choice } from "../../kit/parameter.tsx";
import { at, clamp, range } from "../../lists.ts";
import { type Changes, setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { say } from "../../text/messages.ts";

export interface Meshes extends Pair<Mesh> {
  /** Whether the counts are tied, so that both have the same number of unknowns. */
  isEqual: boolean;
  degreeControls: Pair<JSX.Element>;
}

/** What a step sets that needs these numbers of elements, of whatever kind. */
export function withCounts(countA: number, countB: number): Changes {
  return { countA, countB, cutsA: undefined, cutsB: undefined, equal: 0 };
}

/** What a step sets that needs just these meshes. */
export function withMeshes(A: Mesh, B: Mesh): Changes {
  const kinds = { degreeA: A.degree, degreeB: B.degree, sizesA: A.sizing, sizesB: B.sizing };
  return { ...withCounts(A.count, B.count), ...kinds };
}

export function degreeChoice(
  parameters: Parameters,
  own: { key: string; name: string; usual: number },
): Chosen<number> {
  return choice(parameters, { ...own, options: DEGREES, explained: degreeName });
}

function readMesh(parameters: Parameters, side: Side, degree: number): Mesh {
  const cuts = parameters.numbers(`cuts${side}`, {
    fits: (cuts) =>
      cuts.length < MOST_ELEMENTS &&
      [...cuts, 1].every((cut, i) => cut - at([0, ...cuts], i) > SHORTEST / 100),
    words: say("mesh.expectedCuts"),
  });
  const limits = {
    name: say("mesh.count", { side }),
    least: 1,
    most: MOST_ELEMENTS,
    isWhole: true,
  };
  return {
    degree,
    count: cuts ? cuts.length + 1 : (parameters.within(`count${side}`, limits) ?? 1),
    sizing: parameters.choice(`sizes${side}`, SIZINGS) ?? "even",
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

export function readMeshes(parameters: Parameters): Meshes {
  const degree = (side: Side, usual: number): Chosen<number> =>
    degreeChoice(parameters, { key: `degree${side}`, name: say("mesh.degree", { side }), usual });
  const [first, second] = [degree("A", 1), degree("B", 2)];
  const degreeControls = { A: first.control, B: second.control };
  const [A, B] = [readMesh(parameters, "A", first.value), readMesh(parameters, "B", second.value)];
  const isEqual = parameters.choice("equal", ["0", "1"]) === "1";
  if (!isEqual) return { A, B, isEqual, degreeControls };

  const options = sharedUnknowns({ A, B });
  const unknowns = at(
    options,
    clamp(Math.round((A.count * A.degree) / at(options, 0)), 1, options.length) - 1,
  );
  const tied = (mesh: Mesh): Mesh => {
    const count = unknowns / mesh.degree;
    return count === mesh.count ? mesh : { ...mesh, count, cuts: undefined };
  };
  return { A: tied(A), B: tied(B), isEqual, degreeControls };
}

export function setCount(meshes: Meshes, side: Side, count: number): void {
  const isUsable = Number.isInteger(count) && count >= 1 && count <= MOST_ELEMENTS;
  const tied = clamp(Math.round((count * meshes[side].degree) / meshes.A.degree), 1, MOST_ELEMENTS);
  // While they are tied, the first mesh leads.
  const lead =
    meshes.isEqual && isUsable ? { countA: tied, countB: undefined, cutsA: undefined } : {};
  setParameters({ [`count${side}`]: count, [`cuts${side}`]: undefined, ...lead });
}
