// The drawing sheet: the grid, the model, and what the pointer is doing.

import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { at, range } from "../lists.ts";
import { say } from "../text/language.ts";
import { figure, withUnit } from "../text/numbers.ts";
import { Icon } from "../views/controls/Icon.tsx";
import { type Size, useSize } from "../views/size.ts";
import type { Camera, Drawing, Geometry } from "../views/structure/drawing.ts";
import { Structure } from "../views/structure/Structure.tsx";
import { between, bounds, lengthOf, path, type Vector } from "../views/structure/vector.ts";
import { fitting, gridStep, toModel, toScreen, zoomed } from "./camera.ts";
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
  useEffect(() => {
    const stop = ({ key }: KeyboardEvent): void => {
      if (key === "Escape") gestures.anchor.value = undefined;
    };
    addEventListener("keydown", stop);
    return () => removeEventListener("keydown", stop);
  }, [gestures]);
  if (!size) return <div ref={holder} class="sheet" />;

  const camera =
    workspace.camera.value ?? fitting(geometry.nodes, size, usual(plain).gravity / 9.81);
  gestures.setting = { ...setting, camera, size };
  const look = (next: Camera | undefined) => (): void => {
    workspace.camera.value = next;
  };
  const buttons: [string, JSX.Element | string, () => void][] = [
    [say("Zoom in", "Vergrößern"), "+", look(zoomed(camera, size, 1.4))],
    [say("Zoom out", "Verkleinern"), "−", look(zoomed(camera, size, 1 / 1.4))],
    [say("Show everything", "Alles zeigen"), <Icon key="fit" name="fit" />, look(undefined)],
  ];
  return (
    <div ref={holder} class="sheet">
      <Grid camera={camera} size={size} unit={plain.units?.length} />
      <Selected setting={gestures.setting} geometry={geometry} />
      <Structure
        label={say("Structure", "Tragwerk")}
        geometry={{ ...geometry, camera }}
        drawing={drawing}
      />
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
      <div class="zoom">
        {buttons.map(([name, content, click]) => (
          <button
            key={name}
            type="button"
            class="button square"
            aria-label={name}
            title={name}
            onClick={click}
          >
            {content}
          </button>
        ))}
      </div>
    </div>
  );
}

function Grid({ camera, size, unit }: { camera: Camera; size: Size; unit?: string }): JSX.Element {
  const step = gridStep(camera);
  const { low, high } = bounds(
    [
      { x: 0, y: 0 },
      { x: size.width, y: size.height },
    ].map((corner) => toModel(camera, size, corner)),
  );
  const lines = (axis: "x" | "y"): { value: number; pixel: number }[] => {
    const first = Math.ceil(low[axis] / step);
    return range(Math.min(200, Math.floor(high[axis] / step) - first + 1)).map((i) => {
      const value = (first + i) * step;
      return { value, pixel: toScreen(camera, size, { x: value, y: value })[axis] };
    });
  };
  const [xs, ys] = [lines("x"), lines("y")];
  const isNamed = ({ value }: { value: number }): boolean =>
    step * camera.scale > 3 * size.em || Math.round(value / step) % 2 === 0;
  return (
    <svg class="grid" aria-hidden="true">
      <path
        d={[
          ...xs.map(({ pixel }) => `M${pixel} 0V${size.height}`),
          ...ys.map(({ pixel }) => `M0 ${pixel}H${size.width}`),
        ].join("")}
      />
      {xs
        .filter((line) => isNamed(line) && line.pixel > 3 * size.em)
        .map(({ value, pixel }) => (
          <text key={`x${value}`} x={pixel + 3} y={size.em} data-x={value}>
            {figure(value, 6)}
          </text>
        ))}
      {ys
        .filter((line) => isNamed(line) && line.pixel > 2.4 * size.em)
        .map(({ value, pixel }) => (
          <text key={`y${value}`} x={4} y={pixel - 3} data-y={value}>
            {figure(value, 6)}
          </text>
        ))}
      <text x={4} y={size.em}>
        {unit}
      </text>
    </svg>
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
  const { camera, size, plain, tool } = gestures.setting;
  const [anchor, free, box] = [gestures.anchor.value, gestures.cursor.value, gestures.box.value];
  const cursor = free && anchor && tool === "beam" ? { x: free.x, y: anchor.y } : free;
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
          {`${figure(cursor.x, 6)}${say(", ", "; ")}${figure(cursor.y, 6)}${length ?? ""}`}
        </text>
      )}
    </svg>
  );
}
