// The lesson's last steps: what a girder of four times the I does to its moments.

import type { ComponentChildren } from "preact";
import { type Walkthrough, walkthrough } from "../../engine/engine.ts";
import type { ModelFile } from "../../engine/model.ts";
import { claim } from "../../kit/claim.tsx";
import { Answer, prediction } from "../../kit/prediction.tsx";
import { at, given, largest } from "../../lists.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { withUnit } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { courseOf, DIAGRAM_SECONDS, diagram } from "../../walkthrough/families/bending/diagram.tsx";
import { peakOf } from "../../walkthrough/families/bending/results.tsx";
import type { Slide, Slides, Walk } from "../../walkthrough/walk.ts";
import type { FrameExample } from "./examples.ts";
import { VARIABLES } from "./sliders.ts";

interface Moments {
  /** At the ends of the girder's first member. */
  start: number;
  end: number;
  /** In the whole girder. */
  max: number;
  min: number;
  /** The largest size in the whole frame. */
  peak: number;
}

function momentsOf(steps: Walkthrough, { elements = [] }: ModelFile): Moments {
  const girder = elements.flatMap(({ section }, element) =>
    section === "girder" ? courseOf(steps, element, "M") : [],
  );
  return {
    start: at(at(girder, 0).exact.y, 0),
    end: at(at(girder, 0).exact.y, -1),
    max: Math.max(...girder.map(({ extremes }) => extremes.max.value)),
    min: Math.min(...girder.map(({ extremes }) => extremes.min.value)),
    peak: Math.abs(peakOf(steps, "M").value),
  };
}

function deflectionOf({ details }: Walkthrough): number {
  return largest(
    details.elements
      .filter(({ bending }) => bending)
      .flatMap(({ courses }) => Object.values(given(courses.deflection, "deflection").extremes))
      .map(({ value }) => value),
  );
}

export function stifferGirder(walk: Walk, model: ModelFile, example: FrameExample): Slides {
  return prediction<Slide>("stiffer-girder", (_, isAnswered) => {
    const { steps, quantities } = walk;
    const outcome = walkthrough(VARIABLES.I.set(model, 4 * VARIABLES.I.read(model)));
    const stiffer = outcome.status === "solved" && isAnswered ? outcome.value : undefined;
    const moment = (value: number): string =>
      withUnit(quantities.bareForce(value, 3), quantities.momentUnit);
    const readings: [ComponentChildren, (of: Walkthrough) => string][] = [
      [prose("stiffer.max"), (of) => moment(momentsOf(of, model).max)],
      [prose("stiffer.min"), (of) => moment(momentsOf(of, model).min)],
      [say("shiftAcrossAMember"), (of) => quantities.shift(deflectionOf(of))],
    ];
    const rows = readings.map(([name, read]) => ({
      cells: [
        name,
        read(steps),
        <Answer key="answer" isShown={stiffer !== undefined}>
          {stiffer && read(stiffer)}
        </Answer>,
      ],
    }));
    const heads = [say("result"), prose("stiffer.before"), prose("stiffer.after")];
    const drawing = diagram(stiffer ?? steps, "M", { original: steps });
    const words =
      stiffer && answer(example, walk, momentsOf(steps, model), momentsOf(stiffer, model));
    return {
      caption: isAnswered ? claim(stiffer !== undefined, words) : prose("stiffer.question"),
      seconds: stiffer ? DIAGRAM_SECONDS : 0,
      drawing: stiffer
        ? { ...drawing, note: say("stiffer.note", { legend: drawing.note }) }
        : drawing,
      boardTitle: say("aStifferGirder"),
      isPlain: true,
      isPictorial: true,
      board: <DataTable label={say("yourTurnPredict")} heads={heads} rows={rows} />,
    };
  });
}

function answer(
  { id }: FrameExample,
  walk: Walk,
  before: Moments,
  after: Moments,
): ComponentChildren {
  const noise = 1e-6 * before.peak;
  const grows = (key: keyof Moments): boolean =>
    Math.abs(after[key]) > Math.abs(before[key]) + noise;
  const falls = (key: keyof Moments): boolean =>
    Math.abs(after[key]) < Math.abs(before[key]) - noise;
  const stays = (["max", "min", "end", "peak"] as const).every((key) => !grows(key) && !falls(key));
  const spansGrow = after.max > before.max + noise;
  switch (id) {
    case "portal":
      return claim(
        falls("start") && falls("end") && spansGrow,
        say("portal.cornersFall"),
        claim(
          (grows("start") || grows("end")) && walk.geometry.loads.some(({ force }) => force.x),
          say("portal.cornerGrows"),
        ),
      );
    case "three-hinged":
      return claim(stays, say("threeHinged.momentsStay"));
    case "continuous-beam":
      return claim(
        after.end > before.end + noise,
        say("continuousBeam.settlementGrows"),
        claim(stays, say("continuousBeam.momentsStay")),
      );
    case "struts":
      return claim(
        falls("end") && spansGrow,
        say("struts.postFalls"),
        claim(grows("end") && after.end > 0 && spansGrow, say("struts.postSags")),
      );
    case "heated": {
      const keys = ["max", "min", "peak"] as const;
      const curves = walk.details.elements.some((own) => own.temperatureDifference);
      return claim(
        keys.some(grows) && !keys.some(falls),
        say("heated.momentsGrow"),
        claim(curves && keys.some(falls), say("heated.momentFalls")),
      );
    }
  }
}
