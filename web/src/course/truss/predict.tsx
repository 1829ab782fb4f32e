// The lesson's last steps: something to predict, and then to try.

import { type Walkthrough, walkthrough } from "../../engine/engine.ts";
import type { ModelFile } from "../../engine/model.ts";
import { at, best } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { Sym } from "../../views/Sym.tsx";
import { forceDrawing, forceIn } from "../../walkthrough/families/truss/forces.tsx";
import type { Slide, Walk } from "../../walkthrough/walk.ts";
import { property, withProperty } from "./section.ts";

export function predictSlide(walk: Walk, model: ModelFile, isAnswered: boolean): Slide {
  const { steps, quantities } = walk;
  const outcome = walkthrough(withProperty(model, "A", 2 * property(model, "A")), steps.case);
  const doubled = outcome.status === "solved" && isAnswered ? outcome.value : undefined;
  const dof = best(walk.steps.free, (dof) => -Math.abs(at(steps.displacements, dof)));
  const bars = walk.elements
    .toSorted((a, b) => Math.abs(forceIn(walk, b)) - Math.abs(forceIn(walk, a)))
    .slice(0, 2);
  const readings = [
    {
      symbol: walk.symbol(dof),
      read: (of: Walkthrough) => quantities.shift(at(of.displacements, dof)),
    },
    ...bars.map((bar) => ({
      symbol: { letter: "N", index: walk.id(bar) },
      read: (of: Walkthrough) => quantities.force(forceIn(of, bar)),
    })),
  ];
  const rows = readings.map(({ symbol, read }) => ({
    cells: [
      <Sym key="symbol" of={symbol} />,
      read(steps),
      <b key="answer" {...appear(0.3)}>
        {doubled ? read(doubled) : "?"}
      </b>,
    ],
  }));

  const question = prose("supposeEveryBarHad");
  const halves = say("displacementsHalveForcesStay");
  const sprung = say("displacementsShrinkButLess");
  const forced = say("loadNowCausesHalf");
  const { supports, equivalentLoads } = walk.details;
  const isForced = [...supports.prescribed, ...equivalentLoads].some(Boolean);
  const answer = supports.springs.length ? sprung : isForced ? forced : halves;
  const title = say("yourTurnPredict");
  return {
    title: isAnswered ? say("theAnswer") : title,
    caption: doubled ? answer : question,

    drawing: forceDrawing(walk),
    boardTitle: say("twiceTheArea"),
    isPlain: true,
    board: (
      <DataTable
        label={title}
        heads={[say("result"), prose("with"), prose("predict.with")]}
        rows={rows}
      />
    ),
  };
}
