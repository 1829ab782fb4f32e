// Labels go where they cover the least of what has been drawn.

import { best, clamp, range } from "../../lists.ts";
import { along, between, degreesOf, heading, lengthOf, scaled, type Vector } from "./vector.ts";

interface Box {
  centre: Vector;
  /** Half its width and height. */
  half: Vector;
}

type Taken = Box & { weight: number; owner?: unknown };

/** In pixels. */
const SQUARE = 48;

function overlap(a: Box, b: Box): number {
  const width = a.half.x + b.half.x - Math.abs(a.centre.x - b.centre.x);
  const height = a.half.y + b.half.y - Math.abs(a.centre.y - b.centre.y);
  if (width <= 0 || height <= 0) return 0;
  return Math.min(width, 2 * a.half.x, 2 * b.half.x) * Math.min(height, 2 * a.half.y, 2 * b.half.y);
}

export class Space {
  /** By square of the canvas, so that a place is compared only with what lies near it. */
  readonly #taken = new Map<number, Taken[]>();
  readonly #canvas: Box;
  readonly #em: number;

  constructor(width: number, height: number, em: number) {
    const half = { x: width / 2, y: height / 2 };
    this.#canvas = { centre: half, half };
    this.#em = em;
  }

  /** Those that a box touches, on the canvas. */
  #squares({ centre, half }: Box): number[] {
    const index = (pixel: number, axis: "x" | "y"): number =>
      Math.floor(clamp(pixel, 0, 2 * this.#canvas.half[axis]) / SQUARE);
    const squares = [];
    for (let i = index(centre.x - half.x, "x"); i <= index(centre.x + half.x, "x"); i++) {
      for (let j = index(centre.y - half.y, "y"); j <= index(centre.y + half.y, "y"); j++)
        squares.push(1000 * i + j);
    }
    return squares;
  }

  #add(taken: Taken): void {
    for (const square of this.#squares(taken)) {
      const known = this.#taken.get(square);
      if (known) known.push(taken);
      else this.#taken.set(square, [taken]);
    }
  }

  take(centre: Vector, half: Vector): void {
    this.#add({ centre, half, weight: 4 });
  }

  takeLine(from: Vector, to: Vector, owner?: unknown): void {
    const span = between(from, to);
    const count = Math.min(200, Math.ceil(lengthOf(span) / (0.45 * this.#em)) + 1);
    const half = { x: 0.25 * this.#em, y: 0.25 * this.#em };
    for (const i of range(count + 1)) {
      this.#add({ centre: along(from, span, i / count), half, weight: 1, owner });
    }
  }

  /** How much a box would cover, leaving out what belongs to `owner`. */
  crowding(centre: Vector, half: Vector, owner?: unknown): number {
    const box = { centre, half };
    let sum = 8 * Math.max(0, 4 * half.x * half.y - overlap(box, this.#canvas));
    for (const other of new Set(
      this.#squares(box).flatMap((square) => this.#taken.get(square) ?? []),
    )) {
      if (owner === undefined || other.owner !== owner) sum += other.weight * overlap(box, other);
    }
    return sum;
  }

  /** Takes the clearest of the places. Earlier ones are preferred. */
  claim(places: Vector[], half: Vector, owner?: unknown): Vector {
    const reluctance = 0.004 * this.#em ** 2;
    const centre = best(
      places,
      (place, rank) => this.crowding(place, half, owner) + rank * reluctance,
    );
    this.take(centre, half);
    return centre;
  }

  /** Takes a place beside a point, if possible in the given direction. */
  claimBeside(point: Vector, direction: Vector, half: Vector): Vector {
    // What lies outside a zoomed picture keeps its label there.
    if (overlap({ centre: point, half: scaled(half, 3) }, this.#canvas) === 0) return point;
    const turns = [0, 30, -30, 60, -60, 90, -90, 120, -120, 150, -150, 180];
    const places = [0.3, 0.9, 1.6].flatMap((gap) =>
      turns.map((turn) => {
        const way = heading(degreesOf(direction) + turn);
        const reach = Math.min(half.x / Math.abs(way.x), half.y / Math.abs(way.y));
        return along(point, way, reach + gap * this.#em);
      }),
    );
    return this.claim(
      places.map((place) => this.inside(place, half)),
      half,
    );
  }

  /** The nearest place at which a label is wholly on the canvas. */
  inside({ x, y }: Vector, half: Vector): Vector {
    const size = scaled(this.#canvas.half, 2);
    return {
      x: clamp(x, half.x + 3, size.x - half.x - 3),
      y: clamp(y, half.y, size.y - half.y),
    };
  }
}
