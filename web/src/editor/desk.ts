import type { ComponentChildren } from "preact";
import type { ModelFile } from "../engine/model.ts";

export const TABS = ["selection", "tables", "results", "json"] as const;

/** The words, and whether they name a fault rather than the next thing to do. */
export type Message = [string, boolean];

/** What differs in the editor between kinds of structure. */
export interface DeskParts {
  /** The model on which keys such as Delete act. */
  plain: ModelFile;
  solved?: { loadCase: string; cases: string[]; canStep: boolean };
  message: Message;
  picture: ComponentChildren;
  /** Every kind has the JSON view as well. */
  tabs: Partial<Record<(typeof TABS)[number], () => ComponentChildren>>;
}
