// The curved edges of a deflected plate or grillage, read from the solver's field.

import { given } from "../../../lists.ts";
import { isPlate } from "../theories.ts";
import "./motion.css";
import { solved } from "../../../engine/engine.ts";
import { type Field, fieldOf, type MemberLine } from "../../../engine/fields.ts";
import type { ModelFile, Support } from "../../../engine/model.ts";
import { at, best, largest, range } from "../../../lists.ts";
import { ramp } from "../../../motion/clock.ts";
import { say } from "../../../text/messages.ts";
import { figure, roundDown } from "../../../text/numbers.ts";
import { vectorOf } from "../../../views/field/lens.ts";
import { OBLIQUE } from "../../../views/space-camera.ts";
import type { Drawing } from "../../../views/structure/drawing.ts";
import {
  along,
  between,
  flipped,
  lengthOf,
  path,
  scaled,
  type Vector,
  ZERO,
} from "../../../views/structure/vector.ts";
import { type Axes, extentOf } from "../../geometry.ts";
import type { Walk } from "../../walk.ts";
import { pixelOf, turnOf } from "./oblique.tsx";

interface Shape {
  shifts: Vector[];
  members: Vector[][];
  /** Lines across the elements, as places with their shifts. A twist shows only there. */
  net: [Vector, Vector][][];
}

const PIECES = 8;
const UNIT_STATE = "unit state of one unknown";

function stations(from: Vector, to: Vector): Vector[] {
  return range(PIECES + 1).map((i) => along(from, between(from, to), i / PIECES));
}

function memberShift({ points, shifts }: MemberLine, place: Vector): Vector {
  const nearest = best(range(points.length), (i) =>
    lengthOf(between(vectorOf(at(points, i)), place)),
  );
  const [x, y, z] = at(shifts, nearest);
  return OBLIQUE.seen({ x, y }, z);
}

/** `displacements` move the nodes that are only in a rigid body, and so not in the field. */
function shapeOf(walk: Walk, field: Field, displacements: number[]): Shape {
  const { nodes, elements, dofs } = walk.details;
  const shifts = nodes.map((_, node) =>
    OBLIQUE.seen(
      ZERO,
      displacements[dofs.findIndex(([own, kind]) => own === node && kind === "uz")] ?? 0,
    ),
  );
  const net: Shape["net"] = [];
  const members = elements.map(({ outline, theory, nodes: own }, element) => {
    const line = field.summary.members.find(({ id }) => id === walk.id(element));
    const shiftAt = (place: Vector): Vector => {
      if (line) return memberShift(line, place);
      // A plate has no DOFs in its plane, and a wall none across it.
      const { ux = 0, uy = 0, uz } = field.at(place);
      return OBLIQUE.seen(
        { x: ux, y: uy },
        isPlate(theory) ? given(uz, "deflection of a plate") : uz,
      );
    };
    for (const node of own) shifts[node] = shiftAt(at(nodes, node));
    if (outline.length === 4) {
      const on = (from: number, to: number): Vector[] =>
        stations(at(nodes, at(outline, from)), at(nodes, at(outline, to)));
      const sides = [
        [on(0, 1), on(3, 2)],
        [on(0, 3), on(1, 2)],
      ] as const;
      for (const [near, far] of sides)
        for (const i of [2, 4, 6])
          net.push(stations(at(near, i), at(far, i)).map((place) => [place, shiftAt(place)]));
    }
    const corners = outline.length ? [...outline, at(outline, 0)] : [at(own, 0), at(own, -1)];
    return corners
      .slice(1)
      .flatMap((node, i) => stations(at(nodes, at(corners, i)), at(nodes, node)).map(shiftAt));
  });
  return { shifts, members, net };
}

/** The factor with which the largest shift is a tenth or two of the structure. */
function fitting(walk: Walk, { shifts, members, net }: Shape, share: number): number {
  const all = [...shifts, ...members.flat(), ...net.flat().map(([, shift]) => shift)];
  return (share * extentOf(walk.steps)) / (largest(all.map(lengthOf)) || 1);
}

type Moving = Pick<Drawing, "motion" | "layer">;

function moving({ shifts, members, net }: Shape, factor: number, seconds: number): Moving {
  const all = (own: Vector[]): Vector[] => own.map((shift) => scaled(shift, factor));
  const share = (time: number): number => ramp(time, 0.2, seconds);
  const layer: Drawing["layer"] = (sheet) => {
    const pixels = factor * share(sheet.time) * sheet.scale;
    const lines = net.map((line) =>
      path(...line.map(([place, shift]) => along(pixelOf(sheet, place), flipped(shift), pixels))),
    );
    return <path class="plate-net" d={lines.join("")} />;
  };
  return { motion: { shifts: all(shifts), members: members.map(all), share }, layer };
}

export function deflection(walk: Walk, field: Field): Drawing {
  const shape = shapeOf(walk, field, walk.steps.displacements);
  const factor = roundDown(fitting(walk, shape, 0.22));
  return {
    ...moving(shape, factor, 1.8),
    note: say("magnifiedDisplacements", { factor: figure(factor) }),
  };
}

/** K knows nothing of constraints, and a unit state would contradict them. */
function elementsAlone(model: ModelFile, walk: Walk, supports: Support[]): ModelFile {
  const { regions = [] } = model;
  const elements = walk.details.elements.map(({ kind }, element) => {
    const id = walk.id(element);
    return (
      model.elements?.find((own) => String(own.id) === id) ?? {
        id,
        type: kind,
        nodes: walk.nodeIds(element),
        section: best(regions, ({ type }) => Number(type !== kind)).section,
      }
    );
  });
  const joined = new Set(walk.elements.flatMap((element) => walk.nodeIds(element)));
  return {
    sections: model.sections,
    elements,
    nodes: walk.details.nodes.filter(({ id }) => joined.has(id)),
    supports: supports.filter(({ node }) => joined.has(String(node))),
  };
}

/** A load case of its own holds every DOF, so that the model keeps its mesh. */
export function unitMotion(model: ModelFile, walk: Walk, moved: number, axes: Axes): Moving {
  const supports = walk.details.dofs.map(([node, kind], dof): Support => {
    const angle = turnOf(walk.steps, dof, axes);
    return {
      node: walk.nodeId(node),
      case: UNIT_STATE,
      [kind]: Number(dof === moved),
      ...(angle && { angle }),
    };
  });
  const held = walk.details.constraints.length
    ? elementsAlone(model, walk, supports)
    : { ...model, supports: [...(model.supports ?? []), ...supports] };
  const unit = walk.allDofs.map((dof) => Number(dof === moved));
  const shape = shapeOf(walk, solved(fieldOf(held, UNIT_STATE)), unit);
  const share = walk.quantities.isTurn(moved) ? 0.06 : 0.14;
  return moving(shape, fitting(walk, shape, share), 1.3);
}
