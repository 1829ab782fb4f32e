// Panning and zooming a flat picture with the mouse, the wheel or two fingers.

import type { Camera } from "./structure/drawing.ts";
import { along, between, bounds, flipped, lengthOf, type Vector } from "./structure/vector.ts";

/** A zoom by `factor` that brings what lay at the pixel `from` to the pixel `to`. */
export interface Pull {
  from: Vector;
  to: Vector;
  factor: number;
}

/** The camera after a pull. Its centre appears at the pixel `middle`. */
export function pulled(camera: Camera, middle: Vector, { from, to, factor }: Pull): Camera {
  const held = along(camera.centre, flipped(between(middle, from)), 1 / camera.scale);
  const scale = camera.scale * factor;
  return { scale, centre: along(held, flipped(between(middle, to)), -1 / scale) };
}

/** Where an event happens, in pixels from the corner of the element that listens to it. */
export function pixelOf(event: MouseEvent, picture = event.currentTarget as Element): Vector {
  const { x, y } = picture.getBoundingClientRect();
  return { x: event.clientX - x, y: event.clientY - y };
}

/** Takes hold of the view as it stands now, and gives the function that shows it pulled. */
export type Grab = () => (pull: Pull) => void;

export class PanAndPinch {
  readonly #grab: Grab;
  readonly #pointers = new Map<number, Vector>();
  #gesture: { centre: Vector; span: number; show: (pull: Pull) => void } | undefined;

  constructor(grab: Grab) {
    this.#grab = grab;
  }

  /** Of the pointers that are down. */
  get count(): number {
    return this.#pointers.size;
  }

  press(id: number, pixel: Vector): void {
    this.#pointers.set(id, pixel);
    this.#startAfresh();
  }

  /** Tells whether that pointer is down. The view stays until `follow`, as a drag may do other work. */
  move(id: number, pixel: Vector): boolean {
    const isDown = this.#pointers.has(id);
    if (isDown) this.#pointers.set(id, pixel);
    return isDown;
  }

  /** Brings the view to where the pointers now are. */
  follow(): void {
    if (!this.#gesture) return;
    const [{ centre, span, show }, now] = [this.#gesture, this.#grip()];
    show({ from: centre, to: now.centre, factor: span && now.span ? now.span / span : 1 });
  }

  /** Tells whether that pointer was down. */
  lift(id: number): boolean {
    const wasDown = this.#pointers.delete(id);
    if (wasDown) this.#startAfresh();
    return wasDown;
  }

  /** Around one pixel, as a wheel does. */
  zoom(pixel: Vector, factor: number): void {
    this.#grab()({ from: pixel, to: pixel, factor });
  }

  /** Whenever a finger comes or goes, or the view would jump. */
  #startAfresh(): void {
    this.#gesture = this.count > 0 ? { ...this.#grip(), show: this.#grab() } : undefined;
  }

  /** One finger has no span. */
  #grip(): { centre: Vector; span: number } {
    const { centre, size } = bounds([...this.#pointers.values()]);
    return { centre, span: lengthOf(size) };
  }
}
