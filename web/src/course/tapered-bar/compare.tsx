// Two meshes side by side.

import { claim } from "../../kit/claim.tsx";
import { canDrag } from "../../kit/line/MeshPicture.tsx";
import { evenMesh, SIDES } from "../../kit/line/meshes.ts";
import { errorSize } from "../../kit/line/words.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { Comparison } from "./comparison.tsx";
import { withMeshes } from "./meshes.ts";

export function compareStage(): Stage {
  const steps = [
    step("one-element", oneElement, withMeshes(evenMesh(1, 1), evenMesh(1, 2))),
    step("equal-unknowns", equalUnknowns, {
      ...withMeshes(evenMesh(4, 1), evenMesh(2, 2)),
      equal: 1,
      stress: "element",
    }),
    step("by-hand", byHand, withMeshes(evenMesh(4, 1), evenMesh(4, 1))),
  ];
  return { id: "compare", name: say("compare"), steps };
}

function everything(both: Comparison): Step["scene"] {
  return both.scene(
    [both.displacementPlot(), both.stressPlot()],
    [both.errorPlot(), both.tipTable()],
  );
}

function oneElement(parameters: Parameters): Step {
  const both = new Comparison(parameters);
  const { first, firstError, second, secondError } = both.quoted;
  return {
    title: say("oneElement.title"),
    caption: both.claim(
      both.hasTipError,
      prose("oneElement.caption", { first, firstError, second, secondError }),
    ),
    scene: everything(both),
  };
}

function equalUnknowns(parameters: Parameters): Step {
  const both = new Comparison(parameters);
  const { first, firstError, second, secondError } = both.quoted;
  const [firstUnknowns, secondUnknowns] = SIDES.map((side) => both.results[side].unknowns);
  return {
    title: say("equalUnknowns.title"),
    caption: both.claim(both.hasTipError, [
      prose("equalUnknowns.caption", {
        firstUnknowns,
        secondUnknowns,
        first,
        firstError,
        second,
        secondError,
      }),
      claim(
        both.showsJumps && SIDES.some((side) => both.hasJumps(side)),
        [" ", say("equalUnknowns.jumps")],
        null,
      ),
    ]),
    scene: everything(both),
  };
}

function byHand(parameters: Parameters): Step {
  const both = new Comparison(parameters);
  const { firstError, secondError } = both.quoted;
  const graded = both.study.approximate({ ...both.meshes.B, sizing: "graded", cuts: undefined });
  const gradedError = errorSize(graded.errors.tip);
  return {
    title: say("byHand.title"),
    caption: both.claim(
      both.hasTipError && canDrag(both.meshes.B.count),
      prose("byHand.caption", { firstError, secondError, gradedError }),
    ),
    scene: everything(both),
  };
}
