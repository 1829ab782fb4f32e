// Where a field's material is on screen, and how it moves.

import type { Field } from "../../engine/fields.ts";
import { at } from "../../lists.ts";
import { along, between, bounds, dot, lengthOf, type Vector, ZERO } from "../structure/vector.ts";
import { type Box, boxOf, type Lens, sampler, vectorOf, vertexOf } from "./lens.ts";
import { displacementOf } from "./quantities.ts";

/** A point on an edge may fall just outside the triangles. */
const NUDGES = [-0.3, 0.3].flatMap((x) => [-0.3, 0.3].map((y) => ({ x, y })));

export class Body {
  readonly #field: Field;
  readonly #lens: Lens;
  readonly #resting: Float32Array;
  /** Searching a large mesh takes a moment, and each frame of an animation asks the same. */
  readonly #shifts = new Map<string, Vector | undefined>();

  constructor(field: Field, lens: Lens, resting: Float32Array) {
    this.#field = field;
    this.#lens = lens;
    this.#resting = resting;
  }

  #shiftAt(pixel: Vector): Vector | undefined {
    const { picture } = this.#field;
    const key = `${pixel.x.toFixed(2)} ${pixel.y.toFixed(2)}`;
    if (!this.#shifts.has(key)) {
      const read = sampler(picture.triangles, this.#resting, pixel);
      this.#shifts.set(
        key,
        read && { x: read(displacementOf(picture, "ux")), y: read(displacementOf(picture, "uy")) },
      );
    }
    return this.#shifts.get(key);
  }

  covers(pixel: Vector): boolean {
    return this.#shiftAt(pixel) !== undefined;
  }

  /** As drawn, of a point on a surface or a member. */
  shiftOf(point: Vector): Vector {
    const pixel = this.#lens.toScreen(point);
    for (const nudge of NUDGES) {
      const shift = this.#shiftAt(along(pixel, nudge));
      if (shift) return shift;
    }
    for (const { points, shifts } of this.#field.summary.members) {
      const [start, end] = [vectorOf(at(points, 0)), vectorOf(at(points, -1))];
      const span = between(start, end);
      const share = Math.max(0, Math.min(1, dot(between(start, point), span) / dot(span, span)));
      const isOnIt = lengthOf(between(along(start, span, share), point)) * this.#lens.scale < 1;
      if (!isOnIt) continue;
      const place = share * (shifts.length - 1);
      const before = vectorOf(at(shifts, Math.floor(place)));
      return along(before, between(before, vectorOf(at(shifts, Math.ceil(place)))), place % 1);
    }
    for (const { points, shifts } of this.#field.summary.attachments) {
      const isThere = (own: number[]): boolean =>
        lengthOf(between(vectorOf(own), point)) * this.#lens.scale < 1;
      const shift = shifts[points.findIndex(isThere)];
      if (shift) return vectorOf(shift);
    }
    return ZERO;
  }
}

/** Around the structure at rest and as it will be moved. */
export function reach(field: Field, factor: number): Box {
  if (!factor) return boxOf(field);
  const { picture } = field;
  const [ux, uy] = [displacementOf(picture, "ux"), displacementOf(picture, "uy")];
  const moved = [...picture.outline].map((i) =>
    along(vertexOf(picture.points, i), { x: ux(i), y: uy(i) }, factor),
  );
  const bent = [...field.summary.members, ...field.summary.attachments].flatMap(
    ({ points, shifts }) =>
      points.map(([x, y], i) => along({ x, y }, vectorOf(at(shifts, i)), factor)),
  );
  const { low, high } = bounds([...boxOf(field), ...moved, ...bent]);
  return [low, high];
}
