// The lesson "faulty-models": ask what is wrong, show the solver's diagnosis, and repair it.

import type { ComponentChildren, JSX } from "preact";
import { type Mechanism, type Notice, solved, walkthrough } from "../../engine/engine.ts";
import type { ModelFile } from "../../engine/model.ts";
import { Bench } from "../../kit/Bench.tsx";
import { Board } from "../../kit/Lab.tsx";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Script, Stage, Step } from "../../player/lesson.ts";
import { symbolTex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { DataTable, ElementBadge, NodeBadge } from "../../views/DataTable.tsx";
import { Stack } from "../../views/layout.tsx";
import type { Drawing } from "../../views/structure/drawing.ts";
import { Structure } from "../../views/structure/Structure.tsx";
import { Count, faultDrawing, Pivots, pivotSymbol } from "../../walkthrough/diagnosis.tsx";
import { DIAGRAM_SECONDS, diagram } from "../../walkthrough/families/bending/diagram.tsx";
import { peakOf } from "../../walkthrough/families/bending/results.tsx";
import { sketch } from "../../walkthrough/families/bending/sketch.ts";
import { Quantities } from "../../walkthrough/quantities.ts";
import { chosenRepair, Diagnosis, guessing, Repairs } from "./asking.tsx";
import { type Case, cases } from "./cases.ts";
import { meshStage } from "./meshes.tsx";

export function lesson(parameters: Parameters): Script {
  const stages = cases().map((faulty) => stage(faulty, parameters));
  // The exercise stays last.
  return { stages: stages.toSpliced(-1, 0, meshStage(parameters)) };
}

function stage(faulty: Case, parameters: Parameters): Stage {
  const outcome = walkthrough(faulty.model);
  if (outcome.status !== "refused") throw new Error(`the solver accepts ${faulty.id}`);
  const { notice } = outcome;
  const { mechanism } = notice;
  const steps = [
    () => question(faulty, parameters),
    () => finding(faulty, notice, !mechanism && repairs(faulty)),
    ...(mechanism
      ? [() => zeroPivot(faulty, notice, mechanism), () => counting(faulty, notice, mechanism)]
      : []),
    () => repaired(faulty, parameters),
  ];
  return {
    id: faulty.id,
    name: faulty.name,
    steps,
  };
}

function scene(
  model: ModelFile,
  drawing: Drawing,
  title: string,
  board: ComponentChildren,
): JSX.Element {
  return (
    <Bench
      isPictorial
      pictures={
        <Structure
          label={say("Structure", "Tragwerk")}
          geometry={sketch(model)}
          drawing={drawing}
        />
      }
      board={<Board title={title}>{board}</Board>}
    />
  );
}

function faultScene(
  { model }: Case,
  notice: Notice,
  title: string,
  board: ComponentChildren,
): JSX.Element {
  return scene(
    model,
    { ...faultDrawing(sketch(model), notice), showsLoads: !notice.mechanism },
    title,
    board,
  );
}

function question({ model, question, guesses }: Case, parameters: Parameters): Step {
  const rows = (model.elements ?? []).map(({ id, nodes }, index) => ({
    cells: [<ElementBadge key="id" index={index} id={String(id)} />, nodes.join(" → ")],
  }));
  const title = say("What is wrong?", "Was ist falsch?");
  const board = (
    <Stack>
      <DataTable
        label={say("Members", "Stäbe")}
        heads={[say("Member", "Stab"), say("Nodes", "Knoten")]}
        rows={rows}
      />
      {guessing(guesses, parameters)}
    </Stack>
  );
  return {
    title,
    caption: question,
    ownParameters: ["guess"],
    scene: scene(model, { showsLoads: true }, say("The input", "Die Eingabe"), board),
  };
}

/** Each leads to the stage's last step. */
function repairs({ id: stage, repairs, model }: Case, current?: string): JSX.Element {
  const outcome = walkthrough(model);
  const step = outcome.status === "refused" && outcome.notice.mechanism ? "5" : "3";
  return <Repairs repairs={repairs} stage={stage} step={step} current={current} />;
}

function finding(faulty: Case, notice: Notice, ending: ComponentChildren): Step {
  const board = (
    <Stack>
      <Diagnosis notice={notice} />
      {ending}
    </Stack>
  );
  return {
    ...faulty.finding,
    scene: faultScene(
      faulty,
      notice,
      say("The solver’s diagnosis", "Die Diagnose des Lösers"),
      board,
    ),
  };
}

function zeroPivot(faulty: Case, notice: Notice, { pivots }: Mechanism): Step {
  const symbol = symbolTex(pivotSymbol(at(pivots, -1)));
  return {
    title: say("Elimination meets a zero", "Die Elimination trifft auf eine Null"),
    caption: say(
      text`A pivot is the stiffness of its unknown while the earlier ones are free and the later ones held. At ${symbol} nothing is left. Round-off may leave a tiny number instead, and dividing by that gives absurd displacements.`,
      text`Ein Pivotelement ist die Steifigkeit seiner Unbekannten, wenn die früheren frei und die späteren gehalten sind. Bei ${symbol} bleibt nichts übrig. Durch Rundung kann eine winzige Zahl bleiben, und die Division liefert dann unsinnige Verschiebungen.`,
    ),
    scene: faultScene(
      faulty,
      notice,
      say("The pivots, kN, m", "Die Pivotelemente, kN, m"),
      <Pivots pivots={pivots} />,
    ),
  };
}

function counting(faulty: Case, notice: Notice, { counting }: Mechanism): Step {
  const isShort = counting && counting.degree < 0;
  return {
    title: isShort
      ? say("Counting warns of it", "Das Abzählen warnt davor")
      : say("Counting is not enough", "Abzählen genügt nicht"),
    caption: isShort
      ? say(
          "Each member has three unknown forces, less one for each hinge, and each node gives three equations. A negative result always means a mechanism. One more reaction, rigid joint or bar will do, if it acts against the motion. Pick one.",
          "Jeder Stab hat drei unbekannte Schnittgrößen, je Gelenk eine weniger, und jeder Knoten liefert drei Gleichungen. Ein negatives Ergebnis heißt immer: kinematisch. Eine Bindung mehr genügt, wenn sie gegen die Bewegung wirkt. Wählen Sie eine.",
        )
      : say(
          "The count is zero, and still it moves: there is one restraint too many along the beam, and one too few across it. So the solver looks for the motion itself. Pick a repair.",
          "Das Abzählen ergibt null, und doch ist das System beweglich: Längs hat es eine Bindung zu viel, quer eine zu wenig. Darum sucht der Löser die Bewegung selbst. Wählen Sie eine Reparatur.",
        ),
    scene: faultScene(
      faulty,
      notice,
      say("Degree of static indeterminacy", "Grad der statischen Unbestimmtheit"),
      <Stack>
        {counting && <Count of={counting} isMechanism />}
        {repairs(faulty)}
      </Stack>,
    ),
  };
}

function repaired(faulty: Case, parameters: Parameters): Step {
  const repair = chosenRepair(faulty.repairs, parameters);
  const steps = solved(walkthrough(repair.model));
  const quantities = new Quantities(steps);
  const { nodes, dofs, reactions, supports, counting } = steps.details;
  const held = [...new Set(supports.held.map((dof) => at(dofs, dof)[0]))];
  const reaction = (node: number, kind: string): string => {
    const dof = supports.held.find((dof) => String(dofs[dof]) === String([node, kind]));
    return dof === undefined ? "–" : quantities.bareForce(at(reactions, dof), 3);
  };
  const rows = held.map((node) => ({
    cells: [
      <NodeBadge key="id" id={at(nodes, node).id} />,
      ...["ux", "uy", "rz"].map((kind) => reaction(node, kind)),
    ],
  }));
  const force = quantities.bareForce(peakOf(steps, "M").value) === "0" ? "N" : "M";
  const title = say("Reactions", "Auflagerkräfte");
  const board = (
    <Stack>
      <DataTable
        label={title}
        heads={[say("Node", "Knoten"), text`$R_x$`, text`$R_y$`, text`$M_R$`]}
        rows={rows}
      />
      {counting && <Count of={counting} isBrief />}
      {repairs(faulty, repair.id)}
    </Stack>
  );
  return {
    title: say("Repaired", "Repariert"),
    caption: repair.outcome,
    seconds: DIAGRAM_SECONDS,
    ownParameters: ["repair"],
    scene: scene(
      repair.model,
      { ...diagram(steps, force), hidesNumbers: undefined },
      `${title}, kN, kNm`,
      board,
    ),
  };
}
