// Where a point that is aimed at a member comes to lie on it.

import { best } from "../../lists.ts";
import type { Camera } from "../../views/structure/drawing.ts";
import { along, between, lengthOf, type Vector } from "../../views/structure/vector.ts";
import { onGrid } from "./camera.ts";
import { foot, tidy } from "./joining.ts";

/** In pixels. A node that is nearer to a member would look joined to it. */
const LOOKS_JOINED = 6;

/**
 * The member's middle or an end, or where it crosses the grid or a level or plumb line through `from`.
 * Undefined where a grid point is meant. `reach` is in pixels.
 */
export function pointOnMember(
  ends: [Vector, Vector],
  point: Vector,
  camera: Camera,
  reach: number,
  from: Vector | undefined,
  isLevel: boolean,
): Vector | undefined {
  const [start, span, grid] = [ends[0], between(...ends), onGrid(camera, point)];
  const pixels = (to: Vector): number => lengthOf(between(point, to)) * camera.scale;
  const atFraction = (fraction: number): Vector => {
    const { x, y } = along(start, span, fraction);
    return { x: tidy(x), y: tidy(y) };
  };
  const crossing = (axis: "x" | "y", through: Vector | undefined): Vector[] => {
    const fraction = through ? (through[axis] - start[axis]) / span[axis] : 0;
    return through && fraction > 0 && fraction < 1
      ? [{ ...atFraction(fraction), [axis]: through[axis] }]
      : [];
  };
  if (from && isLevel) return crossing("y", from)[0];
  const gridGap = foot(ends, grid).gap * camera.scale;
  if (gridGap > LOOKS_JOINED && pixels(grid) < foot(ends, point).gap * camera.scale)
    return undefined;
  const squared = [...crossing("x", from), ...crossing("y", from)];
  const gridded = [...crossing("x", grid), ...crossing("y", grid)];
  // The special points draw the pointer from further away than the grid's many do.
  const special = [atFraction(0.5), ...squared];
  return best([...special, ...gridded, ...ends], (own) => {
    const isNear = special.includes(own) && pixels(own) <= reach;
    return isNear ? pixels(own) / 2 : special.includes(own) ? 1e3 * pixels(own) : pixels(own);
  });
}
