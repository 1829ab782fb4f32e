// Changes from fields, buttons and pasted cells, which the solver's reader checks first.

import { readModel } from "../engine/files.ts";
import type { ModelFile } from "../engine/model.ts";
import { say } from "../text/language.ts";
import { caseOf, showCase } from "./cases.ts";
import type { Workspace } from "./workspace.ts";

/** A member loses its hinges when it gets a type that does not bend, and the user must hear of it. */
function hingeNews(before: ModelFile, after: ModelFile): string | undefined {
  const member = after.elements?.find(({ id, type, hinges }, index) => {
    const old = before.elements?.[index];
    return old?.id === id && old?.hinges?.length && old.type !== type && !hinges;
  });
  return (
    member &&
    say(
      `Member ${member.id} no longer bends, so its hinges were removed. Undo brings them back.`,
      `Stab ${member.id} hat nun keine Biegung mehr, daher entfallen seine Gelenke. Rückgängig holt sie zurück.`,
    )
  );
}

/** Makes the change if the result is a readable model, and otherwise says why not. */
export function attempt(workspace: Workspace, next: ModelFile | string): string | undefined {
  if (typeof next === "string") return next;
  const outcome = readModel(JSON.stringify(next));
  if (outcome.status === "refused") return say(outcome.notice.en, outcome.notice.de);
  const { loads = [] } = workspace.model.peek();
  const news = hingeNews(workspace.model.peek(), next);
  workspace.change(next);
  if (news) workspace.tell(news, "news");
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
