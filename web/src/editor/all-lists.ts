import type { ModelFile } from "../engine/model.ts";
import { bearings } from "./bearing-lists.ts";
import { caseLists } from "./case-lists.ts";
import { elements, type List, nodes, sections } from "./lists.ts";
import { loadLists } from "./load-lists.ts";

/** The tables of a truss or a frame. */
export function allLists(model: ModelFile): List[] {
  return [
    nodes(model),
    elements(model),
    sections(model),
    bearings(model, "supports"),
    bearings(model, "springs"),
    ...loadLists(model),
    ...caseLists(model),
  ];
}
