// The parent element beside its image, whose nodes can be dragged.

import "./MapView.css";
import type { ComponentChildren, JSX } from "preact";
import type { MappedElement } from "../../engine/fields.ts";
import {
  Canvas,
  type Copy,
  Disc,
  type Drawn,
  Handle,
  Net,
  NodeHandle,
  paintingOf,
} from "../../kit/element/drawing.tsx";
import { GRID, moveNode, REACH } from "../../kit/element/specimen.tsx";
import type { Pair } from "../../kit/models/shapes.ts";
import { at, clamp } from "../../lists.ts";
import { elapsed } from "../../motion/clock.ts";
import { say } from "../../text/messages.ts";
import type { MathSymbol } from "../../text/symbol.ts";
import { type Bands, bandsOver } from "../../views/field/bands.ts";
import { LEGEND_HEIGHT, Legend } from "../../views/field/Legend.tsx";
import { Lens, sampler, vectorOf } from "../../views/field/lens.ts";
import { extremes } from "../../views/field/quantities.ts";
import type { Size } from "../../views/size.ts";
import { Arrow, extent, Label, type Wording } from "../../views/structure/marks.tsx";
import { along, between, bounds, path, type Vector } from "../../views/structure/vector.ts";

export const STATION_GRID = 0.05;
const PARENT_SHARE = 0.33;

/** What a layer over the two pictures is drawn with. */
export interface Lenses {
  parent: Lens;
  real: Lens;
  em: number;
}

export interface MapLook {
  colours?: { values: number[]; name: Wording };
  litNode?: number;
  /** Shows the point that was asked for, and is told its new ξ and η. */
  moveStation?: (to: Vector) => void;
  /** How much of the way from the parent the element has come, at a time of the step's clock. */
  share?: (time: number) => number;
  layer?: (lenses: Lenses) => ComponentChildren;
}

interface Props extends MapLook {
  mapped: MappedElement;
  nodes: Pair[];
}

export function MapView(props: Props): JSX.Element {
  return <Canvas label={say("parentElementImage")} draw={(size) => draw(props, size)} />;
}

function lensesFor({ mapped, colours }: Props, size: Size): Lenses {
  const em = clamp(size.width / 32, 0.8 * size.em, 1.1 * size.em);
  const [top, foot] = [2.2 * em, size.height - (colours ? LEGEND_HEIGHT + 0.7 : 0.7) * em];
  const split = PARENT_SHARE * size.width;
  const { low, high } = bounds(mapped.naturalNodes.map(vectorOf));
  const room = (left: number, right: number): [Vector, Vector] => [
    { x: left, y: top },
    { x: right, y: foot },
  ];
  return {
    parent: new Lens([low, high], room(0.9 * em, split - 2.4 * em)),
    real: new Lens(REACH, room(split + 0.6 * em, size.width - 0.7 * em)),
    em,
  };
}

function draw(props: Props, size: Size): Drawn {
  const { mapped, nodes, colours, litNode } = props;
  const { lattice } = mapped;
  const lenses = lensesFor(props, size);
  const { parent, real, em } = lenses;
  const share = props.share?.(elapsed.value) ?? 1;
  const underway = (natural: Pair, point: Pair): Vector => {
    const from = parent.toScreen(vectorOf(natural));
    return along(from, between(from, real.toScreen(vectorOf(point))), share);
  };
  const places = lattice.places.map((place) => parent.toScreen(vectorOf(place)));
  const pixels = lattice.places.map((place, i) => underway(place, at(mapped.points, i)));
  const scale = colours && { ...colours, bands: bandsOver(extremes(colours.values)) };
  const heading = (lens: Lens, middle: Vector, text: string): JSX.Element => (
    <g class="quiet">
      <Label
        at={{ x: lens.toScreen(middle).x, y: real.toScreen(REACH[1]).y - 1.2 * em }}
        em={0.9 * em}
        text={text}
      />
    </g>
  );
  const { low, centre } = bounds(mapped.naturalNodes.map(vectorOf));
  const shapes = (
    <>
      {heading(parent, centre, say("parent"))}
      {heading(real, bounds(REACH).centre, say("element"))}
      <Net lattice={lattice} pixels={places} isFilled={!colours} />
      {axes(parent, low.x < 0 ? centre : low, 1, ["ξ", "η"], em)}
      {axes(real, { x: 0, y: 0 }, 0.3, ["x", "y"], em)}
      <g class={mapped.isValid ? undefined : "fault"}>
        <Net lattice={lattice} pixels={pixels} isFilled={!colours} />
      </g>
      {mapped.naturalNodes.map((natural, node) => {
        const { x, y } = parent.toScreen(vectorOf(natural));
        return (
          <g key={node} transform={`translate(${x} ${y})`}>
            <Disc id={node + 1} radius={0.58 * em} isLit={node === litNode} />
          </g>
        );
      })}
      {props.layer?.(lenses)}
      {props.moveStation && stations(mapped, lenses, pixels, share, props.moveStation)}
      {nodes.map((point, node) => (
        <NodeHandle
          key={node}
          id={node + 1}
          em={em}
          isLit={node === litNode}
          point={
            share < 1
              ? real.toModel(underway(at(mapped.naturalNodes, node), point))
              : vectorOf(point)
          }
          lens={real}
          step={GRID}
          move={(to) => moveNode(node, to)}
        />
      ))}
      {scale && legend(scale, size, em)}
    </>
  );
  const copies = (values: number[]): Copy[] =>
    [places, pixels].map((own) => ({ pixels: own, values }));
  return { shapes, painting: scale && paintingOf(lattice, copies(scale.values), scale.bands) };
}

function legend(
  { bands, name }: { bands: Bands; name: Wording },
  { width, height }: Size,
  em: number,
): JSX.Element {
  const lead = 2 * extent(name, em).x + 0.8 * em;
  const room = Math.min(width - lead, (2.6 * bands.count + 2.5) * em);
  const top = { x: (width + lead) / 2, y: height - (LEGEND_HEIGHT - 0.2) * em };
  return (
    <>
      <Label at={{ x: (width - room) / 2, y: top.y + 0.35 * em }} em={em} {...name} />
      <Legend bands={bands} top={top} room={room} em={em} />
    </>
  );
}

/** They reach a little beyond `length`, to clear a node that lies there. */
function axes(
  lens: Lens,
  origin: Vector,
  length: number,
  letters: [string, string],
  em: number,
): JSX.Element[] {
  const from = lens.toScreen(origin);
  return [
    { x: 1, y: 0 },
    { x: 0, y: -1 },
  ].map((way, axis) => {
    const tip = along(from, way, length * lens.scale + 1.5 * em);
    const symbol: MathSymbol = { letter: at(letters, axis) };
    const beside = axis ? { x: -0.65, y: 0 } : { x: 0, y: 1.2 };
    return (
      <g key={axis} class="axes">
        <Arrow from={from} to={tip} em={0.6 * em} />
        <Label at={along(tip, beside, em)} em={0.9 * em} symbol={symbol} />
      </g>
    );
  });
}

/** The same point in both pictures. */
function stations(
  { station, lattice }: MappedElement,
  { parent, real, em }: Lenses,
  pixels: Vector[],
  share: number,
  move: (to: Vector) => void,
): JSX.Element {
  const [natural, point] = [vectorOf(station.natural), vectorOf(station.point)];
  const from = parent.toScreen(natural);
  const to = along(from, between(from, real.toScreen(point)), share);
  const pick = (target: Vector): void => {
    const vertices = pixels.flatMap(({ x, y }) => [x, y]);
    const triangles = Uint32Array.from(lattice.triangles.flat());
    const read = sampler(triangles, vertices, real.toScreen(target));
    if (!read) return;
    move({ x: read((i) => at(lattice.places, i)[0]), y: read((i) => at(lattice.places, i)[1]) });
  };
  const dot = (
    <>
      <circle class="knob" r={0.85 * em} />
      <circle class="station" r={0.4 * em} />
    </>
  );
  return (
    <g class="tint-5">
      <path class="thin dashed leader" d={path(from, to)} />
      <Handle
        name={say("pointInTheParent")}
        point={natural}
        lens={parent}
        step={STATION_GRID}
        move={move}
      >
        {dot}
      </Handle>
      <Handle
        name={say("pointInTheElement")}
        point={real.toModel(to)}
        lens={real}
        step={2 * GRID}
        move={pick}
      >
        {dot}
      </Handle>
    </g>
  );
}
