// The lesson's last steps: something to predict, and then to try.

import { type Walkthrough, walkthrough } from "../../engine/engine.ts";
import type { ModelFile } from "../../engine/model.ts";
import { at, best } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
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

  const question = say(
    text`Suppose every bar had twice the area $A$. What would happen to the displacements, and what to the bar forces? Decide first, then go on.`,
    text`Angenommen, jeder Stab hätte die doppelte Fläche $A$. Was geschieht mit den Verschiebungen, was mit den Stabkräften? Erst entscheiden, dann weiter.`,
  );
  const halves = say(
    "The displacements halve, and the forces stay: only the ratios of the stiffnesses decide how a load is shared. Now drag a node until the truss becomes a mechanism.",
    "Die Verschiebungen halbieren sich, die Kräfte bleiben: Nur die Verhältnisse der Steifigkeiten entscheiden, wie sich eine Last verteilt. Ziehen Sie nun einen Knoten, bis das Fachwerk kinematisch wird.",
  );
  const sprung = say(
    "The displacements shrink, but by less than half, because the spring stays as it is. The stiffer bars draw load away from it, so their forces change too.",
    "Die Verschiebungen werden kleiner, aber nicht halb so groß, denn die Feder bleibt, wie sie ist. Die steiferen Stäbe nehmen ihr Last ab, also ändern sich auch die Kräfte.",
  );
  const forced = say(
    "A load now causes half the displacement. A settlement or heating causes the same displacement as before, and twice the force: stiffer bars resist it more.",
    "Eine Last bewirkt nun die halbe Verschiebung. Eine Stützensenkung oder Erwärmung bewirkt dieselbe Verschiebung wie zuvor, aber die doppelte Kraft: Steifere Stäbe wehren sich stärker dagegen.",
  );
  const { supports, equivalentLoads } = walk.details;
  const isForced = [...supports.prescribed, ...equivalentLoads].some(Boolean);
  const answer = supports.springs.length ? sprung : isForced ? forced : halves;
  const title = say("Your turn: predict", "Sie sind dran: Was erwarten Sie?");
  return {
    title: isAnswered ? say("The answer", "Die Antwort") : title,
    caption: doubled ? answer : question,

    drawing: forceDrawing(walk),
    boardTitle: say("Twice the area", "Doppelte Fläche"),
    isPlain: true,
    board: (
      <DataTable
        label={title}
        heads={[
          say("Result", "Ergebnis"),
          say(text`with $A$`, text`mit $A$`),
          say(text`with 2$A$`, text`mit 2$A$`),
        ]}
        rows={rows}
      />
    ),
  };
}
