// The arrows on nodes: DOFs, forces and loads. All are laid out before any is labelled.

import type { JSX } from "preact";
import { at, best, clamp } from "../../lists.ts";
import type { Cue } from "../../motion/cues.ts";
import { pointed, pointsAt, type Target } from "../highlight.ts";
import { classes } from "../tint.ts";
import { ArcArrow, Arrow, arc, extent, Label, type Wording } from "./marks.tsx";
import type { Sheet } from "./sheet.ts";
import {
  across,
  along,
  between,
  dot,
  flipped,
  heading,
  lengthOf,
  path,
  scaled,
  unit,
  type Vector,
  ZERO,
} from "./vector.ts";

/** In em. */
const LENGTH = 2.3;
export const LOAD_LENGTH = 3;

export interface NodeArrow extends Wording {
  key: string;
  look: string;
  /** The way from the node to the far end, and whether the head points back at the node. */
  way: Vector;
  pushes: boolean;
  near: Vector;
  far: Vector;
  /** Its node, where it is drawn apart from it. */
  leader?: Vector;
  /** Of a rotation or a moment, which is drawn round its node. */
  arc?: Vector[];
  shape?: typeof Arrow;
  cue?: Cue;
  target?: Target;
}

type Plan = Omit<NodeArrow, "near" | "far">;

/** `lane` is −1 above the members and 1 below, for an arrow that would run inside them. */
function place(sheet: Sheet, node: number, length: number, plan: Plan, lane = 0): NodeArrow {
  const point = at(sheet.points, node);
  const isInLane = lane !== 0 && sheet.halfDepth > 0;
  // A DOF that points along a member runs beside it, or it would vanish in it.
  const sides = [across(plan.way), scaled(across(plan.way), -1)];
  const isOnMember = lane < 0 && sheet.nearness(node, plan.way) > 0.98;
  const aside = isOnMember
    ? best(sides, (side) => sheet.nearness(node, unit(along(plan.way, side))) + 0.01 * side.y)
    : ZERO;
  const near = isInLane
    ? along(point, { x: 0, y: lane }, sheet.halfDepth + (lane > 0 ? 2.8 : 0.9) * sheet.em)
    : along(along(point, plan.way, sheet.nodeRadius + 1), aside, 0.62 * sheet.em);
  const far = along(
    near,
    plan.way,
    Math.min(
      length * sheet.em,
      isInLane
        ? Math.max(sheet.em, (lane > 0 ? 0.38 : 0.8) * sheet.spacing)
        : Number.POSITIVE_INFINITY,
    ),
  );
  sheet.space.takeLine(near, far);
  return { ...plan, near, far, leader: isInLane ? point : undefined };
}

/** Round the node, on the side where there is most room. */
function placeTurn(
  sheet: Sheet,
  node: number,
  turn: number,
  plan: Omit<Plan, "way" | "pushes">,
): NodeArrow {
  const { em, space } = sheet;
  const near = at(sheet.points, node);
  const crowding = (way: Vector): number =>
    [...arc(near, along(near, way, 1.3 * em), turn), along(near, way, 2.6 * em)].reduce(
      (sum, point) => sum + space.crowding(point, { x: 0.3 * em, y: 0.3 * em }),
      0,
    );
  const way = best(
    [135, 180, 90, 45, -135, -90, -45, 0].map(heading),
    (way, rank) => crowding(way) + rank,
  );
  const far = along(near, way, 1.3 * em);
  const points = arc(near, far, turn);
  for (const i of [0, 4, 8]) space.takeLine(at(points, i), at(points, i + 4));
  return { ...plan, way, pushes: false, near, far, arc: points };
}

/** On a crowded line, only the arrows for whose labels there is room. */
function spaced<T>(sheet: Sheet, items: T[], nodeOf: (item: T) => number, room: number): T[] {
  let last = Number.NEGATIVE_INFINITY;
  return items.filter((item) => {
    if (sheet.geometry.isLine && (nodeOf(item) - last) * sheet.spacing < room * sheet.em)
      return false;
    last = nodeOf(item);
    return true;
  });
}

function dofArrow(
  sheet: Sheet,
  { dof, tint, cue, text }: NonNullable<Sheet["drawing"]["dofs"]>[number],
): NodeArrow {
  const { node, direction, turn, shape, symbol } = at(sheet.geometry.dofs, dof);
  const look = classes("dof", tint, sheet.lit.dofs.includes(dof) && "lit");
  const plan = { key: `dof ${dof}`, way: flipped(direction), pushes: false, target: { dof } };
  if (turn) return placeTurn(sheet, node, turn, { ...plan, look, symbol, text, cue });
  return place(sheet, node, 0.9 * LENGTH, { ...plan, look, shape, symbol, text, cue }, -1);
}

export function dofArrows(sheet: Sheet): NodeArrow[] {
  const { dofs = [] } = sheet.drawing;
  const room = dofs.some(({ text }) => text) ? 4 : 1.7;
  return spaced(sheet, dofs, ({ dof }) => dof, room).map((shown) => dofArrow(sheet, shown));
}

/** The DOFs that are pointed at in a matrix, where the step does not show them anyway. */
export function pointedDofArrows(sheet: Sheet): NodeArrow[] {
  const target = pointed.peek();
  if (!target || "element" in target || "node" in target || sheet.drawing.forces) return [];
  const missing = sheet.lit.dofs.filter(
    (dof) => sheet.geometry.dofs[dof] && !sheet.drawing.dofs?.some((shown) => shown.dof === dof),
  );
  return missing.map((dof) => ({ ...dofArrow(sheet, { dof }), target: undefined }));
}

export function forceArrows(sheet: Sheet): NodeArrow[] {
  const { forces: shown = [], showsLoads } = sheet.drawing;
  const couples = (showsLoads && sheet.geometry.couples) || [];
  const forces = [...shown, ...couples].map((force, index) => ({
    key: `force ${index}`,
    ...force,
  }));
  return spaced(sheet, forces, ({ node }) => node, 2.2).map(
    ({ node, direction, turn, tint, isPulling, ...rest }) => {
      if (turn) return placeTurn(sheet, node, turn, { ...rest, look: classes("force", tint) });
      const clear = sheet.clearSide(node, scaled(flipped(direction), -1));
      const isInside = sheet.halfDepth > 0 && sheet.nearness(node, clear) > 0.5;
      const way = isInside || isPulling ? flipped(direction) : clear;
      const pushes = dot(way, flipped(direction)) < 0;
      return place(
        sheet,
        node,
        LENGTH,
        { ...rest, look: classes("force", tint), way, pushes },
        Number(isInside),
      );
    },
  );
}

export function loadArrows(sheet: Sheet): NodeArrow[] {
  const { loads, usualLoad } = sheet.geometry;
  return (sheet.drawing.showsLoads ? loads : []).map(({ node, force, text, pushes }, index) => {
    const length = clamp((LOAD_LENGTH * lengthOf(force)) / usualLoad, 0.1, 2 * LOAD_LENGTH);
    const way = scaled(unit(flipped(force)), pushes ? -1 : 1);
    const plan = { key: `load ${index}`, look: "force load", cue: sheet.drawing.loadCue };
    const arrow = place(sheet, node, length, { ...plan, way, pushes, text });
    sheet.space.take(arrow.far, { x: 0.6 * sheet.em, y: 0.6 * sheet.em });
    return arrow;
  });
}

export function drawArrow(sheet: Sheet, arrow: NodeArrow): JSX.Element {
  const { key, near, far, pushes, symbol, text, shape: Straight = Arrow } = arrow;
  const size = (text ? 0.95 : 1.1) * sheet.em;
  const { leader } = arrow;
  const [anchor, side] = leader
    ? [along(near, between(near, far), 0.5), unit(between(leader, near))]
    : [far, arrow.way];
  const label = sheet.space.claimBeside(anchor, side, extent(arrow, size));
  const shape = arrow.arc ? (
    <ArcArrow points={arrow.arc} em={sheet.em} />
  ) : (
    <Straight from={pushes ? far : near} to={pushes ? near : far} em={sheet.em} />
  );
  return (
    <g key={key} class={arrow.look} {...pointsAt(arrow.target)} {...arrow.cue}>
      {leader && <path class="thin dashed leader" d={path(leader, near)} />}
      <g class="halo">{shape}</g>
      {shape}
      <Label at={label} em={size} symbol={symbol} text={text} origin={key} />
    </g>
  );
}
