// One field of a table or of the inspector.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { readModel } from "../engine/files.ts";
import type { ModelFile } from "../engine/model.ts";
import { say } from "../text/language.ts";
import { typedNumber } from "../views/controls/typed.ts";
import type { Column } from "./columns.ts";
import type { Row } from "./lists.ts";
import type { Workspace } from "./workspace.ts";

/** Makes the change if the result is a readable model, and otherwise says why not. */
export function attempt(workspace: Workspace, next: ModelFile | string): string | undefined {
  if (typeof next === "string") return next;
  const outcome = readModel(JSON.stringify(next));
  if (outcome.status === "refused") return say(outcome.notice.en, outcome.notice.de);
  workspace.change(next);
  return undefined;
}

/** As it can be typed again. */
function written(value: unknown): string {
  if (typeof value !== "number") return String(value ?? "");
  const short = Number(value.toPrecision(8));
  const isPlain = short === 0 || (Math.abs(short) >= 1e-3 && Math.abs(short) < 1e6);
  return (isPlain ? String(short) : short.toExponential().replace("e+", "e")).replace(
    ".",
    say(".", ","),
  );
}

interface Props {
  workspace: Workspace;
  column: Column;
  row: Row;
  /** For screen readers. */
  label: string;
}

export function Cell({ workspace, column, row, label }: Props): JSX.Element {
  const value = column.get(row.entry);
  const set = (next: unknown): string | undefined =>
    attempt(workspace, row.update(column.set(row.entry, next)));
  const tick = (isTicked: boolean, next: unknown): JSX.Element => (
    <input type="checkbox" aria-label={label} checked={isTicked} onChange={() => set(next)} />
  );
  if (column.kind === "flag") return tick(Boolean(value), !value);
  if (column.kind === "choice") {
    const { options = [] } = column;
    const all = options.some(([own]) => own === value)
      ? options
      : [...options, [String(value), String(value)]];
    return (
      <select
        class="field"
        aria-label={label}
        value={String(value)}
        onChange={(event) => set(event.currentTarget.value)}
      >
        {all.map(([own, name]) => (
          <option key={own} value={own}>
            {name}
          </option>
        ))}
      </select>
    );
  }
  const commit = (text: string): string | undefined => {
    if (text === "")
      return column.kind === "id"
        ? say("Give a number or a name.", "Geben Sie eine Nummer oder einen Namen an.")
        : set(undefined);
    if (column.kind === "text") return set(text);
    if (column.kind === "id") return set(/^(0|-?[1-9]\d{0,14})$/.test(text) ? Number(text) : text);
    const typed = typedNumber(text);
    return typeof typed === "string" ? typed : set(typed);
  };
  const shown = column.kind === "id" ? String(value ?? "") : written(value);
  if (column.kind !== "held")
    return (
      <TextField
        kind={column.kind}
        label={label}
        shown={shown}
        hint={column.hint}
        commit={commit}
      />
    );
  return (
    <span class="held">
      {tick(value !== undefined, value === undefined ? 0 : undefined)}
      <TextField
        kind="number"
        label={`${label}, ${say("value", "Wert")}`}
        shown={shown}
        hint={say("free", "frei")}
        commit={commit}
      />
    </span>
  );
}

interface FieldProps {
  kind: string;
  label: string;
  shown: string;
  hint?: string;
  /** Gives a message if the text cannot be used. */
  commit: (text: string) => string | undefined;
}

/** What cannot be used stays as it was typed, until it is mended or Escape drops it. */
export function TextField({ kind, label, shown, hint, commit }: FieldProps): JSX.Element {
  const [draft, setDraft] = useState<{ text: string; over: string; fault?: string }>();
  const own = draft?.over === shown ? draft : undefined;
  return (
    <input
      class={`field ${kind}`}
      aria-label={label}
      aria-invalid={own?.fault !== undefined}
      title={own?.fault}
      autocomplete="off"
      spellcheck={false}
      placeholder={hint}
      value={own?.text ?? shown}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onInput={({ currentTarget }) => {
        currentTarget.setCustomValidity("");
        setDraft({ text: currentTarget.value, over: shown });
      }}
      onKeyDown={({ key, currentTarget }) => {
        if (key !== "Escape") return;
        currentTarget.setCustomValidity("");
        setDraft(undefined);
      }}
      onChange={({ currentTarget }) => {
        const fault = commit(currentTarget.value.trim());
        setDraft(fault ? { text: currentTarget.value, over: shown, fault } : undefined);
        currentTarget.setCustomValidity(fault ?? "");
        if (fault) currentTarget.reportValidity();
      }}
    />
  );
}

/** One row as a form. `owner` tells its fields from others of the same name. */
export function Fields({
  columns,
  owner,
  ...props
}: Pick<Props, "workspace" | "row"> & { columns: Column[]; owner?: string }): JSX.Element {
  return (
    <div class="fields">
      {columns.map((column) => (
        <span key={column.name} class="labelled">
          <span>
            {column.name} {column.unit && <small>in {column.unit}</small>}
          </span>
          <Cell
            {...props}
            column={column}
            label={owner ? `${owner}, ${column.name}` : column.name}
          />
        </span>
      ))}
    </div>
  );
}
