// Between the sheet on screen and the model's coordinates.

import { clamp } from "../../lists.ts";
import { roundDown, snapped } from "../../text/numbers.ts";
import type { Size } from "../../views/size.ts";
import type { Camera } from "../../views/structure/drawing.ts";
import {
  along,
  between,
  bounds,
  flipped,
  lengthOf,
  type Vector,
} from "../../views/structure/vector.ts";

/** In pixels: grid points are at most this far apart, and at least two fifths of it. */
const GRID = 75;

export function gridStep({ scale }: Camera): number {
  return roundDown(GRID / scale);
}

function middle({ width, height }: Size): Vector {
  return { x: width / 2, y: height / 2 };
}

export function toModel(camera: Camera, size: Size, pixel: Vector): Vector {
  return along(camera.centre, flipped(between(middle(size), pixel)), 1 / camera.scale);
}

export function toScreen(camera: Camera, size: Size, point: Vector): Vector {
  return along(middle(size), flipped(between(camera.centre, point)), camera.scale);
}

export function onGrid(camera: Camera, { x, y }: Vector): Vector {
  return { x: snapped(x, gridStep(camera)), y: snapped(y, gridStep(camera)) };
}

/** Zoomed by a factor, with the model's `point` under the `pixel`. */
export function aimed(
  camera: Camera,
  size: Size,
  point: Vector,
  pixel: Vector,
  factor = 1,
): Camera {
  const scale = clamp(camera.scale * factor, 1e-6, 1e8);
  return { scale, centre: along(point, flipped(between(middle(size), pixel)), -1 / scale) };
}

export function zoomed(camera: Camera, size: Size, factor: number, pixel = middle(size)): Camera {
  return aimed(camera, size, toModel(camera, size, pixel), pixel, factor);
}

/** After two fingers have moved from one pair of pixels to another. */
export function pinched(camera: Camera, size: Size, before: Vector[], after: Vector[]): Camera {
  const [from, to] = [bounds(before), bounds(after)];
  const factor = (lengthOf(to.size) || 1) / (lengthOf(from.size) || 1);
  return aimed(camera, size, toModel(camera, size, from.centre), to.centre, factor);
}

export function wheeled(camera: Camera, size: Size, event: WheelEvent, pixel: Vector): Camera {
  const turn = clamp(event.deltaY * (event.deltaMode || event.ctrlKey ? 8 : 1), -120, 120);
  return zoomed(camera, size, Math.exp(-turn / 600), pixel);
}

/** `metre` is one in the model's unit, for a sheet that is still empty. */
export function fitting(points: Vector[], size: Size, metre: number): Camera {
  const usual = [
    { x: 0, y: 0 },
    { x: 8 * metre, y: 5 * metre },
  ];
  const isSpread = points.some(({ x, y }) => x !== points[0]?.x || y !== points[0]?.y);
  const box = bounds(isSpread ? points : [...points, ...usual]);
  const room = (pixels: number): number => Math.max(pixels - 11 * size.em, 0.62 * pixels);
  return {
    centre: box.centre,
    scale: Math.min(room(size.width) / box.size.x, room(size.height) / box.size.y),
  };
}
