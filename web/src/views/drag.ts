import { finishEntrance } from "../motion/entrance.ts";
import { shiftedArrow } from "./arrow-keys.ts";
import type { Vector } from "./structure/vector.ts";

interface Drag {
  name: string;
  /** Called with the distance in pixels since the drag began. */
  move: (by: Vector) => void;
  /** The pixels that one key press stands for. */
  nudge: number;
  setActive?: (isActive: boolean) => void;
}

export interface Draggable {
  role: "button";
  tabindex: 0;
  "aria-label": string;
  onPointerDown: (event: PointerEvent) => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

/** Lets a shape be moved by mouse, by touch, and by Shift with the arrow keys. */
export function draggable({ name, move, nudge, setActive }: Drag): Draggable {
  return {
    role: "button",
    tabindex: 0,
    "aria-label": name,
    onPointerDown(start) {
      if (start.button !== 0) return;
      start.preventDefault();
      finishEntrance();
      setActive?.(true);
      // On the window, because the shape may be redrawn or vanish during the drag.
      const listening = new AbortController();
      const { signal } = listening;
      let hasMoved = false;
      const follow = (event: PointerEvent): void => {
        const by = { x: event.clientX - start.clientX, y: event.clientY - start.clientY };
        hasMoved ||= Math.hypot(by.x, by.y) > 3;
        if (hasMoved && event.pointerId === start.pointerId) move(by);
      };
      const end = (): void => {
        listening.abort();
        setActive?.(false);
      };
      addEventListener("pointermove", follow, { signal });
      addEventListener("pointerup", end, { signal });
      addEventListener("pointercancel", end, { signal });
    },
    onKeyDown(event) {
      const direction = shiftedArrow(event);
      if (direction) move({ x: direction[0] * nudge, y: direction[1] * nudge });
    },
  };
}

/** Browsers ignore `touch-action` inside an SVG, so a touch on a handle would scroll the page. */
export function holdTouch(event: TouchEvent): void {
  if (event.target instanceof Element && event.target.closest(".movable")) event.preventDefault();
}
