// A solved truss, beam or frame, for a lesson that does not take it through the ten stages.

import type { JSX } from "preact";
import { type Dof, solved, walkthrough } from "../engine/engine.ts";
import type { ModelFile } from "../engine/model.ts";
import { at, given } from "../lists.ts";
import { Structure } from "../views/structure/Structure.tsx";
import { courseOf, diagram, type SectionForce } from "./families/bending/diagram.tsx";
import { sketch } from "./families/bending/sketch.ts";
import { deformation } from "./geometry.ts";

interface Props {
  label: string;
  model: ModelFile;
  shows: "model" | "deformation" | SectionForce;
  /** Sets the frame and the scale. A result that outgrows it is drawn at a smaller scale. */
  original?: ModelFile;
}

export function MemberView({ label, model, shows, original = model }: Props): JSX.Element {
  const [steps, usual] = [solved(walkthrough(model)), solved(walkthrough(original))];
  const drawing =
    shows === "model"
      ? { showsLoads: true, showsDimensions: true }
      : shows === "deformation"
        ? { showsLoads: true, ...deformation(steps, usual) }
        : diagram(steps, shows, { original: usual });
  return <Structure label={label} geometry={sketch(model, original)} drawing={drawing} />;
}

export function displacementAt(model: ModelFile, node: string | number, dof: Dof): number {
  const { dofs, displacements } = solved(walkthrough(model));
  return given(displacements[dofs.indexOf(`${node}.${dof}`)], `${dof} of node ${node}`);
}

/** Of a support or a spring, in the direction of that DOF. */
export function reactionAt(model: ModelFile, node: string | number, dof: Dof): number {
  const { dofs, details } = solved(walkthrough(model));
  const reaction = details.supports.reactions[dofs.indexOf(`${node}.${dof}`)];
  return given(reaction, `reaction in ${dof} of node ${node}`);
}

/** With the signs of the diagrams. */
export function internalForce(
  model: ModelFile,
  element: string | number,
  force: SectionForce,
  place: "start" | "end" | "max" | "min",
): number {
  const steps = solved(walkthrough(model));
  const index = steps.elements.findIndex(({ id }) => id === String(element));
  if (index < 0) throw new Error(`the model has no element ${element}`);
  const { exact, extremes } = courseOf(steps, index, force);
  return place === "start" || place === "end"
    ? at(exact.y, place === "start" ? 0 : -1)
    : extremes[place].value;
}
