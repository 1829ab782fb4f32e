// What each formulation assumes, and where.

import "../../kit/Tiles.css";
import type { ComponentChildren, JSX } from "preact";
import { Board, Lab } from "../../kit/Lab.tsx";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { type BeamType, beamPlot, chosenCount, span } from "./beam.tsx";
import { bentWalls } from "./compare.tsx";

export function assumeStage(): Stage {
  const steps = [step("displacement", displacement), step("mixed", mixed), step("hybrid", hybrid)];
  return { id: "assume", name: say("whatIsAssumed"), steps };
}

function assumptions(title: string, tint: string, answers: ComponentChildren[]): JSX.Element {
  const questions = [
    say("inside"),
    say("onTheBoundary"),
    say("unknowns"),
    say("forces"),
    say("system"),
  ];
  const rows = questions.map((question, i) => ({
    cells: [
      question,
      <span key={question} class={tint}>
        {answers[i]}
      </span>,
    ],
    cue: appear(0.3 * i),
  }));
  return (
    <Board title={title}>
      <DataTable label={title} heads={[say("where"), say("what")]} rows={rows} />
    </Board>
  );
}

function beamScene(
  parameters: Parameters,
  type: BeamType,
  side: JSX.Element,
): Pick<Step, "scene" | "subject"> {
  const count = chosenCount(parameters, 4);
  const main = (
    <>
      {beamPlot("deflection", [type], count.value)}
      {beamPlot("M", [type], count.value)}
      <div class="tile-controls">{count.control}</div>
    </>
  );
  return { subject: { model: span(type, count.value) }, scene: <Lab main={main} side={side} /> };
}

function displacement(parameters: Parameters): Step {
  const answers = [
    say("displacements"),
    say("theSame"),
    say("displacements"),
    say("derived"),
    say("positiveDefinite"),
  ];
  return {
    ...beamScene(parameters, "beam", assumptions(say("displacementElement"), "tint-1", answers)),
    title: say("displacement.title"),
    caption: prose("displacement.caption"),
  };
}

function mixed(parameters: Parameters): Step {
  const answers = [
    say("displacementsForces"),
    say("theSame"),
    say("both"),
    say("solvedFor"),
    say("indefinite"),
  ];
  return {
    ...beamScene(parameters, "beam-mixed", assumptions(say("mixedElement"), "tint-5", answers)),
    title: say("mixed.title"),
    caption: prose("mixed.caption"),
  };
}

function hybrid(): Step {
  const answers = [
    say("stresses"),
    say("displacements"),
    say("displacements"),
    say("assumed"),
    say("positiveDefinite"),
  ];
  return {
    title: say("hybrid.title"),
    caption: prose("hybrid.caption"),
    scene: (
      <Lab main={bentWalls("sxy", 4)} side={assumptions(say("hybridElement"), "tint-2", answers)} />
    ),
  };
}
