// One list of the model, as a table of fields.

import "./Table.css";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { at } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { classes } from "../../views/tint.ts";
import { apply } from "./attempt.ts";
import { Cell, useSetter } from "./Cell.tsx";
import { renumbered } from "./edits.ts";
import type { List } from "./lists.ts";
import { type ListOf, pasteIntoList } from "./pasting.ts";
import { RowButtons } from "./RowButtons.tsx";
import type { Workspace } from "./workspace.ts";

const PAGE = 60;

interface Props {
  workspace: Workspace;
  list: List;
  listOf: ListOf;
}

function kindOf({ id }: List): "node" | "element" | undefined {
  return id === "nodes" ? "node" : id === "elements" ? "element" : undefined;
}

/** JavaScript puts keys like "200" first, which would move a renamed row from under the cursor. */
function useSteadyOrder(): (list: List) => List {
  const names = useRef<unknown[]>([]);
  return (list) => {
    if (!list.isNamed) return list;
    const byName = new Map(list.rows.map((row) => [row.entry.name, row]));
    const fresh = list.rows.filter(({ entry }) => !names.current.includes(entry.name));
    const placed = names.current.flatMap((name) => byName.get(name) ?? fresh.shift() ?? []);
    const rows = [...placed, ...fresh];
    names.current = rows.map(({ entry }) => entry.name);
    return { ...list, rows };
  };
}

export function Table({ workspace, ...given }: Props): JSX.Element {
  const steady = useSteadyOrder();
  const list = steady(given.list);
  const listOf: ListOf = (model) => steady(given.listOf(model));
  const { id, title, columns, rows } = list;
  const [shown, setShown] = useState(PAGE);
  const kind = kindOf(list);
  const notes = [...new Set(rows.flatMap(({ entry }) => list.note?.(entry) ?? []))];
  const isInOrder = rows.every(({ entry }, index) => entry.id === index + 1);
  return (
    // A click anywhere in it aims a paste below its last row.
    <section
      class="list"
      tabIndex={-1}
      onPaste={(event) => pasteIntoList(workspace, event, listOf, { column: 0 })}
    >
      <div class="list-head">
        <h3>{title}</h3>
        {kind && !isInOrder && (
          <button
            type="button"
            class="link"
            onClick={() => apply(workspace, renumbered(workspace.model.value, kind))}
          >
            {say("numberInThisOrder")}
          </button>
        )}
        <button
          type="button"
          class="button square"
          aria-label={say("addRow", { table: title })}
          onClick={() => apply(workspace, list.add())}
        >
          +
        </button>
      </div>
      {rows.length > 0 && (
        <div class="scroller">
          <table aria-label={title}>
            <thead>
              <tr>
                {columns.map(({ name, unit }) => (
                  <th key={name} scope="col">
                    {name} {unit && <small>{say("inUnit", { unit })}</small>}
                  </th>
                ))}
                <td />
              </tr>
            </thead>
            <tbody>
              {rows.slice(0, shown).map((_, index) => (
                <TableRow key={index} {...{ workspace, list, listOf, index }} />
              ))}
            </tbody>
          </table>
        </div>
      )}
      {rows.length > shown && (
        <button type="button" class="link" onClick={() => setShown(shown + 4 * PAGE)}>
          {say("showMoreRows", { count: rows.length })}
        </button>
      )}
      {notes.map((note) => (
        <p key={note} class="quiet">
          {note}
        </p>
      ))}
      {id === "nodes" && rows.length > 1 && <p class="quiet">{say("theirOrderHereOrder")}</p>}
    </section>
  );
}

function TableRow({ workspace, list, listOf, index }: Props & { index: number }): JSX.Element {
  const { title, columns, rows } = list;
  const [row, kind] = [at(rows, index), kindOf(list)];
  const own = String(at(columns, 0).get(row.entry));
  const name = kind ? say("partTitle", { kind, id: own }) : `${title} ${index + 1}`;
  const setter = useSetter(workspace, row, kind ? name : `${name}/${rows.length}`);
  const select = (): void => {
    if (kind) workspace.selection.value = { nodes: [], elements: [], [`${kind}s`]: [own] };
  };
  const isSelected = kind && workspace.selection.value[`${kind}s`].includes(own);
  return (
    <tr class={classes(isSelected && "chosen")} onFocusIn={select}>
      {columns.map((column, place) => (
        <td
          key={column.name}
          class={classes(column.isWide && "wide")}
          onPaste={(event) =>
            pasteIntoList(workspace, event, listOf, { row: index, column: place })
          }
        >
          <Cell setter={setter} column={column} label={`${name}, ${column.name}`} />
        </td>
      ))}
      <td>
        <RowButtons workspace={workspace} row={row} name={name} />
      </td>
    </tr>
  );
}
