// The lesson "wall": the ten stages on a deep beam, and what refining its mesh shows.

import type { Parameters } from "../../navigation/parameters.ts";
import type { Script } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";
import { figure, scientific } from "../../text/numbers.ts";
import { groupedStages } from "../../walkthrough/families/line/slides.tsx";
import { wallFamily } from "../../walkthrough/families/wall/family.tsx";
import { insertedBefore } from "../../walkthrough/revision.ts";
import { SupportTable } from "../../walkthrough/tables.tsx";
import type { Family, Slide, Walk } from "../../walkthrough/walk.ts";
import { elementSlides, quarterSlide } from "./element.tsx";
import { DEEP_BEAM, HALF_SPAN, HEIGHT, THICKNESS, TOP_LOAD } from "./model.ts";
import { refineStage } from "./refine.tsx";

export function lesson(parameters: Parameters): Script {
  const walls = wallFamily(DEEP_BEAM);
  const family: Family = {
    ...walls,
    modelSlides: (walk) => [step("symmetry", () => symmetry(walk)), ...walls.modelSlides(walk)],
    elementSlides,
    revise: (stage, usual, walk) =>
      stage === "loads"
        ? insertedBefore(
            usual,
            "equivalent",
            step("quarter", () => quarterSlide(walk)),
          )
        : (walls.revise?.(stage, usual, walk) ?? usual),
  };
  return {
    stages: [...groupedStages(DEEP_BEAM, DEEP_BEAM, { family, parameters }), refineStage()],
  };
}

function symmetry(walk: Walk): Slide {
  const [span, thickness] = [2 * HALF_SPAN, figure(THICKNESS)];
  return {
    title: say("symmetry.title"),
    caption: say("symmetry.caption", { height: HEIGHT, thickness, span, topLoad: TOP_LOAD }),
    drawing: {
      showsLoads: true,
      note: `E = ${scientific(walk.figure(0, "E"))} kN/m², ν = ${figure(walk.figure(0, "nu"))}`,
    },
    boardTitle: say("supports"),
    isPlain: true,
    board: <SupportTable walk={walk} />,
  };
}
