// Keys, pasting and dropping, anywhere on the editor's page.

import { useLayoutEffect } from "preact/hooks";
import type { Vector } from "../views/structure/vector.ts";
import type { DeskParts, Selected } from "./desk.ts";
import { openFiles, paste, saveFile } from "./importing.ts";
import type { Workspace } from "./workspace.ts";

const ARROWS: Record<string, Vector> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

function actionFor(
  event: KeyboardEvent,
  workspace: Workspace,
  selected: Selected | undefined,
): (() => void) | undefined {
  const [key, camera] = [event.key.toLowerCase(), workspace.camera.peek()];
  const isCommand = event.ctrlKey || event.metaKey;
  if (isCommand && key === "s") return () => saveFile(workspace);
  if (
    (event.target as Element).matches(
      "input:not([type=checkbox]), textarea, select, dialog, dialog *",
    )
  )
    return;
  if (isCommand && (key === "z" || key === "y"))
    return () => workspace.travel(key === "y" || event.shiftKey ? 1 : -1);
  if (!selected) return;
  const arrow = ARROWS[event.key];
  if (arrow && camera) return () => selected.move(arrow, camera);
  if (!["delete", "backspace", "escape"].includes(key)) return;
  return () => {
    if (key !== "escape") selected.remove();
    selected.drop();
  };
}

export function useShortcuts(workspace: Workspace, selected: DeskParts["selected"]): void {
  useLayoutEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const onKey = (event: KeyboardEvent): void => {
      const action = actionFor(event, workspace, selected?.());
      if (action) event.preventDefault();
      action?.();
    };
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type === "drop") void openFiles(workspace, [...event.dataTransfer.files]);
    };
    addEventListener("keydown", onKey, { signal });
    document.addEventListener("paste", (event) => paste(workspace, event), { signal });
    addEventListener("dragover", onDrag, { signal });
    addEventListener("drop", onDrag, { signal });
    return () => listening.abort();
  }, [workspace, selected]);
}
