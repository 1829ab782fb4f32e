// One field of a table or of the inspector.

import "./Cell.css";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { say } from "../../text/messages.ts";
import { TypedField, type TypedFieldProps } from "../../views/controls/TypedField.tsx";
import { classes } from "../../views/tint.ts";
import { attempt } from "./attempt.ts";
import { type Column, shownIn, valueFor } from "./columns.ts";
import type { Row } from "./lists.ts";
import { pasteIntoRow } from "./pasting.ts";
import type { Note, Workspace } from "./workspace.ts";

/** How the cells of one row change it. */
export interface Setter {
  workspace: Workspace;
  row: Row;
  /** Tells the row from any other that its cells may show later. */
  part: string;
  /** Gives a message if the value cannot be used. */
  set: (column: Column, value: unknown) => string | undefined;
  drop: (column: Column) => void;
}

/** A refused value waits and is tried with the next, since a corner may fit once its partner has moved. */
export function useSetter(workspace: Workspace, row: Row, part: string): Setter {
  const waiting = useRef<{ column: Column; value: unknown; over: string }[]>([]);
  const over = (column: Column): string => `${part} ${shownIn(column, row.entry)}`;
  const drop = ({ name }: Column): void => {
    waiting.current = waiting.current.filter((own) => own.column.name !== name);
  };
  const tried = (changes: { column: Column; value: unknown }[]): string | undefined =>
    attempt(
      workspace,
      row.update(changes.reduce((entry, own) => own.column.set(entry, own.value), row.entry)),
    );
  const set = (column: Column, value: unknown): string | undefined => {
    drop(column);
    const own = { column, value, over: over(column) };
    const others = waiting.current.filter((other) => other.over === over(other.column));
    const isDone = others.length > 0 && !tried([...others, own]);
    const fault = isDone ? undefined : tried([own]);
    waiting.current = isDone ? [] : fault && column.kind === "number" ? [...others, own] : others;
    return fault;
  };
  return { workspace, row, part, set, drop };
}

interface Props {
  setter: Setter;
  column: Column;
  /** For screen readers. */
  label: string;
}

export function Cell({ setter, column, label }: Props): JSX.Element {
  const { workspace, row, part } = setter;
  const value = column.get(row.entry);
  /** A refused choice goes back to the one that the model has. */
  const choose = (next: unknown, restore: () => void): void => {
    const fault = setter.set(column, next);
    if (fault) workspace.tell(fault);
    if (fault || workspace.model.peek() === model) restore();
  };
  const model = workspace.model.peek();
  const tick = (isTicked: boolean, next: unknown): JSX.Element => (
    <input
      type="checkbox"
      aria-label={label}
      checked={isTicked}
      onChange={({ currentTarget }) =>
        choose(next, () => {
          currentTarget.checked = isTicked;
        })
      }
    />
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
        onChange={({ currentTarget }) =>
          choose(currentTarget.value, () => {
            currentTarget.value = String(value);
          })
        }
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
    setter.drop(column);
    const read = valueFor(column, { text });
    return typeof read === "string" ? read : setter.set(column, read.value);
  };
  const shown = shownIn(column, row.entry);
  const field = { workspace, part, shown, commit, drop: () => setter.drop(column) };
  if (column.kind !== "held")
    return <TextField {...field} look={column.kind} label={label} hint={column.hint} />;
  return (
    <span class="held">
      {tick(value !== undefined, value === undefined ? 0 : undefined)}
      <TextField
        {...field}
        label={say("valueOfField", { label })}
        hint={column.hint ?? say("free")}
      />
    </span>
  );
}

type FieldProps = Omit<TypedFieldProps, "owner"> & { workspace: Workspace; drop?: () => void };

/** A refusal goes to the notice, which is still there when the field has gone. */
export function TextField({ workspace, commit, drop, ...props }: FieldProps): JSX.Element {
  const forgetRefusal = (): void => {
    const { kind, part = props.part } = workspace.notice.peek() ?? {};
    if (kind === "refused value" && part === props.part) workspace.notice.value = undefined;
  };
  // Once its text has left the screen, any value that is taken ends the refusal.
  const told = useRef<Note | undefined>(undefined);
  useLayoutEffect(
    () => () => {
      if (told.current) told.current.part = undefined;
    },
    [props.part, props.shown],
  );
  const tell = (text: string): string | undefined => {
    const fault = commit(text);
    const quoted = text.slice(0, 40);
    const lead =
      !text || fault?.includes(`"${quoted}`)
        ? say("wasNotChanged", { label: props.label })
        : say("wasNotTakenFor", { quoted, label: props.label });
    if (fault) {
      const words = `${lead} ${fault}`;
      told.current = { words: () => words, kind: "refused value", part: props.part };
      workspace.notice.value = told.current;
    } else forgetRefusal();
    return fault;
  };
  const owner = {
    // A reload may follow before the commit, and must find the model by its id.
    start: () => workspace.id ?? workspace.keep(),
    drop() {
      forgetRefusal();
      drop?.();
    },
  };
  return <TypedField {...props} commit={tell} owner={owner} />;
}

interface FieldsProps {
  workspace: Workspace;
  row: Row;
  columns: Column[];
  part: string;
  /** Tells its fields from others of the same name. */
  owner?: string;
}

/** One row as a form. */
export function Fields({ workspace, row, columns, part, owner }: FieldsProps): JSX.Element {
  const setter = useSetter(workspace, row, part);
  return (
    <div class="fields">
      {columns.map((column, index) => (
        <span
          key={column.name}
          class={classes("labelled", column.isWide && "wide")}
          onPaste={(event) => pasteIntoRow(workspace, event, row, columns.slice(index))}
        >
          <span>
            {column.name} {column.unit && <small>{say("inUnit", { unit: column.unit })}</small>}
          </span>
          <Cell
            setter={setter}
            column={column}
            label={owner ? `${owner}, ${column.name}` : column.name}
          />
        </span>
      ))}
    </div>
  );
}
