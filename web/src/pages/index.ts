// The pages beside the lessons. A page's code is fetched when it is opened.

import type { ComponentType } from "preact";
import { withSolver } from "../engine/engine.ts";
import { say } from "../text/messages.ts";
import type { IconName } from "../views/controls/Icon.tsx";

export interface Page {
  id: string;
  /** For a page that has a card on the home page. */
  card?: { name: () => string; summary: () => string; icon: IconName };
  load: () => Promise<ComponentType>;
}

export const PAGES: Page[] = [
  {
    id: "editor",
    card: {
      name: () => say("yourOwnModel"),
      summary: () => say("drawTrussFrameOr"),
      icon: "pencil",
    },
    load: async () => (await withSolver(import("./editor/Editor.tsx"))).Editor,
  },
  {
    id: "practice",
    card: {
      name: () => say("practise"),
      summary: () => say("workSmallModelHand"),
      icon: "tick",
    },
    load: async () => (await withSolver(import("./practice/Practice.tsx"))).Practice,
  },
  { id: "own", load: async () => (await withSolver(import("./own/Own.tsx"))).Own },
];
