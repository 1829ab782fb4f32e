// A raft on gravel and on loam, with stiff walls, and with a stiffer edge.

import { choice } from "../../kit/parameter.tsx";
import { probe } from "../../kit/readings.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { GRAVEL, LOAM, RAFT_LOADS, raft, wallInertia } from "./models.ts";
import { chosenResult, chosenSoil, gravel, loam, raftScene, reading } from "./raft-scene.tsx";
import { imitation } from "./soil.tsx";

export function raftStage(): Stage {
  return {
    id: "raft",
    name: say("raft"),
    steps: [
      step("settlement", settlement),
      step("pressure", pressure),
      step("moments", moments),
      step("walls", walls, ["shows"]),
    ],
  };
}

export function edgeStage(): Stage {
  return {
    id: "edge",
    name: say("stifferEdge"),
    steps: [
      step("imitation", imitation),
      step("pressure", edgePressure, ["shows"]),
      step("moments", edgeMoments),
    ],
  };
}

function onBothSoils(
  parameters: Parameters,
  shows: "uz" | "pressure" | "mxx",
): ReturnType<typeof raftScene> {
  const soil = chosenSoil(parameters, "gravel");
  return raftScene(soil.value, [gravel(), loam()], shows, [soil.control]);
}

function settlement(parameters: Parameters): Step {
  const [firm, soft] = [gravel(), loam()].map((soil) => reading(soil, "middle", "uz"));
  const [high, low] = [GRAVEL, LOAM].map((bedding) => figure(bedding));
  return {
    title: say("settlement.title"),
    caption: prose("settlement.caption", { firm, high, soft, low }),
    ...onBothSoils(parameters, "uz"),
  };
}

function pressure(parameters: Parameters): Step {
  const { outer, inner } = RAFT_LOADS;
  const [firmEdge, firmSpan, softEdge, softSpan] = [gravel(), loam()].flatMap((soil) =>
    ["edge", "span"].map((place) => reading(soil, place, "pressure")),
  );
  return {
    title: say("pressure.title"),
    caption: say("pressure.caption", { outer, inner, firmEdge, firmSpan, softEdge, softSpan }),
    ...onBothSoils(parameters, "pressure"),
  };
}

function moments(parameters: Parameters): Step {
  const [firm, soft] = [gravel(), loam()].map((soil) => reading(soil, "span", "mxx"));
  const [firmAcross, softAcross] = [gravel(), loam()].map((soil) =>
    figure(probe(raft(soil), "span", "myy")),
  );
  return {
    title: say("moments.title"),
    caption: prose("moments.caption", { firm, soft, firmAcross, softAcross }),
    ...onBothSoils(parameters, "mxx"),
  };
}

function walls(parameters: Parameters): Step {
  const soil = chosenSoil(parameters, "loam");
  const stiffness = choice(parameters, {
    key: "walls",
    name: say("walls"),
    options: ["loads", "stiff"],
    usual: "stiff",
    shown: (kind) => (kind === "stiff" ? say("stiffWalls") : say("wallsAsLoads")),
  });
  const shows = chosenResult(parameters, "mxx");
  const limp = { ...soil.value, name: say("asLoads") };
  const stiff = { ...soil.value, name: say("stiff"), colour: 3, hasStiffWalls: true };
  const [before, after] = [limp, stiff].map((own) => reading(own, "middle", "mxx"));
  const inertia = figure(wallInertia());
  return {
    title: say("walls.title"),
    caption: prose("walls.caption", { inertia, before, after }),
    ...raftScene(stiffness.value === "stiff" ? stiff : limp, [limp, stiff], shows.value, [
      stiffness.control,
      soil.control,
      shows.control,
    ]),
  };
}

function edgePressure(parameters: Parameters): Step {
  const soil = chosenSoil(parameters, "gravel");
  const shows = chosenResult(parameters, "pressure");
  const even = { ...soil.value, name: say("even"), hasStiffWalls: true };
  const doubled = { ...even, name: say("doubledEdge"), colour: 2, edge: 2 };
  const [edgeBefore, edgeAfter, wallBefore, wallAfter] = ["edge", "middle"].flatMap((place) =>
    [even, doubled].map((own) => reading(own, place, "pressure")),
  );
  return {
    title: say("edgePressure.title"),
    caption: say("edgePressure.caption", { edgeBefore, edgeAfter, wallBefore, wallAfter }),
    ...raftScene(doubled, [even, doubled], shows.value, [soil.control, shows.control]),
  };
}

function edgeMoments(): Step {
  const firm = { ...gravel(), hasStiffWalls: true };
  const soft = { ...loam(), hasStiffWalls: true };
  const doubled = { ...firm, name: say("gravelEdge"), colour: 2, edge: 2 };
  const [base, bySoil, byEdge] = [firm, soft, doubled].map((own) => reading(own, "middle", "mxx"));
  return {
    title: say("edgeMoments.title"),
    caption: prose("edgeMoments.caption", { base, bySoil, byEdge }),
    ...raftScene(doubled, [firm, soft, doubled], "mxx", []),
  };
}
