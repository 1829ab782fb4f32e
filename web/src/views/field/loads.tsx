// The loads of a field.

import type { JSX } from "preact";
import type { LoadMark } from "../../engine/fields.ts";
import { at, best, largest, range } from "../../lists.ts";
import { figure, withUnit } from "../../text/numbers.ts";
import { unitName } from "../../text/units.ts";
import { ArcArrow, Arrow, arc, extent, Label } from "../structure/marks.tsx";
import {
  across,
  along,
  between,
  dot,
  flipped,
  lengthOf,
  path,
  scaled,
  unit,
  type Vector,
  ZERO,
} from "../structure/vector.ts";
import { outward } from "./bearings.tsx";
import { boxOf, vectorOf } from "./lens.ts";
import { loadLabel, strongest } from "./load-label.ts";
import type { Stage } from "./stage.ts";

function label({ space, em }: Stage, beside: Vector, way: Vector, text: string): JSX.Element {
  return (
    <Label
      at={space.claimBeside(beside, way, extent({ text }, 0.9 * em))}
      em={0.9 * em}
      text={text}
    />
  );
}

/** An arrow pushes, unless it would then lie on the structure. */
function force(stage: Stage, point: Vector, value: Vector): JSX.Element {
  const { em, field, lens, space } = stage;
  const direction = unit(flipped(value));
  const way = outward(stage, lens.toScreen(point), [scaled(direction, -1), direction]);
  const [near, far] = [0.15, 2.3].map((reach) => along(stage.place(point), way, reach * em)) as [
    Vector,
    Vector,
  ];
  space.takeLine(near, far);
  const isPulling = dot(way, direction) > 0;
  return (
    <>
      <Arrow from={isPulling ? near : far} to={isPulling ? far : near} em={1.1 * em} />
      {label(
        stage,
        along(near, between(near, far), 0.75),
        scaled(across(way), Math.sign(across(way).x) || -1),
        withUnit(figure(lengthOf(value)), field.summary.units.force),
      )}
    </>
  );
}

function line(stage: Stage, ends: Vector[], load: LoadMark): JSX.Element {
  const values = load.values.map(vectorOf);
  const { em, lens, space, field } = stage;
  const [start, end] = [at(ends, 0), at(ends, 1)];
  const [from, to] = [lens.toScreen(start), lens.toScreen(end)];
  const tangent = unit(between(from, to));
  const side = outward(
    stage,
    along(from, between(from, to), 0.5),
    [across(tangent), scaled(across(tangent), -1)].toSorted((a, b) => a.y - b.y),
  );
  const most = largest(values.map(lengthOf));
  const isShear = values.every((value) => Math.abs(dot(flipped(value), side)) < 0.3 * most);
  const count = Math.max(1, Math.min(60, Math.round(lengthOf(between(from, to)) / (1.5 * em))));
  const shares = isShear
    ? range(count).map((i) => (i + 0.5) / count)
    : range(count + 1).map((i) => i / count);
  const arrows = shares.map((share) => {
    const point = stage.place(lens.toModel(along(from, between(from, to), share)));
    const own = scaled(
      flipped(along(at(values, 0), between(at(values, 0), at(values, 1)), share)),
      (1.25 * em) / most,
    );
    if (isShear) {
      const centre = along(point, side, 0.55 * em);
      return { from: along(centre, own, -0.45), to: along(centre, own, 0.45), far: centre };
    }
    const near = along(point, side, 0.12 * em);
    const isPulling = dot(own, side) > 0;
    const far = along(near, own, isPulling ? 1 : -1);
    return isPulling ? { from: near, to: far, far } : { from: far, to: near, far };
  });
  for (const [i, { far }] of arrows.entries()) space.takeLine(arrows[i - 1]?.far ?? far, far);
  for (const arrow of arrows) space.takeLine(arrow.from, arrow.to);
  // Beside an upright edge there is seldom room for its width.
  const [beside, way] =
    Math.abs(side.x) > 0.9
      ? [best(arrows, ({ far }) => far.y).far, { x: 0, y: -1 }]
      : [at(arrows, Math.floor(arrows.length / 2)).far, side];
  // Its two values read from left to right, as they are drawn.
  const inOrder =
    from.x > to.x ? { ...load, values: load.values.toReversed() as LoadMark["values"] } : load;
  return (
    <>
      {arrows.map(
        ({ from, to }, i) =>
          lengthOf(between(from, to)) > 3 && <Arrow key={i} from={from} to={to} em={0.62 * em} />,
      )}
      {!isShear && <path class="thin" d={path(...arrows.map(({ far }) => far))} />}
      {label(stage, beside, way, loadLabel(field.summary.units, inOrder))}
    </>
  );
}

/** One arrow in the middle of what it covers. */
function spread(stage: Stage, load: LoadMark): JSX.Element {
  const { kind, ends } = load;
  const { em, field, lens } = stage;
  const [a = ZERO, b = ZERO] = (ends?.map(vectorOf) ?? boxOf(field)).map((point) =>
    lens.toScreen(point),
  );
  const centre = along(a, between(a, b), 0.5);
  const direction = unit(flipped(vectorOf(strongest(load))));
  return (
    <>
      {ends && (
        <path class="thin dashed" d={`${path(a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y })}z`} />
      )}
      {kind !== "heat" && (
        <Arrow
          from={along(centre, direction, -0.8 * em)}
          to={along(centre, direction, 0.8 * em)}
          em={0.8 * em}
        />
      )}
      {label(stage, centre, { x: 1, y: 0 }, loadLabel(field.summary.units, load))}
    </>
  );
}

function moment(stage: Stage, point: Vector, value: number): JSX.Element {
  const centre = stage.place(point);
  const top = along(centre, { x: 0, y: -1.3 * stage.em });
  return (
    <>
      <ArcArrow points={arc(centre, top, Math.sign(value))} em={stage.em} />
      {label(
        stage,
        top,
        { x: 0, y: -1 },
        withUnit(figure(Math.abs(value)), unitName(stage.field.summary.units, "moment")),
      )}
    </>
  );
}

export function loads(stage: Stage): JSX.Element[] {
  return stage.field.summary.loads.slice(0, 60).map((load, index) => {
    const ends = load.ends?.map(vectorOf) ?? [];
    const shapes = {
      force: () => force(stage, at(ends, 0), vectorOf(load.values[0])),
      moment: () => moment(stage, at(ends, 0), load.values[0][2]),
      line: () => line(stage, ends, load),
      area: () => spread(stage, load),
      weight: () => spread(stage, load),
      heat: () => spread(stage, load),
    };
    return (
      <g key={index} class="load">
        {shapes[load.kind]()}
      </g>
    );
  });
}
