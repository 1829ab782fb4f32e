import { at } from "../../lists.ts";
import { withUnit } from "../../text/numbers.ts";
import type { Load } from "./drawing.ts";
import { between, bounds, dot, lengthOf, type Vector } from "./vector.ts";

/** One arrow for each node that has a force, or had one before the user changed it. */
export function nodalLoads(
  forces: Vector[],
  usualForces: Vector[],
  usualNodes: Vector[],
  write: (force: number) => string,
  unit: string | undefined,
): Load[] {
  const { centre } = bounds(usualNodes);
  const size = (force: number): string => withUnit(write(Math.abs(force)), unit);
  return forces.flatMap((force, node) => {
    const usual = at(usualForces, node);
    if (lengthOf(usual) === 0 && lengthOf(force) === 0) return [];
    const parts = [
      `${force.x < 0 ? "←" : "→"} ${size(force.x)}`,
      `${force.y < 0 ? "↓" : "↑"} ${size(force.y)}`,
    ];
    const isAlongAxis = write(force.x) === "0" || write(force.y) === "0";
    // Decided by the original load, so that the arrow does not flip during a drag.
    const pushes = dot(usual, between(at(usualNodes, node), centre)) > 1e-9 * lengthOf(usual);
    return [{ node, force, pushes, text: isAlongAxis ? size(lengthOf(force)) : parts.join("\n") }];
  });
}
