// A table of fields that behaves like a small spreadsheet.

import "./Grid.css";
import type { ComponentChildren, JSX, TargetedKeyboardEvent } from "preact";
import { useRef } from "preact/hooks";
import { pointed } from "../../views/highlight.ts";
import { classes } from "../../views/tint.ts";
import type { Block, Field } from "./fields.ts";
import { pastedRows, placed } from "./paste.ts";

/** What the fields hold, and where changes go. */
export interface Desk {
  text: (key: string) => string;
  isWrong: (key: string) => boolean;
  isMirrored: boolean;
  /** Not given while the solution is shown. */
  write?: (pairs: [Field, string][]) => void;
  refusePaste: () => void;
}

interface Props {
  block: Block;
  desk: Desk;
  /** The cells of the head row. */
  heads?: ComponentChildren;
  rowHead?: (row: number) => ComponentChildren;
  /** Stands after the fields of a row. */
  rowEnd?: (row: number) => ComponentChildren;
}

const MOVES: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

export function Grid({ block, desk, heads, rowHead, rowEnd }: Props): JSX.Element {
  const body = useRef<HTMLTableSectionElement>(null);

  const move = (
    event: TargetedKeyboardEvent<HTMLInputElement>,
    row: number,
    column: number,
  ): void => {
    const [down, right] = MOVES[event.key] ?? [];
    if (down === undefined || right === undefined || event.shiftKey || event.altKey) return;
    // Sideways, the caret first goes to the end of the text.
    const { selectionStart, selectionEnd, value } = event.currentTarget;
    if ((right < 0 && selectionStart !== 0) || (right > 0 && selectionEnd !== value.length)) return;
    const next = body.current?.rows[row + down]?.querySelectorAll("input")[column + right];
    if (!next) return;
    event.preventDefault();
    next.focus();
    next.select();
  };

  const paste = (event: ClipboardEvent, row: number, column: number): void => {
    const pasted = pastedRows(event.clipboardData?.getData("text/plain") ?? "", block.rows);
    if (!pasted) return;
    event.preventDefault();
    const pairs = placed(pasted, block.rows, row, column);
    if (pairs) desk.write?.(pairs);
    else desk.refusePaste();
  };

  const input = (field: Field, row: number, column: number): JSX.Element => {
    const isEcho = desk.isMirrored && field.isBelowDiagonal;
    return (
      <input
        class={classes("entry", isEcho && "echo")}
        aria-label={field.name}
        aria-invalid={desk.isWrong(field.key)}
        value={desk.text(field.key)}
        style={{ "--length": desk.text(field.key).length }}
        placeholder={block.look === "matrix" || block.look === "vector" ? "0" : undefined}
        readOnly={!desk.write}
        tabIndex={isEcho ? -1 : undefined}
        inputMode={block.look === "incidence" ? "numeric" : "decimal"}
        autocomplete="off"
        spellcheck={false}
        onInput={(event) => desk.write?.([[field, event.currentTarget.value]])}
        onKeyDown={(event) => move(event, row, column)}
        onPaste={(event) => paste(event, row, column)}
        onFocus={() => {
          pointed.value = block.look === "incidence" ? { element: row } : undefined;
        }}
        onBlur={() => {
          pointed.value = undefined;
        }}
      />
    );
  };

  return (
    <table
      class={`entries as-${block.look}`}
      aria-label={block.label}
      style={{ "--columns": block.rows[0]?.length }}
    >
      {heads && (
        <thead>
          <tr>{heads}</tr>
        </thead>
      )}
      <tbody ref={body}>
        {block.rows.map((fields, row) => (
          <tr key={fields[0]?.key}>
            {rowHead && <th scope="row">{rowHead(row)}</th>}
            {fields.map((field, column) => (
              <td key={field.key} class="slot">
                {input(field, row, column)}
              </td>
            ))}
            {rowEnd && <td class="after">{rowEnd(row)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Signs that a phone's number pad lacks. They go into the answer's field that has the focus. */
export function ExtraKeys({ label }: { label: string }): JSX.Element {
  const insert = (sign: string): void => {
    const field = document.activeElement;
    if (!(field instanceof HTMLInputElement) || !field.matches(".answer :read-write")) return;
    field.setRangeText(sign, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
    field.dispatchEvent(new Event("input", { bubbles: true }));
  };
  return (
    <fieldset class="extra-keys" aria-label={label}>
      {["−", "+", "·", "/", "(", ")", "√", "·10^"].map((sign) => (
        <button
          key={sign}
          type="button"
          class="button"
          tabIndex={-1}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => insert(sign)}
        >
          {sign}
        </button>
      ))}
    </fieldset>
  );
}
