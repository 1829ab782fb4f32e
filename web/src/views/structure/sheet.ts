// The scale of a drawing and the room on it, shared by all its layers.

import { at, best, clamp } from "../../lists.ts";
import type { Lit } from "../highlight.ts";
import type { Size } from "../size.ts";
import type { Drawing, Geometry, Member } from "./drawing.ts";
import { Space } from "./labels.ts";
import {
  along,
  between,
  bounds,
  dot,
  flipped,
  lengthOf,
  scaled,
  unit,
  type Vector,
  ZERO,
} from "./vector.ts";

/** Around the nodes, in em: room for supports, arrows and their labels. */
const MARGIN = { x: 5.6, y: 4.4 };

export class Sheet {
  readonly geometry: Geometry;
  /** The members, then the edges of rigid bodies. */
  readonly lines: Member[];
  readonly drawing: Drawing;
  readonly lit: Lit;
  readonly size: Size;
  /** Pixels per unit of length. */
  readonly scale: number;
  /** The size of symbols, which shrinks for a crowded structure. */
  readonly em: number;
  readonly nodeRadius: number;
  /** Between the nodes of a line. */
  readonly spacing: number;
  /** Of the deepest body. */
  readonly halfDepth: number;
  /** The nodes on screen: at rest, and as they are now. */
  readonly rest: Vector[];
  readonly points: Vector[];
  readonly space: Space;
  readonly time: number;
  readonly #share: number;

  constructor(
    geometry: Geometry,
    drawing: Drawing,
    size: Size,
    view: Vector[],
    time: number,
    lit: Lit,
  ) {
    this.geometry = geometry;
    this.lines = geometry.elements.concat(geometry.rigidEdges ?? []);
    this.drawing = drawing;
    this.lit = lit;
    this.size = size;
    this.time = time;

    const box = bounds(view);
    const height = size.height - (drawing.note ? 1.2 * size.em : 0);
    // A long structure needs the width more than its labels do.
    const isBody = geometry.elements.some(({ depths }) => depths);
    const isLong = box.size.x > 2.5 * box.size.y && !isBody;
    const usualSide = MARGIN.x * (isLong ? (geometry.hasRigidJoints ? 0.75 : 0.65) : 1);
    const side = Math.max(usualSide, Math.min(geometry.sideRoom ?? 0, size.width / size.em / 4.5));
    const scaleAt = (em: number): number => {
      const fits = [
        (size.width - 2 * side * em) / box.size.x,
        (height - 2 * MARGIN.y * em) / box.size.y,
      ];
      // A straight beam has no height that could fail to fit.
      if (box.size.y === 0) fits.pop();
      return Math.max(1e-9, Math.min(...fits.map((fit) => (fit > 0 ? fit : 1e-9))));
    };
    const lengths = geometry.elements.map(({ nodes }) =>
      lengthOf(between(at(geometry.frame, at(nodes, 0)), at(geometry.frame, at(nodes, -1)))),
    );
    const { camera } = geometry;
    const shortest =
      Math.min(...lengths) * (camera?.scale ?? scaleAt(0.8 * size.em)) * (geometry.isLine ? 2 : 1);
    this.em = clamp(shortest / 6.5, Math.min(size.em, Math.max(10, 0.72 * size.em)), size.em);
    this.scale = camera?.scale ?? scaleAt(this.em);
    this.spacing = geometry.isLine
      ? (box.size.x * this.scale) / (geometry.nodes.length - 1)
      : Number.POSITIVE_INFINITY;
    this.nodeRadius = clamp(
      0.36 * this.spacing,
      1.5,
      (geometry.hasRigidJoints ? 0.3 : 0.82) * this.em,
    );
    this.halfDepth = isBody ? clamp(height / 2 - 4.2 * this.em, 1.5 * this.em, 3.6 * this.em) : 0;

    // A bar needs room at its tip, for the load and the displacement.
    const centre = {
      x: size.width / 2 - (isBody ? 1.6 * this.em : 0),
      y: (camera ? size.height : height) / 2 - (geometry.lift ?? 0) * this.em,
    };
    const toScreen = (point: Vector): Vector =>
      along(centre, flipped(between(camera?.centre ?? box.centre, point)), this.scale);
    const share = drawing.motion?.share(time) ?? 0;
    this.#share = share;
    this.rest = geometry.nodes.map(toScreen);
    this.points = geometry.nodes.map((node, i) =>
      toScreen(drawing.motion ? along(node, at(drawing.motion.shifts, i), share) : node),
    );

    this.space = new Space(size.width, height, this.em);
    for (const element of geometry.elements) {
      const corners = this.outline(element);
      for (const [i, corner] of corners.slice(1).entries())
        this.space.takeLine(at(corners, i), corner, element);
    }
    for (const point of this.points)
      this.space.take(point, { x: this.nodeRadius, y: this.nodeRadius });
    for (const node of (geometry.hasRigidJoints && drawing.ringed?.nodes) || [])
      this.space.take(at(this.points, node), { x: 1.4 * this.em, y: 1.4 * this.em });
  }

  /** The corners of a member's body, or the points of its line. */
  outline(member: Member, points = this.points): Vector[] {
    const { nodes, depths, ring } = member;
    const bent = this.drawing.motion?.members?.[this.geometry.elements.indexOf(member)];
    if (bent && points === this.points) return this.shifted(member, bent, this.#share);
    if (ring) return ring.map((node) => at(points, node));
    const ends = this.ends(nodes, points);
    if (!depths) return ends;
    const corner = (end: 0 | 1, side: number): Vector =>
      along(ends[end], { x: 0, y: side }, depths[end] * this.halfDepth);
    return [corner(0, -1), corner(1, -1), corner(1, 1), corner(0, 1), corner(0, -1)];
  }

  /** Evenly spaced points of a member, each moved from its rest by a share of its shift. */
  shifted({ nodes, ring }: Omit<Member, "id">, shifts: Vector[], share: number): Vector[] {
    if (ring) {
      const count = shifts.length / (ring.length - 1);
      return ring
        .slice(1)
        .flatMap((node, i) =>
          this.shifted(
            { nodes: [at(ring, i), node] },
            shifts.slice(i * count, (i + 1) * count),
            share,
          ),
        );
    }
    const [start, end] = this.ends(nodes, this.rest);
    return shifts.map((shift, i) =>
      along(
        along(start, between(start, end), i / (shifts.length - 1)),
        flipped(shift),
        share * this.scale,
      ),
    );
  }

  /** The point at a share of a member's length, as it is now. */
  pointOn(member: Member, share: number): Vector {
    const line = member.depths ? this.ends(member.nodes) : this.outline(member);
    if (member.ring)
      return line.slice(1).reduce((sum, point) => along(sum, point, 1 / (line.length - 1)), ZERO);
    const place = share * (line.length - 1);
    const before = Math.min(Math.floor(place), line.length - 2);
    return along(at(line, before), between(at(line, before), at(line, before + 1)), place - before);
  }

  ends(nodes: number[], points = this.points): [Vector, Vector] {
    return [at(points, at(nodes, 0)), at(points, at(nodes, -1))];
  }

  /** The cosine of the angle between a direction and the nearest member at a node. */
  nearness(node: number, direction: Vector): number {
    const others = this.lines
      .filter(({ nodes }) => nodes.includes(node))
      .flatMap(({ nodes }) => nodes);
    const ways = others
      .filter((other) => other !== node)
      .map((other) => unit(between(...this.ends([node, other], this.rest))));
    return Math.max(-1, ...ways.map((way) => dot(way, direction)));
  }

  /** Of a direction and its opposite, the one that leads away from the members. */
  clearSide(node: number, direction: Vector): Vector {
    return best([direction, scaled(direction, -1)], (way) =>
      Math.max(0.1, this.nearness(node, way)),
    );
  }
}
