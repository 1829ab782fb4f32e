// The drawing of a wall, and of the members that join it.

import type { Walkthrough } from "../../../engine/engine.ts";
import type { ModelFile, Support as Stated } from "../../../engine/model.ts";
import { at } from "../../../lists.ts";
import type { Geometry } from "../../../views/structure/drawing.ts";
import { sketch } from "../bending/sketch.ts";
import { wallLoads } from "./loads.tsx";
import { isSpread, lineSpringSymbols } from "./springs.tsx";

export function wallGeometry(model: ModelFile, plain: Geometry, steps: Walkthrough): Geometry {
  const { elements } = steps.details;
  const stated = sketch(listed(model, steps));
  const hasRigidJoints = elements.some(({ bending }) => bending);
  return {
    ...plain,
    elements: plain.elements.map((member, element) => {
      const { outline } = at(elements, element);
      if (outline.length) return { ...member, ring: [...outline, at(outline, 0)] };
      return hasRigidJoints ? at(stated.elements, element) : member;
    }),
    supports: [...stated.supports, ...lineSpringSymbols(model, steps)],
    couples: stated.couples,
    hasRigidJoints,
    memberLoads: (sheet) => wallLoads(sheet, model),
  };
}

/** A file may hold regions, and name places by coordinates. The solver knows the nodes they mean. */
function listed(model: ModelFile, steps: Walkthrough): ModelFile {
  const { nodes, dofs, elements, supports, nodalLoads } = steps.details;
  const idOf = (node: number): string => at(nodes, node).id;
  const held = new Map<number, Stated>();
  for (const dof of supports.held) {
    const [node, kind] = at(dofs, dof);
    const angle = supports.turns.find(([pair]) => pair.includes(dof))?.[1];
    const value = at(supports.prescribed, dof);
    held.set(node, { node: idOf(node), angle, ...held.get(node), [kind]: value });
  }
  return {
    ...model,
    nodes,
    elements: elements.map(({ kind, nodes }, element) => {
      const { id } = at(steps.elements, element);
      const hinges = model.elements?.find((own) => String(own.id) === id)?.hinges;
      return { id, type: kind, nodes: nodes.map(idOf), section: "", hinges };
    }),
    supports: [...held.values()],
    springs: supports.springs
      .filter((spring) => !isSpread(steps, spring))
      .map(({ node, dof, degrees, stiffness }) => ({
        node: idOf(node),
        angle: degrees,
        [dof]: stiffness,
      })),
    loads: [
      ...(model.loads ?? []).filter(({ element }) => element !== undefined),
      ...dofs.flatMap(([node, kind], dof) =>
        kind === "rz" ? [{ node: idOf(node), mz: at(nodalLoads, dof) }] : [],
      ),
    ],
  };
}
