// What the sheet shows of a model and its results.

import type { Outcome, Walkthrough } from "../../engine/engine.ts";
import type { ModelFile } from "../../engine/model.ts";
import { at } from "../../lists.ts";
import { say } from "../../text/messages.ts";
import type { Drawing, Force, Geometry, Layer } from "../../views/structure/drawing.ts";
import { drawnAsSolved } from "../../views/structure/extras/layers.tsx";
import { path } from "../../views/structure/vector.ts";
import { faultDrawing } from "../../walkthrough/diagnosis.tsx";
import { diagram } from "../../walkthrough/families/bending/diagram.tsx";
import { inCase } from "../../walkthrough/families/bending/load-cases.ts";
import { sketch } from "../../walkthrough/families/bending/sketch.ts";
import { acting, deformation, dofArrows } from "../../walkthrough/geometry.ts";
import { Quantities } from "../../walkthrough/quantities.ts";
import { caseOf } from "./cases.ts";

export const VIEWS = ["deformation", "reactions", "N", "V", "M"] as const;
export type View = (typeof VIEWS)[number];

/** With more members, their numbers would hide them. */
const MOST_NUMBERED = 60;

export function viewName(view: View): string {
  return view === "deformation"
    ? say("deformation")
    : view === "reactions"
      ? say("reactions")
      : view;
}

/** What refers to a missing node is left out: the solver's message names it. */
export function geometryOf(plain: ModelFile, loadCase: string, steps?: Walkthrough): Geometry {
  const ids = new Set(plain.nodes?.map(({ id }) => String(id)));
  const isPlaced = ({ node }: { node?: unknown }): boolean => ids.has(String(node));
  const { supports, loads, ...model } = inCase(plain, loadCase);
  const stated = sketch({
    ...model,
    elements: model.elements?.filter(
      ({ nodes }) => nodes.length > 1 && nodes.every((node) => isPlaced({ node })),
    ),
    supports: supports?.filter(isPlaced),
    springs: model.springs?.filter(isPlaced),
    loads: loads?.filter((load) => load.node === undefined || isPlaced(load)),
    constraints: model.constraints?.map((own) =>
      caseOf(own) === loadCase ? own : { ...own, value: 0 },
    ),
  });
  return { ...stated, ...(steps && drawnAsSolved(steps)) };
}

export function drawingOf(
  geometry: Geometry,
  outcome: Outcome<Walkthrough>,
  view: View,
  wantsLoads: boolean,
): Drawing {
  const drawing =
    outcome.status === "solved" ? results(outcome.value, view) : fault(geometry, outcome);
  const isCrowded = geometry.elements.length > MOST_NUMBERED;
  return {
    ...drawing,
    showsLoads: drawing.showsLoads || wantsLoads,
    hidesNumbers: isCrowded ? "all" : drawing.hidesNumbers,
  };
}

/** A structure that is still being drawn has no supports yet, and need not be told so by swaying. */
function fault(
  geometry: Geometry,
  { notice }: Extract<Outcome<unknown>, { status: "refused" }>,
): Drawing {
  const isUnfinished = notice.mechanism && geometry.supports.length === 0;
  if (isUnfinished) return { showsLoads: true };
  const elements = [...geometry.elements, ...(geometry.rigidEdges ?? [])];
  const loose = notice.code === "mechanism" && !notice.mechanism ? notice.elements : [];
  const layer: Layer = (sheet) => {
    const own = geometry.elements.filter(({ id }) => loose.includes(id));
    const lines = own.map((member) => path(...sheet.outline(member)));
    return <path class="wobble" d={lines.join("")} stroke-width={0.9 * sheet.em} />;
  };
  return { ...faultDrawing({ ...geometry, elements }, notice), layer, showsLoads: true };
}

function results(steps: Walkthrough, view: View): Drawing {
  if (view === "deformation") return { showsLoads: true, ...deflected(steps) };
  if (view !== "reactions") return diagram(steps, view);
  const quantities = new Quantities(steps);
  const { reactions, constraintForces, constraints, elements, dofs } = steps.details;
  const places = dofArrows(steps, "global");
  const arrows = (values: number[], tint: string): Force[] =>
    values.flatMap((force, dof) => {
      const text = quantities.force(Math.abs(force), dof);
      return force ? [{ ...acting(at(places, dof), force), text, tint }] : [];
    });
  // Where a rigid body meets no member, its force only repeats the load or the reaction there.
  const acted = new Set(
    [...elements, ...constraints.filter(({ isRigid }) => !isRigid)].flatMap(({ nodes }) => nodes),
  );
  const ties = constraintForces.map((force, dof) => (acted.has(at(dofs, dof)[0]) ? force : 0));
  const forces = [...arrows(reactions, "reaction"), ...arrows(ties, "constraint")];
  return { showsLoads: true, supports: "faded", forces, hidesNumbers: "nodes" };
}

/** Beside the structure, which stays where it can be grabbed. */
function deflected(steps: Walkthrough): Pick<Drawing, "layer" | "note"> {
  const { motion, note } = deformation(steps, steps);
  if (!motion || !steps.details.isLoaded) return {};
  const layer: Layer = (sheet) => {
    const lines = sheet.lines.map((member, element) => {
      const shifts =
        motion.members?.[element] ?? member.nodes.map((node) => at(motion.shifts, node));
      return path(...sheet.shifted(member, shifts, 1));
    });
    return <path class="deflected" d={lines.join("")} />;
  };
  return { layer, note };
}
