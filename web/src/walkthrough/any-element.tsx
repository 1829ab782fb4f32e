// Stages 3 and 10 for an element whose type has no slides of its own.

import { at } from "../lists.ts";
import { appear } from "../motion/cues.ts";
import { prose, tex } from "../text/formula.tsx";
import { say, series } from "../text/messages.ts";
import { recoverySlide } from "./families/line/slides.tsx";
import { ElementMatrix } from "./matrices.tsx";
import { titled } from "./quantities.ts";
import { pace, type Slide, type Walk } from "./walk.ts";

export function anyElementSlide(walk: Walk, element: number): Slide {
  const [name, nodes] = [walk.name(element), series(walk.nodeIds(element))];
  const { kind } = at(walk.details.elements, element);
  return {
    title: say("anyElement.title", { name }),
    caption: say("anyElement.caption", { kind, nodes }),
    pause: pace(element).pause,
    drawing: walk.spotlight(element),
    boardTitle: titled(say("elementStiffnessMatrix"), walk.quantities.matrixUnits),
    board: <ElementMatrix walk={walk} element={element} cue={(row) => appear(0.3 + 0.2 * row)} />,
  };
}

export function anyForceSlide(walk: Walk, element: number): Slide {
  const { kind, heldSectionForces, misfit, temperatureRise } = at(walk.details.elements, element);
  const { quantities } = walk;
  const [symbol, what, unit] = kind.startsWith("bar")
    ? [tex`\sigma`, say("stressAtTheNodes"), quantities.unit("stress")]
    : kind === "membrane-ring"
      ? [tex`q`, say("verticalForce"), quantities.unit("forcePerLength")]
      : [tex`N`, say("normalForce"), quantities.forceUnit];
  const name = walk.name(element);
  const cause = !misfit
    ? say("theChangeOfTemperature")
    : temperatureRise
      ? say("lackFitHeat")
      : say("theLackOfFit");
  const heating = heldSectionForces.some(Boolean) && prose("addsValueWhileNodes", { cause });
  const approximation = kind.startsWith("bar") && prose("stressFollowsFromStrain");
  return {
    title: say("anyForce.title", { name }),
    caption: prose("anyForce.caption", { heating, approximation }),
    ...recoverySlide(walk, element, {
      symbol,
      formula: tex`S \, u^{(${walk.id(element)})}`,
      title: titled(what, unit),
    }),
  };
}
