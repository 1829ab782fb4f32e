// The meshes that are numbered, and the ways to number them.

import { type NodeOrder, type Renumbering, renumbering } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { line } from "../../kit/models/shapes.ts";
import { CONCRETE, rectangle } from "../../kit/models/walls.ts";
import { at, given } from "../../lists.ts";
import { say } from "../../text/messages.ts";

export const ORDERS = [
  "rows",
  "columns",
  "random",
  "cuthillMckee",
  "reversed",
  "dissection",
] as const;
export type Order = (typeof ORDERS)[number];

export function orderName(order: Order): string {
  return {
    rows: say("rowByRow"),
    columns: say("columnByColumn"),
    random: say("atRandom"),
    cuthillMckee: say("cuthillMckee"),
    reversed: say("reversed"),
    dissection: say("dissection"),
  }[order];
}

type Block = [x: number, y: number, across: number, up: number];

/** Rectangles of square elements, which stand on y = 0 and are loaded by their weight. */
function wallOf(...blocks: Block[]): ModelFile {
  const regions = blocks.map(([x, y, across, up]) => ({
    ...rectangle("quad4", line(x, y, x + across, y + up), [across, up]),
    section: "concrete",
  }));
  const width = Math.max(...blocks.map(([x, , across]) => x + across));
  return {
    units: { length: "m", force: "kN" },
    sections: { concrete: CONCRETE },
    regions,
    supports: [{ on: line(0, 0, width, 0), ux: 0, uy: 0 }],
    loads: [{ py: -5 }],
  };
}

export function strip(length: number): ModelFile {
  return wallOf([0, 0, length, 2]);
}

export function square(side: number): ModelFile {
  return wallOf([0, 0, side, side]);
}

/** No direction is the short one all over. */
export const PORTAL = wallOf([0, 0, 2, 6], [0, 6, 12, 2], [10, 0, 2, 6]);

export interface Numbered {
  mesh: Renumbering;
  own: NodeOrder;
  /** With its nodes listed in that order, so that its K is the one on screen. */
  model: ModelFile;
}

export function numbered(model: ModelFile, order: Order): Numbered {
  const mesh = renumbering(model);
  const own = mesh[order];
  const ids = new Map(own.order.map((node, place) => [node, place + 1]));
  const nodes = own.order.map((node, place) => {
    const [x, y] = at(mesh.nodes, node);
    return { id: place + 1, x, y };
  });
  const elements = mesh.elements.map((corners, index) => ({
    id: index + 1,
    type: "quad4",
    nodes: corners.map((node) => given(ids.get(node), "number for a node")),
    section: "concrete",
  }));
  return { mesh, own, model: { ...model, regions: undefined, nodes, elements } };
}
