// A plate's deflected surface or a folded plate, in a view that can be turned.

import "./plan.css";
import "./FieldView.css";
import type { ComponentChildren, JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Bearing, Field } from "../../engine/fields.ts";
import { at, clamp, range } from "../../lists.ts";
import { elapsed } from "../../motion/clock.ts";
import { say } from "../../text/messages.ts";
import { roundDown } from "../../text/numbers.ts";
import { draggable } from "../drag.ts";
import { type Size, useSize } from "../size.ts";
import { Space } from "../structure/labels.ts";
import { Arrow, Label } from "../structure/marks.tsx";
import { along, between, bounds, path, unit, type Vector } from "../structure/vector.ts";
import { useSubject } from "../subjects.ts";
import { attachments } from "./attachments.tsx";
import { type Colouring, noteOn, useContours } from "./contours.ts";
import { LEGEND_HEIGHT, Legend } from "./Legend.tsx";
import { boxOf, vectorOf } from "./lens.ts";
import { outlineOf } from "./lines.tsx";
import { kindOf } from "./plan.tsx";
import { extremes, QUANTITIES, valuesOf } from "./quantities.ts";
import { Raster } from "./Raster.tsx";

/** From a point in plan, a deflection as the solver gives it, and a height, to the screen. */
export type Projection = (point: Vector, deflection: number, height?: number) => Vector;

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
  /** Where it is first seen from, in degrees: around z, and above the plan. */
  from?: Angles;
  /** Given where the owner keeps the angles, so that they outlive the picture. */
  turning?: [Angles | undefined, (to: Angles) => void];
  /** Drawn on top. */
  above?: (project: Projection, em: number) => ComponentChildren;
}

export interface Angles {
  turn: number;
  tilt: number;
}

interface Props extends SurfaceLook {
  label: string;
  field: Field;
}

const USUAL_VIEW = { turn: -28, tilt: 30 };

export function SurfaceView(props: Props): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  useSubject(props.label, props.field.subject);
  return (
    <div ref={holder} class="canvas field-view">
      {size && <Picture {...props} size={size} />}
    </div>
  );
}

/** A round factor with which the largest shift is up to a fifth of a plate, and less in space. */
export function lift(field: Field): number {
  const { size } = bounds(boxOf(field));
  const [long, short] = [Math.max(size.x, size.y), Math.min(size.x, size.y)];
  const largest = Math.max(...shiftsOf(field).flatMap(extremes).map(Math.abs));
  const [low, high] = extremes(field.picture.raw.z ?? []);
  const room = field.summary.isSpatial
    ? 0.06 * Math.max(long, high - low)
    : 0.22 * Math.min(long, 1.5 * short);
  return largest > 0 ? roundDown(room / largest) : 1;
}

function shiftsOf(field: Field): Float32Array[] {
  return (["ux", "uy", "uz"] as const).map((shift) =>
    valuesOf(field, shift).map((own) => own || 0),
  );
}

function Picture(props: Props & { size: Size }): JSX.Element {
  const { field, size } = props;
  const { picture, summary } = field;
  const own = useState<Angles>();
  const [view = props.from ?? USUAL_VIEW, setView] = props.turning ?? own;
  const contours = useContours(field, props);
  const { coloured } = contours;
  const full = useMemo(
    () =>
      typeof props.deformed === "number"
        ? props.deformed
        : props.deformed === false && summary.isSpatial
          ? 0
          : lift(field),
    [field, props.deformed],
  );
  const factor = full * (props.share?.(elapsed.value) ?? 1);
  const em = clamp(Math.min(size.width / 22, size.height / 13), 0.72 * size.em, size.em);
  const note = props.note ?? noteOn(field, contours, full);
  const hasLegend = coloured && !props.hidesLegend;
  const height = size.height - (note ? 1.25 * size.em : 0) - (hasLegend ? LEGEND_HEIGHT * em : 0);

  const [turn = 0, tilt = 0] = [view.turn, view.tilt].map((degrees) => (degrees * Math.PI) / 180);
  const { centre, size: plan } = bounds(boxOf(field));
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
  const [ux = [], uy = [], uz = []] = useMemo(() => shiftsOf(field), [field]);
  const vertex = (i: number, times: number): [Vector, number] => [
    {
      x: (picture.points[2 * i] as number) + times * (ux[i] as number),
      y: (picture.points[2 * i + 1] as number) + times * (uy[i] as number),
    },
    (picture.raw.z?.[i] ?? 0) + times * (uz[i] as number),
  ];
  const frame = useMemo(() => {
    const stride = Math.ceil(uz.length / 4000);
    const samples = (times: number): Vector[] =>
      range(Math.floor(uz.length / stride)).map((i) => seen(...vertex(i * stride, times)));
    return bounds([...samples(full), ...samples(0)]);
  }, [field, full, view]);
  const margin = props.isFixed ? 3 : 1.6 * em;
  const scale = Math.max(
    1e-300,
    Math.min((size.width - 2 * margin) / frame.size.x, (height - 2 * margin) / frame.size.y),
  );
  const onScreen = (point: Vector, z: number): Vector =>
    along({ x: size.width / 2, y: height / 2 }, between(frame.centre, seen(point, z)), scale);
  const project: Projection = (point, deflection, z = 0) =>
    onScreen(point, z + factor * deflection);
  // In space, lines that carry weight are painted too, so that faces can hide them.
  const carrying = summary.bearings.filter(
    (own) =>
      summary.isSpatial &&
      props.marks !== "none" &&
      own.dofs.includes("uz") &&
      kindOf(own, true) !== "column",
  );
  const ends = carrying.flatMap(({ ends, heights }) =>
    ends.map((end, i): [Vector, number] => [vectorOf(end), at(heights, i)]),
  );
  const placed = (times: number): { points: Float32Array; depths: Float32Array } => {
    const count = uz.length + ends.length;
    const [points, depths] = [new Float32Array(2 * count), new Float32Array(count)];
    for (let i = 0; i < count; i++) {
      const [point, z] = i < uz.length ? vertex(i, times) : at(ends, i - uz.length);
      const { x, y } = onScreen(point, z);
      const behind = (point.x - centre.x) * sinTurn + (point.y - centre.y) * cosTurn;
      points[2 * i] = x;
      points[2 * i + 1] = y;
      depths[i] = scale * (behind * cosTilt - z * sinTilt);
    }
    return { points, depths };
  };

  const resting = useMemo(
    () => outlineOf(placed(0).points, picture.outline),
    [frame, scale, size, height],
  );
  const painting = useMemo(() => {
    const elementPixels =
      scale *
      Math.sqrt(
        (summary.isSpatial ? frame.size.x * frame.size.y : plan.x * plan.y) / summary.elements,
      );
    const edges = props.hidesMesh ? undefined : picture.edges;
    return {
      ...placed(factor),
      triangles: picture.triangles,
      contours: coloured,
      outline: picture.outline,
      supports: ends.map((_, i) => uz.length + i),
      edges,
      edgeStrength: clamp((elementPixels - 4) / 12, 0, 1),
    };
  }, [resting, factor, coloured, props.hidesMesh]);

  const turning = draggable({
    name: `${props.label}. ${say("dragToTurnIt")}`,
    nudge: 25,
    move: ({ x, y }) =>
      setView({
        turn: view.turn + 0.4 * x,
        tilt: clamp(view.tilt + 0.3 * y, summary.isSpatial ? -90 : 8, 90),
      }),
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
        {full > 0 && <path class="resting" d={resting} stroke-width={1.2} />}
        {props.marks !== "none" && bearings(field, onScreen, em)}
        {props.marks !== "none" &&
          attachments({ field, factor, em, space: new Space(size.width, height, em) }, onScreen)}
        <path
          class="body beam-line tint-3"
          stroke-width={0.26 * em}
          d={summary.members
            .map(({ points, shifts, height: z }) =>
              path(
                ...points.map((point, i) =>
                  project(vectorOf(point), at(shifts, i)[2], summary.isSpatial ? z : 0),
                ),
              ),
            )
            .join("")}
        />
        {!props.isFixed &&
          (["x", "y"] as const).map((letter) => {
            const way = between(
              seen(centre, 0),
              seen(along(centre, { x: Number(letter === "x"), y: Number(letter === "y") }), 0),
            );
            const tip = along(origin, unit(way), 1.3 * em);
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
  const isDrawn = (own: Bearing): boolean =>
    !summary.isSpatial || (own.dofs.includes("uz") && kindOf(own, true) === "column");
  return summary.bearings
    .filter(isDrawn)
    .slice(0, 200)
    .map((bearing, index) => {
      const [from, to] = bearing.ends.map((end, i) =>
        onScreen(vectorOf(end), summary.isSpatial ? at(bearing.heights, i) : 0),
      ) as [Vector, Vector];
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
