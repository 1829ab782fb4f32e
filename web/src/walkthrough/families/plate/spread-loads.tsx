// The loads between the nodes of a plate or a grillage, as upright arrows.

import type { JSX } from "preact";
import type { Field, LoadMark } from "../../../engine/fields.ts";
import { at, range } from "../../../lists.ts";
import { boxOf, vectorOf } from "../../../views/field/lens.ts";
import { loadLabel, strongest } from "../../../views/field/load-label.ts";
import { Arrow, extent, Label } from "../../../views/structure/marks.tsx";
import type { Sheet } from "../../../views/structure/sheet.ts";
import { along, between, lengthOf, type Vector } from "../../../views/structure/vector.ts";
import { pixelOf } from "./oblique.tsx";

const ARROWS_PER_SIDE = 4;

function feetOf(field: Field, { kind, ends }: LoadMark): Vector[] {
  const [from, to] = ends ? [vectorOf(ends[0]), vectorOf(ends[1])] : boxOf(field);
  const span = between(from, to);
  if (kind === "force" || kind === "moment") return [from];
  if (kind === "line") return range(7).map((i) => along(from, span, i / 6));
  const shares = range(ARROWS_PER_SIDE).map((i) => (i + 0.5) / ARROWS_PER_SIDE);
  const grid = shares.flatMap((v) =>
    shares.map((u) => ({ x: from.x + u * span.x, y: from.y + v * span.y })),
  );
  const inside = grid.filter((point) => "uz" in field.at(point));
  return inside.length ? inside : [along(from, span, 0.5)];
}

export function spreadLoads(sheet: Sheet, field: Field): JSX.Element[] {
  const { em, rest, space } = sheet;
  return field.summary.loads.flatMap((load, index) => {
    const feet = feetOf(field, load).map((foot) => pixelOf(sheet, foot));
    const isPoint = load.kind === "force" || load.kind === "moment";
    // Loads on nodes have their arrows already.
    if (isPoint && rest.some((node) => lengthOf(between(node, at(feet, 0))) < 0.01)) return [];
    const lifts = strongest(load)[2];
    const top = (foot: Vector): Vector => along(foot, { x: 0, y: -1 }, (isPoint ? 2.6 : 1.4) * em);
    const text = loadLabel(field.summary.units, load);
    const named = at(feet, load.kind === "line" ? 3 : Math.max(0, feet.length - 3));
    return (
      <g key={index} class="load">
        {lifts !== 0 &&
          feet.map((foot, i) => (
            <Arrow
              key={i}
              from={lifts < 0 ? top(foot) : foot}
              to={lifts < 0 ? foot : top(foot)}
              em={(isPoint ? 1 : 0.6) * em}
            />
          ))}
        <Label
          at={space.claimBeside(top(named), { x: 0, y: -1 }, extent({ text }, 0.95 * em))}
          em={0.95 * em}
          text={text}
        />
      </g>
    );
  });
}
