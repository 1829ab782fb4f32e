// Zooming into a field with buttons, the wheel or two fingers, and panning by dragging.

import "./zoom.css";
import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { clamp } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { Icon } from "../controls/Icon.tsx";
import { PanAndPinch, type Pull, pixelOf, pulled } from "../pan-and-pinch.ts";
import { along, between, bounds, type Vector, ZERO } from "../structure/vector.ts";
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
  const pull = (lens: Lens, { from, to, factor }: Pull): void => {
    const next = clamp(level * factor, 1, MOST_ZOOM);
    const camera = { centre: middle, scale: lens.scale };
    show(next, pulled(camera, lens.toScreen(middle), { from, to, factor: next / level }).centre);
  };
  const latest = useRef<(pull: Pull) => void>(() => {});
  const fingers = useMemo(() => new PanAndPinch(() => latest.current), []);

  const press = (start: PointerEvent): void => {
    if (start.defaultPrevented || start.button !== 0) return;
    const picture = start.currentTarget as Element;
    fingers.press(start.pointerId, pixelOf(start));
    if (fingers.count > 1) return;
    const listening = new AbortController();
    const { signal } = listening;
    const follow = (event: PointerEvent): void => {
      if (fingers.move(event.pointerId, pixelOf(event, picture))) fingers.follow();
    };
    const lift = ({ pointerId }: PointerEvent): void => {
      fingers.lift(pointerId);
      if (fingers.count === 0) listening.abort();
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
      latest.current = (own) => {
        if (level > 1 || own.factor !== 1) pull(lens, own);
      };
      return {
        onWheel(event) {
          event.preventDefault();
          fingers.zoom(pixelOf(event), 2 ** (-event.deltaY / 300));
        },
        onPointerDown: press,
        onTouchStart: keepPinch,
        onTouchMove: keepPinch,
      };
    },
  };
}
