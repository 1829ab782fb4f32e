// The ten stages of the displacement method, for any model.

import type { Parameters } from "../navigation/parameters.ts";
import type { Stage } from "../player/lesson.ts";
import { say } from "../text/messages.ts";
import { assembleSlides } from "./assemble.tsx";
import { dofSlides } from "./dofs.tsx";
import { expandSlides } from "./expand.tsx";
import { loadSlides } from "./loads.tsx";
import { reactionSlides } from "./reactions.tsx";
import { Scene } from "./Scene.tsx";
import { solveSlides } from "./solve.tsx";
import { supportSlides } from "./supports.tsx";
import type { Slide, Slides, Walk } from "./walk.ts";

interface Options {
  /** Replaces what every step shows, and leaves their number alone. */
  override?: (stage: string) => Slide;
  group?: string;
}

/** The model is solved only when one of the stages is asked for its steps. */
export function tenStages(solve: () => Walk, { override, group }: Options): Stage[] {
  let solved: Walk | undefined;
  const stage = (id: string, name: string, slides: (walk: Walk) => Slides): Stage => ({
    id,
    name,
    group,
    isSolvedToList: true,
    get steps() {
      solved ??= solve();
      const walk = solved;
      const usual = slides(walk);
      return (walk.setting.family.revise?.(id, usual, walk) ?? usual).map((plan) => ({
        ...plan,
        build(parameters: Parameters) {
          const slide = override ? override(id) : plan.build(parameters);
          return { ...slide, scene: <Scene walk={walk} slide={slide} stage={id} /> };
        },
      }));
    },
  });
  return [
    stage("model", say("model"), (walk) => walk.setting.family.modelSlides(walk)),
    stage("dofs", say("unknowns"), dofSlides),
    stage("element", say("elements"), (walk) => walk.setting.family.elementSlides(walk)),
    stage("expand", say("expand"), expandSlides),
    stage("assemble", say("assemble"), assembleSlides),
    stage("loads", say("loads"), loadSlides),
    stage("supports", say("supports"), supportSlides),
    stage("solve", say("solve"), solveSlides),
    stage("reactions", say("reactions"), reactionSlides),
    stage("forces", say("forces"), (walk) => walk.setting.family.forceSlides(walk)),
  ];
}
