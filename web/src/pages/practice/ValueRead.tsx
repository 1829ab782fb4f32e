import "./ValueRead.css";
import type { JSX } from "preact";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { typedNumber } from "../../views/controls/typed.ts";

const PLAIN_NUMBER = /^\s*[-−+]?\d*[.,]?\d*\s*$/;

/** A field keeps an expression as it was typed, so this says which value it stands for. */
export function ValueRead({ text }: { text: string }): JSX.Element | null {
  const value = PLAIN_NUMBER.test(text) ? undefined : typedNumber(text);
  if (value === undefined) return null;
  // Half an expression is no fault yet. The check says why an entry cannot be read.
  const typed = text.trim();
  const reading =
    typeof value === "number"
      ? say("isReadAs", { typed, value: figure(value, 5) })
      : say("cannotBeReadYet", { typed });
  return <output class="value-read quiet">{reading}</output>;
}
