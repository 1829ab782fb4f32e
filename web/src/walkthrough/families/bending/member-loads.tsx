// Line loads, forces and couples between the nodes.

import "./member-loads.css";
import type { JSX } from "preact";
import type { Load, ModelFile } from "../../../engine/model.ts";
import { at, clamp, largest, range } from "../../../lists.ts";
import { figure, withUnit } from "../../../text/numbers.ts";
import { unitName } from "../../../text/units.ts";
import { ArcArrow, Arrow, arc, extent, Label } from "../../../views/structure/marks.tsx";
import type { Sheet } from "../../../views/structure/sheet.ts";
import {
  across,
  along,
  between,
  dot,
  lengthOf,
  path,
  scaled,
  unit,
  type Vector,
} from "../../../views/structure/vector.ts";

/** In em. */
const GAP = 0.55;
const USUAL_HEIGHT = 1.6;
/** Only its arrows say which way a load acts, so a small one keeps room for them. */
const LEAST_HEIGHT = 0.6;

/** A member on screen. */
interface Line {
  start: Vector;
  way: Vector;
  /** In the model's units. */
  length: number;
  /** In pixels: how far line loads reach out already, on either side. */
  piles: Map<number, number>;
}

function ends(value: number | number[] | undefined): [number, number] {
  return Array.isArray(value) ? [value[0] ?? 0, value[1] ?? 0] : [value ?? 0, value ?? 0];
}

export function memberLoads(sheet: Sheet, model: ModelFile, original: ModelFile): JSX.Element {
  const intensity = ({ loads = [] }: ModelFile): number =>
    largest(loads.flatMap(({ qx, qy }) => [...ends(qx), ...ends(qy)]));
  const usual = Math.max(intensity(original), intensity(model) / 1.4);
  const units = {
    force: unitName(model.units, "force"),
    line: unitName(model.units, "forcePerLength"),
    moment: unitName(model.units, "moment"),
  };
  const shapes = sheet.geometry.elements.map(({ id, nodes }) => {
    const [start, end] = sheet.ends(nodes, sheet.rest);
    const span = between(start, end);
    const line = { start, way: unit(span), length: lengthOf(span) / sheet.scale, piles: new Map() };
    const own = (model.loads ?? []).filter(({ element }) => String(element) === id);
    const spread = own.flatMap((load) =>
      (["qx", "qy"] as const).map((key, axis) =>
        lineLoad(
          sheet,
          line,
          load,
          axesOf(line, load)[axis ? 1 : 0],
          ends(load[key]),
          usual,
          units.line,
        ),
      ),
    );
    return [spread, own.map((load) => pointLoad(sheet, line, load, units))];
  });
  return (
    <g class="load" {...sheet.drawing.loadCue}>
      {shapes}
    </g>
  );
}

/** The load's x and y on screen. */
function axesOf({ way }: Line, { axes }: Load): [Vector, Vector] {
  const x = axes === "local" ? way : { x: 1, y: 0 };
  return [x, scaled(across(x), -1)];
}

function labelled(sheet: Sheet, point: Vector, side: Vector, text: string): JSX.Element {
  const size = 0.92 * sheet.em;
  const place = sheet.space.claimBeside(point, side, extent({ text }, size));
  return <Label at={place} em={size} text={text} />;
}

function lineLoad(
  sheet: Sheet,
  line: Line,
  { from = 0, to = line.length, axes }: Load,
  direction: Vector,
  values: [number, number],
  usual: number,
  lineUnit: string | undefined,
): JSX.Element | undefined {
  const most = values[Math.abs(values[0]) < Math.abs(values[1]) ? 1 : 0];
  if (most === 0) return;
  const { em, space } = sheet;
  // The arrows push. A load along the member stands beside it, as a row of short arrows.
  const isAlong = Math.abs(dot(direction, line.way)) > 0.96;
  const sideways = scaled(across(line.way), across(line.way).y > 0 ? -1 : 1);
  const out = isAlong ? sideways : scaled(direction, -Math.sign(most));
  const side = Math.sign(dot(out, across(line.way)));
  const lift = (line.piles.get(side) ?? 0) + GAP * em;
  const tallest = Math.max(LEAST_HEIGHT, (USUAL_HEIGHT * Math.abs(most)) / usual);
  const heights = values.map((value) => (isAlong ? 0.5 : (tallest * value) / most) * em);
  line.piles.set(side, lift + largest(heights) + 1.2 * em);

  let feet = [from, to].map((distance) =>
    along(along(line.start, line.way, clamp(distance, 0, line.length) * sheet.scale), out, lift),
  );
  if (axes === "projected" && !isAlong) {
    const level = Math.max(...feet.map((foot) => dot(foot, out)));
    feet = feet.map((foot) => along(foot, out, level - dot(foot, out)));
  }
  const [first, span] = [at(feet, 0), between(at(feet, 0), at(feet, 1))];
  const count = clamp(Math.round(lengthOf(span) / (1.5 * em)), 2, 120);
  const arrows = range(count + 1).map((i) => {
    const foot = along(first, span, i / count);
    const height = at(heights, 0) + ((at(heights, 1) - at(heights, 0)) * i) / count;
    const value = values[0] + ((values[1] - values[0]) * i) / count;
    const tail = isAlong
      ? along(foot, direction, -Math.sign(value) * em)
      : along(foot, out, height);
    space.takeLine(foot, tail);
    return { foot, tail };
  });
  const [head, last] = [at(arrows, 0), at(arrows, -1)];
  space.takeLine(head.tail, last.tail);
  const text = (value: number): string => withUnit(figure(Math.abs(value), 4), lineUnit);
  const labels =
    values[0] === values[1]
      ? [labelled(sheet, along(head.tail, between(head.tail, last.tail), 0.5), out, text(most))]
      : [head, last].map(
          ({ tail }, end) => values[end] !== 0 && labelled(sheet, tail, out, text(at(values, end))),
        );
  return (
    <g class="line-load">
      {!isAlong && (
        <path class="block" d={`${path(head.foot, head.tail, last.tail, last.foot)}z`} />
      )}
      {arrows.map(
        ({ foot, tail }, i) =>
          lengthOf(between(foot, tail)) > 0.3 * em && (
            <Arrow key={i} from={tail} to={foot} em={0.6 * em} />
          ),
      )}
      {labels}
    </g>
  );
}

function pointLoad(
  sheet: Sheet,
  line: Line,
  load: Load,
  units: { force?: string; moment?: string },
): JSX.Element | undefined {
  const { distance, fx = 0, fy = 0, mz } = load;
  if (distance === undefined) return;
  const { em, space } = sheet;
  const point = along(line.start, line.way, clamp(distance, 0, line.length) * sheet.scale);
  const [x, y] = axesOf(line, load);
  const out = unit(along(scaled(x, -fx), y, -fy));
  const [tip, tail] = [along(point, out, 0.3 * em), along(point, out, 3.2 * em)];
  const size = Math.hypot(fx, fy);
  if (size) space.takeLine(tip, tail);
  const below = across(line.way);
  const middle = along(point, below, 1.2 * em);
  return (
    <g>
      {size > 0 && <Arrow from={tail} to={tip} em={em} />}
      {size > 0 && labelled(sheet, tail, out, withUnit(figure(size, 4), units.force))}
      {!!mz && <ArcArrow points={arc(point, middle, Math.sign(mz))} em={em} />}
      {!!mz && labelled(sheet, middle, below, withUnit(figure(Math.abs(mz), 4), units.moment))}
    </g>
  );
}
