// The sheet on which a slab is drawn, with its result beneath the marks.

import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Field } from "../../engine/fields.ts";
import { say } from "../../text/language.ts";
import { type Choices, lookOf } from "../../views/field/choices.tsx";
import { noteOn, useContours } from "../../views/field/contours.ts";
import { FieldView } from "../../views/field/FieldView.tsx";
import { LEGEND_HEIGHT, Legend, TrajectoryLegend } from "../../views/field/Legend.tsx";
import { QUANTITIES } from "../../views/field/quantities.ts";
import { useSize } from "../../views/size.ts";
import { type Vector, ZERO } from "../../views/structure/vector.ts";
import { classes } from "../../views/tint.ts";
import { fitting, toModel } from "../camera.ts";
import { Grid, ZoomButtons } from "../Grid.tsx";
import { type Setting, SlabGestures, slabStep } from "./gestures.ts";
import { Draft, Marks } from "./Marks.tsx";
import type { Part } from "./parts.ts";
import { usual } from "./usual.ts";

interface Props extends Omit<Setting, "camera" | "size"> {
  field?: Field;
  choices: Choices;
  faulty: Part[];
}

export function Plan({ field, choices, faulty, ...setting }: Props): JSX.Element {
  const { workspace, model, parts, kind } = setting;
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  const gestures = useMemo(() => new SlabGestures(), [workspace, kind]);
  const pixelOf = ({ clientX, clientY }: MouseEvent): Vector => {
    const { x, y } = holder.current?.getBoundingClientRect() ?? ZERO;
    return { x: clientX - x, y: clientY - y };
  };
  /** Buttons and the cut's knobs keep their own events. */
  const isOver = ({ target }: Event): boolean =>
    target instanceof Element &&
    Boolean(holder.current?.contains(target)) &&
    !target.closest("button, .movable");
  // On the window, and not by capture: the field beneath must see the pointer to read values.
  useLayoutEffect(() => {
    if (!size) return;
    const listening = new AbortController();
    const { signal } = listening;
    const end = (event: PointerEvent): void => gestures.up(event, pixelOf(event));
    addEventListener("pointermove", (own) => gestures.move(own, pixelOf(own), isOver(own)), {
      signal,
    });
    addEventListener("pointerup", end, { signal });
    addEventListener("pointercancel", end, { signal });
    addEventListener("keydown", ({ key }) => key === "Escape" && gestures.stop(), { signal });
    return () => listening.abort();
  }, [gestures, !size]);
  if (!size) return <div ref={holder} class="sheet plan" />;

  const points = parts.flatMap((part) => part.points);
  const camera = workspace.camera.value ?? fitting(points, size, usual(model).metre);
  gestures.setting = { ...setting, camera, size };
  const fault = gestures.fault.value;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the tables do all of this by keyboard
    <div
      ref={holder}
      class={classes("sheet plan", kind && "drawing-tool")}
      onPointerDown={(event) => isOver(event) && gestures.down(event, pixelOf(event))}
      onWheel={(event) => gestures.wheel(event, pixelOf(event))}
      onContextMenu={(event) => event.preventDefault()}
    >
      <Grid camera={camera} size={size} unit={model.units?.length} step={slabStep(camera)} />
      {field && (
        <FieldView
          {...lookOf(field, choices)}
          label={say("Slab", "Platte")}
          field={field}
          window={[
            toModel(camera, size, { x: 0, y: size.height }),
            toModel(camera, size, { x: size.width, y: 0 }),
          ]}
          margin={ZERO}
          marks="reactions"
          note=""
          hidesLegend
          isZoomable={false}
        />
      )}
      <Marks setting={gestures.setting} solvedCase={field?.summary.case} faulty={faulty} />
      <Draft gestures={gestures} />
      <ZoomButtons workspace={workspace} camera={camera} size={size} />
      {fault && (
        <p class="banner" role="alert">
          {fault}
        </p>
      )}
    </div>
  );
}

/** It keeps its room without a field, so that the sheet holds still when the slab first stands. */
export function PlanLegend({ field, choices }: Pick<Props, "field" | "choices">): JSX.Element {
  return <div class="plan-legend">{field && <Colours field={field} choices={choices} />}</div>;
}

function Colours({ field, choices }: { field: Field; choices: Choices }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  const contours = useContours(field, lookOf(field, choices));
  const { coloured, strongest } = contours;
  const [em, top] = [size?.em ?? 0, { x: (size?.width ?? 0) / 2, y: 2 }];
  return (
    <div ref={holder} class="canvas field-view">
      {size && (
        <svg class="drawing" width={size.width} height={LEGEND_HEIGHT * em} aria-hidden="true">
          {coloured && (
            <Legend
              bands={coloured.bands}
              symbol={QUANTITIES[coloured.quantity].symbol}
              top={top}
              room={size.width}
              em={em}
            />
          )}
          {strongest && <TrajectoryLegend top={top} em={em} isPlate />}
        </svg>
      )}
      <p class="canvas-note">{noteOn(field, contours, 0)}</p>
    </div>
  );
}
