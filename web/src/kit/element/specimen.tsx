// One element whose type and nodes the user chooses, as a model for the solver.

import type { JSX } from "preact";
import type { ModelFile } from "../../engine/model.ts";
import { at, clamp, range } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { say } from "../../text/messages.ts";
import { figure, snapped } from "../../text/numbers.ts";
import type { Box } from "../../views/field/lens.ts";
import type { Vector } from "../../views/structure/vector.ts";
import type { Pair } from "../models/shapes.ts";
import type { ElementType } from "../models/walls.ts";
import { CONCRETE, WALL } from "../models/walls.ts";
import { choice, ResetButton } from "../parameter.tsx";

const KINDS = ["quad4", "quad8", "tri3", "tri6"] as const;
export type Kind = (typeof KINDS)[number];

/** Where nodes may go, and the grid that they snap to, in m. */
export const REACH: Box = [
  { x: -0.3, y: -0.3 },
  { x: 4.3, y: 3.3 },
];
export const GRID = 0.1;

export const NODE_KEYS = range(8).map((node) => `node${node + 1}`);
export const SPECIMEN_KEYS = ["type", ...NODE_KEYS];

/** The corners for either family, and how far each mid-side node lies from the middle. */
export interface Outline {
  quad: Pair[];
  triangle: Pair[];
  bows?: Pair[];
}

export function pairs(...values: number[]): Pair[] {
  return range(values.length / 2).map((i) => [at(values, 2 * i), at(values, 2 * i + 1)]);
}

export function isTriangle(type: ElementType): boolean {
  return type.startsWith("tri");
}

export function hasMidSides(type: ElementType): boolean {
  return type === "tri6" || type === "quad8";
}

export function halfway([x1, y1]: Pair, [x2, y2]: Pair, [x, y]: Pair = [0, 0]): Pair {
  return [snapped((x1 + x2) / 2 + x, 1e-6), snapped((y1 + y2) / 2 + y, 1e-6)];
}

/** A mid-side node follows its corners until it is `given` a place of its own. */
export function nodesOf(
  type: ElementType,
  { quad, triangle, bows = [] }: Outline,
  given: (node: number) => Pair | undefined = () => undefined,
): Pair[] {
  const corners = (isTriangle(type) ? triangle : quad).map((usual, node) => given(node) ?? usual);
  const middle = (start: Pair, side: number): Pair =>
    given(corners.length + side) ??
    halfway(start, at(corners, (side + 1) % corners.length), bows[side]);
  return hasMidSides(type) ? [...corners, ...corners.map(middle)] : corners;
}

/** Held and loaded, so that the tools find a whole model. */
export function loneElement(type: ElementType, nodes: Pair[], isReduced = false): ModelFile {
  return {
    ...WALL,
    ...(isReduced && { sections: { wall: { ...CONCRETE, integration: "reduced" } } }),
    nodes: nodes.map(([x, y], node) => ({ id: node + 1, x, y })),
    elements: [{ id: 1, type, nodes: nodes.map((_, node) => node + 1), section: "wall" }],
    supports: [1, 2].map((node) => ({ node, ux: 0, uy: 0 })),
    loads: [{ node: 3, fx: 100 }],
  };
}

export interface Specimen {
  type: Kind;
  nodes: Pair[];
  model: ModelFile;
  controls: JSX.Element;
}

export function moveNode(node: number, { x, y }: Vector): void {
  const [low, high] = REACH;
  const place = [clamp(x, low.x, high.x), clamp(y, low.y, high.y)];
  setParameters({ [at(NODE_KEYS, node)]: place.map((value) => snapped(value, GRID)).join() });
}

function givenNode(parameters: Parameters, node: number): Pair | undefined {
  const [low, high] = REACH;
  const [xs, ys] = [`${figure(low.x)} … ${figure(high.x)}`, `${figure(low.y)} … ${figure(high.y)}`];
  return parameters.numbers(at(NODE_KEYS, node), {
    fits: ([x = Number.NaN, y = Number.NaN, ...rest]) =>
      rest.length === 0 && clamp(x, low.x, high.x) === x && clamp(y, low.y, high.y) === y,
    words: say("xWithinYWithin", { xs, ys }),
  }) as Pair | undefined;
}

/** `ofType` are further parameters that lose their meaning with another type. */
export function chosenSpecimen(
  parameters: Parameters,
  outline: Outline,
  types: readonly Kind[] = KINDS,
  ofType: string[] = [],
): Specimen {
  const { value: type, control } = choice<Kind>(parameters, {
    key: "type",
    name: say("elementType"),
    options: types,
    usual: at(types, 0),
    clears: (next): string[] => [
      ...ofType,
      ...(isTriangle(next) === isTriangle(type) ? [] : NODE_KEYS),
    ],
  });
  const nodes = nodesOf(type, outline, (node) => givenNode(parameters, node));
  const controls = (
    <>
      {types.length > 1 && control}
      <ResetButton keys={NODE_KEYS} />
    </>
  );
  return { type, nodes, model: loneElement(type, nodes), controls };
}
