import type { JSX } from "preact";
import { figure } from "../../text/numbers.ts";
import { TypedField } from "./TypedField.tsx";
import { typedNumber } from "./typed.ts";

interface Props {
  name: string;
  value: number;
  change: (value: number) => void;
}

export function NumberField({ name, value, change }: Props): JSX.Element {
  const commit = (text: string): string | undefined => {
    const typed = typedNumber(text);
    if (typeof typed === "string") return typed;
    change(typed);
    return undefined;
  };
  return <TypedField label={name} part={name} shown={figure(value, 6)} commit={commit} />;
}
