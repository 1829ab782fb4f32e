// What a pasted or opened table has done to the model, in words.

import { say, series } from "../../text/language.ts";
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
  if (keys.length > MOST_NAMED) return say(`${keys.length} rows`, `${keys.length} Zeilen`);
  const rows = keys.length > 1 ? say("rows", "Zeilen") : say("row", "Zeile");
  return `${isNumbered ? say("no.", "Nr.") : rows} ${series(keys)}`;
}

/** Of the same tables, before and after. */
export function differences(before: List[], after: List[]): string {
  const sentences = after.flatMap((list, index) => {
    const [old, next] = [valuesOf(before[index] ?? list), valuesOf(list)];
    const keys = [...next.keys()];
    const kinds: [string[], string, string][] = [
      [keys.filter((key) => old.has(key) && old.get(key) !== next.get(key)), "replaced", "ersetzt"],
      [keys.filter((key) => !old.has(key)), "added", "hinzugefügt"],
      [[...old.keys()].filter((key) => !next.has(key)), "removed", "entfernt"],
    ];
    const clauses = kinds.flatMap(([own, english, german]) =>
      own.length ? say(`${english} ${named(own, list)}`, `${named(own, list)} ${german}`) : [],
    );
    return clauses.length ? `${list.title}: ${clauses.join("; ")}.` : [];
  });
  return (
    sentences.join(" ") ||
    say("The model has these values already.", "Das Modell hat diese Werte schon.")
  );
}
