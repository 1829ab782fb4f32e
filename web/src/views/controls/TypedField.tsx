import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { classes } from "../tint.ts";
import { awaitCommit, cancelCommit, commitTyped } from "./typing.ts";

export interface TypedFieldProps {
  label: string;
  shown: string;
  /** Gives a message if the text cannot be used. */
  commit: (text: string) => string | undefined;
  /** What the value belongs to, if the same field can serve several parts in turn. */
  part?: string;
  look?: string;
  /** Stands in the empty field. */
  hint?: string;
  /** The owner tells of a fault itself, and hears when typing starts and when it is dropped. */
  owner?: { start: () => void; drop: () => void };
}

/** In widths of a digit, which is twice that of a point or a space. */
function widthOf(text: string): number {
  return text.length - 0.5 * (text.match(/[.,\s]/g)?.length ?? 0);
}

/** What cannot be used stays as it was typed, until it is mended or Escape drops it. */
export function TypedField(props: TypedFieldProps): JSX.Element {
  const { label, shown, part, look, hint, owner } = props;
  const field = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<{ text: string; over: string; fault?: string }>();
  const over = `${part} ${shown}`;
  const own = draft?.over === over ? draft : undefined;
  const latest = useRef(props);
  latest.current = props;
  useLayoutEffect(() => {
    const element = field.current;
    setDraft(undefined);
    return () => cancelCommit(element);
  }, [over]);
  useLayoutEffect(() => field.current?.setCustomValidity(own?.fault ?? ""), [own?.fault]);

  const commit = (text: string): void => {
    const fault = latest.current.commit(text.trim());
    setDraft(fault ? { text, over, fault } : undefined);
    field.current?.setCustomValidity(fault ?? "");
  };
  const finish = (): void => {
    commitTyped();
    if (!owner) field.current?.reportValidity();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    // The browser's own undo would bring back text that the model does not have.
    const isUndo = (event.ctrlKey || event.metaKey) && /^[zy]$/i.test(event.key);
    if (isUndo) event.preventDefault();
    if (!own || event.isComposing) return;
    if (event.key === "Enter") {
      if (own.fault) commit(own.text);
      finish();
    } else if (isUndo || event.key === "Escape") {
      event.stopPropagation();
      cancelCommit(field.current);
      setDraft(undefined);
      owner?.drop();
    }
  };
  const text = own?.text ?? shown;
  return (
    <input
      ref={field}
      class={classes("field", look)}
      style={{ "--digits": widthOf(text || (hint ?? "")) }}
      aria-label={label}
      aria-invalid={own?.fault !== undefined}
      title={own?.fault}
      size={1}
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      placeholder={hint}
      value={text}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onInput={({ currentTarget }) => {
        const { value } = currentTarget;
        setDraft({ text: value, over });
        awaitCommit(currentTarget, () => commit(value));
        owner?.start();
      }}
      onKeyDown={onKeyDown}
      onChange={finish}
      onBlur={commitTyped}
    />
  );
}
