// A numbered mesh, and the pattern of its K with one square for each pair of nodes.

import "./pictures.css";
import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { at, clamp } from "../../lists.ts";
import { elapsed } from "../../motion/clock.ts";
import { say } from "../../text/messages.ts";
import { type Box, Lens, vectorOf } from "../../views/field/lens.ts";
import { type Size, useSize } from "../../views/size.ts";
import { bounds, path } from "../../views/structure/vector.ts";
import { classes } from "../../views/tint.ts";
import type { Numbered } from "./meshes.ts";

export interface Look extends Numbered {
  /** At a time: how many nodes have their number, if not all. */
  named?: (time: number) => number;
  /** At a time: how many are eliminated. Without it, no fill-in is shown. */
  eliminated?: (time: number) => number;
  showsBand?: boolean;
  /** The element whose nodes and cells stand out. */
  element?: number;
  /** Colours a node by its number. Without it, the numbers shade from first to last. */
  tint?: (number: number) => string;
}

function Canvas({
  label,
  look,
  draw,
}: {
  label: string;
  look: string;
  draw: (size: Size, time: number) => ComponentChildren;
}): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const size = useSize(holder);
  return (
    <div ref={holder} class={`canvas ${look}`}>
      {size && (
        <svg class="drawing" width={size.width} height={size.height} role="img" aria-label={label}>
          {draw(size, elapsed.value)}
        </svg>
      )}
    </div>
  );
}

export function MeshPicture({ mesh, own, named, eliminated, element, tint }: Look): JSX.Element {
  const draw = ({ width, height, em }: Size, time: number): ComponentChildren => {
    const { low, high } = bounds(mesh.nodes.map(vectorOf));
    const room: Box = [
      { x: em, y: em },
      { x: width - em, y: height - em },
    ];
    const lens = new Lens([low, high], room);
    const point = (node: number) => lens.toScreen(vectorOf(at(mesh.nodes, node)));
    const radius = Math.min(0.95 * em, 0.4 * lens.scale);
    const hasIds = radius > 8;
    const [count, gone] = [named?.(time) ?? own.order.length, eliminated?.(time) ?? 0];
    const isDone = gone >= own.order.length;
    return (
      <>
        <path
          class="thin quiet"
          d={mesh.elements.map((nodes) => `${path(...nodes.map(point))}z`).join("")}
        />
        {element !== undefined && (
          <path
            class="solid active tint-5"
            d={`${path(...at(mesh.elements, element).map(point))}z`}
          />
        )}
        {own.order.map((node, number) => {
          const { x, y } = point(node);
          const isNamed = number < count;
          return (
            <g
              key={node}
              class={classes(
                "numbered",
                isNamed && (tint?.(number) ?? "tint-1"),
                !isDone && number < gone && "past",
                !isDone && eliminated && number === gone && "pivot",
              )}
              transform={`translate(${x} ${y})`}
            >
              <circle class="disc" r={radius} />
              {isNamed && (
                <circle
                  class="head"
                  r={radius}
                  opacity={tint ? 0.25 : (hasIds ? 0.4 : 1) * (number / own.order.length)}
                />
              )}
              {isNamed && hasIds && (
                <text y={0.36 * radius} font-size={radius}>
                  {number + 1}
                </text>
              )}
            </g>
          );
        })}
      </>
    );
  };
  return <Canvas label={say("theNumberedMesh")} look="numbered-mesh" draw={draw} />;
}

export function PatternPicture({
  mesh,
  own,
  named,
  eliminated,
  showsBand,
  element,
}: Look): JSX.Element {
  const size = own.order.length;
  const draw = ({ width, height }: Size, time: number): ComponentChildren => {
    const side = Math.min(width, height) - 4;
    const [count, gone] = [named?.(time) ?? size, eliminated?.(time) ?? 0];
    const gap = clamp(0.1 - size / 2000, 0, 0.1);
    const square = (row = 0, column = 0): string =>
      `M${column + gap} ${row + gap}h${1 - 2 * gap}v${1 - 2 * gap}h${2 * gap - 1}z`;
    const squares = (cells: number[][]): string =>
      cells
        .map(([row, column]) => square(row, column) + (row === column ? "" : square(column, row)))
        .join("");
    const lit =
      element === undefined
        ? []
        : at(mesh.elements, element).map((node) => own.order.indexOf(node));
    const reach = own.nodeDistance + 1;
    return (
      <g
        transform={`translate(${(width - side) / 2} ${(height - side) / 2}) scale(${side / size})`}
      >
        {showsBand && (
          <path
            class="band-area"
            d={`M0 0H${reach}L${size} ${size - reach}V${size}H${size - reach}L0 ${reach}z`}
          />
        )}
        {gone > 0 && gone < size && (
          <path class="band-area" d={`M${gone} ${gone}H${size}v1H${gone + 1}V${size}h-1z`} />
        )}
        <path class="head tint-1" d={squares(own.cells.filter(([row]) => row < count))} />
        <path class="head fault" d={squares(own.fill.filter(([, , pivot]) => pivot < gone))} />
        <path
          class="head tint-5"
          d={lit.flatMap((row) => lit.map((column) => square(row, column))).join("")}
        />
        <path class="thin quiet" d={`M0 0H${size}V${size}H0z`} />
      </g>
    );
  };
  return <Canvas label={say("thePatternOfK")} look="node-pattern" draw={draw} />;
}
