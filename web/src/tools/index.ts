// What the header's menu offers. Each tool is fetched when it is chosen.

import { type ComponentType, h } from "preact";
import { withSolver } from "../engine/engine.ts";
import { hasSurfaces, type Subject } from "../engine/model.ts";
import { canKeep } from "../offline/register.ts";
import { say } from "../text/messages.ts";

export interface ToolProps {
  subjects: Subject[];
  close: () => void;
}

export interface Tool {
  name: () => string;
  /** Whether it has any use on this page. */
  isOffered?: (page: string | undefined, subjects: Subject[]) => boolean;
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

/** Exercises are set on members under loads in their plane, by the displacement method. */
function isForPractice({ model, modes }: Subject): boolean {
  const parts = [...(model.elements ?? []), ...(model.regions ?? [])];
  return (
    !modes &&
    !hasSurfaces(model) &&
    parts.every(({ type }) => type !== "beam-mixed" && type !== "grillage")
  );
}

export const TOOLS: Tool[] = [
  {
    name: () => say("index.share"),
    load: async () => (await import("./ShareDialog.tsx")).ShareDialog,
  },
  {
    name: () => say("index.export"),
    load: async () => (await withSolver(import("./export/ExportDialog.tsx"))).ExportDialog,
  },
  {
    name: () => say("index.present"),
    isOffered: (page) => page !== "editor" && page !== "practice",
    load: async () => (await import("./PresentDialog.tsx")).PresentDialog,
  },
  {
    name: () => say("editThisModel"),
    isOffered: (page, subjects) => page !== "editor" && subjects.length > 0,
    load: opening("editor"),
  },
  {
    name: () => say("practiseOnThisModel"),
    isOffered: (page, subjects) =>
      page !== "practice" && subjects.length > 0 && subjects.every(isForPractice),
    load: opening("practice"),
  },
  {
    name: () => say("offline.tool"),
    isOffered: () => canKeep,
    load: async () => (await import("./OfflineDialog.tsx")).OfflineDialog,
  },
];
