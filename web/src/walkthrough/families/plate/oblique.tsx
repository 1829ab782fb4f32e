// A plate or a grillage seen from the front and above, so that z points up on the screen.

import type { JSX } from "preact";
import type { Dof, Walkthrough } from "../../../engine/engine.ts";
import { at, range } from "../../../lists.ts";
import { OBLIQUE } from "../../../views/space-camera.ts";
import type { DofArrow, Force, Geometry, Support } from "../../../views/structure/drawing.ts";
import { Arrow, Label } from "../../../views/structure/marks.tsx";
import type { Sheet } from "../../../views/structure/sheet.ts";
import {
  across,
  along,
  between,
  flipped,
  heading,
  path,
  unit,
  type Vector,
  ZERO,
} from "../../../views/structure/vector.ts";
import { isRotation, isTranslation } from "../../dof-kinds.ts";
import { type Axes, acting, DOFS, dofArrows } from "../../geometry.ts";
import { Quantities } from "../../quantities.ts";

export const UP: Vector = { x: 0, y: 1 };

/** Where a point of the plane is on the screen, at rest. */
export function pixelOf({ rest, geometry, scale }: Sheet, point: Vector): Vector {
  return along(at(rest, 0), flipped(between(at(geometry.nodes, 0), OBLIQUE.seen(point))), scale);
}

/** A rotation or a moment about the arrow, by the right-hand rule. */
const DoubleArrow: typeof Arrow = ({ from, to, em }) => (
  <>
    <Arrow from={from} to={to} em={0.85 * em} />
    <Arrow from={from} to={along(to, unit(between(to, from)), 0.55 * em)} em={0.85 * em} />
  </>
);

/** The twist has no direction. Its sign is a twisted strip, seen edge-on. */
const TwistMark: typeof Arrow = ({ from, to, em }) => {
  const way = unit(between(from, to));
  const middle = along(from, between(from, to), 0.5);
  const corner = (ahead: number, aside: number): Vector =>
    along(along(middle, way, 0.6 * ahead * em), across(way), 0.34 * aside * em);
  return (
    <>
      <path class="shaft" d={path(from, to)} stroke-width={0.08 * em} />
      <path
        class="head"
        d={`${path(corner(-1, -1), corner(1, 1), corner(1, -1), corner(-1, 1))}z`}
      />
    </>
  );
};

/** `degrees` turns the axes in the plane. */
export function lookOf(kind: Dof, degrees = 0): Pick<DofArrow, "direction" | "shape" | "turn"> {
  if (kind === "uz") return { direction: UP };
  if (kind === "rz") return { direction: UP, shape: DoubleArrow };
  if (kind === "twist") return { direction: heading(-140), shape: TwistMark };
  const direction = unit(OBLIQUE.seen(heading(degrees + (DOFS[kind].axis === "y" ? 90 : 0))));
  return isRotation(kind) ? { direction, shape: DoubleArrow } : { direction };
}

export function turnOf({ details }: Walkthrough, dof: number, axes: Axes): number {
  const turn = details.supports.turns.find(([dofs]) => dofs.includes(dof));
  return axes === "supports" && turn ? turn[1] : 0;
}

export function obliqueArrows(steps: Walkthrough, axes: Axes): DofArrow[] {
  return dofArrows(steps, axes).map(({ node, symbol }, dof) => {
    const kind = at(steps.details.dofs, dof)[1];
    return {
      node,
      ...lookOf(kind, turnOf(steps, dof, axes)),
      symbol: isRotation(kind) ? { ...symbol, axis: DOFS[kind].axis } : symbol,
    };
  });
}

/** A triangle for a node that is held but can tilt, and otherwise a square. */
function supportsOf(steps: Walkthrough): Support[] {
  const { nodes, dofs, supports } = steps.details;
  const quantities = new Quantities(steps);
  const rigid = range(nodes.length).flatMap((node): Support[] => {
    const held = supports.held.filter((dof) => at(dofs, dof)[0] === node);
    const kinds = held.map((dof) => at(dofs, dof)[1]);
    const note = held
      .filter((dof) => supports.prescribed[dof] !== 0)
      .map((dof) => quantities.shift(at(supports.prescribed, dof), dof))
      .join("; ");
    if (held.length === 0) return [];
    const isPin = kinds.includes("uz") && !(kinds.includes("rx") && kinds.includes("ry"));
    return [{ node, kind: isPin ? "pin" : "lock", note }];
  });
  const elastic = supports.springs.map(
    ({ node, dof, stiffness, entries }): Support => ({
      node,
      kind: isTranslation(dof) ? "spring" : "coil",
      note: quantities.stiffness(stiffness, entries[0]?.[0]),
    }),
  );
  return [...rigid, ...elastic];
}

/** A known force on a DOF: the way it acts with its size, or for a bimoment with its sign. */
export function knownForce(
  steps: Walkthrough,
  place: DofArrow,
  dof: number,
  force: number,
  tint: string,
): Force {
  const isSigned = place.shape === TwistMark;
  const text = new Quantities(steps).force(isSigned ? force : Math.abs(force), dof);
  return { ...acting(place, isSigned ? 1 : force), text, tint };
}

export function obliqueGeometry(plain: Geometry, steps: Walkthrough): Geometry {
  const { elements, nodalLoads } = steps.details;
  const dofs = obliqueArrows(steps, "global");
  const nodes = plain.nodes.map((node) => ({ ...OBLIQUE.seen(node), id: node.id }));
  return {
    ...plain,
    nodes,
    frame: nodes,
    dofs,
    elements: plain.elements.map((member, element) => {
      const { outline } = at(elements, element);
      return outline.length ? { ...member, ring: [...outline, at(outline, 0)] } : member;
    }),
    supports: supportsOf(steps),
    loads: [],
    couples: nodalLoads.flatMap((force, dof) =>
      force ? [knownForce(steps, at(dofs, dof), dof, force, "load")] : [],
    ),
    hasRigidJoints: true,
    isOblique: true,
    isLine: false,
  };
}

export function obliqueAxes({ em, size, space }: Sheet): JSX.Element {
  const half = { x: 1.7 * em, y: 1.7 * em };
  const corners = [
    { x: half.x, y: half.y },
    { x: size.width - half.x, y: size.height - half.y - 1.4 * em },
  ];
  const origin = along(space.claim(corners, half), { x: -1.2, y: 1.2 }, em);
  const arms = {
    x: OBLIQUE.seen({ x: 1, y: 0 }),
    y: OBLIQUE.seen({ x: 0, y: 1 }),
    z: OBLIQUE.seen(ZERO, 1),
  };
  return (
    <g class="axes">
      {Object.entries(arms).map(([letter, arm]) => (
        <g key={letter}>
          <Arrow from={origin} to={along(origin, flipped(unit(arm)), 1.8 * em)} em={0.7 * em} />
          <Label
            at={along(origin, flipped(unit(arm)), 2.4 * em)}
            em={0.95 * em}
            symbol={{ letter }}
          />
        </g>
      ))}
    </g>
  );
}
