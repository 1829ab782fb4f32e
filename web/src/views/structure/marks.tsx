// Arrows and labels, in screen coordinates.

import type { JSX } from "preact";
import { at, range } from "../../lists.ts";
import { italic, type MathSymbol } from "../../text/symbol.ts";
import {
  across,
  along,
  between,
  degreesOf,
  heading,
  lengthOf,
  path,
  unit,
  type Vector,
} from "./vector.ts";

export function Arrow({ from, to, em }: { from: Vector; to: Vector; em: number }): JSX.Element {
  const way = unit(between(from, to));
  const head = Math.min(0.75 * em, lengthOf(between(from, to)));
  const neck = along(to, way, -head);
  const barbs = [0.42, -0.42].map((side) => along(neck, across(way), side * head));
  return (
    <>
      <path class="shaft" d={path(from, along(neck, way, 1))} stroke-width={0.14 * em} />
      <path class="head" d={`${path(to, ...barbs)}z`} />
    </>
  );
}

/** An arc about `centre` whose middle is at `middle`. `turn` is 1 for anticlockwise. */
export function arc(centre: Vector, middle: Vector, turn: number): Vector[] {
  const arm = between(centre, middle);
  return range(13).map((i) =>
    along(centre, heading(degreesOf(arm) - turn * 13 * (i - 6)), lengthOf(arm)),
  );
}

export function ArcArrow({ points, em }: { points: Vector[]; em: number }): JSX.Element {
  const [neck, tip] = [at(points, -4), at(points, -1)];
  return (
    <>
      <path class="shaft" d={path(...points.slice(0, -3))} stroke-width={0.14 * em} />
      <Arrow from={neck} to={tip} em={em} />
    </>
  );
}

export interface Wording {
  symbol?: MathSymbol;
  text?: string;
}

/** Half the width and height that a label will need. */
export function extent({ symbol, text = "" }: Wording, em: number): Vector {
  const index = `${symbol?.axis ?? ""}${symbol?.index ?? ""}${symbol?.isTurned ? "′" : ""}`;
  const symbolWidth = symbol
    ? 0.8 * symbol.letter.length + 0.48 * index.length + (text ? 1.2 : 0)
    : 0;
  const lines = text.split("\n");
  const longest = Math.max(...lines.map((line) => line.length));
  return { x: ((symbolWidth + 0.6 * longest) * em) / 2, y: 0.62 * em * lines.length };
}

interface LabelProps extends Wording {
  at: Vector;
  em: number;
  origin?: string;
}

export function Label({ at, em, symbol, text, origin }: LabelProps): JSX.Element {
  const drop = symbol?.index || symbol?.axis ? 0.25 * em : 0;
  const [first, ...others] = text?.split("\n") ?? [];
  const top = at.y + (0.34 - 0.6 * others.length) * em - drop / 2;
  return (
    <text class="label" x={at.x} y={top} font-size={em} data-origin={origin}>
      {symbol && (
        <>
          <tspan class="letter">
            {italic(symbol.letter)}
            {symbol.isTurned && "′"}
          </tspan>
          <tspan class="index" dy={drop} font-size={0.72 * em}>
            {italic(symbol.axis ?? "")}
            {symbol.index}
          </tspan>
        </>
      )}
      {first && <tspan dy={-drop}>{symbol ? ` = ${first}` : first}</tspan>}
      {others.map((line) => (
        <tspan key={line} x={at.x} dy={1.2 * em}>
          {line}
        </tspan>
      ))}
    </text>
  );
}
