import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { figure } from "../../text/numbers.ts";
import { typedNumber } from "./typed.ts";

interface Props {
  name: string;
  value: number;
  change: (value: number) => void;
}

export function NumberField({ name, value, change }: Props): JSX.Element {
  // What is being typed is kept as it is, even while it is no number yet.
  const [draft, setDraft] = useState<string>();
  const commit = (field: HTMLInputElement): void => {
    const typed = typedNumber(field.value);
    if (typeof typed === "string") {
      field.setCustomValidity(typed);
      field.reportValidity();
      return;
    }
    setDraft(undefined);
    change(typed);
  };
  return (
    <input
      class="field"
      aria-label={name}
      aria-invalid={draft !== undefined && typeof typedNumber(draft) === "string"}
      autocomplete="off"
      value={draft ?? figure(value, 6)}
      onInput={({ currentTarget }) => {
        currentTarget.setCustomValidity("");
        setDraft(currentTarget.value);
      }}
      onChange={({ currentTarget }) => commit(currentTarget)}
    />
  );
}
