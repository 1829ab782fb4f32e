// A slider's events. A finger that lands on a slider may only mean to scroll the page.

import type { DOMAttributes } from "preact";
import { useRef } from "preact/hooks";

/** How far a finger moves sideways before it counts as sliding, in pixels. */
const LEAST_SLIDE = 6;

/** A finger that has neither slid nor been lifted. */
interface Finger {
  x: number;
  y: number;
  /** Where the browser has put the thumb meanwhile. */
  place?: number;
  isScrolling?: boolean;
}

export function useSliding(
  place: number,
  move: (place: number) => void,
): DOMAttributes<HTMLInputElement> {
  const finger = useRef<Finger | undefined>(undefined);
  const release = (): void => {
    const { place: wanted, isScrolling } = finger.current ?? {};
    finger.current = undefined;
    if (wanted !== undefined && !isScrolling) move(wanted);
  };
  return {
    onPointerDown({ pointerType, clientX: x, clientY: y }) {
      finger.current = pointerType === "touch" ? { x, y } : undefined;
    },
    onInput({ currentTarget }) {
      if (!finger.current) move(currentTarget.valueAsNumber);
      else if (finger.current.isScrolling) currentTarget.valueAsNumber = place;
      else finger.current.place = currentTarget.valueAsNumber;
    },
    onPointerMove({ clientX, clientY }) {
      const { x = clientX, y = clientY } = finger.current ?? {};
      if (Math.abs(clientX - x) > Math.max(LEAST_SLIDE, Math.abs(clientY - y))) release();
    },
    onPointerUp({ currentTarget }) {
      release();
      // After a drag, the clicker's keys belong to the lesson again.
      currentTarget.blur();
    },
    onPointerCancel({ currentTarget }) {
      if (finger.current) finger.current.isScrolling = true;
      currentTarget.valueAsNumber = place;
    },
    onTouchEnd: release,
    onTouchCancel: release,
  };
}
