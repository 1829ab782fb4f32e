// The symbol of a plate's support along a line or at a point, in plan and in space.

import "./PlateSupport.css";
import type { ComponentChildren, JSX } from "preact";
import { wall } from "./structure/supports.tsx";
import { between, bounds, degreesOf, lengthOf, path, type Vector } from "./structure/vector.ts";

export type SupportKind = "column" | "simple" | "clamped" | "symmetry" | "springy";

interface Props {
  kind: SupportKind;
  /** In pixels. Those of a column coincide. */
  ends: [Vector, Vector];
  em: number;
  /** Of a column. */
  isSpring?: boolean;
  /** Set in a view in space, where a column stands below the plate. */
  isSeenFromSide?: boolean;
  /** For a clamped edge: the direction on screen, across the edge, in which it is hatched. */
  hatchedSide?: Vector;
  /** Its labels. */
  children?: ComponentChildren;
}

export function PlateSupport(props: Props): JSX.Element {
  const { kind, ends, em, hatchedSide, children } = props;
  const { x, y } = bounds(ends).centre;
  return (
    <g class={`in-plan ${kind}`}>
      {kind === "column" ? (
        column(props)
      ) : (
        <path
          class="body"
          d={path(...ends)}
          stroke-width={(kind === "symmetry" ? 0.1 : 0.3) * em}
        />
      )}
      {hatchedSide && (
        <g class="support">
          <path
            d={wall(lengthOf(between(...ends)) / 2 / em, 0.15)}
            transform={`translate(${x} ${y}) rotate(${degreesOf(hatchedSide) - 90}) scale(${em})`}
          />
        </g>
      )}
      {children}
    </g>
  );
}

function column({ ends: [{ x, y }], em, isSpring, isSeenFromSide }: Props): JSX.Element {
  const side = 0.7 * em;
  if (isSeenFromSide) return <path class="head" d={`M${x} ${y}l${side / 2} ${side}h${-side}z`} />;
  return (
    <rect
      class={isSpring ? "springy" : undefined}
      x={x - side / 2}
      y={y - side / 2}
      width={side}
      height={side}
    />
  );
}
