// Changes from fields, buttons and pasted cells, which the solver's reader checks first.

import { readModel } from "../../engine/files.ts";
import type { ModelFile } from "../../engine/model.ts";
import { noticeText } from "../../engine/notice.ts";
import { caseOf, showCase } from "./cases.ts";
import { lostClamping, lostConstraint, lostEnds } from "./losses.ts";
import type { Workspace } from "./workspace.ts";

/** Makes the change if the result is a readable model, and otherwise says why not. */
export function attempt(workspace: Workspace, next: ModelFile | string): string | undefined {
  if (typeof next === "string") return next;
  const outcome = readModel(JSON.stringify(next));
  if (outcome.status === "refused") return noticeText(outcome.notice);
  const before = workspace.model.peek();
  const { loads = [] } = before;
  const loss = lostEnds(before, next) ?? lostConstraint(before, next) ?? lostClamping(before, next);
  workspace.change(next);
  if (loss) workspace.tell(loss, "loss");
  // A load that is given another case must not vanish from the drawing.
  const isSameCount = next.loads?.length === loads.length;
  const moved = next.loads?.find((load, i) => caseOf(load) !== caseOf(loads[i] ?? load));
  if (isSameCount && moved) showCase(caseOf(moved));
  return undefined;
}

/** For a change that has no field of its own to complain in. */
export function apply(workspace: Workspace, next: ModelFile | string): void {
  const fault = attempt(workspace, next);
  if (fault) workspace.tell(fault);
}
