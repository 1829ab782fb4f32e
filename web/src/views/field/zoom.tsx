// Zooming into a field with buttons or the wheel, and panning by dragging.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { clamp } from "../../lists.ts";
import { say } from "../../text/language.ts";
import { Icon } from "../controls/Icon.tsx";
import { along, between, bounds, flipped, scaled, type Vector, ZERO } from "../structure/vector.ts";
import type { Box, Lens } from "./lens.ts";

const MOST_ZOOM = 256;

interface Gestures {
  onWheel: (event: WheelEvent) => void;
  onPointerDown: (event: PointerEvent) => void;
}

export interface Zoom {
  level: number;
  /** The part of `whole` that is in view. */
  box: Box;
  buttons: JSX.Element;
  /** For the picture. `pixel` gives an event's place on it. */
  gestures: (lens: Lens, pixel: (event: MouseEvent) => Vector) => Gestures;
}

export function useZoom(whole: Box): Zoom {
  const [{ level, offset }, setView] = useState({ level: 1, offset: ZERO });
  const { centre, size } = bounds(whole);
  const show = (wanted: number, middle: Vector): void => {
    const next = clamp(wanted, 1, MOST_ZOOM);
    const { x, y } = between(centre, middle);
    const inside = { x: clamp(x, -size.x / 2, size.x / 2), y: clamp(y, -size.y / 2, size.y / 2) };
    setView({ level: next, offset: next === 1 ? ZERO : inside });
  };
  const middle = along(centre, offset);
  const choices = [
    { name: say("Zoom in", "Vergrößern"), sign: "+", to: 2 * level, isOff: level === MOST_ZOOM },
    { name: say("Zoom out", "Verkleinern"), sign: "−", to: level / 2, isOff: level === 1 },
    { name: say("Show all", "Alles zeigen"), sign: <Icon name="fit" />, to: 1, isOff: level === 1 },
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
    gestures: (lens, pixel) => ({
      onWheel(event) {
        event.preventDefault();
        const next = clamp(level * 2 ** (-event.deltaY / 300), 1, MOST_ZOOM);
        const fixed = lens.toModel(pixel(event));
        show(next, along(fixed, between(fixed, middle), level / next));
      },
      onPointerDown(start) {
        if (level === 1 || start.defaultPrevented || start.button !== 0) return;
        const listening = new AbortController();
        const { signal } = listening;
        const follow = ({ clientX, clientY }: PointerEvent): void => {
          const by = flipped({ x: clientX - start.clientX, y: clientY - start.clientY });
          show(level, along(middle, scaled(by, -1 / lens.scale)));
        };
        addEventListener("pointermove", follow, { signal });
        for (const end of ["pointerup", "pointercancel"])
          addEventListener(end, () => listening.abort(), { signal });
      },
    }),
  };
}
