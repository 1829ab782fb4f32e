// The model's title and units, and its lists as tables.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Outcome } from "../engine/engine.ts";
import { converted } from "../engine/files.ts";
import type { ModelFile } from "../engine/model.ts";
import { at } from "../lists.ts";
import { say } from "../text/language.ts";
import { degreeName } from "../text/units.ts";
import { classes } from "../views/tint.ts";
import { Cell, TextField } from "./Cell.tsx";
import { renumbered } from "./edits.ts";
import { bearings, elements, type List, nodes, sections } from "./lists.ts";
import { loadLists } from "./load-lists.ts";
import { apply, RowButtons } from "./RowButtons.tsx";
import type { Workspace } from "./workspace.ts";

const PAGE = 60;
const UNITS = { length: ["m", "cm", "mm", "ft", "in"], force: ["kN", "N", "MN", "kip", "lbf"] };

export function allLists(model: ModelFile): List[] {
  return [
    nodes(model),
    elements(model),
    sections(model),
    bearings(model, "supports"),
    bearings(model, "springs"),
    ...loadLists(model),
  ];
}

export function Tables({ workspace }: { workspace: Workspace }): JSX.Element {
  return (
    <>
      <ListTables workspace={workspace} lists={allLists(workspace.model.value)} />
      <p class="quiet">
        {say(
          "Paste nodes, members or loads from a spreadsheet anywhere on this page. Fields take 2.5, 2,5, 2.1e8 or 3*sqrt(2).",
          "Knoten, Stäbe oder Lasten aus einer Tabellenkalkulation können Sie überall auf dieser Seite einfügen. Felder verstehen 2,5, 2,1e8 oder 3*sqrt(2).",
        )}
      </p>
    </>
  );
}

export function ListTables({
  workspace,
  lists,
}: {
  workspace: Workspace;
  lists: List[];
}): JSX.Element {
  const model = workspace.model.value;
  const setTitle = (title: string): undefined =>
    void workspace.change({ ...model, title: title || undefined });
  return (
    <>
      <div class="fields">
        <span class="labelled whole">
          {say("Title", "Titel")}
          <TextField
            kind="text"
            label={say("Title", "Titel")}
            shown={model.title ?? ""}
            commit={setTitle}
          />
        </span>
        {unitChoice(workspace, "length", say("Unit of length", "Längeneinheit"))}
        {unitChoice(workspace, "force", say("Unit of force", "Krafteinheit"))}
      </div>
      {lists.map((list) => (
        <Table key={list.id} workspace={workspace} list={list} />
      ))}
    </>
  );
}

/** The model's other units stay as they are, also those that it does not name. */
function inUnit(model: ModelFile, kind: keyof typeof UNITS, unit: string): Outcome<ModelFile> {
  const wanted = { ...model.units, [kind]: unit };
  const { length, force } = wanted;
  const outcome = converted(model, length ?? "", force ?? "");
  if (outcome.status === "refused") return outcome;
  const units = { ...outcome.value.units, length, force };
  // An unnamed degree follows from the unit of length, but no temperature is converted.
  const degree = degreeName(model.units);
  if (model.units?.length && degreeName(units) !== degree) units.temperature = degree;
  return { ...outcome, value: { ...outcome.value, units } };
}

function unitChoice(workspace: Workspace, kind: keyof typeof UNITS, label: string): JSX.Element {
  const model = workspace.model.value;
  const own = model.units?.[kind] ?? "";
  const choose = (unit: string): void => {
    const outcome = inUnit(model, kind, unit);
    if (outcome.status === "refused") workspace.notice.value = outcome.notice;
    else workspace.change(outcome.value);
    workspace.camera.value = undefined;
  };
  return (
    <label class="labelled">
      {label}
      <select class="field" value={own} onChange={(event) => choose(event.currentTarget.value)}>
        {[...new Set([...UNITS[kind], own])].map((unit) => (
          <option key={unit}>{unit}</option>
        ))}
      </select>
    </label>
  );
}

function Table({ workspace, list }: { workspace: Workspace; list: List }): JSX.Element {
  const { id, title, columns, rows } = list;
  const [shown, setShown] = useState(PAGE);
  const kind = id === "nodes" ? "node" : id === "elements" ? "element" : undefined;
  const selected = kind ? workspace.selection.value[`${kind}s`] : [];
  const select = (own: string): void => {
    if (kind) workspace.selection.value = { nodes: [], elements: [], [`${kind}s`]: [own] };
  };
  const isInOrder = rows.every(({ entry }, index) => entry.id === index + 1);
  return (
    <section class="list" data-pasted={list.pasted}>
      <div class="list-head">
        <h3>{title}</h3>
        {kind && !isInOrder && (
          <button
            type="button"
            class="link"
            onClick={() => apply(workspace, renumbered(workspace.model.value, kind))}
          >
            {say("Number in this order", "So durchnummerieren")}
          </button>
        )}
        <button
          type="button"
          class="button square"
          aria-label={`${title}: ${say("add", "hinzufügen")}`}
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
                    {name} {unit && <small>in {unit}</small>}
                  </th>
                ))}
                <td />
              </tr>
            </thead>
            <tbody>
              {rows.slice(0, shown).map((row, index) => {
                const own = String(at(columns, 0).get(row.entry));
                const name = kind ? `${at(columns, 0).name} ${own}` : `${title} ${index + 1}`;
                return (
                  <tr
                    key={index}
                    class={classes(selected.includes(own) && "chosen")}
                    onFocusIn={() => select(own)}
                  >
                    {columns.map((column) => (
                      <td key={column.name}>
                        <Cell
                          workspace={workspace}
                          column={column}
                          row={row}
                          label={`${name}, ${column.name}`}
                        />
                      </td>
                    ))}
                    <td>
                      <RowButtons workspace={workspace} row={row} name={name} />
                    </td>
                  </tr>
                );
              })}
            </tbody>
          </table>
        </div>
      )}
      {rows.length > shown && (
        <button type="button" class="link" onClick={() => setShown(shown + 4 * PAGE)}>
          {say(`Show more of the ${rows.length} rows`, `Mehr der ${rows.length} Zeilen zeigen`)}
        </button>
      )}
      {id === "nodes" && rows.length > 1 && (
        <p class="quiet">
          {say(
            "Their order here is the order of the rows of K.",
            "Ihre Reihenfolge hier ist die Reihenfolge der Zeilen von K.",
          )}
        </p>
      )}
    </section>
  );
}
