import "./Legend.css";
import type { JSX } from "preact";
import { at } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import type { MathSymbol } from "../../text/symbol.ts";
import { extent, Label } from "../structure/marks.tsx";
import type { Vector } from "../structure/vector.ts";
import { isDark } from "../theme.ts";
import { type Bands, coloursOf, limitsOf } from "./bands.ts";

/** In em. */
export const LEGEND_HEIGHT = 2.1;

interface Props {
  bands: Bands;
  symbol?: MathSymbol;
  /** The middle of its upper edge. */
  top: Vector;
  room: number;
  em: number;
}

export function Legend({ bands, symbol, top, room, em }: Props): JSX.Element {
  const isConstant = !Number.isInteger(bands.first);
  const limits = isConstant ? [(bands.first + 0.5) * bands.step] : limitsOf(bands);
  const texts = limits.map((limit) => figure(limit));
  const needed = Math.max(...texts.map((text) => 2 * extent({ text }, 0.8 * em).x)) + 0.4 * em;
  const lead = symbol ? 2 * extent({ symbol }, em).x + 0.7 * em : 0;
  const band = Math.min(2.6 * em, (room - lead - needed) / bands.count);
  const left = top.x - (band * bands.count - lead) / 2;
  const stride = Math.ceil(needed / band);
  // The export swaps these for the light theme's.
  const light = coloursOf(bands, false);
  return (
    // biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: a group of shapes is not interactive
    <g
      class="colour-legend"
      role="img"
      aria-label={say("colourScale", { least: at(texts, 0), greatest: at(texts, -1) })}
    >
      {symbol && <Label at={{ x: left - lead / 2, y: top.y + 0.3 * em }} em={em} symbol={symbol} />}
      {coloursOf(bands, isDark.value).map((colour, i) => (
        <rect
          key={i}
          x={left + i * band}
          y={top.y}
          width={band}
          height={0.7 * em}
          style={{ "--own": colour, "--light": at(light, i) }}
        />
      ))}
      {texts.map(
        (text, i) =>
          (isConstant || (bands.first + i) % stride === 0) && (
            <Label
              key={i}
              at={{ x: left + (isConstant ? 0.5 : i) * band, y: top.y + 1.35 * em }}
              em={0.8 * em}
              text={text}
            />
          ),
      )}
    </g>
  );
}

export function TrajectoryLegend({
  top,
  em,
  isPlate,
}: Pick<Props, "top" | "em"> & { isPlate: boolean }): JSX.Element {
  const kinds = [
    {
      look: "tension",
      text: isPlate ? say("sagging") : say("tension"),
      x: top.x - (isPlate ? 8 : 7) * em,
    },
    {
      look: "compression",
      text: isPlate ? say("hogging") : say("compression"),
      x: top.x - 0.3 * em,
    },
  ];
  return (
    <g>
      {kinds.map(({ look, text, x }) => (
        <g key={look} class={look}>
          <path class="body" d={`M${x} ${top.y + 0.9 * em}h${1.4 * em}`} stroke-width={0.2 * em} />
          <Label
            at={{ x: x + 1.7 * em + extent({ text }, 0.9 * em).x, y: top.y + 0.9 * em }}
            em={0.9 * em}
            text={text}
          />
        </g>
      ))}
    </g>
  );
}
