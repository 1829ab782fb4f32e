// A corner enlarged, because a fold begins beneath the node's own disc.

import "./Loupe.css";
import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { MappedElement } from "../../engine/fields.ts";
import { Net } from "../../kit/element/drawing.tsx";
import type { Pair } from "../../kit/models/shapes.ts";
import { at } from "../../lists.ts";
import { vectorOf } from "../../views/field/lens.ts";
import { along, between, lengthOf, path, unit } from "../../views/structure/vector.ts";
import type { Lenses } from "./MapView.tsx";

const ZOOM = 3;
/** In m. */
const PLACE = { x: 3, y: 2 };
const RADIUS = 0.85;

interface Props extends Lenses {
  mapped: MappedElement;
  on: Pair;
}

export function Loupe({ mapped, on, real, em }: Props): JSX.Element | null {
  const clip = useId();
  const { lattice, points, determinants } = mapped;
  const [source, centre] = [real.toScreen(vectorOf(on)), real.toScreen(PLACE)];
  const [radius, way] = [RADIUS * real.scale, between(source, centre)];
  if (lengthOf(way) < radius + 1.2 * em) return null;
  const pixels = points.map((point) =>
    along(centre, between(source, real.toScreen(vectorOf(point))), ZOOM),
  );
  const turnedOver = lattice.triangles
    .filter((corners) => corners.every((i) => at(determinants, i) < 0))
    .map((corners) => `${path(...corners.map((i) => at(pixels, i)))}z`);
  const rim = { cx: centre.x, cy: centre.y, r: radius };
  return (
    <g class="loupe passive">
      <path class="thin leader" d={path(source, along(centre, unit(way), -radius))} />
      <clipPath id={clip}>
        <circle {...rim} />
      </clipPath>
      <circle class="glass" {...rim} />
      <g clip-path={`url(#${clip})`}>
        <path class="turned-over" d={turnedOver.join("")} />
        <Net lattice={lattice} pixels={pixels} isFilled />
      </g>
      <circle class="head" {...rim} r={0.25 * em} />
      <circle class="thin" {...rim} />
    </g>
  );
}
