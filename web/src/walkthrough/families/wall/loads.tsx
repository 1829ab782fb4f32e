// The loads that act between a wall's nodes: on lines, at points and over areas.

import "./loads.css";
import type { JSX } from "preact";
import type { LoadMark } from "../../../engine/fields.ts";
import type { Load, ModelFile } from "../../../engine/model.ts";
import { at } from "../../../lists.ts";
import { loadLabel, strongest } from "../../../views/field/load-label.ts";
import { Arrow, extent, Label } from "../../../views/structure/marks.tsx";
import type { Sheet } from "../../../views/structure/sheet.ts";
import {
  along,
  between,
  bounds,
  flipped,
  lengthOf,
  path,
  unit,
  type Vector,
} from "../../../views/structure/vector.ts";
import { memberLoads } from "../bending/member-loads.tsx";

const DOWN = { x: 0, y: 1 };

export function toScreen({ rest, geometry, scale }: Sheet, [x = 0, y = 0]: number[]): Vector {
  return along(at(rest, 0), flipped(between(at(geometry.nodes, 0), { x, y })), scale);
}

export function wallLoads(sheet: Sheet, model: ModelFile): JSX.Element {
  return (
    <>
      {memberLoads(sheet, model, model)}
      {placedLoads(sheet, model)}
      {(model.loads ?? []).map((load) => areaLoad(sheet, load, model))}
    </>
  );
}

/** Those given by `on` and `at`, each drawn as if a member lay there. */
function placedLoads(sheet: Sheet, model: ModelFile): JSX.Element {
  const placed = (model.loads ?? []).flatMap((load): { load: Load; ends: Vector[] }[] => {
    if (Array.isArray(load.on)) return [{ load, ends: load.on.map((end) => toScreen(sheet, end)) }];
    if (!Array.isArray(load.at)) return [];
    const point = toScreen(sheet, load.at);
    // On a node, it is among the nodal loads already.
    if (sheet.rest.some((node) => lengthOf(between(node, point)) < 1e-6)) return [];
    return [{ load: { ...load, distance: 0 }, ends: [point, along(point, { x: 1, y: 0 })] }];
  });
  const elements = placed.map((_, i) => ({ id: String(i), nodes: [2 * i, 2 * i + 1] }));
  const lined: Sheet = Object.assign(Object.create(sheet), {
    rest: placed.flatMap(({ ends }) => ends),
    geometry: { ...sheet.geometry, elements },
  });
  const loaded = { ...model, loads: placed.map(({ load }, element) => ({ ...load, element })) };
  return memberLoads(lined, loaded, loaded);
}

/** Small arrows all over what it covers, and its size below them. */
function areaLoad(sheet: Sheet, load: Load, { units }: ModelFile): JSX.Element | undefined {
  const mark = markOf(load);
  if (mark.values.flat().every((value) => value === 0)) return undefined;
  const { within } = load as AreaLoad;
  const { em, space } = sheet;
  const rings = sheet.geometry.elements
    .filter(({ id, ring }) => ring && id === String(load.element ?? id))
    .map((member) => sheet.outline(member, sheet.rest).slice(1));
  const box = bounds(within?.map((corner) => toScreen(sheet, corner)) ?? rings.flat());
  const corner = (right: number, down: number): Vector =>
    along(box.centre, { x: right * box.size.x, y: down * box.size.y }, 0.5);
  const spots = rings
    .flatMap(quarterPoints)
    .filter(({ x }) => x > corner(-1, 0).x && x < corner(1, 0).x)
    .filter(({ y }) => y > corner(0, -1).y && y < corner(0, 1).y);
  const [x, y] = strongest(mark);
  const way = unit(flipped({ x, y }));
  const text = loadLabel(units, mark);
  // A label with two places is long, and must clear the supports at the corners.
  const below = along(corner(0, 1), DOWN, (mark.between ? 1.3 : 0.5) * em);
  const size = 0.92 * em;
  return (
    <g class="load area-load" {...sheet.drawing.loadCue}>
      {within && (
        <path
          class="reach"
          d={`${path(corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1))}z`}
        />
      )}
      <g opacity={0.55}>
        {(spots.length ? spots : [box.centre]).map((spot, i) => (
          <Arrow
            key={i}
            from={along(spot, way, -0.45 * em)}
            to={along(spot, way, 0.45 * em)}
            em={0.5 * em}
          />
        ))}
      </g>
      <Label at={space.claimBeside(below, DOWN, extent({ text }, size))} em={size} text={text} />
    </g>
  );
}

interface AreaLoad extends Load {
  px?: number | number[];
  py?: number | number[];
  gravity?: number[];
  within?: number[][];
  between?: LoadMark["between"];
}

/** A load that acts over no area has zeros. */
function markOf(load: Load): Omit<LoadMark, "ends"> {
  const { px = 0, py = 0, gravity, between } = load as AreaLoad;
  const [x = 0, y = 0] = gravity ?? [px, py];
  const end = (index: 0 | -1): [number, number, number] => [
    at([x].flat(), index),
    at([y].flat(), index),
    0,
  ];
  return { kind: gravity ? "weight" : "area", values: [end(0), end(-1)], between };
}

/** Halfway from an element's middle to its corners, which leaves the middle to its number. */
function quarterPoints(ring: Vector[]): Vector[] {
  const middle = ring.reduce((sum, point) => along(sum, point, 1 / ring.length), { x: 0, y: 0 });
  return ring
    .filter((_, i) => ring.length <= 4 || i % 2 === 0)
    .map((point) => along(middle, between(middle, point), 0.5));
}
