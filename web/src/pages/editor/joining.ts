// Drawing members. What touches on the sheet is joined in the model.

import type { Element, Id, Load, ModelFile } from "../../engine/model.ts";
import { lackOfFitPart, lineLoadAt, loadedPart } from "../../engine/theory.ts";
import { at } from "../../lists.ts";
import { along, between, dot, lengthOf, type Vector } from "../../views/structure/vector.ts";
import { endsOf, nextId, placeOf, same } from "./edits.ts";
import { withConnection } from "./ends.ts";
import { isTapered, splitSection } from "./haunches.ts";

/** How far along a segment a point lies, as a fraction, and how far beside it. */
export function foot(
  [start, end]: [Vector, Vector],
  point: Vector,
): { fraction: number; gap: number } {
  const span = between(start, end);
  const fraction = Math.max(
    0,
    Math.min(1, dot(between(start, point), span) / (dot(span, span) || 1)),
  );
  return { fraction, gap: lengthOf(between(along(start, span, fraction), point)) };
}

function fractionInside(ends: [Vector, Vector], point: Vector): number | undefined {
  const { fraction, gap } = foot(ends, point);
  const isInside =
    gap <= 1e-9 * lengthOf(between(...ends)) && fraction > 1e-9 && fraction < 1 - 1e-9;
  return isInside ? fraction : undefined;
}

export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

/** The lines between the nodes of a rigid body. */
export function spansOf(model: ModelFile, body: Id[] = []): [Vector, Vector][] {
  const points = body.flatMap((id) => placeOf(model, id) ?? []);
  return points.flatMap((to, i) => points.slice(0, i).map((from): [Vector, Vector] => [from, to]));
}

export function liesOn(model: ModelFile, body: Id[] | undefined, point: Vector): boolean {
  return spansOf(model, body).some((ends) => fractionInside(ends, point));
}

/** The node at a point, new if need be. It splits a member that it lands on, and joins a rigid body. */
export function withNodeAt(model: ModelFile, point: Vector): [ModelFile, Id] {
  const known = model.nodes?.find(({ x, y = 0 }) => x === point.x && y === point.y);
  if (known) return [model, known.id];
  const id = nextId(model.nodes);
  let next: ModelFile = {
    ...model,
    nodes: [...(model.nodes ?? []), { id, x: point.x, y: point.y }],
    constraints: model.constraints?.map((own) =>
      liesOn(model, own.rigid, point) ? { rigid: [...(own.rigid ?? []), id] } : own,
    ),
  };
  for (const element of model.elements ?? []) {
    // A spring has no points between its nodes, and two of its halves would be softer than it is.
    const isMember = element.nodes.length === 2 && element.type !== "spring";
    const ends = isMember ? endsOf(model, element) : undefined;
    const fraction = ends && fractionInside(ends, point);
    if (ends && fraction) next = split(next, element, id, fraction, lengthOf(between(...ends)));
  }
  return [next, id];
}

function split(
  model: ModelFile,
  element: Element,
  node: Id,
  fraction: number,
  length: number,
): ModelFile {
  const { sections, names } = splitSection(model.sections, element.section, fraction);
  const first = withConnection(
    { ...element, section: names[0], nodes: [at(element.nodes, 0), node] },
    "end",
    {},
  );
  const second = withConnection(
    {
      ...element,
      section: names[1],
      id: nextId(model.elements),
      nodes: [node, at(element.nodes, 1)],
    },
    "start",
    {},
  );
  const cut = fraction * length;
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

/** What of a member's load falls on a stretch of it. */
function part(load: Load, element: Id, [start, end]: [number, number], length: number): Load[] {
  const { qx, qy, from = 0, to = length, distance, fx, fy, mz, dT, dT_diff, dL, ...rest } = load;
  const parts: Load[] = [];
  const stretch = { start, end, length };
  const loaded = (qx ?? qy) === undefined ? undefined : loadedPart({ from, to }, stretch);
  if (loaded) {
    const values = (q: Load["qx"]): Load["qx"] =>
      Array.isArray(q)
        ? loaded.map((x) => tidy(lineLoadAt({ from, to, values: [at(q, 0), at(q, 1)], x })))
        : q;
    const [a, b] = loaded;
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
  if (dL !== undefined) parts.push({ dL: tidy(lackOfFitPart(dL, stretch)) });
  return parts.map((own) => ({ ...rest, element, ...own }));
}

/** The nodes join a rigid body that has the first of them, or else any of them. */
function withRigid(model: ModelFile, chain: Id[]): ModelFile {
  const { constraints = [] } = model;
  const has = (body: Id[] = [], id: Id): boolean => body.some((own) => same(own, id));
  const index = chain
    .map((id) => constraints.findLastIndex(({ rigid }) => has(rigid, id)))
    .find((own) => own >= 0);
  if (index === undefined) return { ...model, constraints: [...constraints, { rigid: chain }] };
  const { rigid = [] } = at(constraints, index);
  const grown = { rigid: [...rigid, ...chain.filter((id) => !has(rigid, id))] };
  return { ...model, constraints: constraints.with(index, grown) };
}

/** Members or a rigid bar from one point to another, through every node between them. */
export function withMembers(
  original: ModelFile,
  from: Vector,
  to: Vector,
  type: string,
): ModelFile {
  const [started, first] = withNodeAt(original, from);
  let [model, last] = withNodeAt(started, to);
  const inside = (model.nodes ?? []).flatMap(({ id }) => {
    const fraction = fractionInside([from, to], placeOf(model, id) ?? from);
    return fraction ? [{ id, fraction }] : [];
  });
  const chain = [
    first,
    ...inside.toSorted((a, b) => a.fraction - b.fraction).map(({ id }) => id),
    last,
  ];
  if (type === "rigid") return withRigid(model, chain);
  const alike = model.elements?.filter((element) => element.type === type) ?? [];
  const names = [
    ...alike.map(({ section }) => section).toReversed(),
    ...Object.keys(model.sections),
  ];
  // A haunch is made for one member.
  const section = names.find((name) => !isTapered(model.sections[name])) ?? names[0] ?? "";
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
