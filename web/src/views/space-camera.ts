// Parallel projections, which show a structure in space on the flat screen.

import { clamp } from "../lists.ts";
import { heading, type Vector } from "./structure/vector.ts";

type Direction = readonly [x: number, y: number, z: number];

/** In degrees: around z, and above the plan. */
export interface Angles {
  turn: number;
  tilt: number;
}

function product(direction: Direction, { x, y }: Vector, z: number): number {
  return direction[0] * x + direction[1] * y + direction[2] * z;
}

export class SpaceCamera {
  readonly #right: Direction;
  readonly #up: Direction;
  readonly #away: Direction;

  /** A point p appears at (right · p, up · p). The line of sight is up × right. */
  constructor(right: Direction, up: Direction) {
    this.#right = right;
    this.#up = up;
    this.#away = [
      up[1] * right[2] - up[2] * right[1],
      up[2] * right[0] - up[0] * right[2],
      up[0] * right[1] - up[1] * right[0],
    ];
  }

  /** Where a point in plan appears at the height z. As in a model, y points up. */
  seen(point: Vector, z = 0): Vector {
    return { x: product(this.#right, point, z), y: product(this.#up, point, z) };
  }

  /** It grows with the distance from the viewer. */
  depth(point: Vector, z: number): number {
    return product(this.#away, point, z);
  }
}

/** From the front and above, with x and z at their true length, as in a sketch by hand. */
export const OBLIQUE = new SpaceCamera([1, 0.5, 0], [0, 0.6, 1]);

export function orthographic({ turn, tilt }: Angles): SpaceCamera {
  const [{ x: cosTurn, y: sinTurn }, { x: cosTilt, y: sinTilt }] = [heading(turn), heading(tilt)];
  return new SpaceCamera([cosTurn, -sinTurn, 0], [sinTurn * sinTilt, cosTurn * sinTilt, cosTilt]);
}

/** After a drag by so many pixels. */
export function dragged({ turn, tilt }: Angles, { x, y }: Vector, leastTilt: number): Angles {
  return { turn: turn + 0.4 * x, tilt: clamp(tilt + 0.3 * y, leastTilt, 90) };
}
