import "./desk.css";
import type { ComponentChildren } from "preact";
import type { Camera } from "../../views/structure/drawing.ts";
import type { Vector } from "../../views/structure/vector.ts";

export const TABS = ["selection", "tables", "results", "json"] as const;

/** The words, and whether they name a fault rather than the next thing to do. */
export type Message = [string, boolean];

/** What the arrows, Delete and Escape do to the selection. */
export interface Selected {
  /** By one square of the grid. */
  move: (way: Vector, camera: Camera) => void;
  remove: () => void;
  drop: () => void;
}

/** What differs in the editor between kinds of structure. */
export interface DeskParts {
  selected?: () => Selected | undefined;
  solved?: { loadCase: string; cases: string[]; canStep: boolean };
  message: Message;
  picture: ComponentChildren;
  /** Above the tabs. */
  aside?: ComponentChildren;
  /** Every kind has the JSON view as well. */
  tabs: Partial<Record<(typeof TABS)[number], () => ComponentChildren>>;
}
