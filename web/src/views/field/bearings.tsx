// Supports and springs at points and along lines, and their forces.

import type { JSX } from "preact";
import type { Bearing } from "../../engine/fields.ts";
import { at, best, range } from "../../lists.ts";
import { figure, withUnit } from "../../text/numbers.ts";
import { Arrow, extent, Label } from "../structure/marks.tsx";
import { SYMBOLS, wall } from "../structure/supports.tsx";
import {
  across,
  along,
  between,
  degreesOf,
  flipped,
  heading,
  lengthOf,
  scaled,
  unit,
  type Vector,
} from "../structure/vector.ts";
import { boxOf, vectorOf } from "./lens.ts";
import type { Stage } from "./stage.ts";

/** Of some ways from a pixel, the one that leads off the structure. Earlier ones are preferred. */
export function outward({ covers, field, lens }: Stage, from: Vector, ways: Vector[]): Vector {
  const [low, high] = boxOf(field).map((corner) => lens.toScreen(corner)) as [Vector, Vector];
  const away = unit(between(along(low, between(low, high), 0.5), from));
  const taken = (way: Vector): number =>
    [-1.5, 1.5].filter((side) => covers(along(along(from, way, 3), across(way), side))).length;
  const isAlone = ways.every((way) => taken(way) === 0);
  return best(
    ways,
    (way, rank) =>
      taken(way) +
      0.1 * rank -
      (isAlone && ways.length === 2 ? 0.2 * (way.x * away.x + way.y * away.y) : 0),
  );
}

function endsOf({ lens }: Stage, { ends }: Bearing): [Vector, Vector] {
  return [lens.toScreen(vectorOf(ends[0])), lens.toScreen(vectorOf(ends[1]))];
}

function symbol(lines: string, point: Vector, way: Vector, size: number): JSX.Element {
  return (
    <path
      d={lines}
      transform={`translate(${point.x} ${point.y}) rotate(${degreesOf(way) - 90}) scale(${size})`}
    />
  );
}

/** A row of small wheels on the ground. */
function rollers(half: number): string {
  const count = Math.max(1, Math.round(half / 0.55));
  const wheels = range(count).map(
    (i) => `M${half * ((2 * i + 1) / count - 1)} .06a.24 .24 0 1 0 .001 0`,
  );
  return wheels.join("") + wall(half, 0.6);
}

function springs(half: number): string {
  const count = Math.max(1, Math.round(half / 0.6));
  const coils = range(count).map(
    (i) => `M${half * ((2 * i + 1) / count - 1)} 0v.2l.3 .1-.6 .2 .6 .2-.6 .2 .3 .1v.2`,
  );
  return coils.join("") + wall(half, 1.2);
}

/** The way to the ground, and how far the symbol reaches in em. */
function stance(
  stage: Stage,
  bearing: Bearing,
): { lines: string; way: Vector; depth: number; size: number } {
  const [from, to] = endsOf(stage, bearing);
  const shifts = bearing.dofs.filter((dof) => dof === "ux" || dof === "uy");
  const half = lengthOf(between(from, to)) / 2 / stage.em;
  if (half > 0) {
    const side = across(unit(between(from, to)));
    const way = outward(
      stage,
      along(from, between(from, to), 0.5),
      [side, scaled(side, -1)].toSorted((a, b) => b.y - a.y),
    );
    if (bearing.isSpring) return { lines: springs(half), way, depth: 1.7, size: 1 };
    return shifts.length > 1
      ? { lines: wall(half), way, depth: 0.5, size: 1 }
      : { lines: rollers(half), way, depth: 1.1, size: 1 };
  }
  const axis = flipped(heading(bearing.degrees + (shifts[0] === "ux" ? 0 : 90)));
  const ways = shifts.length === 1 ? [scaled(axis, -1), axis] : [90, 180, 0, -90].map(heading);
  const kind = bearing.isSpring
    ? "spring"
    : bearing.dofs.includes("rz")
      ? "lock"
      : shifts.length > 1
        ? "pin"
        : "roller";
  const { lines, depth } = SYMBOLS[kind];
  return { lines, way: outward(stage, from, ways), depth: 0.62 * depth, size: 0.62 };
}

export function bearings(stage: Stage, showsForces: boolean): JSX.Element[] {
  const { em, space, field } = stage;
  const { units } = field.summary;
  return field.summary.bearings.slice(0, 200).map((bearing, index) => {
    const [start, end] = bearing.ends.map(vectorOf) as [Vector, Vector];
    // A roller follows the structure, and the ground below a spring does not.
    const place = (point: Vector): Vector =>
      bearing.isSpring ? stage.lens.toScreen(point) : stage.place(point);
    const [from, to] = [place(start), place(end)];
    const middle = along(from, between(from, to), 0.5);
    const { lines, way, depth, size } = stance(stage, bearing);
    const foot = along(middle, way, (depth + 0.2) * em);
    space.takeLine(along(from, way, 0.5 * depth * em), along(to, way, 0.5 * depth * em));
    space.take(along(middle, way, 0.5 * depth * em), { x: 0.8 * em, y: 0.5 * depth * em });
    const forces = (["fx", "fy"] as const).flatMap((name, axis) => {
      const force = bearing.total[name];
      if (!showsForces || !force) return [];
      const direction = flipped(scaled(heading(90 * axis), Math.sign(force)));
      const isLengthwise = Math.abs(direction.x * way.x + direction.y * way.y) > 0.7;
      const centre = isLengthwise
        ? along(foot, way, 0.9 * em)
        : along(
            along(middle, way, 0.6 * depth * em + (size === 1 ? em : 0)),
            direction,
            size === 1 ? 0 : -2.1 * em,
          );
      const ends = [-0.85, 0.85].map((reach) => along(centre, direction, reach * em));
      space.takeLine(at(ends, 0), at(ends, 1));
      return [
        {
          ends,
          centre,
          text: withUnit(figure(Math.abs(force)), units.force),
          side: isLengthwise ? across(way) : way,
        },
      ];
    });
    return (
      <g key={index}>
        <g class="support">{symbol(lines, middle, way, size * em)}</g>
        {forces.map(({ ends, centre, text, side }) => (
          <g key={text} class="reaction">
            <Arrow from={at(ends, 0)} to={at(ends, 1)} em={em} />
            <Label
              at={space.claimBeside(centre, side, extent({ text }, 0.9 * em))}
              em={0.9 * em}
              text={text}
            />
          </g>
        ))}
      </g>
    );
  });
}
