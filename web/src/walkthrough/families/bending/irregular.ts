// The words for a member whose matrix is not the textbook's: released, semi-rigid or haunched.

import type { ComponentChildren } from "preact";
import type { Walkthrough } from "../../../engine/engine.ts";
import { at } from "../../../lists.ts";
import { sentences } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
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
export function irregularModel({ details: { elements } }: Walk): ComponentChildren {
  if (!elements.some(isIrregular)) return undefined;
  return sentences(
    say("oneElementPerMember"),
    elements.some(({ joints }) => joints.length > 0) && say("membersEndMovesNode"),
    elements.some(isHaunched) && say("haunchChangesDepthSo"),
  );
}

/** How its matrix comes about. */
function derivation(element: Element, hasFactor: boolean): ComponentChildren {
  const { joints, hinges } = element;
  const isReleased = joints.some(({ stiffness }) => stiffness === 0);
  const isSprung = joints.some(({ stiffness }) => stiffness > 0);
  if (isHaunched(element)) {
    const ends = (joints.length > 0 || hinges.includes(true)) && say("releasedOrSemiRigid");
    const start = hasFactor && say("indexMarksSectionStart");
    return sentences(say("sectionVariesSoTextbooks"), ends, start);
  }
  const result = !isSprung
    ? say("releasedForceZeroSo")
    : isReleased
      ? say("releaseLeavesZerosSpring")
      : say("springMemberActSeries");
  return sentences(say("endCanMoveApart"), result);
}

/** In place of the words for the textbook's matrix. `hasFactor` says that EI/ℓ³ stands before it. */
export function irregularMatrix(walk: Walk, index: number, hasFactor = true): Partial<Slide> {
  const element = at(walk.details.elements, index);
  if (!isIrregular(element)) return {};
  const [kind, id] = [walk.kind, walk.id(index)];
  const title = isHaunched(element)
    ? say("isHaunched", { kind, id })
    : element.joints.every(({ stiffness }) => stiffness === 0)
      ? say("hasARelease", { kind, id })
      : say("hasSemiRigidEnd", { kind, id });
  return { title, caption: derivation(element, hasFactor), pause: undefined };
}
