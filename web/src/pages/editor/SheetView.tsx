// The drawing sheet: the grid, the model, and what the pointer is doing.

import "./SheetView.css";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { at } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { figure, withUnit } from "../../text/numbers.ts";
import { useSize } from "../../views/size.ts";
import type { Drawing, Geometry } from "../../views/structure/drawing.ts";
import { Structure } from "../../views/structure/Structure.tsx";
import { between, bounds, lengthOf, path, type Vector } from "../../views/structure/vector.ts";
import { fitting, gridStep, toScreen } from "./camera.ts";
import { Grid, ZoomButtons } from "./Grid.tsx";
import { Gestures, type Setting } from "./gestures.ts";
import { isDrawing, usual } from "./tools.ts";

interface Props extends Omit<Setting, "camera" | "size"> {
  geometry: Geometry;
  drawing: Drawing;
}

export function SheetView({ geometry, drawing, ...setting }: Props): JSX.Element {
  const { workspace, plain, tool } = setting;
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  const gestures = useMemo(() => new Gestures(), [workspace, tool]);
  useLayoutEffect(() => () => workspace.stopDrawing(), [gestures]);
  useEffect(() => {
    gestures.seen = gestures.setting?.camera;
  });
  if (!size) return <div ref={holder} class="sheet" />;

  const camera = workspace.camera.value ?? fitting(geometry.nodes, size, usual(plain).metre);
  gestures.setting = { ...setting, camera, size };
  return (
    <div ref={holder} class="sheet">
      <Grid camera={camera} size={size} unit={plain.units?.length} step={gridStep(camera)} />
      <Selected setting={gestures.setting} geometry={geometry} />
      <Structure label={say("structure")} geometry={{ ...geometry, camera }} drawing={drawing} />
      <Pointer gestures={gestures} />
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the tables do all of this by keyboard */}
      <div
        class={isDrawing(tool) ? "surface drawing-tool" : "surface"}
        onPointerDown={gestures.down}
        onPointerMove={gestures.move}
        onPointerUp={gestures.up}
        onPointerCancel={gestures.cancel}
        onPointerLeave={gestures.cancel}
        onWheel={gestures.wheel}
        onContextMenu={(event) => event.preventDefault()}
      />
      <ZoomButtons workspace={workspace} camera={camera} size={size} />
    </div>
  );
}

function Selected({
  setting: { workspace, camera, size },
  geometry,
}: {
  setting: Setting;
  geometry: Geometry;
}): JSX.Element {
  const { nodes, elements } = workspace.selection.value;
  const pixel = (node: Vector): Vector => toScreen(camera, size, node);
  const lines = geometry.elements
    .filter(({ id }) => elements.includes(id))
    .map((member) => path(...member.nodes.map((node) => pixel(at(geometry.nodes, node)))));
  const dots = geometry.nodes
    .filter(({ id }) => nodes.includes(id))
    .map((node) => path(pixel(node), pixel(node)));
  return (
    <svg class="marked" aria-hidden="true">
      <path d={lines.join("")} stroke-width={size.em} />
      <path d={dots.join("")} stroke-width={2 * size.em} />
    </svg>
  );
}

function Pointer({ gestures }: { gestures: Gestures }): JSX.Element {
  const { workspace, camera, size, plain } = gestures.setting;
  const [anchor, cursor, box] = [workspace.anchor, gestures.cursor.value, gestures.box.value];
  const pixels = [anchor, cursor].flatMap((point) =>
    point ? [toScreen(camera, size, point)] : [],
  );
  const frame = box && bounds(box.map((corner) => toScreen(camera, size, corner)));
  const length =
    anchor &&
    cursor &&
    ` · ${withUnit(figure(lengthOf(between(anchor, cursor)), 4), plain.units?.length)}`;
  return (
    <svg class="pointer" aria-hidden="true">
      {pixels.length > 1 && <path d={path(...pixels)} />}
      {pixels.map(({ x, y }, i) => (
        <circle key={i} cx={x} cy={y} r={0.35 * size.em} />
      ))}
      {frame && <rect x={frame.low.x} y={frame.low.y} width={frame.size.x} height={frame.size.y} />}
      {cursor && (
        <text x={size.width - 8} y={size.height - 8}>
          {`${figure(cursor.x, 6)}${say("coordinateSeparator")}${figure(cursor.y, 6)}${length ?? ""}`}
        </text>
      )}
    </svg>
  );
}
