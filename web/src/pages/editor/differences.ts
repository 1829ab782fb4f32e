// What a pasted or opened table has done to the model, in words.

import { say, series } from "../../text/messages.ts";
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

function named(keys: string[], { isNumbered }: List): string {
  if (keys.length > MOST_NAMED) return say("countRows", { count: keys.length });
  const rows = keys.length > 1 ? say("rows") : say("row");
  return `${isNumbered ? say("no") : rows} ${series(keys)}`;
}

/** Of the same tables, before and after. */
export function differences(before: List[], after: List[]): string {
  const sentences = after.flatMap((list, index) => {
    const [old, next] = [valuesOf(before[index] ?? list), valuesOf(list)];
    const keys = [...next.keys()];
    const clause = (own: string[], words: (rows: string) => string): string[] =>
      own.length ? [words(named(own, list))] : [];
    const clauses = [
      ...clause(
        keys.filter((key) => old.has(key) && old.get(key) !== next.get(key)),
        (rows) => say("replacedRows", { rows }),
      ),
      ...clause(
        keys.filter((key) => !old.has(key)),
        (rows) => say("addedRows", { rows }),
      ),
      ...clause(
        [...old.keys()].filter((key) => !next.has(key)),
        (rows) => say("removedRows", { rows }),
      ),
    ];
    return clauses.length ? `${list.title}: ${clauses.join("; ")}.` : [];
  });
  return sentences.join(" ") || say("modelHasTheseValues");
}
