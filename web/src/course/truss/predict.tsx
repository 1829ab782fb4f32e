// The lesson's last steps: something to predict, and then to try.

import type { ComponentChildren } from "preact";
import { type Walkthrough, walkthrough } from "../../engine/engine.ts";
import type { ModelFile } from "../../engine/model.ts";
import { claim } from "../../kit/claim.tsx";
import { Answer, prediction } from "../../kit/prediction.tsx";
import { at, best, largest } from "../../lists.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { Sym } from "../../views/Sym.tsx";
import { forceDrawing, forceIn } from "../../walkthrough/families/truss/forces.tsx";
import type { Slide, Slides, Walk } from "../../walkthrough/walk.ts";
import { property, withSection } from "./section.tsx";

export function twiceTheArea(walk: Walk, model: ModelFile): Slides {
  return prediction<Slide>("twice-the-area", (_, isAnswered) => {
    const { steps, quantities } = walk;
    const outcome = walkthrough(withSection(model, { A: 2 * property(model, "A") }), steps.case);
    const doubled = outcome.status === "solved" && isAnswered ? outcome.value : undefined;
    const dof = best(steps.free, (dof) => -Math.abs(at(steps.displacements, dof)));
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
        <Answer key="answer" isShown={doubled !== undefined}>
          {doubled && read(doubled)}
        </Answer>,
      ],
    }));
    const heads = [say("result"), prose("withArea"), prose("withTwiceTheArea")];
    return {
      caption: isAnswered
        ? claim(doubled !== undefined, doubled && answer(walk, doubled, dof))
        : prose("twiceTheArea.question"),
      drawing: forceDrawing(walk),
      boardTitle: say("twiceTheArea"),
      isPlain: true,
      board: <DataTable label={say("yourTurnPredict")} heads={heads} rows={rows} />,
    };
  });
}

/** `dof` is the one whose displacement is on screen. */
function answer(walk: Walk, doubled: Walkthrough, dof: number): ComponentChildren {
  const { supports, equivalentLoads } = walk.details;
  const ratio = at(doubled.displacements, dof) / at(walk.steps.displacements, dof);
  const halves = Math.abs(ratio - 0.5) < 1e-6;
  const forces = walk.elements.map((bar) => forceIn(walk, bar));
  const changes = forces.map((force, bar) => forceIn(doubled, bar) - force);
  const forcesStay = largest(changes) <= 1e-6 * largest(forces);
  if (supports.springs.length > 0) {
    const inSpring = ({ details }: Walkthrough): number =>
      largest(details.supports.springs.map(({ force }) => force));
    return claim(
      ratio > 0.5 &&
        ratio < 1 &&
        !halves &&
        !forcesStay &&
        inSpring(doubled) < inSpring(walk.steps),
      say("twiceTheArea.withSpring"),
      claim(walk.details.isLoaded, say("twiceTheArea.springStays")),
    );
  }
  const isImposed = [...supports.prescribed, ...equivalentLoads].some(Boolean);
  return isImposed
    ? say("twiceTheArea.imposed")
    : claim(halves && forcesStay, say("twiceTheArea.halves"));
}
