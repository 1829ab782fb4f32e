// The lesson "beam": the cubic element, and a cantilever made of it.

import { CountSlider } from "../../kit/CountSlider.tsx";
import { readCount } from "../../kit/line/meshes.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Script } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import { bendingFamily } from "../../walkthrough/families/bending/family.tsx";
import { tenStages } from "../../walkthrough/index.tsx";
import { Walk } from "../../walkthrough/walk.ts";
import { Cantilever } from "./cantilever.tsx";
import { lineLoadStage } from "./line-load.tsx";
import { matrixStage } from "./matrix.tsx";
import { shapeStage } from "./shape.tsx";
import { staircaseStage } from "./staircase.tsx";

const COUNTS = [1, 2, 3, 4];

export function lesson(parameters: Parameters): Script {
  const beam = new Cantilever(parameters);
  const count = readCount(parameters, "count", COUNTS.length) ?? 2;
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
      controls: [
        <CountSlider key="count" parameter="count" count={count} stops={COUNTS} />,
        beam.sliders("q", "length", "EI"),
      ],
    });
  };
  return {
    stages: [
      shapeStage(beam, parameters),
      matrixStage(beam, parameters),
      lineLoadStage(beam, parameters),
      ...tenStages(walk, { group: say("assembleAndSolve") }),
      staircaseStage(beam, parameters),
    ],
    menu: (
      <Switch
        label={say("axes")}
        options={[
          { value: "y-up", content: text`$y$ ↑`, name: say("yUpwards") },
          { value: "z-down", content: text`$z$ ↓`, name: say("zDownwards") },
        ]}
        chosen={beam.isZDown ? "z-down" : "y-up"}
        choose={(axes) => setParameters({ axes: axes === "y-up" ? undefined : axes })}
      />
    ),
  };
}
