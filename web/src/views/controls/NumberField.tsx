import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { say } from "../../text/language.ts";
import { figure, parseNumber } from "../../text/numbers.ts";

interface Props {
  name: string;
  value: number;
  change: (value: number) => void;
}

export function NumberField({ name, value, change }: Props): JSX.Element {
  // What is being typed is kept as it is, even while it is no number yet.
  const [draft, setDraft] = useState<string>();
  const commit = (field: HTMLInputElement): void => {
    const typed = parseNumber(field.value);
    if (typed === undefined) {
      field.setCustomValidity(
        say("Type a number, such as 2.5.", "Geben Sie eine Zahl ein, etwa 2,5."),
      );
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
      aria-invalid={draft !== undefined && parseNumber(draft) === undefined}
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
