import "../field/Reading.css";
import "./Plot.css";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import {
  drawPlot,
  type Layer,
  type PlotAxis,
  type Plot as Specification,
} from "../../engine/studies.ts";
import { at } from "../../lists.ts";
import { hasDecimalComma } from "../../text/language.ts";
import { cleaned, figure } from "../../text/numbers.ts";
import { holdTouch } from "../drag.ts";
import { type Size, useSize } from "../size.ts";
import { classes } from "../tint.ts";
import { type Frame, type Hit, nearest, Ruler } from "./frame.ts";
import { patchPicture } from "./patch.ts";
import { plotValues } from "./values.ts";

export interface PlotProps {
  /** What is plotted, with its unit. */
  title: ComponentChildren;
  /** For screen readers. */
  name: string;
  tools?: ComponentChildren;
  x: PlotAxis;
  y?: PlotAxis;
  layers: Layer[];
  /** When the curves of each colour enter, in seconds. */
  entrances?: Record<number, number>;
  /** Called when a marked point is clicked. */
  pick?: (layer: number, index: number) => void;
  /** Drawn on top, in pixels. */
  overlay?: (frame: Frame, em: number) => ComponentChildren;
  /** Stands in place of the plot. */
  notice?: ComponentChildren;
}

/** As the plots are drawn. `plot-colours.css` swaps them for the theme's. */
const COLOURS = [
  "1C2230",
  "00639E",
  "006E52",
  "7F4A9B",
  "7D5D00",
  "AD4300",
  "AD2A6C",
  "444FBA",
  "50660B",
];

export function Plot(props: PlotProps): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  return (
    <div ref={(box) => void (box && plotValues.set(box, props))} class="plot">
      <div class="panel-head">
        <h2>{props.title}</h2>
        {props.tools}
      </div>
      <div ref={holder} class="plot-area" onTouchStart={holdTouch}>
        {props.notice ? (
          <p class="plot-notice">{props.notice}</p>
        ) : (
          size && <Picture {...props} size={size} />
        )}
      </div>
    </div>
  );
}

function Picture({
  name,
  x,
  y = {},
  layers,
  entrances,
  pick,
  overlay,
  size,
}: PlotProps & { size: Size }): JSX.Element {
  const plot: Specification = {
    width: size.width,
    height: size.height,
    fontSize: size.em,
    x,
    y,
    layers,
    hasDecimalComma: hasDecimalComma.value,
  };
  const drawn = drawPlot(plot);
  const picture = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (picture.current) patchPicture(picture.current, drawn.svg);
    const cues = new Map(
      Object.entries(entrances ?? {}).map(([colour, time]) => [
        `#${at(COLOURS, Number(colour))}`,
        String(time),
      ]),
    );
    for (const shape of picture.current?.querySelectorAll("svg > *") ?? []) {
      const cueOf = (paint: string): string | undefined =>
        cues.get(shape.getAttribute(paint) ?? "");
      const cue = cueOf("stroke") ?? cueOf("fill");
      if (!cue) shape.removeAttribute("data-enter");
      else if (cue !== shape.getAttribute("data-enter")) shape.setAttribute("data-enter", cue);
    }
  }, [drawn, JSON.stringify(entrances)]);

  const frame = { x: new Ruler(drawn.x, x), y: new Ruler(drawn.y, y) };
  const [pointer, setPointer] = useState<{ x: number; y: number }>();
  const placeOf = (event: MouseEvent): { x: number; y: number } => {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    return { x: event.clientX - box.x, y: event.clientY - box.y };
  };
  const hit = pointer && nearest(layers, frame, pointer);
  return (
    <>
      <div ref={picture} role="img" aria-label={name} />
      {/* biome-ignore lint/a11y: the sliders do by keyboard what a click on a point does */}
      <svg
        class={classes("drawing overlay", pick && hit?.index !== undefined && "pickable")}
        width={size.width}
        height={size.height}
        onPointerMove={(event) => setPointer(placeOf(event))}
        onPointerDown={(event) => setPointer(placeOf(event))}
        onPointerLeave={(event) => event.pointerType === "mouse" && setPointer(undefined)}
        onClick={(event) => {
          const clicked = nearest(layers, frame, placeOf(event));
          if (clicked?.index !== undefined) pick?.(clicked.layer, clicked.index);
        }}
      >
        {hit && <circle class="probe" cx={hit.pixel.x} cy={hit.pixel.y} r={0.4 * size.em} />}
        {overlay?.(frame, size.em)}
      </svg>
      {hit && (
        <Tooltip
          hit={hit}
          width={size.width}
          isLinear={!y.scale}
          span={drawn.y.values[1] - drawn.y.values[0]}
        />
      )}
    </>
  );
}

function Tooltip({
  hit,
  width,
  isLinear,
  span,
}: {
  hit: Hit;
  width: number;
  isLinear: boolean;
  span: number;
}): JSX.Element {
  const { value, pixel } = hit;
  const y = isLinear ? cleaned(value.y, span) : Math.abs(value.y);
  return (
    <span
      class="tooltip"
      style={{ left: `${pixel.x}px`, top: `${pixel.y}px`, "--side": pixel.x / width }}
    >
      {figure(cleaned(value.x, 1), 4)} → <b>{figure(y, 4)}</b>
    </span>
  );
}
