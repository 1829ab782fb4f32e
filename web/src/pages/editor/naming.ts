// The solver names an entry by its place in the file, and the editor by its row in the model's tables.

import type { Notice } from "../../engine/engine.ts";
import type { ModelFile } from "../../engine/model.ts";
import { messageText } from "../../engine/notice.ts";
import { say } from "../../text/messages.ts";
import { bearings } from "./bearing-lists.ts";
import { constraintLists } from "./constraint-lists.ts";
import { loadLists } from "./load-lists.ts";
import { masses } from "./mass-list.ts";

type Key = "loads" | "constraints" | "supports" | "springs" | "masses";
const ENTRY = /^(loads|constraints|supports|springs|masses)\[(\d+)\]$/;

export function wordsOf({ message }: Notice, model: ModelFile | undefined): string {
  return messageText("stepfem", message, (path) => {
    const [, key, index] = path.match(ENTRY) ?? [];
    const row = model && key && rowOf(model, key as Key, Number(index));
    return row ? say("rowText", { row }) : path;
  });
}

function rowOf(model: ModelFile, key: Key, index: number): string | undefined {
  if (key === "loads" || key === "constraints") {
    for (const { title, rows } of [...loadLists(model), ...constraintLists(model)]) {
      const row = rows.findIndex(
        ({ entry }) => (entry.constraint ?? entry) === model[key]?.[index],
      );
      if (row >= 0) return `${title} ${row + 1}`;
    }
    return undefined;
  }
  // These tables list only what sits on a node.
  const isListed = (model[key] ?? []).slice(0, index + 1).map(({ node }) => node !== undefined);
  const { title } = key === "masses" ? masses(model) : bearings(model, key);
  return isListed[index] ? `${title} ${isListed.filter(Boolean).length}` : undefined;
}
