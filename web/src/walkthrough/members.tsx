// A solved truss, beam or frame, for a lesson that does not take it through the ten stages.

import type { JSX } from "preact";
import { type Dof, solved, walkthrough } from "../engine/engine.ts";
import type { ModelFile } from "../engine/model.ts";
import { given } from "../lists.ts";
import { Structure } from "../views/structure/Structure.tsx";
import { diagram, type SectionForce } from "./families/bending/diagram.tsx";
import { sketch } from "./families/bending/sketch.ts";
import { deformation } from "./geometry.ts";

interface Props {
  label: string;
  model: ModelFile;
  shows: "deformation" | SectionForce;
  /** The model that sets the scale, so that the picture grows and shrinks under a slider. */
  original?: ModelFile;
}

export function MemberView({ label, model, shows, original = model }: Props): JSX.Element {
  const [steps, usual] = [solved(walkthrough(model)), solved(walkthrough(original))];
  const drawing =
    shows === "deformation"
      ? { showsLoads: true, ...deformation(steps, usual) }
      : diagram(steps, shows, { original: usual });
  return <Structure label={label} geometry={sketch(model, original)} drawing={drawing} />;
}

export function displacementAt(model: ModelFile, node: string | number, dof: Dof): number {
  const { dofs, displacements } = solved(walkthrough(model));
  return given(displacements[dofs.indexOf(`${node}.${dof}`)], `${dof} of node ${node}`);
}
