// Loads along the edges of a wall, drawn as those on a member are.

import type { JSX } from "preact";
import type { ModelFile } from "../../engine/model.ts";
import { at } from "../../lists.ts";
import type { Sheet } from "../../views/structure/sheet.ts";
import { along, between, flipped, type Vector } from "../../views/structure/vector.ts";
import { memberLoads } from "../bending/member-loads.tsx";

export function edgeLoads(sheet: Sheet, model: ModelFile): JSX.Element {
  const onEdges = (model.loads ?? []).filter(({ on }) => Array.isArray(on));
  const toScreen = ([x = 0, y = 0]: number[]): Vector =>
    along(at(sheet.rest, 0), flipped(between(at(sheet.geometry.nodes, 0), { x, y })), sheet.scale);
  const rest = onEdges.flatMap(({ on }) => (on as number[][]).map(toScreen));
  const edges = onEdges.map((_, edge) => ({ id: String(edge), nodes: [2 * edge, 2 * edge + 1] }));
  // The same sheet, with a member along each loaded edge.
  const geometry = { ...sheet.geometry, elements: edges };
  const lined: Sheet = Object.assign(Object.create(sheet), { rest, geometry });
  const loaded = { ...model, loads: onEdges.map((load, element) => ({ ...load, element })) };
  return memberLoads(lined, loaded, loaded);
}
