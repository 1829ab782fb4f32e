// The arrows on nodes: DOFs, forces and loads. All are laid out before any is labelled.

import type { JSX } from "preact";
import { at, clamp } from "../../lists.ts";
import type { Cue } from "../../motion/cues.ts";
import { pointed, pointsAt, type Target } from "../highlight.ts";
import { classes } from "../tint.ts";
import { Arrow, extent, Label, type Wording } from "./marks.tsx";
import type { Sheet } from "./sheet.ts";
import { along, dot, flipped, lengthOf, scaled, unit, type Vector } from "./vector.ts";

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
  cue?: Cue;
  target?: Target;
}

type Plan = Omit<NodeArrow, "near" | "far">;

function place(sheet: Sheet, node: number, length: number, plan: Plan): NodeArrow {
  const near = along(at(sheet.points, node), plan.way, sheet.nodeRadius + 1);
  const far = along(near, plan.way, length * sheet.em);
  sheet.space.takeLine(near, far);
  return { ...plan, near, far };
}

function dofArrow(
  sheet: Sheet,
  { dof, tint, cue, text }: NonNullable<Sheet["drawing"]["dofs"]>[number],
): NodeArrow {
  const { node, direction, symbol } = at(sheet.geometry.dofs, dof);
  const look = classes("dof", tint, sheet.lit.dofs.includes(dof) && "lit");
  const plan = { key: `dof ${dof}`, way: flipped(direction), pushes: false, target: { dof } };
  return place(sheet, node, 0.9 * LENGTH, { ...plan, look, symbol, text, cue });
}

export function dofArrows(sheet: Sheet): NodeArrow[] {
  return (sheet.drawing.dofs ?? []).map((shown) => dofArrow(sheet, shown));
}

/** The DOFs that are pointed at in a matrix, where the step does not show them anyway. */
export function pointedDofArrows(sheet: Sheet): NodeArrow[] {
  const target = pointed.peek();
  if (!target || "element" in target || "node" in target || sheet.drawing.forces) return [];
  const missing = sheet.lit.dofs.filter(
    (dof) => !sheet.drawing.dofs?.some((shown) => shown.dof === dof),
  );
  return missing.map((dof) => ({ ...dofArrow(sheet, { dof }), target: undefined }));
}

export function forceArrows(sheet: Sheet): NodeArrow[] {
  return (sheet.drawing.forces ?? []).map(({ node, direction, tint, ...rest }, index) => {
    const way = sheet.clearSide(node, scaled(flipped(direction), -1));
    const pushes = dot(way, flipped(direction)) < 0;
    return place(sheet, node, LENGTH, {
      ...rest,
      key: `force ${index}`,
      look: classes("force", tint),
      way,
      pushes,
    });
  });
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
  const { key, near, far, pushes, symbol, text } = arrow;
  const size = (text ? 0.95 : 1.1) * sheet.em;
  const label = sheet.space.claimBeside(far, arrow.way, extent(arrow, size));
  return (
    <g key={key} class={arrow.look} {...pointsAt(arrow.target)} {...arrow.cue}>
      <g class="halo">
        <Arrow from={pushes ? far : near} to={pushes ? near : far} em={sheet.em} />
      </g>
      <Arrow from={pushes ? far : near} to={pushes ? near : far} em={sheet.em} />
      <Label at={label} em={size} symbol={symbol} text={text} origin={key} />
    </g>
  );
}
