// Drawing members. What touches on the sheet is joined in the model.

import type { Id, Load, ModelFile } from "../engine/model.ts";
import { at } from "../lists.ts";
import { along, between, dot, lengthOf, type Vector } from "../views/structure/vector.ts";
import { type Element, endsOf, nextId, placeOf, same, withHinge } from "./edits.ts";
import { freeName } from "./slab/usual.ts";

/** How far along a segment a point lies, as a share, and how far beside it. */
export function foot(
  [start, end]: [Vector, Vector],
  point: Vector,
): { share: number; gap: number } {
  const span = between(start, end);
  const share = Math.max(0, Math.min(1, dot(between(start, point), span) / (dot(span, span) || 1)));
  return { share, gap: lengthOf(between(along(start, span, share), point)) };
}

function shareInside(ends: [Vector, Vector], point: Vector): number | undefined {
  const { share, gap } = foot(ends, point);
  const isInside = gap <= 1e-9 * lengthOf(between(...ends)) && share > 1e-9 && share < 1 - 1e-9;
  return isInside ? share : undefined;
}

export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

/** The node at a point, new if need be. A member that it lands on is split there. */
export function withNodeAt(model: ModelFile, point: Vector): [ModelFile, Id] {
  const known = model.nodes?.find(({ x, y = 0 }) => x === point.x && y === point.y);
  if (known) return [model, known.id];
  const id = nextId(model.nodes);
  let next: ModelFile = {
    ...model,
    nodes: [...(model.nodes ?? []), { id, x: point.x, y: point.y }],
  };
  for (const element of model.elements ?? []) {
    // A spring has no points between its nodes, and two of its halves would be softer than it is.
    const isMember = element.nodes.length === 2 && element.type !== "spring";
    const ends = isMember ? endsOf(model, element) : undefined;
    const share = ends && shareInside(ends, point);
    if (ends && share) next = split(next, element, id, share, lengthOf(between(...ends)));
  }
  return [next, id];
}

function split(
  model: ModelFile,
  element: Element,
  node: Id,
  share: number,
  length: number,
): ModelFile {
  const { sections, names } = splitSection(model.sections, element.section, share);
  const first = withHinge(
    { ...element, section: names[0], nodes: [at(element.nodes, 0), node] },
    "end",
    false,
  );
  const second = withHinge(
    {
      ...element,
      section: names[1],
      id: nextId(model.elements),
      nodes: [node, at(element.nodes, 1)],
    },
    "start",
    false,
  );
  const cut = share * length;
  const loads = model.loads?.flatMap((load) =>
    same(load.element, element.id)
      ? [...part(load, first.id, [0, cut], length), ...part(load, second.id, [cut, length], length)]
      : [load],
  );
  return {
    ...model,
    sections,
    elements: [...(model.elements ?? []).map((own) => (own === element ? first : own)), second],
    loads,
  };
}

/** Each part of a tapered bar gets a section of its own, with its part of the taper. */
function splitSection(
  all: ModelFile["sections"],
  name: string,
  share: number,
): { sections: ModelFile["sections"]; names: [string, string] } {
  const areas = all[name]?.A;
  if (!Array.isArray(areas)) return { sections: all, names: [name, name] };
  const [start, end] = [at(areas, 0), at(areas, -1)];
  const middle = tidy(start + share * (end - start));
  const sections = { ...all };
  const added = (A: number[]): string => {
    const own = freeName(name, Object.keys(sections));
    sections[own] = { ...all[name], A };
    return own;
  };
  return { sections, names: [added([start, middle]), added([middle, end])] };
}

/** What of a member's load falls on a stretch of it. */
function part(load: Load, element: Id, [start, end]: [number, number], length: number): Load[] {
  const { qx, qy, from = 0, to = length, distance, fx, fy, mz, dT, dT_diff, ...rest } = load;
  const parts: Load[] = [];
  const [a, b] = [from, to].map((x) => Math.max(start, Math.min(end, x))) as [number, number];
  if ((qx ?? qy) !== undefined && Math.abs(b - a) > 1e-9 * length) {
    const values = (q: Load["qx"]): Load["qx"] =>
      Array.isArray(q)
        ? [a, b].map((x) => tidy(at(q, 0) + ((at(q, 1) - at(q, 0)) * (x - from)) / (to - from)))
        : q;
    parts.push({
      qx: values(qx),
      qy: values(qy),
      from: a === start ? undefined : tidy(a - start),
      to: b === end ? undefined : tidy(b - start),
    });
  }
  if (distance !== undefined && (start === 0 ? distance <= end : distance > start)) {
    parts.push({ distance: tidy(distance - start), fx, fy, mz });
  }
  if ((dT ?? dT_diff) !== undefined) parts.push({ dT, dT_diff });
  return parts.map((own) => ({ ...rest, element, ...own }));
}

/** Members from one point to another, through every node between them. */
export function withMembers(
  original: ModelFile,
  from: Vector,
  to: Vector,
  type: string,
): ModelFile {
  const [started, first] = withNodeAt(original, from);
  let [model, last] = withNodeAt(started, to);
  const inside = (model.nodes ?? []).flatMap(({ id }) => {
    const share = shareInside([from, to], placeOf(model, id) ?? from);
    return share ? [{ id, share }] : [];
  });
  const chain = [first, ...inside.toSorted((a, b) => a.share - b.share).map(({ id }) => id), last];
  const section =
    model.elements?.findLast((element) => element.type === type)?.section ??
    Object.keys(model.sections)[0] ??
    "";
  for (const [i, end] of chain.slice(1).entries()) {
    const nodes = [at(chain, i), end];
    const exists = model.elements?.some((element) =>
      nodes.every((id) => element.nodes.some((own) => same(own, id))),
    );
    if (exists || same(nodes[0], end)) continue;
    model = {
      ...model,
      elements: [...(model.elements ?? []), { id: nextId(model.elements), type, nodes, section }],
    };
  }
  return model;
}
