// Keys, pasting and dropping, anywhere on the editor's page.

import { useLayoutEffect } from "preact/hooks";
import type { ModelFile } from "../engine/model.ts";
import { scaled, type Vector } from "../views/structure/vector.ts";
import { gridStep } from "./camera.ts";
import { moved, without } from "./edits.ts";
import { openFiles, paste, saveFile } from "./importing.ts";
import { NOTHING, type Workspace } from "./workspace.ts";

const ARROWS: Record<string, Vector> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

function actionFor(
  event: KeyboardEvent,
  workspace: Workspace,
  plain: ModelFile,
): (() => void) | undefined {
  const [key, selection, camera] = [
    event.key.toLowerCase(),
    workspace.selection.peek(),
    workspace.camera.peek(),
  ];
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
  if (selection.nodes.length + selection.elements.length === 0) return;
  const arrow = ARROWS[event.key];
  if (arrow && camera)
    return () => workspace.change(moved(plain, selection.nodes, scaled(arrow, gridStep(camera))));
  if (!["delete", "backspace", "escape"].includes(key)) return;
  return () => {
    if (key !== "escape") workspace.change(without(plain, selection));
    workspace.selection.value = NOTHING;
  };
}

export function useShortcuts(workspace: Workspace, plain: ModelFile): void {
  useLayoutEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const onKey = (event: KeyboardEvent): void => {
      const action = actionFor(event, workspace, plain);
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
  }, [workspace, plain]);
}
