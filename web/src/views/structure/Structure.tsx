import type { JSX, RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { elapsed } from "../../motion/clock.ts";
import { reducedMotion } from "../../motion/entrance.ts";
import { say } from "../../text/messages.ts";
import { Icon } from "../controls/Icon.tsx";
import { holdTouch } from "../drag.ts";
import { useLit } from "../highlight.ts";
import { type Size, useSize } from "../size.ts";
import { useSubject } from "../subjects.ts";
import { axes, axisOfRotation, dimensions } from "./annotations.tsx";
import { dofArrows, drawArrow, forceArrows, loadArrows, pointedDofArrows } from "./arrows.tsx";
import type { Drawing, Editing, Geometry } from "./drawing.ts";
import { loadHandles, nodes } from "./handles.tsx";
import { badges, hinges, members, restingShape, wobble } from "./members.tsx";
import { Sheet } from "./sheet.ts";
import { supports } from "./supports.tsx";
import type { Vector } from "./vector.ts";

interface Props {
  label: string;
  geometry: Geometry;
  drawing: Drawing;
  editing?: Editing;
}

/** A structure that fills its panel. */
export function Structure(props: Props): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  useSubject(props.label, props.geometry.subject);
  return (
    <div ref={holder} class="canvas" onTouchStart={holdTouch}>
      {size && <Picture {...props} size={size} />}
      {props.drawing.note && <p class="canvas-note">{props.drawing.note}</p>}
      {props.drawing.wobble && !reducedMotion.matches && <PauseButton holder={holder} />}
    </div>
  );
}

/** What swings for ever must be stoppable. */
function PauseButton({ holder }: { holder: RefObject<HTMLElement | null> }): JSX.Element {
  const [isPaused, setPaused] = useState(false);
  useEffect(() => {
    const picture = holder.current?.querySelector("svg");
    if (isPaused) picture?.pauseAnimations();
    return () => picture?.unpauseAnimations();
  }, [isPaused]);
  const label = say("holdTheMotion");
  return (
    <button
      type="button"
      class="button square corner"
      title={label}
      aria-label={label}
      aria-pressed={isPaused}
      onClick={() => setPaused(!isPaused)}
    >
      <Icon name={isPaused ? "play" : "pause"} />
    </button>
  );
}

function Picture({
  label,
  geometry,
  drawing,
  editing = {},
  size,
}: Props & { size: Size }): JSX.Element {
  // While a node is dragged the scale holds still, or the node would slip from the pointer.
  const [heldView, setHeldView] = useState<Vector[]>();
  const view = heldView ?? [...geometry.frame, ...geometry.nodes];
  const time = drawing.motion || drawing.layer ? elapsed.value : 0;
  const sheet = new Sheet(geometry, drawing, size, view, time, useLit());

  // Each layer takes room from those after it.
  const hingeLayer = hinges(sheet);
  const extras = geometry.extras?.(sheet);
  const memberLoadLayer = drawing.showsLoads && geometry.memberLoads?.(sheet);
  // Without discs, the arrows have to find their way round the supports.
  const earlySupports = geometry.hasRigidJoints && supports(sheet);
  const loads = loadArrows(sheet);
  const arrows = [...loads, ...forceArrows(sheet), ...dofArrows(sheet)];
  const supportLayer = earlySupports || supports(sheet);
  const ownLayer = drawing.layer?.(sheet);
  const badgeLayer = drawing.hidesNumbers !== "all" && badges(sheet);
  const dimensionLayer = drawing.showsDimensions && dimensions(sheet);
  const arrowLayer = arrows.map((arrow) => drawArrow(sheet, arrow));
  const extraLabels = extras?.labels?.();
  const axesLayer = drawing.showsAxes && axes(sheet);
  const nodeLayer = nodes(sheet, editing, (isActive) => setHeldView(isActive ? view : undefined));
  const pointedLayer = pointedDofArrows(sheet).map((arrow) => drawArrow(sheet, arrow));

  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset cannot draw
    <svg class="drawing" width={size.width} height={size.height} role="group" aria-label={label}>
      <g>{dimensionLayer}</g>
      <g>{axesLayer}</g>
      <g>{geometry.hasAxis && axisOfRotation(sheet)}</g>
      <g>{extras?.below}</g>
      <g>{memberLoadLayer}</g>
      <g>{ownLayer}</g>
      <g>{drawing.motion && restingShape(sheet)}</g>
      <g>{supportLayer}</g>
      <g>{members(sheet)}</g>
      <g class="passive">{drawing.wobble && wobble(sheet, drawing.wobble)}</g>
      <g>{hingeLayer}</g>
      <g class="passive">
        {extras?.above}
        {extraLabels}
      </g>
      <g>{badgeLayer}</g>
      <g>{arrowLayer}</g>
      <g class="passive">{pointedLayer}</g>
      <g>{nodeLayer}</g>
      <g>{loadHandles(sheet, loads, editing)}</g>
    </svg>
  );
}
