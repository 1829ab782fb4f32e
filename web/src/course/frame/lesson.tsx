// The lesson "frame": the ten stages with three DOFs per node, and the diagrams.

import { type Walkthrough, walkthrough } from "../../engine/engine.ts";
import type { ModelFile } from "../../engine/model.ts";
import { prediction } from "../../kit/prediction.tsx";
import { largest } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Script } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { withUnit } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { chosenExample, exampleScript } from "../../walkthrough/examples.tsx";
import { courseOf, DIAGRAM_SECONDS, diagram } from "../../walkthrough/families/bending/diagram.tsx";
import { bendingFamily } from "../../walkthrough/families/bending/family.tsx";
import type { Slide, Walk } from "../../walkthrough/walk.ts";
import { EXAMPLES, type FrameExample } from "./examples.ts";
import { KNOBS, sliders, tuned } from "./knobs.tsx";

export function lesson(parameters: Parameters): Script {
  const example = chosenExample(EXAMPLES, parameters);
  return exampleScript(parameters, {
    examples: EXAMPLES,
    tuned: tuned(example, parameters),
    family: (model) =>
      bendingFamily(model, example.model, {
        ending: (walk) =>
          prediction<Slide>("stiffer", (_, isAnswered) =>
            predict(walk, model, example, isAnswered),
          ),
      }),
    controls: (model) => sliders(example, model),
  });
}

function predict(walk: Walk, model: ModelFile, example: FrameExample, isAnswered: boolean): Slide {
  const { steps, quantities } = walk;
  const outcome = walkthrough(KNOBS.I.set(model, 4 * KNOBS.I.read(model)));
  const stiffer = outcome.status === "solved" && isAnswered ? outcome.value : undefined;
  const moments = (of: Walkthrough): number[] =>
    walk.elements.flatMap((element) =>
      Object.values(courseOf(of, element, "M").extremes).map(({ value }) => value),
    );
  const deflections = (of: Walkthrough): number[] =>
    of.details.elements.flatMap(({ courses }) =>
      Object.values(courses.deflection?.extremes ?? {}).map(({ value }) => value),
    );
  const moment = (value: number): string =>
    withUnit(quantities.bareForce(value, 3), quantities.momentUnit);
  const readings: [Slide["title"], (of: Walkthrough) => string][] = [
    [text`max $M$`, (of) => moment(Math.max(...moments(of)))],
    [text`min $M$`, (of) => moment(Math.min(...moments(of)))],
    [say("shiftAcrossAMember"), (of) => quantities.shift(largest(deflections(of)))],
  ];
  const rows = readings.map(([name, read]) => ({
    cells: [
      name,
      read(steps),
      <b key="answer" {...appear(0.3)}>
        {stiffer ? read(stiffer) : "?"}
      </b>,
    ],
  }));
  const title = say("yourTurnPredict");
  const question = prose("supposeGirderHadFour");
  const drawing = diagram(stiffer ?? steps, "M", { original: steps });
  return {
    title: isAnswered ? say("theAnswer") : title,
    caption: stiffer ? example.answer() : question,
    seconds: stiffer ? DIAGRAM_SECONDS : 0,
    drawing: stiffer ? { ...drawing, note: `${drawing.note}, ${say("with")} 4·I` } : drawing,
    boardTitle: say("aStifferGirder"),
    isPlain: true,
    isPictorial: true,
    board: (
      <DataTable
        label={title}
        heads={[say("result"), prose("lesson.with"), prose("with2")]}
        rows={rows}
      />
    ),
  };
}
