import type { ComponentChildren, JSX } from "preact";
import { elapsed } from "../motion/clock.ts";
import type { MathSymbol } from "../text/symbol.ts";
import { Arrow, Label } from "./structure/marks.tsx";
import type { Vector } from "./structure/vector.ts";

/** A figure's coordinates have this many units per em, and their origin in the middle. */
export const EM = 16;

interface Props {
  label: string;
  /** In em. */
  width: number;
  height: number;
  draw: (time: number) => ComponentChildren;
}

/** A sketch on the board, which scales with the type around it. */
export function Figure({ label, width, height, draw }: Props): JSX.Element {
  const box = [-width / 2, -height / 2, width, height].map((length) => length * EM).join(" ");
  return (
    <svg
      class="drawing figure"
      role="img"
      aria-label={label}
      viewBox={box}
      style={{ width: `${width}em` }}
    >
      {draw(elapsed.value)}
    </svg>
  );
}

/** What changes with the clock, kept apart so that nothing else is redrawn with it. */
export function Timed({ draw }: { draw: (time: number) => ComponentChildren }): JSX.Element {
  return <>{draw(elapsed.value)}</>;
}

export function Joint({ at, id }: { at: Vector; id?: string }): JSX.Element {
  return (
    <g class="node" transform={`translate(${at.x} ${at.y})`}>
      <circle class="disc" r={(id ? 0.75 : 0.35) * EM} stroke-width={1.8} />
      <text y={0.3 * EM} font-size={Math.min(0.85, 1.6 / (id?.length ?? 1)) * EM}>
        {id}
      </text>
    </g>
  );
}

interface NamedArrowProps {
  from: Vector;
  to: Vector;
  labelAt: Vector;
  symbol?: MathSymbol;
  text?: string;
  tint?: string;
  opacity?: number;
}

export function NamedArrow({
  from,
  to,
  labelAt,
  symbol,
  text,
  tint,
  opacity,
}: NamedArrowProps): JSX.Element {
  return (
    <g class={tint} opacity={opacity}>
      <Arrow from={from} to={to} em={0.9 * EM} />
      <Label at={labelAt} em={0.95 * EM} symbol={symbol} text={text} />
    </g>
  );
}
