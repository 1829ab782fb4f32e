import "./MeshPicture.css";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Subject } from "../../engine/model.ts";
import { Study } from "../../engine/studies.ts";
import { at, clamp, range } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { snapped } from "../../text/numbers.ts";
import { draggable, holdTouch } from "../../views/drag.ts";
import { type Size, useSize } from "../../views/size.ts";
import { Arrow } from "../../views/structure/marks.tsx";
import { path } from "../../views/structure/vector.ts";
import { useSubject } from "../../views/subjects.ts";
import { classes } from "../../views/tint.ts";
import { type Bar, barModel, ROOT_AREA } from "./bar.tsx";

/** Of the length: how short a dragged element may get, and the grid of the drag. */
export const SHORTEST = 0.002;
const MOST_DRAGGED = 16;

/** Whether a mesh of so many elements has handles between them. More would overlap. */
export function canDrag(count: number): boolean {
  return count > 1 && count <= MOST_DRAGGED;
}

interface Props {
  bar: Bar;
  label: string;
  tint: string;
  /** Where elements meet, as fractions of the length. */
  cuts: number[];
  /** Without one, no nodes are drawn. */
  degree?: number;
  /** From 0 to 1 per element: how strong its colour is. */
  shades?: number[];
  moveCuts?: (cuts: number[]) => void;
  isTall?: boolean;
}

/** The bar with its elements and nodes. */
export function MeshPicture(props: Props): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  const { bar, cuts, degree } = props;
  useSubject(props.label, () => (degree ? subjectOf(bar, degree, cuts) : undefined));
  return (
    <div
      ref={holder}
      class={classes("mesh-picture", props.isTall && "tall")}
      onTouchStart={holdTouch}
    >
      {size && <Picture {...props} size={size} />}
    </div>
  );
}

function subjectOf(bar: Bar, degree: number, cuts: number[]): Subject {
  const mesh = { degree, cuts, count: cuts.length + 1, sizing: "even" } as const;
  return { model: new Study(barModel(bar)).model(mesh) };
}

function Picture({
  bar,
  label,
  tint,
  cuts,
  degree,
  shades,
  moveCuts,
  size,
}: Props & { size: Size }): JSX.Element {
  const { width, height, em } = size;
  const [left, length, middle] = [0.5 * em, width - 3.2 * em, height / 2];
  const x = (fraction: number): number => left + fraction * length;
  const half = (fraction: number): number =>
    ((ROOT_AREA + fraction * (bar.A2 - ROOT_AREA)) / Math.max(ROOT_AREA, bar.A2)) * (middle - 3);
  const corner = (fraction: number, side: number): { x: number; y: number } => ({
    x: x(fraction),
    y: middle + side * half(fraction),
  });
  const body = (from: number, to: number): string =>
    `${path(corner(from, -1), corner(to, -1), corner(to, 1), corner(from, 1))}z`;
  const ends = [0, ...cuts, 1];
  const spans = range(ends.length - 1).map((i) => [at(ends, i), at(ends, i + 1)] as const);
  const nodes = degree
    ? [
        0,
        ...spans.flatMap(([from, to]) =>
          range(degree).map((i) => from + ((to - from) * (i + 1)) / degree),
        ),
      ]
    : [];
  const radius = clamp((0.3 * length) / nodes.length, 0.5, 0.3 * em);
  const dots = nodes.map((fraction) => `M${x(fraction).toFixed(1)} ${middle}h0`).join("");

  const handle = (cut: number, index: number): JSX.Element => {
    const move = ({ x: pixels }: { x: number }): void => {
      const [low, high] = [at(ends, index) + 2 * SHORTEST, at(ends, index + 2) - 2 * SHORTEST];
      const moved = cuts.with(
        index,
        low < high ? clamp(snapped(cut + pixels / length, SHORTEST), low, high) : cut,
      );
      moveCuts?.(moved.map((fraction) => snapped(fraction, 1e-6)));
    };
    const name = say("boundaryDragOrUse", { label, index: index + 1 });
    return (
      <g
        key={index}
        class="movable"
        transform={`translate(${x(cut)} ${middle})`}
        {...draggable({ name, move, nudge: length / 100 })}
      >
        <rect class="grip" x={-12} y={-middle} width={24} height={height} rx={6} />
        <circle class="knob" r={Math.min(0.62 * em, 2.2 * radius)} />
      </g>
    );
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset cannot draw
    <svg
      class={classes("drawing", tint)}
      width={width}
      height={height}
      role="group"
      aria-label={label}
    >
      {shades?.map((shade, i) => (
        <path key={i} class="head" opacity={0.6 * shade} d={body(...at(spans, i))} />
      ))}
      <path class="solid" d={body(0, 1)} />
      <path
        class="thin"
        opacity={cuts.length > 24 ? 0.5 : 1}
        d={cuts.map((cut) => path(corner(cut, -1), corner(cut, 1))).join("")}
      />
      <g class="load">
        <path class="body" d={`M${left - 1.5} 0V${height}`} stroke-width={3} />
        <Arrow
          from={{ x: x(1) + 0.4 * em, y: middle }}
          to={{ x: width, y: middle }}
          em={0.85 * em}
        />
      </g>
      <path class="body" d={dots} stroke-width={2 * radius} stroke-linecap="round" />
      {moveCuts && canDrag(spans.length) && cuts.map(handle)}
    </svg>
  );
}
