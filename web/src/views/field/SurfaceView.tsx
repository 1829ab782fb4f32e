// A plate's deflected surface or a folded plate, in a view that can be turned.

import "./FieldView.css";
import type { ComponentChildren, JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Bearing, Field } from "../../engine/fields.ts";
import { at, clamp, range } from "../../lists.ts";
import { elapsed } from "../../motion/clock.ts";
import { say } from "../../text/messages.ts";
import { roundDown } from "../../text/numbers.ts";
import { draggable } from "../drag.ts";
import { PlateSupport } from "../PlateSupport.tsx";
import { type Size, useSize } from "../size.ts";
import { type Angles, dragged, orthographic } from "../space-camera.ts";
import { Space } from "../structure/labels.ts";
import { Arrow, Label } from "../structure/marks.tsx";
import {
  across,
  along,
  between,
  bounds,
  dot,
  flipped,
  path,
  scaled,
  unit,
  type Vector,
} from "../structure/vector.ts";
import { useSubject } from "../subjects.ts";
import { attachments } from "./attachments.tsx";
import { type Colouring, noteOn, useContours } from "./contours.ts";
import { LEGEND_HEIGHT, Legend } from "./Legend.tsx";
import { boxOf, sampler, vectorOf } from "./lens.ts";
import { outlineOf } from "./lines.tsx";
import { kindOf } from "./plan.tsx";
import { displacementOf, extremes, QUANTITIES, sizeOf } from "./quantities.ts";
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
  /** Where it is first seen from. */
  from?: Angles;
  /** Given where the owner keeps the angles, so that they outlive the picture. */
  turning?: [Angles | undefined, (to: Angles) => void];
  /** Drawn on top. */
  above?: (project: Projection, em: number) => ComponentChildren;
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
  const largest = sizeOf(field, "uz");
  const [low, high] = extremes(field.picture.raw.z ?? []);
  const room = field.summary.isSpatial
    ? 0.06 * Math.max(long, high - low)
    : 0.22 * Math.min(long, 1.5 * short);
  return largest > 0 ? roundDown(room / largest) : 1;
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

  const { centre, size: plan } = bounds(boxOf(field));
  const camera = orthographic(view);
  const seen = (point: Vector, z: number): Vector =>
    flipped(camera.seen(between(centre, point), z));
  const [ux, uy, uz] = [
    displacementOf(picture, "ux"),
    displacementOf(picture, "uy"),
    displacementOf(picture, "uz"),
  ];
  const [vertices, heights] = [picture.points.length / 2, picture.raw.z];
  const vertex = (i: number, times: number): [Vector, number] => [
    {
      x: (picture.points[2 * i] as number) + times * ux(i),
      y: (picture.points[2 * i + 1] as number) + times * uy(i),
    },
    (heights ? (heights[i] as number) : 0) + times * uz(i),
  ];
  const frame = useMemo(() => {
    const stride = Math.ceil(vertices / 4000);
    const samples = (times: number): Vector[] =>
      range(Math.floor(vertices / stride)).map((i) => seen(...vertex(i * stride, times)));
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
    const count = vertices + ends.length;
    const [points, depths] = [new Float32Array(2 * count), new Float32Array(count)];
    for (let i = 0; i < count; i++) {
      const [point, z] = i < vertices ? vertex(i, times) : at(ends, i - vertices);
      const { x, y } = onScreen(point, z);
      points[2 * i] = x;
      points[2 * i + 1] = y;
      depths[i] = scale * camera.depth(between(centre, point), z);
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
      supports: ends.map((_, i) => vertices + i),
      edges,
      edgeStrength: clamp((elementPixels - 4) / 12, 0, 1),
    };
  }, [resting, factor, coloured, props.hidesMesh]);

  const turning = draggable({
    name: say("dragToTurn", { picture: props.label }),
    nudge: 25,
    move: (by) => setView(dragged(view, by, summary.isSpatial ? -90 : 8)),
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
            const way = flipped(
              camera.seen({ x: Number(letter === "x"), y: Number(letter === "y") }),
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
function bearings(field: Field, onScreen: Projection, em: number): JSX.Element[] {
  const { summary } = field;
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
      const hatchedSide = (): Vector => {
        const side = across(unit(between(from, to)));
        const isOutward = dot(side, between(from, onScreen(besideStart(field, bearing), 0))) > 0;
        return scaled(side, isOutward ? 1 : -1);
      };
      return (
        <PlateSupport
          key={index}
          kind={kind}
          ends={[from, to]}
          em={em}
          isSeenFromSide
          hatchedSide={kind === "clamped" ? hatchedSide() : undefined}
        />
      );
    });
}

/** Searching a large mesh takes a moment, and each frame of an animation asks the same. */
const beside = new WeakMap<Bearing, Vector>();

/** A point in plan beside the start of a supported edge, on the side away from the plate. */
function besideStart({ picture }: Field, bearing: Bearing): Vector {
  const known = beside.get(bearing);
  if (known) return known;
  const [from, to] = [vectorOf(bearing.ends[0]), vectorOf(bearing.ends[1])];
  const side = across(between(from, to));
  const probe = along(bounds([from, to]).centre, side, 1e-3);
  const point = along(from, side, sampler(picture.triangles, picture.points, probe) ? -1 : 1);
  beside.set(bearing, point);
  return point;
}
