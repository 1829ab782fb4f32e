// The parts from which pictures of a single element are made.

import "../../views/field/FieldView.css";
import "./drawing.css";
import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import type { ParentLattice } from "../../engine/fields.ts";
import { at } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { draggable, holdTouch } from "../../views/drag.ts";
import type { Bands } from "../../views/field/bands.ts";
import type { Lens } from "../../views/field/lens.ts";
import type { Painting } from "../../views/field/paint.ts";
import { Raster } from "../../views/field/Raster.tsx";
import { type Size, useSize } from "../../views/size.ts";
import { along, flipped, path, type Vector } from "../../views/structure/vector.ts";
import { classes } from "../../views/tint.ts";

/** In pixels: a finger needs this much. */
const GRIP_RADIUS = 18;

export interface Drawn {
  painting?: Painting;
  shapes: ComponentChildren;
}

interface CanvasProps {
  label: string;
  draw: (size: Size) => Drawn;
}

/** Fills its panel with contours, and shapes above them. */
export function Canvas(props: CanvasProps): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  return (
    <div ref={holder} class="canvas field-view element-view" onTouchStart={holdTouch}>
      {size && <Layers {...props} size={size} />}
    </div>
  );
}

function Layers({ label, draw, size }: CanvasProps & { size: Size }): JSX.Element {
  const { painting, shapes } = draw(size);
  return (
    <>
      {painting && <Raster painting={painting} size={size} />}
      {/* biome-ignore lint/a11y/useSemanticElements: a fieldset cannot draw */}
      <svg class="drawing" width={size.width} height={size.height} role="group" aria-label={label}>
        {shapes}
      </svg>
    </>
  );
}

export interface Copy {
  /** On screen, for each place of the lattice. */
  pixels: Vector[];
  values: number[];
}

/** Several copies of one lattice, in the same colours. */
export function paintingOf(lattice: ParentLattice, copies: Copy[], bands: Bands): Painting {
  const corners = lattice.triangles.flat();
  return {
    points: copies.flatMap(({ pixels }) => pixels.flatMap(({ x, y }) => [x, y])),
    triangles: copies.flatMap((_, copy) => corners.map((i) => i + copy * lattice.places.length)),
    contours: { values: copies.flatMap(({ values }) => values), bands },
  };
}

export function outlinePath(lattice: ParentLattice, pixels: Vector[]): string {
  return `${path(...lattice.outline.map((i) => at(pixels, i)))}z`;
}

/** The outline, and the lines of constant ξ and of constant η. */
export function Net(props: {
  lattice: ParentLattice;
  pixels: Vector[];
  isFilled?: boolean;
}): JSX.Element {
  const { lattice, pixels, isFilled } = props;
  const lines = lattice.lines.map((line) => path(...line.map((i) => at(pixels, i))));
  return (
    <>
      <path class={classes("net-outline", isFilled && "filled")} d={outlinePath(lattice, pixels)} />
      <path class="net-lines" d={lines.join("")} />
    </>
  );
}

interface HandleProps {
  name: string;
  /** In the lens's coordinates, as is the `step` of a key press. */
  point: Vector;
  lens: Lens;
  step: number;
  move: (to: Vector) => void;
  children: ComponentChildren;
}

export function Handle({ name, point, lens, step, move, children }: HandleProps): JSX.Element {
  const { x, y } = lens.toScreen(point);
  const drag = draggable({
    name: say("handleHint", { name }),
    nudge: step * lens.scale,
    move: (by) => move(along(point, flipped(by), 1 / lens.scale)),
  });
  return (
    <g class="movable" transform={`translate(${x} ${y})`} {...drag}>
      <circle class="grip" r={GRIP_RADIUS} />
      {children}
    </g>
  );
}

export function Disc(props: { id: number; radius: number; isLit?: boolean }): JSX.Element {
  const { id, radius, isLit } = props;
  return (
    <g class={classes("node", isLit && "lit")}>
      <circle class="disc" r={radius} stroke-width={0.14 * radius} />
      <text y={0.42 * radius} font-size={1.2 * radius}>
        {id}
      </text>
    </g>
  );
}

/** A numbered node with a halo that invites dragging. */
export function NodeHandle(
  props: Omit<HandleProps, "name" | "children"> & { id: number; em: number; isLit?: boolean },
): JSX.Element {
  const { id, em, isLit } = props;
  return (
    <Handle name={say("numberedNode", { id })} {...props}>
      <circle class="knob" r={1.05 * em} />
      <Disc id={id} radius={0.7 * em} isLit={isLit} />
    </Handle>
  );
}

export function Cross({ at: { x, y }, arm }: { at: Vector; arm: number }): JSX.Element {
  const strokes = `M${x - arm} ${y - arm}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`;
  return <path class="body gauss-cross" d={strokes} stroke-width={0.55 * arm} />;
}
