// A beam or frame as its file states it. This needs no solution, so a faulty model can be drawn too.

import type { Element, End, Id, ModelFile, Support as Stated } from "../../../engine/model.ts";
import { at, largest } from "../../../lists.ts";
import { figure, withUnit } from "../../../text/numbers.ts";
import { unitName } from "../../../text/units.ts";
import { heatLabel } from "../../../views/field/load-label.ts";
import type { Force, Geometry, Member, Support } from "../../../views/structure/drawing.ts";
import { statedExtras } from "../../../views/structure/extras/extras.ts";
import { drawn, drawnAsSolved } from "../../../views/structure/extras/layers.tsx";
import { nodalLoads } from "../../../views/structure/loads.ts";
import { settlementTexts } from "../../../views/structure/settlement.ts";
import { along, heading, lengthOf, type Vector, ZERO } from "../../../views/structure/vector.ts";
import type { Family } from "../../walk.ts";
import { memberLoads } from "./member-loads.tsx";

/** `original` is the model before the user changed it. It sets the frame and the scales. */
export function sketch(model: ModelFile, original = model): Geometry {
  const nodes = nodesOf(model);
  const index = (id: Id | undefined): number => nodes.findIndex((node) => node.id === String(id));
  const { force: forceUnit, length: lengthUnit } = model.units ?? {};
  const usual = forcesOf(original);
  const couples = nodes.flatMap(({ id }, node): Force[] => {
    const own = (model.loads ?? []).filter((load) => String(load.node) === id);
    const mz = own.reduce((sum, { mz = 0 }) => sum + mz, 0);
    if (!mz) return [];
    const text = withUnit(figure(Math.abs(mz), 4), unitName(model.units, "moment"));
    return [{ node, direction: ZERO, turn: Math.sign(mz), text, tint: "load" }];
  });
  return {
    ...drawn(statedExtras(model), nodes),
    subject: { model },
    nodes,
    elements: (model.elements ?? []).map(
      (element): Member => ({
        id: String(element.id),
        nodes: element.nodes.map(index),
        hinges: [isHinged(element, "start"), isHinged(element, "end")],
        loadText: heating(model, element.id),
      }),
    ),
    supports: [
      ...combined(model.supports).map((held) => support(held, index(held.node), lengthUnit)),
      ...(model.springs ?? [])
        .filter(({ node }) => node !== undefined)
        .flatMap((spring) => springs(spring, index(spring.node), model)),
    ],
    loads: nodalLoads(
      forcesOf(model),
      usual,
      nodesOf(original),
      (force) => figure(force, 4),
      forceUnit,
    ),
    couples,
    memberLoads: (sheet) => memberLoads(sheet, model, original),
    dofs: [],
    usualLoad: largest(usual.map(lengthOf)) || 1,
    frame: nodesOf(original),
    lengthUnit,
    hasRigidJoints: true,
  };
}

/** For a family's `extendGeometry`: the sketch, with the solver's DOFs and extras. */
export function sketched(
  model: ModelFile,
  original = model,
): NonNullable<Family["extendGeometry"]> {
  return ({ dofs, isZDown }, steps) => ({
    ...sketch(model, original),
    ...drawnAsSolved(steps),
    dofs,
    isZDown,
  });
}

function isHinged({ type, hinges, releases }: Element, end: End): boolean {
  return type === "truss" || !!(hinges?.includes(end) || releases?.[end]?.includes("rz"));
}

function nodesOf(model: ModelFile): Geometry["nodes"] {
  return (model.nodes ?? []).map(({ id, x, y = 0 }) => ({ id: String(id), x, y }));
}

function forcesOf({ nodes = [], loads = [] }: ModelFile): Vector[] {
  return nodes.map(({ id }) =>
    loads
      .filter(({ node }) => String(node) === String(id))
      .reduce<Vector>((sum, { fx = 0, fy = 0 }) => along(sum, { x: fx, y: fy }), ZERO),
  );
}

function heating({ loads = [], units }: ModelFile, id: Id): string | undefined {
  const parts = loads
    .filter(({ element }) => String(element) === String(id))
    .map(({ dT, dT_diff }) => heatLabel(units, dT, dT_diff));
  return parts.filter(Boolean).join(", ") || undefined;
}

/** The supports of one node in the same axes are drawn as one, with what each case prescribes. */
function combined(supports: Stated[] = []): Stated[] {
  const groups = new Map<string, Stated[]>();
  for (const [index, own] of supports.entries()) {
    const key = own.node === undefined ? String(index) : `${own.node} ${own.angle ?? 0}`;
    groups.set(key, [...(groups.get(key) ?? []), own]);
  }
  return [...groups.values()].map((group) => {
    const [ux, uy, rz] = (["ux", "uy", "rz"] as const).map((key) => {
      const holding = group.filter((own) => own[key] !== undefined);
      const moving = holding.filter((own) => own[key]);
      const byCase = new Map(moving.map((own) => [own.case ?? "default", own[key] ?? 0]));
      return holding.length ? [...byCase.values()].reduce((sum, own) => sum + own, 0) : undefined;
    });
    return { ...at(group, 0), ux, uy, rz };
  });
}

function support({ ux, uy, rz, angle = 0 }: Stated, node: number, unit?: string): Support {
  const shifts = [ux, uy].filter((value) => value !== undefined).length;
  const kinds: Support["kind"][] = rz === undefined ? ["roller", "pin"] : ["guide", "clamp"];
  const shift = (value: number): string =>
    unit === "m" ? withUnit(figure(1000 * value), "mm") : withUnit(figure(value), unit);
  const settlements = (["x", "y"] as const).flatMap((axis) => {
    const value = axis === "x" ? ux : uy;
    return value ? [{ text: shift(value), axis }] : [];
  });
  const moves = [
    ...settlementTexts(settlements, angle, shifts === 2),
    rz && withUnit(figure(1000 * rz), "mrad"),
  ];
  return {
    node,
    kind: shifts ? at(kinds, shifts - 1) : "lock",
    axis: shifts === 1 ? heading(angle + (ux === undefined ? 90 : 0)) : undefined,
    note: moves.filter(Boolean).join("; "),
  };
}

function springs({ ux, uy, rz, angle = 0 }: Stated, node: number, { units }: ModelFile): Support[] {
  const straight = [ux, uy].flatMap((stiffness, axis): Support[] => {
    const note = withUnit(figure(stiffness ?? 0), unitName(units, "forcePerLength"));
    return stiffness ? [{ node, kind: "spring", axis: heading(angle + 90 * axis), note }] : [];
  });
  return rz
    ? [...straight, { node, kind: "coil", note: withUnit(figure(rz), unitName(units, "moment")) }]
    : straight;
}
