// Lines on a board.

import "./layout.css";
import type { ComponentChildren, JSX } from "preact";
import { appear } from "../motion/cues.ts";
import { Formula, type Tex } from "../text/formula.tsx";
import { classes } from "./tint.ts";

interface Props {
  /** When it enters, in seconds. */
  at?: number;
  children: ComponentChildren;
}

function timed(name: string, { at, children }: Props): JSX.Element {
  return (
    <div class={name} {...(at === undefined ? {} : appear(at))}>
      {children}
    </div>
  );
}

/** The parts of an equation, which stay on one line. */
export function Line(props: Props & { isSystem?: boolean; isTall?: boolean }): JSX.Element {
  return timed(classes("line", props.isSystem && "system", props.isTall && "tall"), props);
}

/** Things side by side, which a phone may stack. */
export function Row(props: Props & { isTop?: boolean; isTight?: boolean }): JSX.Element {
  return timed(classes("row", props.isTop && "top", props.isTight && "tight"), props);
}

export function Stack(props: Props & { isLeft?: boolean }): JSX.Element {
  return timed(classes("stack", props.isLeft && "left"), props);
}

export function Note(props: Props): JSX.Element {
  return timed("note", props);
}

export function MathLine({ of, at }: { of: Tex; at?: number }): JSX.Element {
  return timed("line", { at, children: <Formula of={of} /> });
}

export function Operator({ children }: { children: string }): JSX.Element {
  return <span class="operator">{children}</span>;
}
