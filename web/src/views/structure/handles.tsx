// What can be grabbed: the nodes, and the free end of each load.

import type { JSX } from "preact";
import { at } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import { roundDown, snapped } from "../../text/numbers.ts";
import { draggable } from "../drag.ts";
import { pointsAt } from "../highlight.ts";
import { classes } from "../tint.ts";
import { LOAD_LENGTH, type NodeArrow } from "./arrows.tsx";
import type { Editing } from "./drawing.ts";
import { isPinned } from "./members.tsx";
import type { Sheet } from "./sheet.ts";
import { along, between, bounds, flipped, lengthOf, scaled, unit, type Vector } from "./vector.ts";

/** In pixels: a finger needs this much. */
const GRIP_RADIUS = 20;

function onGrid({ x, y }: Vector, step: number): Vector {
  return { x: snapped(x, step), y: snapped(y, step) };
}

function NumberedDisc({ id, radius, em }: { id: string; radius: number; em: number }): JSX.Element {
  return (
    <>
      <circle class="disc" r={radius} stroke-width={0.12 * em} />
      <text y={0.39 * radius} font-size={Math.min(1.12, 2.1 / id.length) * radius}>
        {radius > 0.6 * em && id}
      </text>
    </>
  );
}

/** A dot with its number beside it, unless the symbols of its DOFs carry the number already. */
function joint(sheet: Sheet, node: number): JSX.Element {
  const { em, drawing, geometry } = sheet;
  const point = at(sheet.points, node);
  const isNamed = drawing.dofs?.some(({ dof }) => geometry.dofs[dof]?.node === node);
  const radius = 0.66 * em;
  const way = sheet.clearSide(node, unit({ x: -1, y: -1 }));
  const offset =
    !isNamed &&
    !drawing.hidesNumbers &&
    between(point, sheet.space.claimBeside(point, way, { x: 1.1 * radius, y: 1.1 * radius }));
  return (
    <>
      {isPinned(geometry, node) ? (
        <circle class="hinge" r={0.38 * em} />
      ) : (
        <circle class="head" r={sheet.nodeRadius} />
      )}
      {offset && (
        <g class="beside" transform={`translate(${offset.x} ${offset.y})`}>
          <NumberedDisc id={at(geometry.nodes, node).id} radius={radius} em={0.6 * em} />
        </g>
      )}
    </>
  );
}

export function nodes(
  sheet: Sheet,
  { moveNode }: Editing,
  setActive: (is: boolean) => void,
): JSX.Element[] {
  const { em, drawing, geometry } = sheet;
  const step = roundDown(lengthOf(bounds(geometry.frame).size) / 8) / 2;
  return geometry.nodes.map((node, index) => {
    const { x, y } = at(sheet.points, index);
    const drag =
      moveNode &&
      draggable({
        name: say("dragNode", { node: node.id }),
        move: (by) => moveNode(index, onGrid(along(node, flipped(by), 1 / sheet.scale), step)),
        nudge: step * sheet.scale,
        setActive,
      });
    return (
      <g
        key={node.id}
        class={classes("node", drag && "movable", sheet.lit.nodes.includes(index) && "lit")}
        transform={`translate(${x} ${y})`}
        {...pointsAt({ node: index })}
        {...drag}
        {...drawing.nodeCue?.(index)}
      >
        <circle class="grip" r={Math.min(GRIP_RADIUS, sheet.spacing / 2)} />
        {drawing.ringed?.nodes.includes(index) && (
          <circle class={classes("ring", drawing.ringed.tint)} r={1.6 * em} />
        )}
        {geometry.hasRigidJoints ? (
          joint(sheet, index)
        ) : (
          <NumberedDisc id={node.id} radius={sheet.nodeRadius} em={em} />
        )}
      </g>
    );
  });
}

export function loadHandles(
  sheet: Sheet,
  arrows: NodeArrow[],
  { changeLoad }: Editing,
): JSX.Element[] {
  if (!changeLoad) return [];
  const { em, geometry } = sheet;
  const step = roundDown(geometry.usualLoad / 10);
  const perPixel = geometry.usualLoad / (LOAD_LENGTH * em);
  return arrows.map(({ far, pushes, cue }, index) => {
    const { node, force } = at(geometry.loads, index);
    const id = at(geometry.nodes, node).id;
    const move = (by: Vector): void => {
      const dragged = along(force, flipped(by), pushes ? -perPixel : perPixel);
      const limited = scaled(unit(dragged), Math.min(lengthOf(dragged), 2 * geometry.usualLoad));
      changeLoad(index, onGrid(limited, step));
    };
    const name = say("dragLoad", { node: id });
    return (
      <g
        key={node}
        class="handle movable load"
        transform={`translate(${far.x} ${far.y})`}
        {...draggable({ name, move, nudge: step / perPixel })}
        {...cue}
      >
        <circle class="grip" r={GRIP_RADIUS} />
        <circle class="knob" r={0.62 * em} />
      </g>
    );
  });
}
