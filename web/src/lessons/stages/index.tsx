// The ten stages of the displacement method, for any model.

import type { Stage } from "../../player/lesson.ts";
import { say } from "../../text/language.ts";
import { assembleSlides } from "./assemble.tsx";
import { dofSlides } from "./dofs.tsx";
import { expandSlides } from "./expand.tsx";
import { loadSlides } from "./loads.tsx";
import { reactionSlides } from "./reactions.tsx";
import { Scene } from "./Scene.tsx";
import { solveSlides } from "./solve.tsx";
import { supportSlides } from "./supports.tsx";
import type { Slide, Slides, Walk } from "./walk.ts";

/** `override` replaces what every step shows, and leaves their number alone. */
export function tenStages(walk: Walk, override?: () => Slide): Stage[] {
  const { family } = walk.setting;
  const stage = (id: string, name: string, slides: Slides): Stage => ({
    id,
    name,
    steps: slides.map((build) => () => {
      const slide = (override ?? build)();
      return { ...slide, scene: <Scene walk={walk} slide={slide} stage={id} /> };
    }),
  });
  return [
    stage("model", say("Model", "Modell"), family.modelSlides(walk)),
    stage("dofs", say("Unknowns", "Unbekannte"), dofSlides(walk)),
    stage("element", say("Elements", "Elemente"), family.elementSlides(walk)),
    stage("expand", say("Expand", "Erweitern"), expandSlides(walk)),
    stage("assemble", say("Assemble", "Aufaddieren"), assembleSlides(walk)),
    stage("loads", say("Loads", "Lasten"), loadSlides(walk)),
    stage("supports", say("Supports", "Auflager"), supportSlides(walk)),
    stage("solve", say("Solve", "Lösen"), solveSlides(walk)),
    stage("reactions", say("Reactions", "Auflagerkräfte"), reactionSlides(walk)),
    stage("forces", say("Forces", "Schnittgrößen"), family.forceSlides(walk)),
  ];
}
