// A cut through a field, with the stress along it as a diagram.

import type { JSX } from "preact";
import { at, best, clamp, largest } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { figure, roundDown, snapped } from "../../text/numbers.ts";
import { draggable } from "../drag.ts";
import { extent, Label } from "../structure/marks.tsx";
import {
  across,
  along,
  between,
  bounds,
  flipped,
  lengthOf,
  path,
  scaled,
  unit,
  type Vector,
} from "../structure/vector.ts";
import { type Box, boxOf } from "./lens.ts";
import type { Stage } from "./stage.ts";

export interface CutLook {
  ends: Box;
  /** The normal stress, unless this says otherwise. */
  shows?: "normal" | "shear" | "nothing";
  /** The stress that is drawn at full length, if not the largest. */
  size?: number;
  /** Given where it can be dragged. */
  move?: (ends: Box) => void;
}

const ORDINATE = 3.2;

function diagram(
  stage: Stage,
  { ends, shows = "normal", size }: CutLook,
  isSmooth: boolean,
): JSX.Element | undefined {
  const { field, lens, em, space } = stage;
  if (shows === "nothing") return undefined;
  const { pieces } = field.cut(ends, isSmooth);
  const [from, to] = [lens.toScreen(ends[0]), lens.toScreen(ends[1])];
  const side = across(unit(between(from, to)));
  const most = largest(pieces.flatMap((piece) => piece[shows]));
  if (most === 0) return undefined;
  const foot = (share: number): Vector => along(from, between(from, to), share);
  const tip = (share: number, value: number): Vector =>
    along(foot(share), side, (ORDINATE * em * value) / (size ?? most));

  // Pieces that follow each other without a gap make one shape.
  const runs: [number, number][][] = [];
  for (const piece of pieces) {
    const points = piece.along.map((share, i): [number, number] => [share, at(piece[shows], i)]);
    const last = runs.at(-1);
    if (last && Math.abs(at(last, -1)[0] - (points[0]?.[0] ?? 2)) < 1e-6) last.push(...points);
    else if (points.length) runs.push(points);
  }
  const shapes = runs.map(
    (run) =>
      `${path(foot(at(run, 0)[0]), ...run.map((point) => tip(...point)), foot(at(run, -1)[0]))}z`,
  );
  const peaks = [1, -1].flatMap((sign) => {
    const [share, value] = best(runs.flat(), (point) => -sign * point[1]);
    return sign * value > 0.03 * most
      ? [{ point: tip(share, value), text: figure(value), sign }]
      : [];
  });
  return (
    <>
      <path class="cut-diagram" d={shapes.join("")} />
      {peaks.map(({ point, text, sign }) => (
        <g key={sign} class="value">
          <Label
            at={space.claimBeside(point, scaled(side, sign), extent({ text }, 0.9 * em))}
            em={0.9 * em}
            text={text}
          />
        </g>
      ))}
    </>
  );
}

export function cut(stage: Stage, look: CutLook, isSmooth: boolean): JSX.Element {
  const { lens, em, space } = stage;
  const { ends, move } = look;
  const [from, to] = [lens.toScreen(ends[0]), lens.toScreen(ends[1])];
  const grid = roundDown(4 / lens.scale);
  const room = bounds(boxOf(stage.field));
  const handle = (name: string, moving: boolean[]): ReturnType<typeof draggable> =>
    draggable({
      name,
      nudge: 2 * grid * lens.scale,
      move: (by) => {
        const wanted = scaled(flipped(by), 1 / lens.scale);
        const moves = bounds(ends.filter((_, i) => moving[i]));
        // No end leaves the structure's box, where it could be lost.
        const shift = (axis: "x" | "y"): number =>
          clamp(
            snapped(wanted[axis], grid),
            Math.min(0, room.low[axis] - moves.low[axis]),
            Math.max(0, room.high[axis] - moves.high[axis]),
          );
        const moved = ends.map((end, i) =>
          moving[i]
            ? {
                x: snapped(end.x + shift("x"), grid / 100),
                y: snapped(end.y + shift("y"), grid / 100),
              }
            : end,
        ) as Box;
        if (lengthOf(between(...moved)) * lens.scale > em) move?.(moved);
      },
    });
  const knobs = [
    { point: from, name: say("startOfTheCut"), moving: [true, false] },
    { point: to, name: say("endOfTheCut"), moving: [false, true] },
    {
      point: along(from, between(from, to), 0.5),
      name: say("theWholeCut"),
      moving: [true, true],
    },
  ].filter(() => move);
  for (const { point } of knobs) space.take(point, { x: 0.5 * em, y: 0.5 * em });
  return (
    <g class="cut">
      {diagram(stage, look, isSmooth)}
      <path class="body" d={path(from, to)} stroke-width={0.12 * em} />
      {knobs.map(({ point, name, moving }) => (
        <g key={name} class="movable" {...handle(name, moving)}>
          <circle class="cut-knob knob" cx={point.x} cy={point.y} r={0.42 * em} />
          <circle class="grip" cx={point.x} cy={point.y} r={Math.max(14, em)} />
        </g>
      ))}
    </g>
  );
}
