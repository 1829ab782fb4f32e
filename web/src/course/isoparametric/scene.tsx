// What all steps share: the mapped element, the point in it, and the screen that shows them.

import "../../kit/Tiles.css";
import type { ComponentChildren, JSX } from "preact";
import { fieldOf, type MappedElement, mappedElement } from "../../engine/fields.ts";
import {
  chosenSpecimen,
  isTriangle,
  type Kind,
  type Outline,
  pairs,
  type Specimen,
} from "../../kit/element/specimen.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import type { Pair } from "../../kit/models/shapes.ts";
import { Refusal } from "../../kit/Refusal.tsx";
import { at, clamp, entry, range } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Tex, tex, tinted } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { fixed, snapped } from "../../text/numbers.ts";
import { Stack } from "../../views/layout.tsx";
import { type Grid, type Head, plain } from "../../views/matrix/grid.ts";
import type { Vector } from "../../views/structure/vector.ts";
import { type MapLook, MapView, STATION_GRID } from "./MapView.tsx";

/** Parameters whose range depends on the type. */
export const TYPE_KEYS = ["at", "shape", "points"];

const SKEWED: Outline = {
  quad: pairs(0, 0, 4, 0.5, 3.5, 3, 1, 2),
  triangle: pairs(0, 0, 4, 0.5, 1.5, 3),
};

export interface MappedSpecimen extends Specimen {
  mapped: MappedElement;
  moveStation: (to: Vector) => void;
}

function inParent(type: Kind, [xi, eta]: Pair): Pair {
  if (!isTriangle(type)) return [clamp(xi, -1, 1), clamp(eta, -1, 1)];
  const along = clamp(xi, 0, 1);
  return [along, clamp(eta, 0, 1 - along + 1e-12)];
}

export function chosenElement(
  parameters: Parameters,
  outline = SKEWED,
  types?: readonly Kind[],
): MappedSpecimen {
  const specimen = chosenSpecimen(parameters, outline, types, TYPE_KEYS);
  const { type, model } = specimen;
  const fits = (place: number[]): boolean =>
    place.length === 2 && String(inParent(type, place as Pair)) === String(place);
  const words = say("withinParentElement");
  const given = parameters.numbers("at", { fits, words }) as Pair | undefined;
  // The last good place may be one of another type.
  const place = inParent(type, given ?? (isTriangle(type) ? [0.25, 0.25] : [0.25, -0.5]));
  const onGrid = (pair: Pair): Pair => pair.map((own) => snapped(own, STATION_GRID)) as Pair;
  return {
    ...specimen,
    mapped: mappedElement(model, ...place),
    moveStation: ({ x, y }) => setParameters({ at: onGrid(inParent(type, onGrid([x, y]))).join() }),
  };
}

interface SceneProps extends MapLook {
  element: MappedSpecimen;
  /** Of the board. */
  title: string;
  tools?: ComponentChildren;
  isBoardWider?: boolean;
  /** For a board that divides by det J: a refusal takes its place. */
  needsValid?: boolean;
  children: ComponentChildren;
}

export function Scene(props: SceneProps): JSX.Element {
  const { element, title, tools, isBoardWider, needsValid, children, ...look } = props;
  const outcome = fieldOf(element.model);
  const refusal = outcome.status === "refused" && <Refusal notice={outcome.notice} />;
  const main = (
    <>
      <MapView mapped={element.mapped} nodes={element.nodes} {...look} />
      <div class="tile-controls">
        {element.controls}
        {tools}
      </div>
    </>
  );
  const side = (
    <Board title={title}>
      <Stack>
        {!(refusal && needsValid) && children}
        {refusal}
      </Stack>
    </Board>
  );
  return <Lab isSideWider={isBoardWider} main={main} side={side} />;
}

export function decimal(value: number): string {
  return fixed(value, 3);
}

/** In the colour of the point. */
export function placeTex(names: [Tex, Tex], place: Pair): Tex {
  const [first, second] = place.map((value) => tinted("tint-5", decimal(value))) as [Tex, Tex];
  return tex`${names[0]} = ${first} \qquad ${names[1]} = ${second}`;
}

export function naturalTex({ mapped }: MappedSpecimen): Tex {
  return placeTex([tex`\xi`, tex`\eta`], mapped.station.natural);
}

export function dofHeads(nodes: number): Head[] {
  return range(2 * nodes).map((dof) => ({
    symbol: { letter: dof % 2 ? "v" : "u", index: String(Math.floor(dof / 2) + 1) },
  }));
}

/** `tints` are those of the rows. */
export function gridOf(label: string, values: number[][], tints: string[] = []): Grid {
  return {
    label,
    rows: values.length,
    columns: at(values, 0).length,
    width: 3.4,
    cell: (row, column) => plain(decimal(entry(values, row, column)), tints[row]),
  };
}
