import type { ModelFile } from "../../engine/model.ts";
import { bearings } from "./bearing-lists.ts";
import { caseLists } from "./case-lists.ts";
import { constraintLists } from "./constraint-lists.ts";
import { elements, type List, nodes, sections } from "./lists.ts";
import { loadLists } from "./load-lists.ts";
import { masses } from "./mass-list.ts";
import { releases } from "./release-list.ts";

/** The tables of a truss or a frame. */
export function allLists(model: ModelFile): List[] {
  return [
    nodes(model),
    elements(model),
    releases(model),
    sections(model),
    bearings(model, "supports"),
    bearings(model, "springs"),
    ...constraintLists(model),
    masses(model),
    ...loadLists(model),
    ...caseLists(model),
  ];
}
