import { signal } from "@preact/signals";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { elapsed, startClock, stopClock } from "./clock.ts";
import { findOrigins, type Performance, playCues } from "./cues.ts";

export const speed = signal(1);

export const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

let running: Performance | undefined;
let frame = 0;

export function finishEntrance(): void {
  cancelAnimationFrame(frame);
  running?.cancel();
  running = undefined;
  stopClock();
}

/**
 * Plays the cues on screen, and runs the clock for at least `seconds`, whenever `key` changes.
 * A held step waits at its start.
 */
export function useEntrance(
  key: string,
  seconds: number,
  mode: "played" | "skipped" | "held",
): void {
  const isHeld = mode === "held";
  // While rendering, the page still shows the step before.
  const earlier = useMemo(findOrigins, [key]);
  useLayoutEffect(() => {
    if (!isHeld && (mode === "skipped" || reducedMotion.matches)) return;
    elapsed.value = 0;
    if (isHeld) return stopClock;
    // By the next frame the views have measured their panels.
    frame = requestAnimationFrame(() => {
      running = playCues(earlier, speed.peek());
      startClock(Math.max(seconds, running.seconds), speed.peek());
    });
    return finishEntrance;
  }, [key, isHeld]);
}
