// Rigid bodies and linear constraints.

import "./constraints.css";
import type { JSX } from "preact";
import type { Dof } from "../../../engine/engine.ts";
import { at, best, range } from "../../../lists.ts";
import { say } from "../../../text/messages.ts";
import { figure } from "../../../text/numbers.ts";
import { italic } from "../../../text/symbol.ts";
import type { Parts } from "../drawing.ts";
import { extent } from "../marks.tsx";
import type { Sheet } from "../sheet.ts";
import {
  across,
  along,
  between,
  dot,
  lengthOf,
  path,
  scaled,
  unit,
  type Vector,
} from "../vector.ts";
import type { Extras, Term } from "./extras.ts";
import { note, underside } from "./note.tsx";

/** The nodes on the convex hull, in order, with the first again at the end. */
export function outlineOf(body: number[], nodes: Vector[]): number[] {
  const sorted = [...new Set(body)].toSorted(
    (a, b) => at(nodes, a).x - at(nodes, b).x || at(nodes, a).y - at(nodes, b).y,
  );
  const way = (from: number, to: number): Vector => unit(between(at(nodes, from), at(nodes, to)));
  const half = (all: number[]): number[] => {
    const kept: number[] = [];
    const isDent = (next: number): boolean =>
      dot(across(way(at(kept, -2), at(kept, -1))), way(at(kept, -1), next)) < -1e-9;
    for (const node of all) {
      while (kept.length > 1 && isDent(node)) kept.pop();
      kept.push(node);
    }
    return kept;
  };
  return [...half(sorted), ...half(sorted.toReversed()).slice(1)];
}

export function rigidBodies(sheet: Sheet, outlines: number[][]): Parts {
  const { em, space, nodeRadius } = sheet;
  const width = 2 * nodeRadius + 0.35 * em;
  const bodies = outlines
    .filter((outline) => outline.length > 1)
    .map((outline) => {
      const corners = outline.map((node) => at(sheet.points, node));
      const edges = corners.slice(1).map((to, i): [Vector, Vector] => [at(corners, i), to]);
      for (const edge of edges) space.takeLine(...edge);
      return { d: `${path(...corners)}z`, edge: best(edges, (own) => -lengthOf(between(...own))) };
    });
  return {
    below: bodies.map(({ d }, index) => (
      <g key={index} class="rigid-body">
        <path d={d} stroke-width={width + 3} />
        <path class="inside" d={d} stroke-width={width} />
      </g>
    )),
    labels: () =>
      bodies.map(({ edge }, index) => {
        // Above it, since most bodies move down.
        const side = scaled(underside(unit(between(...edge))), -1);
        const point = along(along(edge[0], between(...edge), 0.5), side, width / 2);
        return (
          <g key={index} class="quiet">
            {note(sheet, point, side, { text: say("rigid") })}
          </g>
        );
      }),
  };
}

/** Each DOF's letter and axis. */
const SYMBOLS: Partial<Record<Dof, string>> = {
  ux: "u",
  uy: "v",
  uz: "w",
  rx: "φx",
  ry: "φy",
  rz: "φ",
};

/** Such as "− 2 " before a DOF. */
function coefficient(factor: number, isFirst: boolean): string {
  const size = Math.abs(factor) === 1 ? "" : `${figure(Math.abs(factor), 4)}\u202f`;
  return (isFirst ? (factor < 0 ? "−" : "") : factor < 0 ? " − " : " + ") + size;
}

const MOST_TERMS = 4;

function equation(
  { em, space, geometry }: Sheet,
  terms: Term[],
  value: number,
  point: Vector,
  side: Vector,
): JSX.Element {
  const parts = terms.slice(0, MOST_TERMS).map(({ node, dof, factor }, i) => {
    const [letter = "", axis = ""] = SYMBOLS[dof] ?? "";
    return {
      lead: coefficient(factor, i === 0),
      letter,
      index: axis + at(geometry.nodes, node).id,
    };
  });
  const rest = `${terms.length > MOST_TERMS ? " + …" : ""} = ${figure(value, 4)}`;
  const text = parts.map((part) => Object.values(part).join("")).join("") + rest;
  const size = 0.9 * em;
  const { x, y } = space.claimBeside(point, side, extent({ text }, 0.9 * size));
  const drop = 0.25 * size;
  return (
    <text class="label" x={x} y={y + 0.25 * size} font-size={size}>
      {parts.map(({ lead, letter, index }, i) => (
        <tspan key={i} dy={i ? -drop : 0}>
          {lead}
          <tspan class="letter">{italic(letter)}</tspan>
          <tspan class="index" dy={drop} font-size={0.72 * size}>
            {index}
          </tspan>
        </tspan>
      ))}
      <tspan dy={-drop}>{rest}</tspan>
    </text>
  );
}

/** A bracket, so that it is taken for no member or deflection line, and hidden by none. */
function link(sheet: Sheet, from: Vector, to: Vector, lane: number): Vector[] {
  const span = between(from, to);
  const rise = Math.min(0.15 * lengthOf(span), 1.2 * sheet.em) + lane * sheet.em;
  const [side, lean] = [underside(unit(span)), Math.min(0.3, rise / (lengthOf(span) || 1))];
  const bar = [lean, 0.5, 1 - lean].map((share) => along(along(from, span, share), side, rise));
  return [from, ...bar, to];
}

export function equations(sheet: Sheet, { equations }: Extras): Parts {
  const { em, space, drawing, nodeRadius } = sheet;
  const radius = nodeRadius + 0.45 * em;
  const lanes = new Map<string, number>();
  const placed = equations.flatMap(({ terms: all, value }) => {
    const terms = all.filter(({ factor }) => factor);
    const nodes = [...new Set(terms.map(({ node }) => node))];
    const points = nodes.map((node) => at(sheet.points, node));
    const links = points.slice(1).map((to, i) => {
      const key = String(nodes.slice(i, i + 2).toSorted());
      const lane = lanes.get(key) ?? 0;
      lanes.set(key, lane + 1);
      return link(sheet, at(points, i), to, lane);
    });
    for (const own of links) for (const i of range(4)) space.takeLine(at(own, i), at(own, i + 1));
    return terms.length ? [{ terms, value, points, links }] : [];
  });
  return {
    below: placed.map(({ points, links }, index) => (
      <g key={index} class="constraint">
        <path class="tie" d={links.map((own) => path(...own)).join("")} />
        {points.map(({ x, y }, i) => (
          <circle key={i} class="tie" cx={x} cy={y} r={radius} />
        ))}
      </g>
    )),
    labels: () =>
      !drawing.hidesNumbers &&
      placed.map(({ terms, value, points, links: [first] }, index) => {
        const side = underside(unit(between(at(points, 0), points[1] ?? at(points, 0))));
        const point = first ? at(first, 2) : along(at(points, 0), side, radius);
        return (
          <g key={index} class="constraint">
            {equation(sheet, terms, value, point, side)}
          </g>
        );
      }),
  };
}
