// Between the sheet on screen and the model's coordinates.

import { clamp } from "../../lists.ts";
import { roundDown, snapped } from "../../text/numbers.ts";
import { PanAndPinch, type Pull, pulled } from "../../views/pan-and-pinch.ts";
import type { Size } from "../../views/size.ts";
import type { Camera } from "../../views/structure/drawing.ts";
import { along, between, bounds, flipped, type Vector } from "../../views/structure/vector.ts";
import type { Workspace } from "./workspace.ts";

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

function withinLimits(camera: Camera, size: Size, pull: Pull): Camera {
  const factor = clamp(pull.factor, 1e-6 / camera.scale, 1e8 / camera.scale);
  return pulled(camera, middle(size), { ...pull, factor });
}

export function zoomed(camera: Camera, size: Size, factor: number): Camera {
  return withinLimits(camera, size, { from: middle(size), to: middle(size), factor });
}

/** Moves the workspace's camera. `sheet` tells how things stood at the latest render. */
export function panAndPinchOn(
  sheet: () => { workspace: Workspace; camera: Camera; size: Size },
): PanAndPinch {
  return new PanAndPinch(() => {
    const { workspace, camera, size } = sheet();
    const start = workspace.camera.peek() ?? camera;
    return (pull) => {
      workspace.camera.value = withinLimits(start, size, pull);
    };
  });
}

export function wheelFactor({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  return Math.exp(-clamp(deltaY * (deltaMode || ctrlKey ? 8 : 1), -120, 120) / 600);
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
