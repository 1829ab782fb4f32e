// Members that were made too long or too short.

import type { ComponentChildren } from "preact";
import { at } from "../../../lists.ts";
import { appear } from "../../../motion/cues.ts";
import { step } from "../../../player/lesson.ts";
import { prose, type Tex, tex, text } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { signed } from "../../../text/numbers.ts";
import { DataTable, ElementBadge } from "../../../views/DataTable.tsx";
import { changed, type Revision } from "../../revision.ts";
import type { Slide, Walk } from "../../walk.ts";
import { isIrregular } from "../bending/irregular.ts";

export const LACK_OF_FIT: Revision = {
  model: (usual, walk) => [...usual, step("lack-of-fit", () => misfits(walk))],
  loads: (usual, walk) =>
    walk.details.equivalentLoads.some(Boolean)
      ? changed(usual, "equivalent", () => ({ caption: asLoad(walk) }))
      : usual,
};

export function restraint(
  walk: Walk,
  element: number,
  force: string,
): [Tex, ComponentChildren] | undefined {
  const { misfit, temperatureRise } = at(walk.details.elements, element);
  if (!misfit) return undefined;
  const formula = temperatureRise
    ? tex`EA \, (\Delta\ell / \ell + \alpha_T \, \Delta T)`
    : tex`EA \, \Delta\ell / \ell`;
  return [formula, prose("hasLackFit", { isHeated: temperatureRise !== 0, formula, force })];
}

function misfits(walk: Walk): Slide {
  const { elements } = walk.details;
  const rows = elements.flatMap(({ misfit }, element) => {
    const cells = [
      <ElementBadge key="id" index={element} id={walk.id(element)} />,
      signed(walk.quantities.shift(misfit, walk.dofsOf(element)[0])),
      misfit > 0 ? say("tooLong") : say("tooShort"),
    ];
    return misfit ? [{ target: { element }, cue: appear(0.3), cells }] : [];
  });
  const title = say("lackOfFit");
  return {
    title: say("misfits.title"),
    caption: prose("misfits.caption"),
    drawing: {
      showsLoads: true,
      member: (element) => ({ emphasis: at(elements, element).misfit ? undefined : "faded" }),
    },
    boardTitle: title,
    isPlain: true,
    board: (
      <DataTable
        label={title}
        heads={[walk.heading, text`$\Delta\ell$`, say("made")]}
        rows={rows}
      />
    ),
  };
}

function asLoad({ details: { elements } }: Walk): Slide["caption"] {
  // A taper or a soft end changes the force.
  const isUniform = elements.every(
    (own) =>
      !own.misfit || ((own.theory === "truss" || own.theory === "frame") && !isIrregular(own)),
  );
  const hasOthers = elements.some(
    (own) => own.hasInnerForces || own.temperatureRise || own.temperatureDifference,
  );
  return prose("whileNodesHeldMember", { isUniform, hasOthers });
}
