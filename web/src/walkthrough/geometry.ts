// From the solver's data to what the drawing needs.

import type { Dof, Walkthrough } from "../engine/engine.ts";
import { at, largest, range } from "../lists.ts";
import { ramp } from "../motion/clock.ts";
import { say } from "../text/messages.ts";
import { figure, roundDown, signed, withUnit } from "../text/numbers.ts";
import type { MathSymbol } from "../text/symbol.ts";
import { degreeName } from "../text/units.ts";
import type { DofArrow, Drawing, Geometry, Motion, Support } from "../views/structure/drawing.ts";
import { nodalLoads } from "../views/structure/loads.ts";
import { type Settlement, settlementTexts } from "../views/structure/settlement.ts";
import {
  along,
  bounds,
  heading,
  lengthOf,
  scaled,
  type Vector,
  ZERO,
} from "../views/structure/vector.ts";
import { isTranslation } from "./dof-kinds.ts";
import { Quantities } from "./quantities.ts";

export const DOFS: Record<Dof, { letter: string; axis: string; degrees: number }> = {
  ux: { letter: "u", axis: "x", degrees: 0 },
  uy: { letter: "v", axis: "y", degrees: 90 },
  uz: { letter: "w", axis: "z", degrees: 90 },
  rx: { letter: "φ", axis: "x", degrees: 0 },
  ry: { letter: "φ", axis: "y", degrees: 0 },
  rz: { letter: "φ", axis: "z", degrees: 0 },
  twist: { letter: "ψ", axis: "xy", degrees: 0 },
  wxx: { letter: "κ", axis: "x", degrees: 0 },
  wyy: { letter: "κ", axis: "y", degrees: 0 },
  moment: { letter: "M", axis: "z", degrees: 0 },
  slope: { letter: "φ", axis: "n", degrees: 0 },
};

const Z_DOWN: Partial<typeof DOFS> = {
  uy: { letter: "w", axis: "z", degrees: -90 },
  rz: { letter: "β", axis: "y", degrees: 0 },
};

/** In global axes, or in the supports' axes. */
export type Axes = "global" | "supports";

export function dofArrows({ details }: Walkthrough, axes: Axes): DofArrow[] {
  return details.dofs.map(([node, kind], dof) => {
    const turn =
      axes === "supports" ? details.supports.turns.find(([dofs]) => dofs.includes(dof)) : undefined;
    const { letter, degrees } = (details.isZDown && Z_DOWN[kind]) || DOFS[kind];
    const symbol = { letter, index: at(details.nodes, node).id, isTurned: turn !== undefined };
    if (kind === "rz") return { node, direction: ZERO, turn: 1, symbol };
    // A plate's rotations shift no node. Its family gives them their arrows.
    if (!isTranslation(kind)) return { node, direction: ZERO, symbol };
    return { node, direction: heading(degrees + (turn?.[1] ?? 0)), symbol };
  });
}

/** The symbol of a force on a DOF, such as F_x2, or M_2 and M_R2 for a load's and a support's moment. */
export function forceSymbol(
  letter: string,
  kind: Dof,
  { index, isTurned, letter: own }: MathSymbol,
): MathSymbol {
  if (kind === "rz") return { letter: "M", axis: letter === "R" ? letter : undefined, index };
  if (!isTranslation(kind)) {
    const axis = (letter === "R" ? letter : "") + (kind === "twist" ? "" : DOFS[kind].axis);
    return { letter: kind === "twist" ? "B" : "M", axis, index, isTurned };
  }
  return { letter, axis: own === "w" ? "z" : DOFS[kind].axis, index, isTurned };
}

/** An arrow on a DOF, the way a force of this sign acts. */
export function acting(
  { node, direction, turn, shape }: Omit<DofArrow, "symbol">,
  force: number,
): Omit<DofArrow, "symbol"> {
  const sign = force < 0 ? -1 : 1;
  return { node, direction: scaled(direction, sign), turn: turn && turn * sign, shape };
}

export function vectors(shifts: [number, number][], factor: number): Vector[] {
  return shifts.map(([x, y]) => scaled({ x, y }, factor));
}

/** The shifts along the members that bend, for displacements in global axes. */
export function bentBy(steps: Walkthrough, displacements: number[]): Motion["members"] {
  return steps.details.elements.map(({ bending }, element) =>
    bending?.unitShapes
      .map((shape, i) => vectors(shape, at(displacements, at(at(steps.elements, element).dofs, i))))
      .reduce((sums, term) => sums.map((sum, point) => along(sum, at(term, point)))),
  );
}

/** A system vector as one arrow per node. */
export function perNode(steps: Walkthrough, values: number[], axes: Axes = "global"): Vector[] {
  const vectors = steps.details.nodes.map(() => ZERO);
  dofArrows(steps, axes).forEach(({ node, direction }, dof) => {
    vectors[node] = along(at(vectors, node), direction, at(values, dof));
  });
  return vectors;
}

/** `original` is the model before the user changed it. It sets the frame and the scales. */
export function geometryOf(steps: Walkthrough, original: Walkthrough): Geometry {
  const { nodes, elements, units } = steps.details;
  const usualLoads = perNode(original, original.details.nodalLoads);
  return {
    nodes,
    elements: elements.map(({ nodes, temperatureRise }, index) => ({
      id: at(steps.elements, index).id,
      nodes,
      loadText: temperatureRise
        ? withUnit(signed(figure(temperatureRise)), degreeName(units))
        : undefined,
    })),
    supports: supportsOf(steps),
    loads: nodalLoads(
      perNode(steps, steps.details.nodalLoads),
      usualLoads,
      original.details.nodes,
      (force) => new Quantities(steps).bareForce(force),
      units.force,
    ),
    dofs: dofArrows(steps, "global"),
    usualLoad: largest(usualLoads.map(lengthOf)) || 1,
    frame: original.details.nodes,
    lengthUnit: units.length,
    isLine: steps.dofs.length === nodes.length,
    isZDown: steps.details.isZDown,
  };
}

function supportsOf(steps: Walkthrough): Support[] {
  const { held, prescribed, springs, turns } = steps.details.supports;
  const arrows = dofArrows(steps, "supports");
  const quantities = new Quantities(steps);
  const rigid = range(steps.details.nodes.length).flatMap((node): Support[] => {
    const dofs = held.filter((dof) => at(arrows, dof).node === node);
    if (dofs.length === 0) return [];
    const moved = dofs.filter((dof) => prescribed[dof] !== 0);
    const settlements = moved.map(
      (dof): Settlement => ({
        text: quantities.shift(at(prescribed, dof), dof),
        axis: at(steps.details.dofs, dof)[1] === "ux" ? "x" : "y",
      }),
    );
    const angle = turns.find(([turned]) => turned.includes(at(dofs, 0)))?.[1] ?? 0;
    const note = settlementTexts(settlements, angle, dofs.length > 1).join("; ");
    const { direction } = at(arrows, at(dofs, 0));
    return [
      dofs.length > 1
        ? { node, kind: "pin", note }
        : { node, kind: "roller", axis: direction, note },
    ];
  });
  const elastic = springs
    .filter(({ element }) => element === undefined)
    .map(
      ({ node, dof, degrees, stiffness, entries }): Support => ({
        node,
        kind: "spring",
        axis: heading(DOFS[dof].degrees + degrees),
        note: quantities.stiffness(stiffness, entries[0]?.[0]),
      }),
    );
  return [...rigid, ...elastic];
}

export function extentOf(steps: Walkthrough): number {
  const { size } = bounds(steps.details.nodes);
  return Math.max(size.x, size.y);
}

/** The displacements, magnified. The factor is kept while it fits, so that a change shows. */
export function deformation(
  steps: Walkthrough,
  original: Walkthrough,
): Pick<Drawing, "motion" | "note"> {
  const shifts = perNode(steps, steps.displacements);
  const bent = (of: Walkthrough, factor = 1): (Vector[] | undefined)[] =>
    of.details.elements.map(({ bending }) => bending && vectors(bending.deflected, factor));
  const farthest = (of: Walkthrough): number =>
    largest([perNode(of, of.displacements), ...bent(of)].flatMap((all) => all ?? []).map(lengthOf));
  const fitting = (of: Walkthrough): number =>
    roundDown((0.14 * extentOf(of)) / (farthest(of) || 1));
  const reach = (fitting(original) * farthest(steps)) / extentOf(steps);
  const factor = reach > 0.22 || (reach > 0 && reach < 0.004) ? fitting(steps) : fitting(original);
  return {
    motion: {
      shifts: shifts.map((shift) => scaled(shift, factor)),
      members: bent(steps, factor),
      share: (time) => ramp(time, 0.3, 1.8),
    },
    note: say("magnifiedDisplacements", { factor: figure(factor) }),
  };
}

/** A bar's N. Under a load along the bar, its two extremes in their order from the start. */
export function axialForces({ details }: Pick<Walkthrough, "details">, element: number): number[] {
  const { max, min } = at(details.elements, element).courses.N?.extremes ?? {};
  // A beam or a wall has no normal force.
  if (!max || !min) return [0];
  if (max.value === min.value) return [max.value];
  return max.distance <= min.distance ? [max.value, min.value] : [min.value, max.value];
}

/** Tension and compression, by colour, by sign and by the shape of the line. */
export function forceLooks(steps: Walkthrough): NonNullable<Drawing["member"]> {
  const all = steps.elements.map((_, element) => axialForces(steps, element));
  const most = largest(all.flat());
  return (element) => {
    const forces = at(all, element);
    const text = forces.map((force) => signed(figure(force))).join(" … ");
    const [pulls, pushes] = [1, -1].map((sign) => forces.some((force) => force * sign > 0));
    if (pulls && pushes) return { text };
    if (!pulls && !pushes) return { sense: "slack", weight: 0, text };
    return { sense: pulls ? "tension" : "compression", weight: largest(forces) / most, text };
  };
}
