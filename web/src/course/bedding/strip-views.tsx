// A strip of raft on springs and on soil, as pictures and as curves.

import type { JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import type { Curve } from "../../engine/studies.ts";
import { evenly } from "../../kit/curves.tsx";
import { sinking } from "../../kit/loading.ts";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { fieldFor, valueAt } from "../../kit/readings.ts";
import type { Tile } from "../../kit/Tiles.tsx";
import { range } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import type { Stage as Drawing } from "../../views/field/stage.ts";
import { wall } from "../../views/structure/supports.tsx";
import { path, type Vector } from "../../views/structure/vector.ts";
import { LAYER, onSoil, onSprings, RAFT, STRIP } from "./models.ts";

/** How far the pictures reach to each side. */
const REACH = 9;
const MAGNIFICATION = 200;

function coil(top: Vector, foot: Vector, breadth: number): string {
  const turns = range(10).map((i) => ({
    x: top.x + (i % 2 ? breadth : -breadth),
    y: top.y + (foot.y - top.y) * (0.14 + 0.08 * i),
  }));
  const lead = (fraction: number): Vector => ({ x: top.x, y: top.y + fraction * (foot.y - top.y) });
  return path(top, lead(0.1), ...turns, lead(0.9), foot);
}

/** Those beside the strip are not in the model: nothing would reach them. */
function springs({ lens, place, em }: Drawing, edge: number): JSX.Element {
  const base = lens.toScreen({ x: 0, y: -LAYER.depth });
  return (
    <>
      {evenly(0.5 - REACH, REACH - 0.5, 2 * REACH - 1).map((x) => {
        const isBeside = Math.abs(x) > STRIP.half;
        const isStiffer = !isBeside && edge > 1 && Math.abs(x) > STRIP.half - RAFT.rim;
        return (
          <path
            key={x}
            class={isBeside ? "body" : `body tint-${isStiffer ? 2 : 1}`}
            d={coil(place({ x, y: 0 }), lens.toScreen({ x, y: -LAYER.depth }), 0.25 * lens.scale)}
            stroke-width={0.07 * em * (isStiffer ? edge : 1)}
            opacity={isBeside ? 0.3 : 1}
          />
        );
      })}
      <g class="support">
        <path
          d={wall((REACH * lens.scale) / em)}
          transform={`translate(${base.x} ${base.y}) scale(${em})`}
        />
      </g>
    </>
  );
}

export function springsTile(edge = 1): Tile {
  return {
    label: say("onSprings"),
    field: fieldFor(onSprings(edge)),
    deformed: MAGNIFICATION,
    share: sinking,
    window: endsOf(line(-REACH, -LAYER.depth - 0.5, REACH, 1.5)),
    layer: (drawing) => springs(drawing, edge),
  };
}

export function soilTile(gap?: number): Tile {
  const right = gap === undefined ? REACH : 2 * REACH;
  return {
    label: say("soilWallElements"),
    field: fieldFor(onSoil(gap)),
    shows: "syy",
    isSmooth: true,
    range: [gap === undefined ? -60 : -110, 0],
    deformed: gap === undefined ? MAGNIFICATION : MAGNIFICATION / 2,
    share: sinking,
    window: endsOf(line(-REACH, -LAYER.depth - 0.5, right, 1.5)),
  };
}

/** In mm, of the strip and of the ground beside it, which stays where it is. */
export function springsSurface(edge = 1): Curve[] {
  const { members } = summaryOf(onSprings(edge));
  const x = members.flatMap(({ points }) => points.map(([own]) => own));
  const y = members.flatMap(({ shifts }) => shifts.map(([, own]) => -1000 * own));
  return [{ x: [-LAYER.half, -STRIP.half, ...x, STRIP.half, LAYER.half], y: [0, 0, ...y, 0, 0] }];
}

export function soilSurface(model: ModelFile): Curve[] {
  const field = fieldFor(model);
  const x = evenly(-LAYER.half, LAYER.half, 160);
  return [{ x, y: x.map((own) => -1000 * valueAt(field, { x: own, y: 0 }, "uy")) }];
}
