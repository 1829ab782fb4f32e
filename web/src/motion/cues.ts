// Views state in their markup when each part enters. The markup itself is always the end state,
// so cutting an animation short is just cancelling it.

import "./cues.css";
import { at } from "../lists.ts";

/** Attributes to spread onto an element. Times are in seconds from the start of the step. */
export interface Cue {
  "data-enter"?: number;
  "data-leave"?: number;
  "data-from"?: string;
  "data-flight"?: number;
}

const FADE = 0.3;

export function appear(time: number): Cue {
  return { "data-enter": time };
}

/** For what is invisible at rest: it shows until then. */
export function vanish(time: number): Cue {
  return { "data-leave": time };
}

/** Arrives from the element whose `data-origin` is `origin`, on this screen or the last. */
export function fly(origin: string, time: number, seconds = 0.7): Cue {
  return { "data-enter": time, "data-from": origin, "data-flight": seconds };
}

export type Origins = Map<string, { box: DOMRect; element: Element }>;

export function findOrigins(): Origins {
  const origins: Origins = new Map();
  for (const element of document.querySelectorAll("[data-origin]")) {
    const name = element.getAttribute("data-origin") ?? "";
    origins.set(name, { box: element.getBoundingClientRect(), element });
  }
  return origins;
}

export interface Performance {
  seconds: number;
  cancel: () => void;
}

export function playCues(earlier: Origins, speed: number): Performance {
  const present = findOrigins();
  const layer = Object.assign(document.createElement("div"), { className: "flights" });
  layer.ariaHidden = "true";
  const animations: Animation[] = [];
  let seconds = 0;
  const play = (
    element: Element,
    frames: Keyframe[],
    start: number,
    length: number,
    fill: FillMode,
  ) => {
    const [delay, duration] = [(start * 1000) / speed, (length * 1000) / speed];
    animations.push(element.animate(frames, { delay, duration, fill, easing: "ease-in-out" }));
    seconds = Math.max(seconds, start + length);
  };

  // Measure everything before anything changes, or each flight would force a layout.
  const parts = [...document.querySelectorAll("[data-enter]")].map((element) => {
    const name = element.getAttribute("data-from") ?? "";
    const origin = present.get(name) ?? earlier.get(name);
    return { element, flight: origin && planFlight(origin, element), waits: !present.has(name) };
  });
  for (const { element, flight, waits } of parts) {
    const start = Number(element.getAttribute("data-enter"));
    if (!flight) {
      play(element, [{ opacity: 0, offset: 0 }], start, FADE, "backwards");
      continue;
    }
    const length = Number(element.getAttribute("data-flight"));
    layer.append(flight.ghost);
    // What comes from the last screen stays visible in its old place until it leaves.
    play(flight.ghost, flight.frames, start, length, waits ? "backwards" : "none");
    play(element, [{ opacity: 0 }, { opacity: 0 }], start, length, "backwards");
  }
  for (const element of document.querySelectorAll("[data-leave]")) {
    const start = Number(element.getAttribute("data-leave"));
    play(element, [{ opacity: 1, offset: 0 }], start, FADE, "backwards");
  }
  document.body.append(layer);

  return {
    seconds,
    cancel() {
      for (const animation of animations) animation.cancel();
      layer.remove();
    },
  };
}

/** A copy flies above the page, where no panel clips it. */
function planFlight(
  origin: { box: DOMRect; element: Element },
  target: Element,
): { ghost: HTMLElement; frames: Keyframe[] } {
  const model = target instanceof HTMLElement ? target : origin.element;
  const ghost = document.createElement("span");
  ghost.append(...model.cloneNode(true).childNodes);
  const { color, fontSize, fontWeight } = getComputedStyle(model);
  Object.assign(ghost.style, { color, fontSize, fontWeight });
  const boxes = [origin.box, target.getBoundingClientRect()];
  const frames = boxes.map(({ x, y, width, height }, index) => {
    const size = model === target && index === 0 ? Math.min(1.2, height / at(boxes, 1).height) : 1;
    const place = `translate(${x + width / 2}px, ${y + height / 2}px) translate(-50%, -50%)`;
    return { transform: `${place} scale(${size || 1})`, opacity: 1 };
  });
  return { ghost, frames };
}
