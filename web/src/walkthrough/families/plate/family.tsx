// What the ten stages need to know of plates and grillages.

import type { Theory } from "../../../engine/engine.ts";
import { solved, type Walkthrough } from "../../../engine/engine.ts";
import { type Field, fieldOf } from "../../../engine/fields.ts";
import type { ModelFile } from "../../../engine/model.ts";
import { at } from "../../../lists.ts";
import { tex, text } from "../../../text/formula.tsx";
import { say } from "../../../text/language.ts";
import { exponentOf } from "../../../text/numbers.ts";
import type { Family } from "../../walk.ts";
import { wallFamily } from "../wall/family.tsx";
import { unitMotion } from "./motion.tsx";
import { obliqueArrows, obliqueGeometry } from "./oblique.tsx";
import { revised } from "./revisions.tsx";
import {
  forceSlide,
  isPlate,
  matrixSlide,
  meshSlide,
  momentTableSlide,
  supportSlide,
} from "./slides.tsx";
import { spreadLoads } from "./spread-loads.tsx";

/** Whether an element lies level and is loaded across its plane. */
export function isLevel(theory: Theory): boolean {
  return isPlate(theory) || theory === "grillage";
}

export function plateFamily(model: ModelFile): Family {
  const field = (steps: Walkthrough): Field => solved(fieldOf(model, steps.case));
  const inPlane = wallFamily(model);
  return {
    noun: () => say(["element", "elements"], ["Element", "Elemente"]),
    reference: ({ details }) => {
      const first = details.elements.find(({ theory }) => isLevel(theory))?.figures ?? {};
      const value = first.D ?? first.EI ?? 1;
      return {
        top: first.D ? tex`D` : tex`EI`,
        value,
        dimension: first.D ? "moment" : "bendingStiffness",
        powerOfTen: exponentOf(value),
        sample: [0.5, "1/2"],
      };
    },
    dress: (plain, steps) => ({
      ...obliqueGeometry(plain, steps),
      memberLoads: (sheet) => spreadLoads(sheet, field(steps)),
    }),
    arrows: obliqueArrows,
    unitMotion: (walk, dof, axes) => unitMotion(model, walk, dof, axes),
    words: {
      dofs: () => {
        const hasTwist = [...(model.elements ?? []), ...(model.regions ?? [])].some(
          ({ type }) => type === "plate-bfs",
        );
        return say(
          text`A node rises by $w$, and turns by $φ_x$ about $x$ and by $φ_y$ about $y$. A double arrow is the axis of a turn, by the right-hand rule.${hasTwist && text` The bicubic element adds the twist $ψ = ∂^2 w / ∂x ∂y$.`} We list them node by node, held ones too.`,
          text`Ein Knoten hebt sich um $w$ und dreht sich mit $φ_x$ um $x$ und mit $φ_y$ um $y$. Ein Doppelpfeil ist die Drehachse nach der Rechte-Hand-Regel.${hasTwist && text` Das bikubische Element ergänzt die Verwindung $ψ = ∂^2 w / ∂x ∂y$.`} Wir ordnen sie knotenweise, auch die gehaltenen.`,
        );
      },
      equivalentLoads: () =>
        say(
          text`A load between the nodes is replaced by nodal forces and moments that do the same work. Where elements meet, their shares add up, and the moments of equal neighbours cancel. With $z$ upwards, a load that presses down is negative.`,
          text`Eine Last zwischen den Knoten wird durch Knotenkräfte und Knotenmomente ersetzt, die dieselbe Arbeit leisten. Wo sich Elemente treffen, addieren sich ihre Anteile; die Momente gleicher Nachbarn heben sich auf. Da $z$ nach oben zeigt, ist eine Last nach unten negativ.`,
        ),
    },
    modelSlides: (walk) => [() => meshSlide(walk), () => supportSlide(walk)],
    elementSlides: (walk) =>
      inPlane
        .elementSlides(walk)
        .map((usual, element) =>
          isLevel(at(walk.details.elements, element).theory)
            ? () => matrixSlide(walk, element)
            : usual,
        ),
    forceSlides: (walk) => [
      ...walk.details.elements.map(({ theory }, element) =>
        isLevel(theory) ? () => forceSlide(walk, element) : at(inPlane.forceSlides(walk), element),
      ),
      ...(walk.details.elements.some(({ theory }) => isPlate(theory))
        ? [() => momentTableSlide(walk, field(walk.steps))]
        : []),
    ],
    revise: (stage, usual, walk) => revised(stage, usual, walk, () => field(walk.steps)),
  };
}
