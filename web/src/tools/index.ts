// What the header's menu offers. Each tool is fetched when it is chosen.

import type { ComponentType } from "preact";
import { withSolver } from "../engine/engine.ts";
import type { Subject } from "../player/lesson.ts";
import { say } from "../text/language.ts";

export interface ToolProps {
  subject?: Subject;
  close: () => void;
}

export interface Tool {
  name: () => string;
  /** Whether it has any use on this page. */
  isOffered?: (page: string | undefined, subject: Subject | undefined) => boolean;
  /** Gives a dialog to show, or else does its work at once. */
  run: (subject: Subject | undefined) => Promise<ComponentType<ToolProps> | undefined>;
}

/** Goes to a page that takes a `model`. */
export function opening(page: string): Tool["run"] {
  return async (subject) => (await withSolver(import("./open.tsx"))).openWith(page, subject);
}

export const TOOLS: Tool[] = [
  {
    name: () => say("Share…", "Teilen …"),
    run: async () => (await import("./ShareDialog.tsx")).ShareDialog,
  },
  {
    name: () => say("Export…", "Exportieren …"),
    run: async () => (await withSolver(import("../export/ExportDialog.tsx"))).ExportDialog,
  },
  {
    name: () => say("Present…", "Präsentieren …"),
    isOffered: (page) => page !== "editor" && page !== "practice",
    run: async () => (await import("./PresentDialog.tsx")).PresentDialog,
  },
  {
    name: () => say("Edit this model", "Dieses Modell bearbeiten"),
    isOffered: (page, subject) => page !== "editor" && subject !== undefined,
    run: opening("editor"),
  },
  {
    name: () => say("Practise on this model", "An diesem Modell üben"),
    isOffered: (page, subject) => page !== "practice" && subject !== undefined,
    run: opening("practice"),
  },
];
