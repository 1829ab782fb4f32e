// The parts of a slab in plan. Over a field, only what the field view does not draw itself.

import "./Marks.css";
import type { JSX } from "preact";
import { at } from "../../../lists.ts";
import { say } from "../../../text/messages.ts";
import { figure, withUnit } from "../../../text/numbers.ts";
import { PlateSupport } from "../../../views/PlateSupport.tsx";
import {
  across,
  along,
  between,
  bounds,
  lengthOf,
  path,
  scaled,
  unit,
  type Vector,
} from "../../../views/structure/vector.ts";
import { classes } from "../../../views/tint.ts";
import { toModel, toScreen } from "../camera.ts";
import { handlesOf } from "./edits.ts";
import type { Setting, SlabGestures } from "./gestures.ts";
import { contains, cornersOf, type Kind, LOADS, ofKind, type Part, SHAPES } from "./parts.ts";
import { selected } from "./selection.ts";

function outline({ camera, size, parts }: Setting, kind: Kind, points: Vector[]): string {
  const trace = (own: Vector[]): string => path(...own.map((one) => toScreen(camera, size, one)));
  const box = (own: Vector[]): string => `${trace(cornersOf(own))}z`;
  if (kind === "area")
    return ofKind(parts, "panel")
      .map((panel) => box(panel.points))
      .join("");
  return SHAPES[kind] === "box" ? box(points) : trace([at(points, 0), at(points, -1)]);
}

/** Across a wall, and away from the slab. */
function outside({ camera, size, parts }: Setting, [from, to]: [Vector, Vector]): Vector {
  const [middle, side] = [bounds([from, to]).centre, across(unit(between(from, to)))];
  const beside = toModel(camera, size, along(middle, side));
  const isInside = ofKind(parts, "panel").some((panel) => contains(panel, beside));
  return scaled(side, isInside ? -1 : 1);
}

function mark(setting: Setting, part: Part): JSX.Element | undefined {
  const { camera, size } = setting;
  const { kind, points } = part;
  if (kind === "area") return undefined;
  const [from, to] = [0, -1].map((end) => toScreen(camera, size, at(points, end))) as [
    Vector,
    Vector,
  ];
  const [d, em, { x, y }] = [outline(setting, kind, points), size.em, from];
  const isSpring = part.stiffness !== undefined;
  switch (kind) {
    case "panel":
      return <path class="slab-panel" d={d} />;
    case "opening": {
      const cross = path(from, to) + path({ x, y: to.y }, { x: to.x, y });
      return <path class="slab-opening" d={d + cross} />;
    }
    case "wall": {
      const support = isSpring ? "springy" : part.isClamped ? "clamped" : "simple";
      const side = part.isClamped ? outside(setting, [from, to]) : undefined;
      return <PlateSupport kind={support} ends={[from, to]} em={em} hatchedSide={side} />;
    }
    case "column":
      return <PlateSupport kind="column" ends={[from, to]} em={em} isSpring={isSpring} />;
    case "beam":
      return <path class="body tint-3" d={d} stroke-width={0.26 * em} />;
    case "probe":
      return (
        <g class="slab-probe">
          <circle cx={x} cy={y} r={0.2 * em} />
          <text x={x - 0.5 * em} y={y - 0.3 * em}>
            {part.name}
          </text>
        </g>
      );
    case "point":
      return <circle class="slab-load" cx={x} cy={y} r={0.42 * em} />;
    default:
      return <path class="slab-load" d={d} />;
  }
}

interface Props {
  setting: Setting;
  /** The load case of the field beneath, if there is one. */
  solvedCase?: string;
  faulty: Part[];
}

export function Marks({ setting, solvedCase, faulty }: Props): JSX.Element {
  const { workspace, parts, camera, size, kind } = setting;
  const isDrawnBeneath = (part: Part): boolean =>
    LOADS.includes(part.kind)
      ? (part.case ?? "default") === solvedCase
      : solvedCase !== undefined && ["wall", "column", "beam"].includes(part.kind);
  const layers: Kind[] = ["panel", "opening", "wall", "beam", "column", ...LOADS, "probe"];
  const own = selected(workspace);
  const glow = (part: Part, name: string): JSX.Element => (
    <path
      class={classes("glow", name)}
      d={outline(setting, part.kind, part.points)}
      stroke-width={(SHAPES[part.kind] === "point" ? 1.7 : 0.8) * size.em}
    />
  );
  return (
    <svg
      class={classes("drawing slab-marks", solvedCase === undefined && "bare")}
      aria-hidden="true"
    >
      {layers
        .flatMap((layer) => ofKind(parts, layer))
        .map((part) => !isDrawnBeneath(part) && mark(setting, part))}
      {faulty.map((part) => glow(part, "astray"))}
      {own && glow(own, "chosen")}
      {own &&
        !kind &&
        handlesOf(own).map((handle, i) => {
          const { x, y } = toScreen(camera, size, handle);
          return <circle key={i} class="handle" cx={x} cy={y} r={0.4 * size.em} />;
        })}
    </svg>
  );
}

/** The part that is being drawn, with its place and size. */
export function Draft({ gestures }: { gestures: SlabGestures }): JSX.Element {
  const { setting } = gestures;
  const { camera, size, kind, model } = setting;
  const end = gestures.cursor.value ?? gestures.setting.workspace.anchor;
  const points = end && kind ? gestures.span(end) : [];
  const [last, spread] = [points.at(-1), bounds(points).size];
  const lengths = kind && SHAPES[kind] === "box" ? [spread.x, spread.y] : [lengthOf(spread)];
  const measure = withUnit(lengths.map((own) => figure(own, 4)).join(" × "), model.units?.length);
  return (
    <svg class="pointer" aria-hidden="true">
      {kind && points.length > 1 && <path d={outline(setting, kind, points)} />}
      {points.map((point, i) => {
        const { x, y } = toScreen(camera, size, point);
        return <circle key={i} cx={x} cy={y} r={0.35 * size.em} />;
      })}
      {last && (
        <text x={size.width - 8} y={size.height - 8}>
          {`${figure(last.x, 6)}${say("coordinateSeparator")}${figure(last.y, 6)}`}
          {points.length > 1 && ` · ${measure}`}
        </text>
      )}
    </svg>
  );
}
