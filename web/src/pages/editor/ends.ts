// The ends of members. A file has three keys for them: hinges, releases and joints.

import type { Dof } from "../../engine/engine.ts";
import type { Element, End } from "../../engine/model.ts";
import { ENDS } from "../../views/structure/extras/extras.ts";

export const FORCES = ["N", "V", "M", "T"] as const;
type Force = (typeof FORCES)[number];

/** The stiffness with which each force is passed on: 0 if it is released, and none if rigidly. */
export type Connection = Partial<Record<Force, number>>;

/** The local DOF that goes with each force of a type. */
const DOFS = new Map<string, Partial<Record<Force, Dof>>>([
  ["frame", { N: "ux", V: "uy", M: "rz" }],
  ["beam", { V: "uy", M: "rz" }],
  ["grillage", { V: "uz", M: "ry", T: "rx" }],
]);
const FORCE_OF: Record<string, Force> = { ux: "N", uy: "V", uz: "V", rx: "T", ry: "M", rz: "M" };

export function releasable(type: string): Force[] {
  return FORCES.filter((force) => DOFS.get(type)?.[force]);
}

export function connectionOf({ hinges, releases, joints }: Element, end: End): Connection {
  const stated = [
    ...(hinges?.includes(end) ? [["rz", 0] as const] : []),
    ...(releases?.[end] ?? []).map((dof) => [dof, 0] as const),
    ...Object.entries(joints?.[end] ?? {}),
  ];
  return Object.fromEntries(stated.map(([dof, stiffness]) => [FORCE_OF[dof], stiffness]));
}

/** Whether an end is more than rigid or plainly hinged. */
export function isReleased({ releases, joints }: Element, end: End): boolean {
  return Boolean(releases?.[end]?.length || Object.keys(joints?.[end] ?? {}).length);
}

function withEnd<T extends object>(
  all: Partial<Record<End, T>> | undefined,
  end: End,
  own: T,
): typeof all {
  const kept = Object.entries({ ...all, [end]: own }).filter(
    ([, value]) => Object.keys(value).length,
  );
  return kept.length ? Object.fromEntries(kept) : undefined;
}

/**
 * Leaves out what the member's type does not have. A hinge alone gets the short form, unless the
 * end `isListed` among the releases, where its row must not vanish while it is edited.
 */
export function withConnection(
  element: Element,
  end: End,
  connection: Connection,
  isListed = false,
): Element {
  const own = FORCES.flatMap((force): [Dof, number][] => {
    const [dof, stiffness] = [DOFS.get(element.type)?.[force], connection[force]];
    return dof && stiffness !== undefined ? [[dof, stiffness]] : [];
  });
  const isHinge = !isListed && own.length === 1 && connection.M === 0;
  const hinges = ENDS.filter((name) => (name === end ? isHinge : element.hinges?.includes(name)));
  const released = own.flatMap(([dof, stiffness]) => (stiffness || isHinge ? [] : [dof]));
  const springs = Object.fromEntries(own.filter(([, stiffness]) => stiffness));
  return {
    ...element,
    hinges: hinges.length ? hinges : undefined,
    releases: withEnd(element.releases, end, released),
    joints: withEnd(element.joints, end, springs),
  };
}

export function isHinged(element: Element, end: End): boolean {
  return connectionOf(element, end).M === 0;
}

export function withHinge(element: Element, end: End, wanted: boolean): Element {
  if (wanted === isHinged(element, end)) return element;
  return withConnection(element, end, { ...connectionOf(element, end), M: wanted ? 0 : undefined });
}

export function withType(element: Element, type: string): Element {
  if (type === element.type) return element;
  return ENDS.reduce((own, end) => withConnection(own, end, connectionOf(element, end)), {
    ...element,
    type,
  });
}
