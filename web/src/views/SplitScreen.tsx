import "./SplitScreen.css";
import type { ComponentChildren, JSX } from "preact";

interface Props {
  /** `large`, `along-line` and `pictorial` give the structure more of the width. */
  look: string;
  /** Panels with the areas `structure`, `board` and `controls`. */
  children: ComponentChildren;
}

/** A structure above its controls on the left, and a board on the right. */
export function SplitScreen({ look, children }: Props): JSX.Element {
  return <div class={`walk ${look}`}>{children}</div>;
}
