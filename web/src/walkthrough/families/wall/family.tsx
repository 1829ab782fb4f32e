// What the ten stages need to know of walls, also where members join them.

import type { Theory } from "../../../engine/engine.ts";
import type { ModelFile } from "../../../engine/model.ts";
import { at } from "../../../lists.ts";
import { tex, text } from "../../../text/formula.tsx";
import { say } from "../../../text/language.ts";
import { exponentOf } from "../../../text/numbers.ts";
import { anyElementSlide } from "../../any-element.tsx";
import type { Family, Slide, Slides, Walk } from "../../walk.ts";
import { endForceSlides } from "../bending/end-forces.tsx";
import { addedBlocks, completeBlocks, expandedBlocks, fitsBlocks } from "./blocks.tsx";
import { wallGeometry } from "./geometry.ts";
import { wallReactions } from "./reactions.tsx";
import { sharedNodeSlide } from "./shared-node.tsx";
import { incidenceSlide, stressSlide, stressTableSlide, wallMatrixSlide } from "./slides.tsx";
import { lineSpringSlides, spreadSprings } from "./springs.tsx";

export function isWall(theory: Theory): boolean {
  return theory === "plane-elasticity";
}

function forceSlide(walk: Walk, element: number): Slide {
  const { theory } = at(walk.details.elements, element);
  if (isWall(theory)) return stressSlide(walk, element);
  // A truss's drawing would label the wall's elements with normal forces too.
  return { ...at(endForceSlides(walk), element)(), drawing: walk.spotlight(element) };
}

function revised(stage: string, usual: Slides, walk: Walk): Slides {
  const each = (slide: typeof addedBlocks): Slides =>
    walk.elements.map((element) => () => slide(walk, element));
  if (stage === "expand") {
    const expanded = fitsBlocks(walk) ? each(expandedBlocks) : usual.slice(1);
    return [() => sharedNodeSlide(walk, at(usual, 0)()), ...expanded];
  }
  if (stage === "assemble" && fitsBlocks(walk))
    return [...each(addedBlocks), () => completeBlocks(walk), at(usual, -1)];
  if (stage === "supports" && spreadSprings(walk.steps).length > 0) return lineSpringSlides(walk);
  return stage === "reactions" ? wallReactions(walk, usual) : usual;
}

export function wallFamily(model: ModelFile): Family {
  const parts = [...(model.elements ?? []), ...(model.regions ?? [])];
  const hasFrames = parts.some(({ type }) => type === "beam" || type === "frame");
  return {
    noun: () => say(["element", "elements"], ["Element", "Elemente"]),
    reference: ({ details }) => {
      const { E = 1, t = 1 } = details.elements.find(({ theory }) => isWall(theory))?.figures ?? {};
      return {
        top: tex`Et`,
        value: E * t,
        powerOfTen: exponentOf(E * t) - 1,
        sample: [0.5, "1/2"],
      };
    },
    dress: (plain, steps) => wallGeometry(model, plain, steps),
    words: {
      dofs: () =>
        say(
          text`A node of a wall moves by $u$ and $v$ and has no rotation of its own, just like a truss’s.${hasFrames && text` Only a beam or frame brings a $φ$.`} Neighbouring elements share their nodes, so no gap opens between them. We list the unknowns node by node, held ones too.`,
          text`Ein Scheibenknoten verschiebt sich um $u$ und $v$ und hat wie beim Fachwerk keine eigene Drehung.${hasFrames && text` Erst ein Biegestab bringt ein $φ$ mit.`} Nachbarelemente teilen ihre Knoten, also klafft nichts. Wir ordnen die Unbekannten knotenweise, auch die gehaltenen.`,
        ),
      equivalentLoads: () =>
        say(
          "The system knows only nodes. Whatever acts on an element’s area or edge is replaced by nodal forces that do the same work. Where elements meet, their shares add up.",
          "Das System kennt nur Knoten. Was auf Fläche oder Rand eines Elements wirkt, wird durch Knotenkräfte ersetzt, die dieselbe Arbeit leisten. Wo sich Elemente treffen, addieren sich ihre Anteile.",
        ),
    },
    modelSlides: (walk) => [() => incidenceSlide(walk)],
    elementSlides: (walk) =>
      walk.details.elements.map(
        ({ theory }, element) =>
          () =>
            (isWall(theory) ? wallMatrixSlide : anyElementSlide)(walk, element),
      ),
    forceSlides: (walk) => [
      ...walk.elements.map((element) => () => forceSlide(walk, element)),
      () => stressTableSlide(walk),
    ],
    revise: revised,
  };
}
