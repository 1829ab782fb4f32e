// Changes to a model. Each gives a new one, and keeps what refers to a node or member in step.

import type { Constraint, Element, Id, Load, ModelFile, Support } from "../../engine/model.ts";
import { at } from "../../lists.ts";
import type { Vector } from "../../views/structure/vector.ts";
import { caseForNewLoad } from "./cases.ts";
import type { Selection } from "./workspace.ts";

export function same(a: unknown, b: unknown): boolean {
  return a !== undefined && String(a) === String(b);
}

export function nextId(items: { id: Id }[] = []): number {
  return (
    items.reduce(
      (last, { id }) => (/^\d{1,15}$/.test(String(id)) ? Math.max(last, Number(id)) : last),
      0,
    ) + 1
  );
}

export function placeOf({ nodes }: ModelFile, id: Id | undefined): Vector | undefined {
  const node = nodes?.find((node) => same(node.id, id));
  return node && { x: node.x, y: node.y ?? 0 };
}

export function endsOf(model: ModelFile, { nodes }: Element): [Vector, Vector] | undefined {
  const [start, end] = [placeOf(model, nodes[0]), placeOf(model, nodes.at(-1))];
  return start && end && [start, end];
}

export function withLoad(model: ModelFile, load: Load): ModelFile {
  return { ...model, loads: [...(model.loads ?? []), { ...load, case: caseForNewLoad(model) }] };
}

export function withElement(
  model: ModelFile,
  id: Id,
  change: (element: Element) => Element,
): ModelFile {
  return {
    ...model,
    elements: model.elements?.map((element) => (same(element.id, id) ? change(element) : element)),
  };
}

export function moved(model: ModelFile, ids: string[], by: Vector): ModelFile {
  const sum = (a: number, b: number): number => Number((a + b).toPrecision(13));
  const nodes = model.nodes?.map((node) =>
    ids.includes(String(node.id))
      ? { ...node, x: sum(node.x, by.x), y: sum(node.y ?? 0, by.y) }
      : node,
  );
  return { ...model, nodes };
}

export function nodesOf({ rigid, terms = [] }: Constraint): Id[] {
  return rigid ?? terms.map(({ node }) => node);
}

/** Without those of the nodes that nothing refers to any more. */
export function withoutLeftOver(model: ModelFile, ids: Id[]): ModelFile {
  const { elements = [], constraints = [], supports, springs, loads, masses, regions } = model;
  // A region may use a listed node without naming it.
  if (regions?.length) return model;
  const used = [
    ...elements.flatMap(({ nodes }) => nodes),
    ...constraints.flatMap(nodesOf),
    ...[supports, springs, loads, masses].flatMap((list = []) => list.map(({ node }) => node)),
  ];
  const unused = new Set(ids.map(String));
  for (const id of used) unused.delete(String(id));
  return { ...model, nodes: model.nodes?.filter(({ id }) => !unused.has(String(id))) };
}

/**
 * A node takes its members with it, and a member the nodes that nothing else needs. A rigid body
 * only loses the node, but an equation would say something else without it, and goes too.
 */
export function without(model: ModelFile, selection: Selection): ModelFile {
  const isChosen = (id: Id): boolean => selection.nodes.includes(String(id));
  const gone = (model.elements ?? []).filter(
    ({ id, nodes }) => selection.elements.includes(String(id)) || nodes.some(isChosen),
  );
  const stays = ({ node, element }: { node?: Id; element?: Id }): boolean =>
    !(node !== undefined && isChosen(node)) && !gone.some(({ id }) => same(element, id));
  const touched = model.constraints?.filter((own) => nodesOf(own).some(isChosen)) ?? [];
  const constraints = model.constraints?.flatMap((own) => {
    if (!touched.includes(own)) return [own];
    const rigid = own.rigid?.filter((id) => !isChosen(id)) ?? [];
    return rigid.length > 1 ? [{ rigid }] : [];
  });
  const rest = {
    ...model,
    nodes: model.nodes?.filter(({ id }) => !isChosen(id)),
    elements: model.elements?.filter((element) => !gone.includes(element)),
    supports: model.supports?.filter(stays),
    springs: model.springs?.filter(stays),
    loads: model.loads?.filter(stays),
    masses: model.masses?.filter(stays),
    constraints,
  };
  return withoutLeftOver(rest, [
    ...gone.flatMap(({ nodes }) => nodes),
    ...touched.flatMap(nodesOf),
  ]);
}

/** `rename` gives each node's or each element's new id. */
export function renamed(
  model: ModelFile,
  kind: "node" | "element",
  rename: (id: Id) => Id,
): ModelFile {
  const entry = <T extends { node?: Id; element?: Id }>(own: T): T => {
    const id = own[kind];
    return id === undefined ? own : { ...own, [kind]: rename(id) };
  };
  return {
    ...model,
    nodes: model.nodes?.map((node) => (kind === "node" ? { ...node, id: rename(node.id) } : node)),
    elements: model.elements?.map((element) =>
      kind === "node"
        ? { ...element, nodes: element.nodes.map(rename) }
        : { ...element, id: rename(element.id) },
    ),
    supports: model.supports?.map(entry),
    springs: model.springs?.map(entry),
    loads: model.loads?.map(entry),
    masses: model.masses?.map(entry),
    constraints: model.constraints?.map((own) =>
      kind === "node"
        ? { ...own, rigid: own.rigid?.map(rename), terms: own.terms?.map(entry) }
        : own,
    ),
  };
}

/** Counts from 1 in the order of the list. */
export function renumbered(model: ModelFile, kind: "node" | "element"): ModelFile {
  const ids = (model[`${kind}s`] ?? []).map(({ id }) => String(id));
  return renamed(model, kind, (id) => ids.indexOf(String(id)) + 1 || id);
}

const DIRECTIONS = ["ux", "uy", "rz"] as const;

/** Pin, roller, clamp, none. */
export function withNextSupport(model: ModelFile, node: Id): ModelFile {
  const kinds: Support[] = [{ ux: 0, uy: 0 }, { uy: 0 }, { ux: 0, uy: 0, rz: 0 }];
  const own = model.supports?.filter((support) => same(support.node, node)) ?? [];
  const held = (rows: Support[]): string =>
    DIRECTIONS.map((key) => rows.some((row) => row[key] !== undefined)).join();
  const next = kinds[kinds.findIndex((kind) => held([kind]) === held(own)) + 1];
  if (own.length === 0)
    return { ...model, supports: [...(model.supports ?? []), { node, ...next }] };
  // The first row holds the node, and keeps its angle. The others stay for their settlements.
  const changed = (row: Support): Support[] => {
    if (!next) return [];
    const isFirst = row === at(own, 0);
    const [ux, uy, rz] = DIRECTIONS.map((key) =>
      next[key] === undefined ? undefined : (row[key] ?? (isFirst ? 0 : undefined)),
    );
    return isFirst || ux || uy || rz ? [{ ...row, ux, uy, rz }] : [];
  };
  const supports = model.supports?.flatMap((row) => (own.includes(row) ? changed(row) : [row]));
  return { ...model, supports };
}
