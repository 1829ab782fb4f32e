// The sheet on which a slab is drawn, with its result beneath the marks.

import "../SheetView.css";
import "./Plan.css";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Field } from "../../../engine/fields.ts";
import { type Choices, lookOf } from "../../../kit/field/choices.tsx";
import { say } from "../../../text/messages.ts";
import { FieldView } from "../../../views/field/FieldView.tsx";
import { useSize } from "../../../views/size.ts";
import { type Vector, ZERO } from "../../../views/structure/vector.ts";
import { classes } from "../../../views/tint.ts";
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
  /** Buttons and the cut's knobs keep their own events, and the legend is not part of the sheet. */
  const isOver = (event: MouseEvent): boolean =>
    event.target instanceof Element &&
    Boolean(holder.current?.contains(event.target)) &&
    !event.target.closest("button, .movable") &&
    pixelOf(event).y <= gestures.setting.size.height;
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
    return () => listening.abort();
  }, [gestures, !size]);
  useLayoutEffect(() => () => workspace.stopDrawing(), [gestures]);
  useEffect(() => {
    gestures.seen = gestures.setting?.camera;
  });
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
          label={say("slab")}
          field={field}
          window={[
            toModel(camera, size, { x: 0, y: size.height }),
            toModel(camera, size, { x: size.width, y: 0 }),
          ]}
          margin={ZERO}
          marks="reactions"
          height={size.height}
          zoom={undefined}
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
