// Between a plot's values and its pixels.

import type { Drawn, Layer, PlotAxis } from "../../engine/studies.ts";
import { at, range } from "../../lists.ts";
import type { Vector } from "../structure/vector.ts";

export class Ruler {
  readonly #placement: Drawn["x"];
  readonly #isLinear: boolean;

  constructor(placement: Drawn["x"], axis: PlotAxis) {
    this.#placement = placement;
    this.#isLinear = (axis.scale ?? "linear") === "linear";
  }

  pixel(value: number): number {
    const position = (of: number): number => (this.#isLinear ? of : Math.log(Math.abs(of)));
    const { values, pixels } = this.#placement;
    const share =
      (position(value) - position(values[0])) / (position(values[1]) - position(values[0]));
    return pixels[0] + share * (pixels[1] - pixels[0]);
  }

  /** Of a linear axis. */
  get perPixel(): number {
    const { values, pixels } = this.#placement;
    return (values[1] - values[0]) / (pixels[1] - pixels[0]);
  }
}

export interface Frame {
  x: Ruler;
  y: Ruler;
}

export interface Hit {
  layer: number;
  /** Of the point, if the pointer is on one. */
  index?: number;
  value: Vector;
  pixel: Vector;
}

/** In pixels. */
const REACH = 28;

/** The marked point, or else the place on a line, that is nearest to the pointer. */
export function nearest(layers: Layer[], frame: Frame, pointer: Vector): Hit | undefined {
  let found: (Hit & { distance: number }) | undefined;
  const consider = (layer: number, value: Vector, index?: number): void => {
    const pixel = { x: frame.x.pixel(value.x), y: frame.y.pixel(value.y) };
    const distance =
      Math.hypot(pixel.x - pointer.x, pixel.y - pointer.y) - (index === undefined ? 0 : 8);
    if (distance < (found?.distance ?? REACH)) found = { layer, index, value, pixel, distance };
  };
  layers.forEach(({ curves, look }, layer) => {
    if (look === "rings") return;
    for (const { x, y } of curves) {
      for (const i of range(x.length)) {
        if (look === "dots" || look === "dotted") {
          consider(layer, { x: at(x, i), y: at(y, i) }, i);
        } else if (i > 0) {
          const [from, to] = [frame.x.pixel(at(x, i - 1)), frame.x.pixel(at(x, i))];
          const share = (pointer.x - from) / (to - from);
          const mix = (values: number[]): number =>
            at(values, i - 1) + share * (at(values, i) - at(values, i - 1));
          if (share >= 0 && share <= 1) consider(layer, { x: mix(x), y: mix(y) });
        }
      }
    }
  });
  return found;
}
