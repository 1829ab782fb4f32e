// Dimensions, axes and pressure.

import type { JSX } from "preact";
import { at, best, range } from "../../lists.ts";
import { figure, withUnit } from "../../text/numbers.ts";
import { Arrow, extent, Label } from "./marks.tsx";
import type { Sheet } from "./sheet.ts";
import { across, along, between, bounds, path, unit, type Vector, ZERO } from "./vector.ts";

/** The overall width and height, each on the clearer side. */
export function dimensions(sheet: Sheet): JSX.Element[] {
  const { em, space, geometry } = sheet;
  const { low, high } = bounds(sheet.rest);
  const { size } = bounds(geometry.nodes);
  const sides: [number, [Vector, Vector][]][] = [
    [
      size.x,
      [low.y - 2.3 * em - sheet.halfDepth, high.y + 3.6 * em + sheet.halfDepth].map((y) => [
        { x: low.x, y },
        { x: high.x, y },
      ]),
    ],
    [
      size.y,
      [low.x - 2.7 * em, high.x + 2.7 * em].map((x) => [
        { x, y: low.y },
        { x, y: high.y },
      ]),
    ],
  ];
  const crowding = ([from, to]: [Vector, Vector]): number =>
    range(21).reduce(
      (sum, i) =>
        sum + space.crowding(along(from, between(from, to), i / 20), { x: em / 3, y: em / 3 }),
      0,
    );

  return sides
    .filter(([length]) => length > 0)
    .map(([length, lines], index) => {
      const [from, to] = best(lines, (line) => Math.round(crowding(line)));
      const tick = across(unit(between(from, to)));
      const ticks = [from, to].map((end) =>
        path(along(end, tick, 0.35 * em), along(end, tick, -0.35 * em)),
      );
      const text = withUnit(figure(length, 4), geometry.lengthUnit);
      const places = [0.5, 0.35, 0.65].map((share) => along(from, between(from, to), share));
      const half = extent({ text }, 0.9 * em);
      const label = space.claim(
        places.map((place) => space.inside(place, half)),
        half,
      );
      space.takeLine(from, to);
      return (
        <g key={index} class="dimension">
          <path d={path(from, to) + ticks.join("")} />
          <rect
            x={label.x - half.x - 2}
            y={label.y - half.y}
            width={2 * half.x + 4}
            height={2 * half.y}
          />
          <Label at={label} em={0.9 * em} text={text} />
        </g>
      );
    });
}

export function axes(sheet: Sheet): JSX.Element {
  const { em, size } = sheet;
  const down = sheet.geometry.isZDown ? 1 : -1;
  const half = { x: 1.7 * em, y: 1.7 * em };
  const corners = [size.height - half.y, half.y].flatMap((y) =>
    [half.x, size.width - half.x].map((x) => ({ x, y })),
  );
  const origin = along(sheet.space.claim(corners, half), { x: -1.2, y: -1.2 * down }, em);
  const arms: [string, Vector][] = [
    ["x", { x: 1, y: 0 }],
    [down > 0 ? "z" : "y", { x: 0, y: down }],
  ];
  return (
    <g class="axes">
      {arms.map(([letter, way]) => (
        <g key={letter}>
          <Arrow from={origin} to={along(origin, way, 1.8 * em)} em={0.7 * em} />
          <Label at={along(origin, way, 2.4 * em)} em={0.95 * em} symbol={{ letter }} />
        </g>
      ))}
    </g>
  );
}

export function axisOfRotation({ rest, em }: Sheet): JSX.Element {
  const [top, bottom] = [-6, 6].map((y) => along(at(rest, 0), { x: 0, y }, em));
  return <path class="axes thin centre-line" d={path(top ?? ZERO, bottom ?? ZERO)} />;
}

export function pressure(sheet: Sheet, text: string): JSX.Element {
  const { em, space } = sheet;
  const { low, high } = bounds(sheet.rest);
  const tails = range(13).map((i) => ({
    x: low.x + ((high.x - low.x) * i) / 12,
    y: low.y - 3.1 * em,
  }));
  const label = along(at(tails, 6), { x: 0, y: -0.9 }, em);
  space.take(along(label, { x: 0, y: 1.2 }, em), { x: (high.x - low.x) / 2, y: 1.8 * em });
  return (
    <g class="load" {...sheet.drawing.loadCue}>
      <path class="thin" d={path(at(tails, 0), at(tails, -1))} />
      {tails.map((tail) => (
        <Arrow key={tail.x} from={tail} to={along(tail, { x: 0, y: 1.9 }, em)} em={0.65 * em} />
      ))}
      <Label at={label} em={0.95 * em} symbol={{ letter: "p" }} text={text} />
    </g>
  );
}
