// A load that grows as a step plays.

import { ramp } from "../motion/clock.ts";

export const LOADING_SECONDS = 1.6;

export function loading(time: number): number {
  return ramp(time, 0.3, LOADING_SECONDS);
}

export const SINKING_SECONDS = 1.8;

export function sinking(time: number): number {
  return ramp(time, 0.3, SINKING_SECONDS);
}
