// What a model may have besides nodes, members, supports and loads. Nodes and elements go by index.

import type { Dof, Walkthrough } from "../../../engine/engine.ts";
import type { End, Id, ModelFile } from "../../../engine/model.ts";
import { at } from "../../../lists.ts";

export const ENDS: End[] = ["start", "end"];

/** Between a member's end and its node. A release has no stiffness. */
export interface Joint {
  element: number;
  end: number;
  dof: Dof;
  stiffness: number;
}

export interface Term {
  node: number;
  dof: Dof;
  factor: number;
}

export interface Extras {
  units: ModelFile["units"];
  joints: Joint[];
  /** The sizes of the section at both ends. */
  haunches: { element: number; I?: number[]; A?: number[] }[];
  misfits: { element: number; length: number }[];
  masses: { node: number; mass: number; inertia: number[] }[];
  bodies: number[][];
  equations: { terms: Term[]; value: number }[];
}

/** As the file states them, for a model that the solver may have refused. */
export function statedExtras(model: ModelFile): Extras {
  const { elements = [], loads = [], masses = [], constraints = [], units } = model;
  const places = new Map(model.nodes?.map(({ id }, node) => [String(id), node]));
  const placed = (id: Id | undefined): number[] => {
    const node = places.get(String(id));
    return node === undefined ? [] : [node];
  };
  const entries = (values: object = {}): [Dof, number][] =>
    Object.entries(values).filter(([key, value]) => key !== "node" && value !== undefined) as [];
  const pair = (value: unknown): number[] | undefined =>
    Array.isArray(value) && value[0] !== value[1] ? value : undefined;
  return {
    units,
    joints: elements.flatMap(({ releases, joints }, element) =>
      ENDS.flatMap((name, end) => [
        ...(releases?.[name] ?? []).map((dof) => ({ element, end, dof, stiffness: 0 })),
        ...entries(joints?.[name]).map(([dof, stiffness]) => ({ element, end, dof, stiffness })),
      ]),
    ),
    haunches: elements.map(({ section, type }, element) => {
      const { I, A } = model.sections[section] ?? {};
      return { element, I: type === "truss" ? undefined : pair(I), A: pair(A) };
    }),
    misfits: elements.map(({ id }, element) => ({
      element,
      length: loads.reduce(
        (sum, load) => sum + (load.dL && String(load.element) === String(id) ? load.dL : 0),
        0,
      ),
    })),
    masses: masses.flatMap(({ node, m = 0, Jx = 0, Jy = 0, Jz = 0 }) =>
      placed(node).map((node) => ({ node, mass: m, inertia: [Jx, Jy, Jz] })),
    ),
    bodies: constraints.flatMap(({ rigid }) => (rigid ? [rigid.flatMap(placed)] : [])),
    equations: constraints.map(({ terms = [], value = 0 }) => ({
      value,
      terms: terms.flatMap((term) =>
        placed(term.node).flatMap((node) =>
          entries(term).map(([dof, factor]) => ({ node, dof, factor })),
        ),
      ),
    })),
  };
}

/** As the solver has understood them, with the values of its load case. */
export function solvedExtras({ details }: Walkthrough): Extras {
  const { elements, masses, constraints, dofs, units } = details;
  const pair = (start = 0, end?: number): number[] | undefined =>
    end === undefined ? undefined : [start, end];
  return {
    units,
    joints: elements.flatMap(({ kind, joints, hinges }, element) => [
      ...joints.map((joint) => ({ ...joint, element })),
      ...hinges.flatMap((isHinged, end): Joint[] =>
        isHinged && kind !== "truss" ? [{ element, end, dof: "rz", stiffness: 0 }] : [],
      ),
    ]),
    haunches: elements.map(({ figures: { EI, endEI, EA, endEA } }, element) => ({
      element,
      I: pair(EI, endEI),
      A: pair(EA, endEA),
    })),
    misfits: elements.map(({ misfit }, element) => ({ element, length: misfit })),
    masses: masses.map(({ node, mass, rotaryInertia }) => ({ node, mass, inertia: rotaryInertia })),
    bodies: constraints.filter(({ isRigid }) => isRigid).map(({ nodes }) => nodes),
    equations: constraints.map(({ terms, value }) => ({
      value,
      terms: terms.map(([dof, factor]) => {
        const [node, kind] = at(dofs, dof);
        return { node, dof: kind, factor };
      }),
    })),
  };
}
