import type { JSX } from "preact";
import { at, best, range } from "../lists.ts";
import { ramp } from "../motion/clock.ts";
import { say } from "../text/messages.ts";
import { italic } from "../text/symbol.ts";
import { EM, Figure, Joint, NamedArrow } from "../views/Figure.tsx";
import { Arrow } from "../views/structure/marks.tsx";
import {
  across,
  along,
  between,
  bounds,
  dot,
  flipped,
  heading,
  lengthOf,
  path,
  scaled,
  unit,
  type Vector,
  ZERO,
} from "../views/structure/vector.ts";
import { elementTint } from "../views/tint.ts";
import { perNode } from "./geometry.ts";
import type { Walk } from "./walk.ts";

interface Props {
  walk: Walk;
  node: number;
  elements: number[];
}

function cutForce(middle: Vector, way: Vector): JSX.Element {
  return (
    <Arrow from={along(middle, way, -1.1 * EM)} to={along(middle, way, 1.1 * EM)} em={0.9 * EM} />
  );
}

/** A node, and the elements drawing back from it to show the forces in each cut. */
export function FreeBody({ walk, node, elements }: Props): JSX.Element {
  const { nodes } = walk.geometry;
  const ways = elements.map((element) => {
    const { centre } = bounds(
      at(walk.details.elements, element).nodes.map((end) => at(nodes, end)),
    );
    return unit(flipped(between(at(nodes, node), centre)));
  });
  const load = at(perNode(walk.steps, walk.steps.loads), node);
  const isLoaded = lengthOf(load) > 0;
  const crowding = (way: Vector): number => Math.max(...ways.map((other) => dot(way, other)));
  // Only a truss bar's force has a direction of its own. Otherwise one DOF stands for all.
  const first = walk.geometry.dofs.find((dof) => dof.node === node);
  const { isLine, hasRigidJoints } = walk.geometry;
  const only = first && (isLine || hasRigidJoints) ? flipped(first.direction) : undefined;
  const pull =
    only ??
    (isLoaded
      ? unit(flipped(load))
      : best(
          range(8).map((i) => heading(45 * i + 90)),
          crowding,
        ));
  const loadWay =
    crowding(pull) > 0.9
      ? best([scaled(pull, -1), across(pull), scaled(across(pull), -1)], crowding)
      : pull;
  // A load that lies along the elements is drawn beside them.
  const isBeside = Math.abs(dot(loadWay, pull)) < 0.5;

  const box = bounds([
    along(ZERO, loadWay, 4.4 * EM),
    ZERO,
    ...ways.map((way) => scaled(way, 9.4 * EM)),
  ]);
  const centre = scaled(box.centre, -1);
  const from = (way: Vector, distance: number): Vector => along(centre, way, distance * EM);
  const loadEnds = isBeside
    ? [-1.2, 1.2].map((reach) => along(from(loadWay, 1.6), pull, reach * EM))
    : [from(loadWay, 0.8), from(loadWay, 3.4)];
  const [tail, tip] = dot(loadWay, pull) < -0.5 ? loadEnds.toReversed() : loadEnds;

  const draw = (time: number): JSX.Element => {
    const gap = 5.2 * ramp(time, 0.4, 1.8);
    return (
      <>
        {elements.map((element, index) => {
          const way = at(ways, index);
          const side = best(
            [across(way), scaled(across(way), -1)],
            (side) => crowding(unit(along(way, side, 0.8))) + 0.01 * side.y,
          );
          const isAcross = only !== undefined && Math.abs(dot(only, way)) < 0.5;
          const label = along(from(way, isAcross ? 4.6 : 4.9), side, 1.25 * EM);
          return (
            <g key={element} class={elementTint(element)}>
              <path
                class="body"
                d={path(from(way, gap + 0.8), from(way, gap + 4))}
                stroke-width={5}
              />
              <g opacity={ramp(time, 1.8, 2.3)}>
                {cutForce(from(way, 1.9), only ? scaled(only, -1) : way)}
                {cutForce(from(way, isAcross ? 5.9 : 4.85), only ?? scaled(way, -1))}
                <text class="label" x={label.x} y={label.y + 0.35 * EM} font-size={EM}>
                  <tspan class="letter">{italic("f")}</tspan>
                  <tspan
                    dx={2}
                    dy={-0.4 * EM}
                    font-size={0.7 * EM}
                  >{`(${walk.id(element)})`}</tspan>
                </text>
              </g>
            </g>
          );
        })}
        <NamedArrow
          from={tail ?? ZERO}
          to={tip ?? ZERO}
          labelAt={from(loadWay, isBeside ? 2.8 : 4.2)}
          symbol={{ letter: "F", index: walk.nodeId(node) }}
          text={isLoaded ? undefined : "0"}
          tint="load"
        />
        <Joint at={centre} id={walk.nodeId(node)} />
      </>
    );
  };
  const label = say("nodeCutFree", { nodeId: walk.nodeId(node) });
  return (
    <Figure
      label={label}
      width={Math.max(box.size.x / EM + 3, 6)}
      height={Math.max(box.size.y / EM + 3, 6)}
      draw={draw}
    />
  );
}
