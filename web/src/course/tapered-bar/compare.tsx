// Two meshes side by side.

import { evenMesh, MESH_KEYS } from "../../kit/line/meshes.ts";
import { percent } from "../../kit/line/words.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { Comparison } from "./comparison.tsx";

export function compareStage(parameters: Parameters): Stage {
  const steps = [oneElement, equalUnknowns, byHand].map((step) => () => step(parameters));
  return { id: "compare", name: say("compare"), resets: MESH_KEYS, steps };
}

function everything(both: Comparison): Step["scene"] {
  return both.scene(
    [both.displacementPlot(), both.stressPlot()],
    [both.errorPlot(), both.tipTable()],
  );
}

function oneElement(parameters: Parameters): Step {
  const both = new Comparison(parameters, { A: evenMesh(1, 1), B: evenMesh(1, 2) });
  return {
    title: say("oneElement.title"),
    caption: both.caption(
      prose("tipOffStressSlope", {
        name: both.name("A"),
        miss: both.miss("A"),
        name2: both.name("B"),
        miss2: both.miss("B"),
      }),
    ),
    scene: everything(both),
  };
}

function equalUnknowns(parameters: Parameters): Step {
  const both = new Comparison(parameters, { A: evenMesh(4, 1), B: evenMesh(2, 2), isEqual: true });
  const [a, b] = [both.results.A.unknowns, both.results.B.unknowns];
  return {
    title: say("equalUnknowns.title"),
    caption: both.caption(
      prose("costUnknownsHereMisses", {
        a,
        b,
        name: both.name("A"),
        miss: both.miss("A"),
        name2: both.name("B"),
        miss2: both.miss("B"),
      }),
    ),
    scene: everything(both),
  };
}

function byHand(parameters: Parameters): Step {
  const both = new Comparison(parameters, { A: evenMesh(4, 1), B: evenMesh(4, 1) });
  const graded = both.study.approximate({ ...both.meshes.B, sizing: "graded", cuts: undefined });
  const goal = percent(graded.errors.tip, false);
  return {
    title: say("byHand.title"),
    caption: both.caption(
      prose("dragNodesSecondMesh", { miss: both.miss("A"), miss2: both.miss("B"), goal }),
    ),
    scene: everything(both),
  };
}
