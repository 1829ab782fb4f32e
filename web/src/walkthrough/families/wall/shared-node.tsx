// Why matrices add: the elements at a node draw apart, each with its share of the node's load.

import type { JSX } from "preact";
import { at, best, largest, range } from "../../../lists.ts";
import { ramp } from "../../../motion/clock.ts";
import { joined, prose, type Tex, tex, tinted } from "../../../text/formula.tsx";
import { say, series } from "../../../text/messages.ts";
import { italic } from "../../../text/symbol.ts";
import { EM, Figure, Joint, NamedArrow } from "../../../views/Figure.tsx";
import { MathLine, Note, Stack } from "../../../views/layout.tsx";
import { Arrow } from "../../../views/structure/marks.tsx";
import {
  along,
  between,
  bounds,
  flipped,
  lengthOf,
  path,
  scaled,
  unit,
  type Vector,
  ZERO,
} from "../../../views/structure/vector.ts";
import { elementTint } from "../../../views/tint.ts";
import type { Slide, Walk } from "../../walk.ts";

/** In em: the farthest corner from the node, and how far the elements draw back. */
const REACH = 5.4;
const GAP = 3.2;
const UP = { x: 0, y: -EM };

export function sharedNodeSlide(walk: Walk, usual: Slide): Slide {
  const meeting = (node: number): number[] =>
    walk.elements.filter((element) => at(walk.details.elements, element).nodes.includes(node));
  const inWall = range(walk.details.nodes.length).filter((node) => {
    const members = meeting(node).map((element) => at(walk.geometry.elements, element));
    return members.length > 0 && members.every(({ ring }) => ring);
  });
  if (inWall.length === 0) return usual;
  const node = best(inWall, (node) => Math.abs(meeting(node).length - 4));
  const [elements, id] = [meeting(node), walk.nodeId(node)];
  const names = series(elements.map((element) => walk.id(element)));
  const sum = (term: (id: string) => Tex): Tex =>
    joined(
      elements.map((element) => tinted(elementTint(element), term(walk.id(element)))),
      tex`+`,
    );
  return {
    ...usual,
    caption: say("sharedNode.caption", { id, names }),
    drawing: {
      member: (element) => ({ emphasis: elements.includes(element) ? undefined : "faded" }),
      ringed: { nodes: [node], tint: "holding" },
    },
    board: (
      <Stack>
        {drawnApart(walk, node, elements)}
        <MathLine
          at={2.4}
          of={tex`${tinted("load", tex`F_${id}`)} = ${sum((e) => tex`f^{(${e})}`)}`}
        />
        <Note at={3.6}>{prose("eachFollowsFromSame")}</Note>
        <MathLine at={3.6} of={tex`F = (${sum((e) => tex`\tilde K^{(${e})}`)} + \cdots) \, u`} />
      </Stack>
    ),
  };
}

function drawnApart(walk: Walk, node: number, elements: number[]): JSX.Element {
  const { nodes } = walk.geometry;
  const rings = elements.map((element) => {
    const corners = at(walk.details.elements, element).outline;
    return corners.map((corner) => flipped(between(at(nodes, node), at(nodes, corner))));
  });
  const scale = (REACH * EM) / largest(rings.flat().map(lengthOf));
  const middles = rings.map((ring) =>
    ring.reduce((sum, corner) => along(sum, corner, scale / ring.length), ZERO),
  );
  const moved = (index: number, gap: number): Vector[] =>
    at(rings, index).map((corner) => along(scaled(corner, scale), unit(at(middles, index)), gap));
  const box = bounds([
    scaled(UP, 3.6),
    scaled(UP, -0.4),
    ...rings.flatMap((_, index) => moved(index, GAP * EM)),
  ]);
  const id = walk.nodeId(node);

  const draw = (time: number): JSX.Element => (
    <g transform={`translate(${-box.centre.x} ${-box.centre.y})`}>
      {elements.map((element, index) => {
        const [middle, gap] = [at(middles, index), GAP * EM * ramp(time, 0.4, 1.8)];
        const corner = scaled(unit(middle), gap);
        const label = along(corner, middle);
        // The arrow lies on its element, where it is not taken for a neighbour's.
        const tip = middle.y > 0 ? along(corner, UP, -1.4) : corner;
        return (
          <g key={element} class={elementTint(element)}>
            <path class="solid" d={`${path(...moved(index, gap))}z`} />
            <g opacity={ramp(time, 1.8, 2.3)}>
              <Arrow from={along(tip, UP, 1.4)} to={tip} em={EM} />
              <circle cx={corner.x} cy={corner.y} r={0.17 * EM} fill="currentColor" />
              <text class="label" x={label.x} y={label.y + 0.35 * EM} font-size={EM}>
                <tspan class="letter">{italic("f")}</tspan>
                <tspan dx={2} dy={-0.4 * EM} font-size={0.7 * EM}>{`(${walk.id(element)})`}</tspan>
              </text>
            </g>
          </g>
        );
      })}
      <NamedArrow
        from={scaled(UP, 2.8)}
        to={scaled(UP, 0.8)}
        labelAt={scaled(UP, 3.6)}
        symbol={{ letter: "F", index: id }}
        tint="load"
      />
      <Joint at={ZERO} id={id} />
    </g>
  );
  return (
    <Figure
      label={say("nodeCutFree", { id })}
      width={box.size.x / EM + 2}
      height={box.size.y / EM + 1.4}
      draw={draw}
    />
  );
}
