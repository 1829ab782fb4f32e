import "../../views/controls/Icon.css";
import type { JSX } from "preact";

/** What stands on a tool's button. `shape` is a path in a box of 20 × 16. */
export function ToolButton({ name, shape }: { name: string; shape: string }): JSX.Element {
  return (
    <>
      <svg class="icon" viewBox="0 0 20 16" aria-hidden="true">
        <path d={shape} fill="none" />
      </svg>
      {name}
    </>
  );
}
