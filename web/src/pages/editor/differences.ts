// What a pasted or opened table has done to the model, in words.

import { say, series, type Value } from "../../text/messages.ts";
import type { List } from "./lists.ts";

const MOST_NAMED = 8;

/** Each row's values, by its id or else by its place in the table. */
function valuesOf({ rows, columns, isNumbered }: List): Map<string, string> {
  return new Map(
    rows.map(({ entry }, index) => [
      String(isNumbered ? entry.id : index + 1),
      JSON.stringify(
        columns.map(({ get, kind }) => (kind === "held" ? get(entry) : get(entry) || 0)),
      ),
    ]),
  );
}

/** The values by which a message names some rows of a table. */
function named(keys: string[], { isNumbered }: List): Record<string, Value> {
  const by = keys.length > MOST_NAMED ? "count" : isNumbered ? "id" : "position";
  return { by, count: keys.length, rows: series(keys) };
}

/** Of the same tables, before and after. */
export function differences(before: List[], after: List[]): string {
  const sentences = after.flatMap((list, index) => {
    const [old, next] = [valuesOf(before[index] ?? list), valuesOf(list)];
    const keys = [...next.keys()];
    const replaced = keys.filter((key) => old.has(key) && old.get(key) !== next.get(key));
    const added = keys.filter((key) => !old.has(key));
    const removed = [...old.keys()].filter((key) => !next.has(key));
    const changes = [
      replaced.length > 0 && say("pasted.replaced", named(replaced, list)),
      added.length > 0 && say("pasted.added", named(added, list)),
      removed.length > 0 && say("pasted.removed", named(removed, list)),
    ].filter(Boolean);
    return changes.length ? `${list.title}: ${changes.join(" ")}` : [];
  });
  return sentences.join(" ") || say("modelHasTheseValues");
}
