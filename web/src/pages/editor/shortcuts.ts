// Keys, pasting and dropping, anywhere on the editor's page.

import { useLayoutEffect } from "preact/hooks";
import type { Vector } from "../../views/structure/vector.ts";
import type { DeskParts, Selected } from "./desk.ts";
import { openFiles, paste, saveFile } from "./importing.ts";
import type { Workspace } from "./workspace.ts";

const ARROWS: Record<string, Vector> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

/** Parts of the page that have their own use for arrows and Backspace. */
const APART = ".side, .views, .status, .notices, .menu, .movable, dialog";

/** Safari gives no focus to a button or a box that is clicked, so the last press counts too. */
let isAtDrawing = true;

/** Whoever types beside a field means Backspace to mend that, not to delete the selection. */
let hasTyped = false;

function noteWhere({ target }: Event): void {
  hasTyped = false;
  if (!(target instanceof Element)) return;
  if (target.closest(APART)) isAtDrawing = false;
  else if (target.closest(".desk")) isAtDrawing = true;
}

function actionFor(
  event: KeyboardEvent,
  workspace: Workspace,
  selected: Selected | undefined,
): (() => void) | undefined {
  const [key, camera] = [event.key.toLowerCase(), workspace.camera.peek()];
  const isCommand = event.ctrlKey || event.metaKey;
  if (isCommand && key === "s") return () => saveFile(workspace);
  const target = event.target instanceof Element ? event.target : undefined;
  if (target?.closest("textarea, dialog")) return;
  // A drag goes on from the model as it was pressed, so nothing else may change that.
  if (workspace.cancelPress) return key === "escape" ? workspace.cancelPress : undefined;
  if (isCommand && (key === "z" || key === "y"))
    return () => workspace.travel(key === "y" || event.shiftKey ? 1 : -1);
  if (key === "escape" && !target?.matches("input:not([type=checkbox]), select")) {
    return () => {
      workspace.setAnchor(undefined);
      selected?.drop();
    };
  }
  if (!selected || !isAtDrawing || isCommand || event.altKey) return;
  const arrow = ARROWS[event.key];
  if (arrow && camera) return () => selected.move(arrow, camera);
  hasTyped ||= key.trim().length === 1;
  if (key !== "delete" && (key !== "backspace" || hasTyped)) return;
  return () => {
    selected.remove();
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
    addEventListener("pointerdown", noteWhere, { signal, capture: true });
    addEventListener("focusin", noteWhere, { signal });
    addEventListener("paste", (event) => paste(workspace, event), { signal });
    addEventListener("dragover", onDrag, { signal });
    addEventListener("drop", onDrag, { signal });
    return () => listening.abort();
  }, [workspace, selected]);
}
