// Zooming into a field with buttons, the wheel or two fingers, and panning by dragging.

import "./zoom.css";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { clamp } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { Icon } from "../controls/Icon.tsx";
import {
  along,
  between,
  bounds,
  flipped,
  lengthOf,
  type Vector,
  ZERO,
} from "../structure/vector.ts";
import type { Box, Lens } from "./lens.ts";

export const MOST_ZOOM = 256;

/** The offset is that of the view's middle, in shares of the structure's width and height. */
export interface Closeness {
  level: number;
  offset: Vector;
}

export const WHOLE: Closeness = { level: 1, offset: ZERO };

/** The owner keeps it, so that it outlives the picture while another mesh is solved. */
export interface Zooming extends Closeness {
  change: (to: Closeness) => void;
}

interface Gestures {
  onWheel: (event: WheelEvent) => void;
  onPointerDown: (event: PointerEvent) => void;
  onTouchStart: (event: TouchEvent) => void;
  onTouchMove: (event: TouchEvent) => void;
}

export interface Zoom {
  level: number;
  /** The part of `whole` that is in view. */
  box: Box;
  buttons: JSX.Element;
  gestures: (lens: Lens) => Gestures;
}

/** Otherwise the browser would take two fingers for itself, and zoom the page. */
function keepPinch(event: TouchEvent): void {
  if (event.touches.length > 1 && event.cancelable) event.preventDefault();
}

export function useZoom(whole: Box, zooming: Zooming | undefined): Zoom {
  const { level, offset } = zooming ?? WHOLE;
  const { centre, size } = bounds(whole);
  const middle = along(centre, { x: offset.x * size.x, y: offset.y * size.y });
  const show = (wanted: number, to: Vector): void => {
    const next = clamp(wanted, 1, MOST_ZOOM);
    const { x, y } = between(centre, to);
    const share = (length: number, of: number): number => clamp(length / of || 0, -0.5, 0.5);
    const inside = { x: share(x, size.x), y: share(y, size.y) };
    zooming?.change(next === 1 ? WHOLE : { level: next, offset: inside });
  };
  /** Zooms by `factor`, and brings what lay at the pixel `from` to the pixel `to`. */
  const pull = (lens: Lens, factor: number, from: Vector, to: Vector): void => {
    const ratio = level / clamp(level * factor, 1, MOST_ZOOM);
    const held = lens.toModel(from);
    const zoomed = along(held, between(held, middle), ratio);
    show(level * factor, along(zoomed, flipped(between(from, to)), -ratio / lens.scale));
  };
  const fingers = useRef(new Map<number, Vector>()).current;
  // A gesture starts afresh, from what is then on screen, whenever a finger comes or goes.
  const latest = useRef<(factor: number, from: Vector, to: Vector) => void>(() => {});
  const rebase = useRef(() => {});

  const press = (start: PointerEvent): void => {
    if (start.defaultPrevented || start.button !== 0) return;
    const pixel = pixelIn(start.currentTarget as Element);
    fingers.set(start.pointerId, pixel(start));
    if (fingers.size > 1) {
      rebase.current();
      return;
    }
    let [first, move] = [gripOf(fingers), latest.current];
    rebase.current = () => {
      [first, move] = [gripOf(fingers), latest.current];
    };
    const listening = new AbortController();
    const { signal } = listening;
    const follow = (event: PointerEvent): void => {
      if (!fingers.has(event.pointerId)) return;
      fingers.set(event.pointerId, pixel(event));
      const now = gripOf(fingers);
      move(now.span / first.span || 1, first.centre, now.centre);
    };
    const lift = ({ pointerId }: PointerEvent): void => {
      fingers.delete(pointerId);
      if (fingers.size > 0) rebase.current();
      else listening.abort();
    };
    addEventListener("pointermove", follow, { signal });
    addEventListener("pointerup", lift, { signal });
    addEventListener("pointercancel", lift, { signal });
  };

  const choices = [
    { name: say("zoomIn"), sign: "+", to: 2 * level, isOff: level === MOST_ZOOM },
    { name: say("zoomOut"), sign: "−", to: level / 2, isOff: level === 1 },
    { name: say("showAll"), sign: <Icon name="fit" />, to: 1, isOff: level === 1 },
  ];
  return {
    level,
    box: [along(middle, size, -0.5 / level), along(middle, size, 0.5 / level)],
    buttons: (
      <div class="field-zoom">
        {choices.map(({ name, sign, to, isOff }) => (
          <button
            key={name}
            type="button"
            class="button square"
            title={name}
            aria-label={name}
            disabled={isOff}
            onClick={() => show(to, middle)}
          >
            {sign}
          </button>
        ))}
      </div>
    ),
    gestures(lens) {
      latest.current = (factor, from, to) => {
        if (level > 1 || factor !== 1) pull(lens, factor, from, to);
      };
      return {
        onWheel(event) {
          event.preventDefault();
          const place = pixelIn(event.currentTarget as Element)(event);
          pull(lens, 2 ** (-event.deltaY / 300), place, place);
        },
        onPointerDown: press,
        onTouchStart: keepPinch,
        onTouchMove: keepPinch,
      };
    },
  };
}

function pixelIn(picture: Element): (event: MouseEvent) => Vector {
  const { x, y } = picture.getBoundingClientRect();
  return ({ clientX, clientY }) => ({ x: clientX - x, y: clientY - y });
}

/** One finger has no span. */
function gripOf(fingers: Map<number, Vector>): { centre: Vector; span: number } {
  const { centre, size } = bounds([...fingers.values()]);
  return { centre, span: lengthOf(size) };
}
