// The words for a member whose matrix is not the textbook's: released, semi-rigid or haunched.

import type { ComponentChildren } from "preact";
import type { Walkthrough } from "../../../engine/engine.ts";
import { at } from "../../../lists.ts";
import { prose } from "../../../text/formula.tsx";
import { capital, say } from "../../../text/messages.ts";
import type { Slide, Walk } from "../../walk.ts";

type Element = Walkthrough["details"]["elements"][number];

export function isHaunched({ figures }: Element): boolean {
  return "endEI" in figures || "endEA" in figures;
}

/** A hinge does not count: its matrix is in every textbook too. */
export function isIrregular(element: Element): boolean {
  return isHaunched(element) || element.joints.length > 0;
}

/** The opening caption, if there is such a member. */
export function irregularModel({ details: { elements } }: Walk): string | undefined {
  if (!elements.some(isIrregular)) return undefined;
  const joints = elements.some(({ joints }) => joints.length > 0) ? say("membersEndMovesNode") : "";
  const haunch = elements.some(isHaunched) ? say("haunchChangesDepthSo") : "";
  return `${say("oneElementPerMember")}${joints}${haunch}`;
}

/** How its matrix comes about. */
function derivation(element: Element, hasFactor: boolean): ComponentChildren {
  const { joints, hinges } = element;
  const isReleased = joints.some(({ stiffness }) => stiffness === 0);
  const isSprung = joints.some(({ stiffness }) => stiffness > 0);
  if (isHaunched(element)) {
    const ends = (joints.length > 0 || hinges.includes(true)) && say("releasedOrSemiRigid");
    const start = hasFactor && say("indexMarksSectionStart");
    return prose("sectionVariesSoTextbooks", { ends, start });
  }
  const result = !isSprung
    ? say("releasedForceZeroSo")
    : isReleased
      ? say("releaseLeavesZerosSpring")
      : say("springMemberActSeries");
  return say("endCanMoveApart", { result });
}

/** In place of the words for the textbook's matrix. `hasFactor` says that EI/ℓ³ stands before it. */
export function irregularMatrix(walk: Walk, index: number, hasFactor = true): Partial<Slide> {
  const element = at(walk.details.elements, index);
  if (!isIrregular(element)) return {};
  const name = capital(walk.name(index));
  const title = isHaunched(element)
    ? say("nameIsHaunched", { name })
    : element.joints.every(({ stiffness }) => stiffness === 0)
      ? say("hasARelease", { name })
      : say("hasSemiRigidEnd", { name });
  return { title, caption: derivation(element, hasFactor), pause: undefined };
}
