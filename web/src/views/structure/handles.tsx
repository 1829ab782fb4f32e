// What can be grabbed: the nodes, and the free end of each load.

import type { JSX } from "preact";
import { at } from "../../lists.ts";
import { say } from "../../text/language.ts";
import { roundDown, snapped } from "../../text/numbers.ts";
import { draggable } from "../drag.ts";
import { pointsAt } from "../highlight.ts";
import { classes } from "../tint.ts";
import { LOAD_LENGTH, type NodeArrow } from "./arrows.tsx";
import type { Editing } from "./drawing.ts";
import type { Sheet } from "./sheet.ts";
import { along, bounds, flipped, lengthOf, scaled, unit, type Vector } from "./vector.ts";

/** In pixels: a finger needs this much. */
const GRIP_RADIUS = 20;

function onGrid({ x, y }: Vector, step: number): Vector {
  return { x: snapped(x, step), y: snapped(y, step) };
}

function keyHint(): string {
  return say(
    "Drag, or use Shift and the arrow keys.",
    "Ziehen, oder Umschalt- und Pfeiltasten verwenden.",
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
        name: `${say("Node", "Knoten")} ${node.id}. ${keyHint()}`,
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
        <circle class="disc" r={sheet.nodeRadius} stroke-width={0.12 * em} />
        <text
          y={0.39 * sheet.nodeRadius}
          font-size={Math.min(1.12, 2.1 / node.id.length) * sheet.nodeRadius}
        >
          {sheet.nodeRadius > 0.6 * em && node.id}
        </text>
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
    const name = `${say("Load on node", "Last an Knoten")} ${id}. ${keyHint()}`;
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
