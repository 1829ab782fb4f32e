// The lesson "beam": the cubic element, and a cantilever made of it.

import { elementCount } from "../../kit/line/meshes.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Script } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";
import { bendingFamily } from "../../walkthrough/families/bending/family.tsx";
import { tenStages } from "../../walkthrough/index.tsx";
import { Walk } from "../../walkthrough/walk.ts";
import { Cantilever } from "./cantilever.tsx";
import { lineLoadStage } from "./line-load.tsx";
import { matrixStage } from "./matrix.tsx";
import { shapeStage } from "./shape.tsx";
import { staircaseStage } from "./staircase.tsx";

export function lesson(parameters: Parameters): Script {
  const beam = new Cantilever(parameters);
  const { value: count, control } = elementCount(parameters, {
    key: "count",
    usual: 2,
    stops: [1, 2, 3, 4],
  });
  const walk = (): Walk => {
    const model = beam.model(count);
    const original = { ...new Cantilever().model(count), nodes: model.nodes };
    return new Walk({
      subject: beam.subject(model),
      family: bendingFamily(model, original, beam),
      steps: beam.steps(model),
      original: beam.steps(original),
      warnings: [],
      parameters,
      controls: [control, beam.sliders("q", "length", "EI")],
    });
  };
  return {
    stages: [
      shapeStage(beam),
      matrixStage(beam),
      lineLoadStage(beam),
      ...tenStages(walk, { group: say("assembleAndSolve") }),
      staircaseStage(beam),
    ],
    menu: beam.axesControl,
  };
}
