// A solved model with surfaces, which fills its panel.

import "./FieldView.css";
import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useId, useMemo, useRef } from "preact/hooks";
import type { Field } from "../../engine/fields.ts";
import { clamp } from "../../lists.ts";
import { elapsed } from "../../motion/clock.ts";
import { holdTouch } from "../drag.ts";
import { pixelOf } from "../pan-and-pinch.ts";
import { type Size, useSize } from "../size.ts";
import { Space } from "../structure/labels.ts";
import { along, bounds, type Vector } from "../structure/vector.ts";
import { useSubject } from "../subjects.ts";
import { classes } from "../tint.ts";
import { attachments } from "./attachments.tsx";
import { bearings } from "./bearings.tsx";
import { Body, reach } from "./body.ts";
import { type Colouring, noteOn, useContours } from "./contours.ts";
import { type CutLook, cut } from "./cut.tsx";
import { LEGEND_HEIGHT, Legend, TrajectoryLegend } from "./Legend.tsx";
import { type Box, boxOf, Lens, magnification } from "./lens.ts";
import { members, nodes, outlineOf, trajectories } from "./lines.tsx";
import { loads } from "./loads.tsx";
import { planBearings, planLoads } from "./plan.tsx";
import { QUANTITIES } from "./quantities.ts";
import { Raster } from "./Raster.tsx";
import { Reading } from "./Reading.tsx";
import type { Stage } from "./stage.ts";
import { useZoom, type Zooming } from "./zoom.tsx";

export interface FieldLook extends Colouring {
  /** The magnification of the displacements, or true for one that fits. */
  deformed?: number | boolean;
  /** The share of the displacements at a time of the step's clock. */
  share?: (time: number) => number;
  hidesMesh?: boolean;
  nodes?: "dots" | "ids";
  /** Supports and loads, unless this says otherwise. */
  marks?: "none" | "supports" | "reactions";
  hidesLegend?: boolean;
  /** In place of the line with the extremes and the magnification. Empty for none. */
  note?: string;
  /** The part to show, if not all. */
  window?: Box;
  /** In pixels, of the picture above the legend, where it must line up with something else. */
  height?: number;
  /** In em, around the structure. */
  margin?: Vector;
  cut?: CutLook;
  zoom?: Zooming;
  /** Drawn on top. */
  layer?: (stage: Stage) => ComponentChildren;
}

interface Props extends FieldLook {
  label: string;
  field: Field;
}

export function FieldView(props: Props): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  useSubject(props.label, props.field.subject);
  return (
    <div
      ref={holder}
      class={classes("canvas field-view", props.zoom && "zoomable")}
      onTouchStart={holdTouch}
    >
      {size && <Picture {...props} size={size} />}
    </div>
  );
}

function Picture(props: Props & { size: Size }): JSX.Element {
  const { field, size, shows, isSmooth = false, marks } = props;
  const { picture, summary } = field;
  const contours = useContours(field, props);
  const { coloured, strongest } = contours;
  const full = useMemo(
    () => (props.deformed === true ? magnification(field) : props.deformed || 0),
    [field, props.deformed],
  );
  const factor = full * (props.share?.(elapsed.value) ?? 1);
  const whole = useMemo(() => reach(field, full), [field, full]);
  const zoom = useZoom(props.window ?? whole, props.zoom);

  const em = clamp(Math.min(size.width / 22, size.height / 13), 0.72 * size.em, size.em);
  const note = props.note ?? noteOn(field, contours, full);
  const hasLegend = shows !== undefined && !props.hidesLegend;
  const height =
    props.height ??
    size.height - (note ? 1.25 * size.em : 0) - (hasLegend ? LEGEND_HEIGHT * em : 0);
  const margin =
    props.margin ??
    (props.window || marks === "none"
      ? { x: 0.6, y: 0.6 }
      : summary.hasPlates
        ? { x: marks === "reactions" ? 4.6 : 1.4, y: 2 }
        : { x: 2.6, y: marks === "reactions" ? 3.9 : 3 });
  const room: Box = [
    { x: margin.x * em, y: Math.min(margin.y * em, 0.3 * height) },
    { x: size.width - margin.x * em, y: height - Math.min(margin.y * em, 0.3 * height) },
  ];
  const view = JSON.stringify([zoom.box, room]);
  const lens = useMemo(() => new Lens(zoom.box, room), [view]);
  const resting = useMemo(() => lens.vertices(picture, 0), [lens, picture]);
  const painting = useMemo(() => {
    const { size: span } = bounds(boxOf(field));
    const elementPixels = lens.scale * Math.sqrt((span.x * span.y) / summary.elements);
    return {
      points: factor ? lens.vertices(picture, factor) : resting,
      triangles: picture.triangles,
      contours: coloured,
      outline: picture.outline,
      edges: props.hidesMesh ? undefined : picture.edges,
      edgeStrength: clamp((elementPixels - 4) / 16, 0, 1) * (shows ? 0.7 : 1.4),
    };
  }, [resting, factor, coloured, shows, props.hidesMesh]);

  const body = useMemo(() => new Body(field, lens, resting), [resting]);
  const stage: Stage = {
    field,
    lens,
    em,
    factor,
    space: new Space(size.width, height, em),
    covers: (pixel) => body.covers(pixel),
    place: (point) => lens.toScreen(factor ? along(point, body.shiftOf(point), factor) : point),
  };
  const pointer = useSignal<Vector | undefined>(undefined);
  const follow = (event: PointerEvent): void => {
    const isDragging = event.buttons !== 0 && event.type === "pointermove";
    pointer.value =
      isDragging || (event.target as Element).closest(".movable") ? undefined : pixelOf(event);
  };

  const clip = useId();
  const foot = { x: size.width / 2, y: height + 0.2 * em };
  const memberLayer = members(stage);
  const attachmentLayer = marks !== "none" && attachments(stage, (point) => lens.toScreen(point));
  const nodeLayer = props.nodes && nodes(stage, painting.points, props.nodes === "ids");
  const bearingLayer =
    marks !== "none" && (summary.hasPlates ? planBearings : bearings)(stage, marks === "reactions");
  const loadLayer =
    marks !== "none" && marks !== "supports" && (summary.hasPlates ? planLoads : loads)(stage);
  return (
    <>
      <Raster painting={painting} size={{ width: size.width, height }} />
      {/* biome-ignore lint/a11y/useSemanticElements: a fieldset cannot draw */}
      <svg
        class={classes("drawing", zoom.level > 1 && "zoomed")}
        width={size.width}
        height={size.height}
        role="group"
        aria-label={props.label}
        onPointerMove={follow}
        onPointerUp={follow}
        onPointerLeave={({ pointerType }) => {
          if (pointerType === "mouse") pointer.value = undefined;
        }}
        {...(props.zoom && zoom.gestures(lens))}
      >
        <clipPath id={clip}>
          <rect width={size.width} height={Math.max(0, height)} />
        </clipPath>
        <g clip-path={`url(#${clip})`}>
          {full > 0 && (
            <path class="resting" d={outlineOf(resting, picture.outline)} stroke-width={1.2} />
          )}
          {strongest && trajectories(stage, strongest)}
          {bearingLayer}
          {memberLayer}
          {attachmentLayer}
          {loadLayer}
          {nodeLayer}
          {props.cut && cut(stage, props.cut, isSmooth)}
          {props.layer?.(stage)}
        </g>
        {hasLegend && coloured && (
          <Legend
            bands={coloured.bands}
            symbol={QUANTITIES[coloured.quantity].symbol}
            top={foot}
            room={size.width}
            em={em}
          />
        )}
        {hasLegend && strongest && (
          <TrajectoryLegend top={foot} em={em} isPlate={summary.hasPlates} />
        )}
      </svg>
      {note && <p class="canvas-note">{note}</p>}
      {props.zoom && zoom.buttons}
      {shows && (
        <Reading
          field={field}
          shows={shows}
          isSmooth={isSmooth}
          pointer={pointer}
          vertices={painting.points}
          width={size.width}
        />
      )}
    </>
  );
}
