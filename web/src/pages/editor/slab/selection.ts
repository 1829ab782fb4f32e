// The selected part of a slab.

import type { ModelFile } from "../../../engine/model.ts";
import type { Workspace } from "../workspace.ts";
import { replaced } from "./edits.ts";
import { partsOf } from "./file.ts";
import { keyOf, type Part } from "./parts.ts";

const MOST_KEYS = 200;

export function selected(workspace: Workspace): Part | undefined {
  const parts = new Map(partsOf(workspace.model.value)?.map((part) => [keyOf(part), part]));
  return parts.get(workspace.partKeys.value.find((key) => parts.has(key)) ?? "");
}

export function select(workspace: Workspace, part: Part | undefined): void {
  workspace.partKeys.value = part ? [keyOf(part)] : [];
}

/** The model with one part changed. That part is then selected, and stays so through undo. */
export function edited(
  workspace: Workspace,
  model: ModelFile,
  from: Part,
  to: Part,
): ModelFile | string {
  const next = replaced(model, from, to);
  if (typeof next === "string") return next;
  const keys = workspace.partKeys.peek();
  const earlier = keys.includes(keyOf(from)) ? keys : [];
  workspace.partKeys.value = [...new Set([keyOf(to), keyOf(from), ...earlier])].slice(0, MOST_KEYS);
  return next;
}
