// The lesson "faulty-models": ask what is wrong, show the solver's diagnosis, and repair it.

import type { ComponentChildren, JSX } from "preact";
import { type Mechanism, type Notice, solved, walkthrough } from "../../engine/engine.ts";
import type { ModelFile } from "../../engine/model.ts";
import { Board } from "../../kit/Lab.tsx";
import { PicturesAndBoard } from "../../kit/PicturesAndBoard.tsx";
import { at, given } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Script, type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, symbolTex, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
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

export function lesson(): Script {
  const stages = cases().map(stage);
  // The exercise stays last.
  return { stages: stages.toSpliced(-1, 0, meshStage()) };
}

function stage(faulty: Case): Stage {
  const outcome = walkthrough(faulty.model);
  if (outcome.status !== "refused") throw new Error(`the solver accepts ${faulty.id}`);
  const { notice } = outcome;
  const { mechanism } = notice;
  const steps = [
    step("question", (parameters) => question(faulty, parameters)),
    step("finding", () => finding(faulty, notice, !mechanism && repairs(faulty))),
    ...(mechanism
      ? [
          step("pivot", () => zeroPivot(faulty, notice, mechanism)),
          step("counting", () => counting(faulty, notice, mechanism)),
        ]
      : []),
    step("repaired", (parameters) => repaired(faulty, parameters)),
  ];
  return { id: faulty.id, name: faulty.name, steps };
}

function scene(
  model: ModelFile,
  drawing: Drawing,
  title: string,
  board: ComponentChildren,
): JSX.Element {
  return (
    <PicturesAndBoard
      isPictorial
      pictures={<Structure label={say("structure")} geometry={sketch(model)} drawing={drawing} />}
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
  const title = say("whatIsWrong");
  const board = (
    <Stack>
      <DataTable label={say("members")} heads={[say("member"), say("nodes")]} rows={rows} />
      {guessing(guesses, parameters)}
    </Stack>
  );
  return {
    title,
    caption: question,
    ownParameters: ["guess"],
    scene: scene(model, { showsLoads: true }, say("theInput"), board),
  };
}

/** Each leads to the stage's last step. */
function repairs({ id: stage, repairs, model }: Case, current?: string): JSX.Element {
  const outcome = walkthrough(model);
  const last = outcome.status === "refused" && outcome.notice.mechanism ? "5" : "3";
  return <Repairs repairs={repairs} stage={stage} step={last} current={current} />;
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
    scene: faultScene(faulty, notice, say("theSolversDiagnosis"), board),
  };
}

function zeroPivot(faulty: Case, notice: Notice, { pivots }: Mechanism): Step {
  const symbol = symbolTex(pivotSymbol(at(pivots, -1)));
  return {
    title: say("zeroPivot.title"),
    caption: prose("zeroPivot.caption", { symbol }),
    scene: faultScene(faulty, notice, say("thePivotsKnM"), <Pivots pivots={pivots} />),
  };
}

function counting(faulty: Case, notice: Notice, mechanism: Mechanism): Step {
  const counting = given(mechanism.counting, "count of restraints");
  const isShort = counting.degree < 0;
  return {
    title: isShort ? say("countingWarnsOfIt") : say("countingIsNotEnough"),
    caption: isShort ? say("eachMemberHasThree") : say("countZeroStillMoves"),
    scene: faultScene(
      faulty,
      notice,
      say("degreeOfStaticIndeterminacy"),
      <Stack>
        <Count of={counting} isMechanism />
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
  const title = say("reactions");
  const board = (
    <Stack>
      <DataTable
        label={title}
        heads={[say("node"), text`$R_x$`, text`$R_y$`, text`$M_R$`]}
        rows={rows}
      />
      {counting && <Count of={counting} isBrief />}
      {repairs(faulty, repair.id)}
    </Stack>
  );
  return {
    title: say("repaired.title"),
    caption: repair.outcome,
    seconds: DIAGRAM_SECONDS,
    ownParameters: ["repair"],
    scene: scene(
      repair.model,
      { ...diagram(steps, force), hidesNumbers: undefined },
      say("reactionsKnKnm"),
      board,
    ),
  };
}
