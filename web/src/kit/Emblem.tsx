// The frame of a lesson's picture on the home page, which is a sign and not a result.

import type { ComponentChildren, JSX } from "preact";

/** It is 100 wide and 80 high. A shape is `solid`, `body` or `thin`, in `tint-1` to `tint-8`. */
export function Emblem({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <svg class="drawing" viewBox="0 0 100 80" aria-hidden="true">
      {children}
    </svg>
  );
}
