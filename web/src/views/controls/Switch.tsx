import "./Switch.css";
import type { ComponentChildren, JSX } from "preact";

interface Props<T> {
  label: string;
  options: { value: T; content: ComponentChildren; name?: string }[];
  chosen: T;
  choose: (value: T) => void;
}

export function Switch<T>({ label, options, chosen, choose }: Props<T>): JSX.Element {
  return (
    <fieldset class="switch" aria-label={label}>
      {options.map(({ value, content, name }) => (
        <button
          key={value}
          type="button"
          title={name}
          aria-pressed={value === chosen}
          onClick={() => choose(value)}
        >
          {content}
          {name && <span class="unseen">: {name}</span>}
        </button>
      ))}
    </fieldset>
  );
}
