// Between a field's coordinates and the screen.

import type { Field, Picture } from "../../engine/fields.ts";
import { at, given } from "../../lists.ts";
import { roundDown } from "../../text/numbers.ts";
import { along, between, bounds, flipped, type Vector } from "../structure/vector.ts";
import { displacementOf, extremes, sizeOf } from "./quantities.ts";

/** Two opposite corners. */
export type Box = [Vector, Vector];

export function vectorOf(components: readonly number[]): Vector {
  return { x: at(components, 0), y: at(components, 1) };
}

/** From a list that holds x and y of each vertex in turn. */
export function vertexOf(places: ArrayLike<number>, vertex: number): Vector {
  return { x: given(places[2 * vertex], "vertex"), y: given(places[2 * vertex + 1], "vertex") };
}

const boxes = new WeakMap<Field, Box>();

/** Around the surfaces and the members. */
export function boxOf(field: Field): Box {
  const { points } = field.picture;
  const known = boxes.get(field);
  if (known) return known;
  const limits = (axis: number): number[] => extremes(points.filter((_, i) => i % 2 === axis));
  const [xs, ys] = [limits(0), limits(1)];
  const corners = points.length ? xs.map((x, end) => ({ x, y: at(ys, end) })) : [];
  const ends = field.summary.members.flatMap((member) => [
    at(member.points, 0),
    at(member.points, -1),
  ]);
  const tied = field.summary.attachments.flatMap(({ points }) => points.map(vectorOf));
  const { low, high } = bounds([...corners, ...ends.map(vectorOf), ...tied]);
  boxes.set(field, [low, high]);
  return [low, high];
}

/** A round factor with which the largest displacement is up to a tenth of the structure. */
export function magnification(field: Field): number {
  const { size } = bounds(boxOf(field));
  const ofMembers = field.summary.members.flatMap(({ shifts }) => shifts.flat());
  const largest = Math.max(sizeOf(field, "ux"), ...extremes(ofMembers).map(Math.abs));
  return largest > 0
    ? roundDown((0.1 * Math.min(Math.max(size.x, size.y), 4 * Math.min(size.x, size.y))) / largest)
    : 1;
}

export class Lens {
  /** Pixels per unit of length. */
  readonly scale: number;
  readonly #from: Vector;
  readonly #to: Vector;

  /** Fits `box` into the `room` on screen. */
  constructor(box: Box, room: Box) {
    const [own, screen] = [bounds(box), bounds(room)];
    this.scale = Math.max(1e-300, Math.min(screen.size.x / own.size.x, screen.size.y / own.size.y));
    this.#from = own.centre;
    this.#to = screen.centre;
  }

  toScreen(point: Vector): Vector {
    return along(this.#to, flipped(between(this.#from, point)), this.scale);
  }

  toModel(pixel: Vector): Vector {
    return along(this.#from, flipped(between(this.#to, pixel)), 1 / this.scale);
  }

  /** x and y of each vertex on screen, moved by its displacement times `factor`. */
  vertices(picture: Picture, factor: number): Float32Array {
    const { points } = picture;
    const [ux, uy] = [displacementOf(picture, "ux"), displacementOf(picture, "uy")];
    const placed = new Float32Array(points.length);
    for (let i = 0; i < points.length / 2; i++) {
      const x = (points[2 * i] as number) + factor * ux(i);
      const y = (points[2 * i + 1] as number) + factor * uy(i);
      placed[2 * i] = this.#to.x + (x - this.#from.x) * this.scale;
      placed[2 * i + 1] = this.#to.y - (y - this.#from.y) * this.scale;
    }
    return placed;
  }
}

/** Reads any value per vertex at a place among the `vertices`. Undefined outside the triangles. */
export function sampler(
  triangles: Uint32Array,
  vertices: ArrayLike<number>,
  { x, y }: Vector,
): ((value: (vertex: number) => number) => number) | undefined {
  const dx = (i: number): number => (vertices[2 * (triangles[i] as number)] as number) - x;
  const dy = (i: number): number => (vertices[2 * (triangles[i] as number) + 1] as number) - y;
  for (let i = 0; i < triangles.length; i += 3) {
    // Most lie wholly above or below.
    if (dy(i) * dy(i + 1) > 0 && dy(i) * dy(i + 2) > 0) continue;
    const a = dx(i + 1) * dy(i + 2) - dy(i + 1) * dx(i + 2);
    const b = dx(i + 2) * dy(i) - dy(i + 2) * dx(i);
    if (a * b < 0) continue;
    const c = dx(i) * dy(i + 1) - dy(i) * dx(i + 1);
    if (a * c < 0 || b * c < 0 || a + b + c === 0) continue;
    return (value) =>
      [a, b, c].reduce((sum, weight, k) => sum + weight * value(triangles[i + k] as number), 0) /
      (a + b + c);
  }
  return undefined;
}
