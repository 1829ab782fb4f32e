// A plate's deflected surface, in a view that can be turned.

import "../../styles/field.css";
import type { ComponentChildren, JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Field } from "../../engine/fields.ts";
import { at, clamp, range } from "../../lists.ts";
import { elapsed } from "../../motion/clock.ts";
import { say } from "../../text/language.ts";
import { roundDown } from "../../text/numbers.ts";
import { draggable } from "../drag.ts";
import { type Size, useSize } from "../size.ts";
import { Arrow, Label } from "../structure/marks.tsx";
import { along, between, bounds, path, unit, type Vector } from "../structure/vector.ts";
import { type Colouring, noteOn, useContours } from "./contours.ts";
import { LEGEND_HEIGHT, Legend } from "./Legend.tsx";
import { boxOf, vectorOf } from "./lens.ts";
import { outlineOf } from "./lines.tsx";
import { kindOf } from "./plan.tsx";
import { extremes, QUANTITIES, valuesOf } from "./quantities.ts";
import { Raster } from "./Raster.tsx";

/** From a point of the plate and a deflection, as the solver gives it, to the screen. */
export type Projection = (point: Vector, deflection: number) => Vector;

export interface SurfaceLook extends Colouring {
  /** The magnification of the deflections, if not one that fits. */
  deformed?: number | boolean;
  /** The share of the deflections at a time of the step's clock. */
  share?: (time: number) => number;
  hidesMesh?: boolean;
  hidesLegend?: boolean;
  marks?: "none" | "supports" | "reactions";
  /** In place of the line with the extremes and the magnification. Empty for none. */
  note?: string;
  /** For a small picture among many, which cannot be turned. */
  isFixed?: boolean;
  /** Drawn on top. */
  above?: (project: Projection, em: number) => ComponentChildren;
}

interface Props extends SurfaceLook {
  label: string;
  field: Field;
}

/** In degrees: around z, and above the plate. */
const USUAL_VIEW = { turn: -28, tilt: 30 };

export function SurfaceView(props: Props): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  return (
    <div ref={holder} class="canvas field-view">
      {size && <Picture {...props} size={size} />}
    </div>
  );
}

/** A round factor with which the largest deflection is up to a fifth of the plate. */
export function lift(field: Field): number {
  const { size } = bounds(boxOf(field));
  const largest = Math.max(...extremes(valuesOf(field, "uz")).map(Math.abs));
  return largest > 0
    ? roundDown(
        (0.22 * Math.min(Math.max(size.x, size.y), 1.5 * Math.min(size.x, size.y))) / largest,
      )
    : 1;
}

/** The far ones first, so that the near ones hide them. */
function fromBehind({ picture: { points, triangles } }: Field, turn: number): Uint32Array {
  const [sin, cos] = [Math.sin(turn), Math.cos(turn)];
  const depth = (vertex: number): number =>
    (points[2 * vertex] as number) * sin + (points[2 * vertex + 1] as number) * cos;
  const depths = range(triangles.length / 3).map(
    (i) =>
      depth(triangles[3 * i] as number) +
      depth(triangles[3 * i + 1] as number) +
      depth(triangles[3 * i + 2] as number),
  );
  const sorted = new Uint32Array(triangles.length);
  range(depths.length)
    .sort((a, b) => (depths[b] as number) - (depths[a] as number))
    .forEach((triangle, i) => {
      for (let corner = 0; corner < 3; corner++)
        sorted[3 * i + corner] = triangles[3 * triangle + corner] as number;
    });
  return sorted;
}

function Picture(props: Props & { size: Size }): JSX.Element {
  const { field, size } = props;
  const { picture, summary } = field;
  const [view, setView] = useState(USUAL_VIEW);
  const contours = useContours(field, props);
  const { coloured } = contours;
  const full = useMemo(
    () => (typeof props.deformed === "number" ? props.deformed : lift(field)),
    [field, props.deformed],
  );
  const factor = full * (props.share?.(elapsed.value) ?? 1);
  const em = clamp(Math.min(size.width / 22, size.height / 13), 0.72 * size.em, size.em);
  const note = props.note ?? noteOn(field, contours, full);
  const hasLegend = coloured && !props.hidesLegend;
  const height = size.height - (note ? 1.25 * size.em : 0) - (hasLegend ? LEGEND_HEIGHT * em : 0);

  const [turn = 0, tilt = 0] = [view.turn, view.tilt].map((degrees) => (degrees * Math.PI) / 180);
  const { centre, low, high } = bounds(boxOf(field));
  const [sinTurn, cosTurn, sinTilt, cosTilt] = [
    Math.sin(turn),
    Math.cos(turn),
    Math.sin(tilt),
    Math.cos(tilt),
  ];
  const seen = ({ x, y }: Vector, z: number): Vector => ({
    x: (x - centre.x) * cosTurn - (y - centre.y) * sinTurn,
    y: -((x - centre.x) * sinTurn + (y - centre.y) * cosTurn) * sinTilt - z * cosTilt,
  });
  const deflections = valuesOf(field, "uz");
  const vertex = (i: number): Vector => ({
    x: picture.points[2 * i] as number,
    y: picture.points[2 * i + 1] as number,
  });
  const frame = useMemo(() => {
    const stride = Math.ceil(deflections.length / 4000);
    const samples = range(Math.floor(deflections.length / stride)).map((i) =>
      seen(vertex(i * stride), full * (deflections[i * stride] as number)),
    );
    const corners = [low, high, { x: low.x, y: high.y }, { x: high.x, y: low.y }];
    return bounds([...samples, ...corners.map((corner) => seen(corner, 0))]);
  }, [field, full, view]);
  const margin = props.isFixed ? 3 : 1.6 * em;
  const scale = Math.max(
    1e-300,
    Math.min((size.width - 2 * margin) / frame.size.x, (height - 2 * margin) / frame.size.y),
  );
  const onScreen = (point: Vector, z: number): Vector =>
    along({ x: size.width / 2, y: height / 2 }, between(frame.centre, seen(point, z)), scale);
  const project: Projection = (point, deflection) => onScreen(point, factor * deflection);
  const placed = (times: number): Float32Array => {
    const points = new Float32Array(picture.points.length);
    for (let i = 0; i < deflections.length; i++) {
      const { x, y } = onScreen(vertex(i), times * (deflections[i] as number));
      points[2 * i] = x;
      points[2 * i + 1] = y;
    }
    return points;
  };

  const triangles = useMemo(() => fromBehind(field, turn), [field, turn]);
  const resting = useMemo(
    () => outlineOf(placed(0), picture.outline),
    [frame, scale, size, height],
  );
  const painting = useMemo(() => {
    const elementPixels =
      scale * Math.sqrt(((high.x - low.x) * (high.y - low.y)) / summary.elements);
    const edges = props.hidesMesh ? undefined : picture.edges;
    return {
      points: placed(factor),
      triangles,
      contours: coloured,
      outline: picture.outline,
      edges,
      edgeStrength: clamp((elementPixels - 4) / 12, 0, 1),
    };
  }, [resting, factor, coloured, triangles, props.hidesMesh]);

  const turning = draggable({
    name: `${props.label}. ${say("Drag to turn it", "Zum Drehen ziehen")}`,
    nudge: 25,
    move: ({ x, y }) =>
      setView({ turn: view.turn + 0.4 * x, tilt: clamp(view.tilt + 0.3 * y, 8, 90) }),
  });
  const origin = { x: 2.2 * em, y: height - 1.8 * em };
  return (
    <>
      <Raster painting={painting} size={{ width: size.width, height }} />
      <svg
        class={props.isFixed ? "drawing" : "drawing turnable"}
        width={size.width}
        height={size.height}
        role="img"
        aria-label={props.label}
        {...(!props.isFixed && { ...turning, role: "application" as const })}
      >
        <path class="resting" d={resting} stroke-width={1.2} />
        {props.marks !== "none" && bearings(field, onScreen, em)}
        <path
          class="body beam-line tint-3"
          stroke-width={0.26 * em}
          d={summary.members
            .map(({ points, shifts }) =>
              path(...points.map((point, i) => project(vectorOf(point), at(shifts, i)[2]))),
            )
            .join("")}
        />
        {!props.isFixed &&
          (["x", "y"] as const).map((letter) => {
            const way = between(
              seen(centre, 0),
              seen(along(centre, { x: Number(letter === "x"), y: Number(letter === "y") }), 0),
            );
            const tip = along(origin, way, 1.4 * em);
            return (
              <g key={letter} class="axes">
                <Arrow from={origin} to={tip} em={0.55 * em} />
                <Label at={along(tip, unit(way), 0.45 * em)} em={0.8 * em} symbol={{ letter }} />
              </g>
            );
          })}
        {props.above?.(project, em)}
        {hasLegend && (
          <Legend
            bands={coloured.bands}
            symbol={QUANTITIES[coloured.quantity].symbol}
            top={{ x: size.width / 2, y: height + 0.2 * em }}
            room={size.width}
            em={em}
          />
        )}
      </svg>
      {note && <p class="canvas-note">{note}</p>}
    </>
  );
}

/** Where they stand before anything moves. */
function bearings({ summary }: Field, onScreen: Projection, em: number): JSX.Element[] {
  return summary.bearings.slice(0, 200).map((bearing, index) => {
    const [from, to] = bearing.ends.map((end) => onScreen(vectorOf(end), 0)) as [Vector, Vector];
    const kind = kindOf(bearing);
    return (
      <g key={index} class={`in-plan ${kind}`}>
        {kind === "column" ? (
          <path class="head" d={`M${from.x} ${from.y}l${0.35 * em} ${0.7 * em}h${-0.7 * em}z`} />
        ) : (
          <path
            class="body"
            d={path(from, to)}
            stroke-width={{ clamped: 0.38, symmetry: 0.1, simple: 0.2, springy: 0.2 }[kind] * em}
          />
        )}
      </g>
    );
  });
}
