// Stages 3 and 10 for an element whose type has no slides of its own.

import { at } from "../lists.ts";
import { appear } from "../motion/cues.ts";
import { prose, sentences, tex } from "../text/formula.tsx";
import { say, series } from "../text/messages.ts";
import { recoverySlide } from "./families/line/slides.tsx";
import { ElementMatrix } from "./matrices.tsx";
import { titled } from "./quantities.ts";
import { pace, type Slide, type Walk } from "./walk.ts";

export function anyElementSlide(walk: Walk, element: number): Slide {
  const [kind, id, nodes] = [walk.kind, walk.id(element), series(walk.nodeIds(element))];
  const type = at(walk.details.elements, element).kind;
  return {
    title: say("anyElement.title", { kind, id }),
    caption: say("anyElement.caption", { type, nodes }),
    pause: pace(element).pause,
    drawing: walk.spotlight(element),
    boardTitle: titled(say("elementStiffnessMatrix"), walk.quantities.matrixUnits),
    board: <ElementMatrix walk={walk} element={element} cue={(row) => appear(0.3 + 0.2 * row)} />,
  };
}

export function anyForceSlide(walk: Walk, element: number): Slide {
  const { theory, heldSectionForces, misfit, temperatureRise } = at(walk.details.elements, element);
  const { quantities } = walk;
  const [symbol, what, unit] =
    theory === "bar"
      ? [tex`\sigma`, say("stressAtTheNodes"), quantities.unit("stress")]
      : theory === "membrane"
        ? [tex`q`, say("verticalForce"), quantities.unit("forcePerLength")]
        : [tex`N`, say("normalForce"), quantities.forceUnit];
  const cause = !misfit ? "heat" : temperatureRise ? "both" : "misfit";
  return {
    title: say("anyForce.title", { kind: walk.kind, id: walk.id(element) }),
    caption: sentences(
      prose("anyForce.caption"),
      heldSectionForces.some(Boolean) && prose("addsValueWhileNodes", { cause }),
      theory === "bar" && prose("stressFollowsFromStrain"),
    ),
    ...recoverySlide(walk, element, {
      symbol,
      formula: tex`S \, u^{(${walk.id(element)})}`,
      title: titled(what, unit),
    }),
  };
}
