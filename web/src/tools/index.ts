// What the header's menu offers. Each tool is fetched when it is chosen.

import { type ComponentType, h } from "preact";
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
  /** Gives what is shown while the tool is open. */
  load: () => Promise<ComponentType<ToolProps>>;
}

/** Goes to a page that takes a `model`. */
function opening(page: string): Tool["load"] {
  return async () => {
    const { Open } = await withSolver(import("./open.tsx"));
    return (props: ToolProps) => h(Open, { ...props, page });
  };
}

export const TOOLS: Tool[] = [
  {
    name: () => say("Share…", "Teilen …"),
    load: async () => (await import("./ShareDialog.tsx")).ShareDialog,
  },
  {
    name: () => say("Export…", "Exportieren …"),
    load: async () => (await withSolver(import("../export/ExportDialog.tsx"))).ExportDialog,
  },
  {
    name: () => say("Present…", "Präsentieren …"),
    isOffered: (page) => page !== "editor" && page !== "practice",
    load: async () => (await import("./PresentDialog.tsx")).PresentDialog,
  },
  {
    name: () => say("Edit this model", "Dieses Modell bearbeiten"),
    isOffered: (page, subject) => page !== "editor" && subject !== undefined,
    load: opening("editor"),
  },
  {
    name: () => say("Practise on this model", "An diesem Modell üben"),
    isOffered: (page, subject) => page !== "practice" && subject !== undefined,
    load: opening("practice"),
  },
];
