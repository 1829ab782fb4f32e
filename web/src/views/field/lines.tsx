// Members, nodes and trajectories over a field.

import type { JSX } from "preact";
import { at, range } from "../../lists.ts";
import { along, path, type Vector } from "../structure/vector.ts";
import { classes } from "../tint.ts";
import { vectorOf, vertexOf } from "./lens.ts";
import type { Stage } from "./stage.ts";

const STRENGTHS = 6;

export function members({ field, lens, factor, em, space }: Stage): JSX.Element {
  const lines = field.summary.members.map(({ points, shifts }) => {
    const placed = points.map((point, i) =>
      lens.toScreen(along(vectorOf(point), vectorOf(at(shifts, i)), factor)),
    );
    space.takeLine(at(placed, 0), at(placed, -1));
    return path(...placed);
  });
  return (
    <path
      class={classes("body beam-line", field.summary.hasPlates && "tint-3")}
      d={lines.join("")}
      stroke-width={0.26 * em}
    />
  );
}

export function nodes(
  { field, em, space }: Stage,
  vertices: Float32Array,
  withIds: boolean,
): JSX.Element[] {
  return field.picture.nodes.map(([id, vertex]) => {
    const point = vertexOf(vertices, vertex);
    const radius = (withIds ? 0.68 : 0.17) * em;
    space.take(point, { x: radius, y: radius });
    return withIds ? (
      <g key={id} class="node" transform={`translate(${point.x} ${point.y})`}>
        <circle class="disc" r={radius} stroke-width={1.4} />
        <text y={0.27 * em} font-size={0.75 * em}>
          {id}
        </text>
      </g>
    ) : (
      <circle key={id} class="head" cx={point.x} cy={point.y} r={radius} />
    );
  });
}

/** Thicker where the stress is larger. `size` gets the full width. */
export function trajectories({ field, lens, em }: Stage, size: number): JSX.Element[] {
  const parts = range(2 * STRENGTHS).map((): string[] => []);
  for (const { points } of field.trajectories) {
    let last: { look: number; point: Vector } | undefined;
    for (const [x, y, stress] of points) {
      const strength = Math.min(
        STRENGTHS - 1,
        Math.floor(STRENGTHS * Math.sqrt(Math.abs(stress) / size)),
      );
      const [look, point] = [strength + (stress > 0 ? STRENGTHS : 0), lens.toScreen({ x, y })];
      if (last)
        at(parts, look).push(
          last.look === look && at(parts, look).length
            ? `L${path(point).slice(1)}`
            : path(last.point, point),
        );
      last = { look: last ? look : -1, point };
    }
  }
  return parts.map((steps, look) => (
    <path
      key={look}
      class={`body trajectory ${look < STRENGTHS ? "compression" : "tension"}`}
      d={steps.join("")}
      stroke-width={(0.04 + 0.04 * (look % STRENGTHS)) * em}
      opacity={look % STRENGTHS ? 1 : 0.4}
    />
  ));
}

/** Edges that follow each other stay one line, so that its dashes run on. */
export function outlineOf(vertices: Float32Array, pairs: Uint32Array): string {
  const point = (i: number): string => path(vertexOf(vertices, pairs[i] as number)).slice(1);
  let line = "";
  for (let i = 0; i < pairs.length; i += 2)
    line += `${i && point(i) === point(i - 1) ? "" : `M${point(i)}`}L${point(i + 1)}`;
  return line;
}
