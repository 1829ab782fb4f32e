// The time since a step began. At rest it is infinite, so every view then shows its end state.

import { signal } from "@preact/signals";
import { clamp } from "../lists.ts";

export const elapsed = signal(Number.POSITIVE_INFINITY);

let frame = 0;

export function startClock(seconds: number, speed: number): void {
  const start = performance.now();
  const tick = (): void => {
    const time = ((performance.now() - start) / 1000) * speed;
    elapsed.value = time < seconds ? time : Number.POSITIVE_INFINITY;
    if (time < seconds) frame = requestAnimationFrame(tick);
  };
  cancelAnimationFrame(frame);
  tick();
}

export function stopClock(): void {
  cancelAnimationFrame(frame);
  elapsed.value = Number.POSITIVE_INFINITY;
}

/** Rises smoothly from 0 at `from` to 1 at `to`. */
export function ramp(time: number, from: number, to: number): number {
  const share = clamp((time - from) / (to - from), 0, 1);
  return share * share * (3 - 2 * share);
}

/** Out, back, and out again to stay: a motion that nothing resists. */
export function sway(time: number): number {
  return Math.sin(2.5 * Math.PI * clamp(time / SWAY_SECONDS, 0, 1));
}

export const SWAY_SECONDS = 3;
