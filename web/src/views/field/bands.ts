// The bands of a contour picture, and their colours.
//
// Zero is pale, and each band is one even step of lightness further from it in OKLCH. The hues are
// those of tension and compression, which stay apart for the colour-blind.

import type { Picture } from "../../engine/fields.ts";
import { given, range } from "../../lists.ts";
import { roundDown, snapped } from "../../text/numbers.ts";
import { extremes } from "./quantities.ts";

const MOST_BANDS = 13;
const SAMPLES = 6000;
/** A peak on less than this share of the area does not set the scale. */
const PEAK_AREA = 0.005;

/** Band i runs from (first + i)·step to (first + i + 1)·step. Values beyond take the last colour. */
export interface Bands {
  first: number;
  count: number;
  step: number;
}

export function bandsOver([low, high]: [number, number]): Bands {
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (size === 0) return { first: -0.5, count: 1, step: 1 };
  // A constant lies in the middle of its band, where round-off cannot speckle it.
  if (high - low <= 1e-5 * size)
    return { first: Math.sign(low) * 2 - 0.5, count: 1, step: size / 2 };
  const [from, to] = [Math.min(low, 0), Math.max(high, 0)];
  const spans = (step: number): Bands => {
    const first = Math.floor(from / step + 1e-4);
    return { first, count: Math.max(1, Math.ceil(to / step - 1e-4) - first), step };
  };
  let step = roundDown((to - from) / MOST_BANDS);
  while (spans(step).count > MOST_BANDS) step = roundDown(2.6 * step);
  return spans(step);
}

export function limitsOf({ first, count, step }: Bands): number[] {
  return range(count + 1).map((i) => snapped((first + i) * step, step / 2));
}

/** The extremes, but without a narrow peak that would leave all the rest in one colour. */
export function bulkOf({ points, triangles }: Picture, values: Float32Array): [number, number] {
  const stride = 3 * Math.ceil(triangles.length / 3 / SAMPLES);
  const samples: [number, number][] = [];
  const vertex = (i: number): number => given(triangles[i], "vertex");
  const place = (i: number, axis: number): number => given(points[2 * vertex(i) + axis], "vertex");
  const side = (i: number, corner: number, axis: number): number =>
    place(i + corner, axis) - place(i, axis);
  for (let i = 0; i < triangles.length; i += stride) {
    if (Number.isNaN(values[vertex(i)])) continue;
    const area = Math.abs(side(i, 1, 0) * side(i, 2, 1) - side(i, 1, 1) * side(i, 2, 0));
    for (let corner = i; corner < i + 3; corner++)
      samples.push([given(values[vertex(corner)], "value at a vertex"), area]);
  }
  const peak = PEAK_AREA * samples.reduce((sum, sample) => sum + sample[1], 0);
  const [low, high] = extremes(values);
  // Sorting only the outermost values is enough, and far quicker.
  const inward = (from: number, to: number, share = 1 / 16): number => {
    const depth = (sample: [number, number]): number => Math.abs(sample[0] - from);
    const outer = samples.filter((sample) => depth(sample) <= share * Math.abs(to - from));
    let passed = 0;
    for (const [value, area] of outer.sort((a, b) => depth(a) - depth(b))) {
      passed += area;
      if (passed > peak) return value;
    }
    return share < 1 ? inward(from, to, 2 * share) : to;
  };
  const [bulkLow, bulkHigh] = [inward(low, high), inward(high, low)];
  const slack = 0.35 * (bulkHigh - bulkLow);
  return [low < bulkLow - slack ? bulkLow : low, high > bulkHigh + slack ? bulkHigh : high];
}

export function coloursOf({ first, count }: Bands, isDark: boolean): string[] {
  const farthest = Math.max(-first, first + count, 4);
  return range(count).map((i) => {
    const share = (first + i + 0.5) / farthest;
    const lightness = isDark ? 0.27 + 0.55 * Math.abs(share) : 0.99 - 0.55 * Math.abs(share);
    const chroma =
      (share > 0 ? 0.135 : 0.17) * Math.min(1, 1.35 * Math.abs(share)) * (isDark ? 0.85 : 1);
    return `oklch(${lightness.toFixed(3)} ${chroma.toFixed(3)} ${share > 0 ? 245 : 28})`;
  });
}
