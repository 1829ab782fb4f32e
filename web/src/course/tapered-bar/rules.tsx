// Seven rules. Each step sets the controls to show one.

import type { ComponentChildren, JSX } from "preact";
import type { Mesh, Reading } from "../../engine/studies.ts";
import { claim } from "../../kit/claim.tsx";
import { Board } from "../../kit/Lab.tsx";
import { doubled } from "../../kit/line/convergence.tsx";
import { evenMesh, SIDES } from "../../kit/line/meshes.ts";
import { errorSize, meshName, signedError } from "../../kit/line/words.ts";
import { type Predicted, prediction } from "../../kit/prediction.tsx";
import { at, given, largest } from "../../lists.ts";
import type { Changes } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { cleaned, figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { Comparison } from "./comparison.tsx";
import { withMeshes } from "./meshes.ts";
import { convergenceScene } from "./refine.tsx";

/** A table has room for this many nodes, counted from the tip. */
const LAST_NODES = 6;

/** The rules are about the usual taper, without a line load. */
function setting(A: Mesh, B: Mesh, more: Changes = {}): Changes {
  return { ...withMeshes(A, B), A2: undefined, n: undefined, ...more };
}

export function rulesStage(): Stage {
  const linear = (count: number, sizing: Mesh["sizing"] = "even"): Mesh => ({
    count,
    degree: 1,
    sizing,
  });
  const rules: [string, (both: Comparison) => Step, Changes][] = [
    ["more-elements", moreElements, setting(linear(2), linear(8))],
    ["too-stiff", tooStiff, setting(linear(1), evenMesh(1, 2))],
    ["higher-degree", higherDegree, setting(linear(4), evenMesh(1, 4), { equal: 1 })],
    ["grading", grading, setting(linear(4), linear(4, "graded"))],
    ["gauss-points", bestPlaces, setting(linear(3), evenMesh(1, 2), { stress: "element" })],
    ["jumps", jumps, setting(linear(6), linear(6, "adaptive"), { stress: "element" })],
    ["averaging", averaging, setting(linear(4), linear(8), { stress: "averaged" })],
  ];
  const numbered = rules.map(([id, show, sets], index) => {
    const build = (parameters: Parameters): Step => {
      const rule = show(new Comparison(parameters));
      return { ...rule, title: [`${index + 1}. `, rule.title] };
    };
    return step(id, build, sets);
  });
  const predicted = prediction(
    "cubic",
    doublingCubics,
    setting(evenMesh(8, 3), evenMesh(8, 3)),
    setting(evenMesh(8, 3), evenMesh(16, 3), { measure: "tip" }),
  );
  return { id: "rules", name: say("sevenRules"), steps: [...numbered, ...predicted] };
}

function withErrors(both: Comparison, main: JSX.Element): Step["scene"] {
  return both.scene(main, [both.errorPlot(), both.tipTable()]);
}

function table(
  both: Comparison,
  title: string,
  heads: ComponentChildren[],
  rows: ComponentChildren[][],
): JSX.Element {
  return (
    <Board title={say("tableOfMesh", { title, mesh: meshName(both.meshes.A) })}>
      <DataTable label={title} heads={heads} rows={rows.map((cells) => ({ cells }))} />
    </Board>
  );
}

/** A node at an end of the bar has a reading on one side only. */
function errorOf(reading: Reading | undefined): string {
  return reading ? signedError(reading.error) : "";
}

function deviation({ stress, exact }: Reading): number {
  return stress - exact;
}

/** Whether the meshes differ in this, and the one with more of it has the smaller error. */
function isMoreBetter(both: Comparison, property: "count" | "degree"): boolean {
  const [first, second] = [both.meshes.A[property], both.meshes.B[property]];
  return first !== second && both.isBetter(first > second ? "A" : "B");
}

function moreElements(both: Comparison): Step {
  const { first, firstError, second, secondError } = both.quoted;
  return {
    title: say("moreElements.title"),
    caption: both.claim(
      isMoreBetter(both, "count"),
      prose("moreElements.caption", { first, second, firstError, secondError }),
    ),
    scene: withErrors(both, both.displacementPlot()),
  };
}

function tooStiff(both: Comparison): Step {
  return {
    title: say("tooStiff.title"),
    caption: both.claim(
      both.hasTipError,
      claim(both.bar.n === 0, say("tooStiff.caption"), say("tooStiff.lineLoad")),
    ),
    scene: withErrors(both, both.displacementPlot()),
  };
}

function higherDegree(both: Comparison): Step {
  const { first, firstError, second, secondError } = both.quoted;
  const [firstUnknowns, secondUnknowns] = SIDES.map((side) => both.results[side].unknowns);
  return {
    title: say("higherDegree.title"),
    caption: both.claim(
      isMoreBetter(both, "degree"),
      prose("higherDegree.caption", {
        firstUnknowns,
        first,
        firstError,
        secondUnknowns,
        second,
        secondError,
      }),
    ),
    scene: withErrors(both, both.stressPlot()),
  };
}

function grading(both: Comparison): Step {
  const { A, B } = both.meshes;
  const { first, firstError, second, secondError } = both.quoted;
  const { estimates } = both.study.readings(A);
  const isWorstAtTip = A.sizing === "even" && !A.cuts && at(estimates, -1) === largest(estimates);
  const isSameCost = A.count === B.count && A.degree === B.degree;
  return {
    title: say("grading.title"),
    caption: both.claim(
      isWorstAtTip && isSameCost && both.isBetter("B"),
      prose("grading.caption", { first, firstError, second, secondError }),
    ),
    scene: withErrors(both, both.stressPlot()),
  };
}

function bestPlaces(both: Comparison): Step {
  const { joints, gaussPoints } = both.study.readings(both.meshes.A);
  const inside = gaussPoints.slice(-both.meshes.A.degree);
  const start = given(at(joints, -2).after, "stress at the element's start");
  const end = given(at(joints, -1).before, "stress at the element's end");
  const row = (place: string, reading: Reading): string[] => [
    place,
    figure(reading.stress),
    figure(reading.exact),
    errorOf(reading),
  ];
  const rows = [
    row(say("rules.start"), start),
    ...inside.map((point) => row(inside.length > 1 ? say("gaussPoint") : say("middle"), point)),
    row(say("rules.end"), end),
  ];
  const heads = [say("place"), text`$\sigma_h$`, text`$\sigma$`, say("error")];
  const isBestInside = largest(inside.map(deviation)) < largest([start, end].map(deviation));
  return {
    title: say("bestPlaces.title"),
    caption: both.claim(both.showsJumps && isBestInside, say("bestPlaces.caption")),
    scene: both.scene(both.stressPlot(true), table(both, say("lastElement"), heads, rows)),
  };
}

function jumps(both: Comparison): Step {
  const scale = both.study.exact.tipStress;
  const rows = both.study
    .readings(both.meshes.A)
    .joints.slice(1, -1)
    .slice(-LAST_NODES)
    .map(({ mean, jump, before }) => [
      figure(mean.x),
      <b key="jump">{figure(cleaned(given(jump, "jump in stress"), scale), 2)}</b>,
      errorOf(before),
    ]);
  const heads = [prose("xInCm"), prose("jumpOf"), say("errorLeft")];
  return {
    title: say("jumps.title"),
    caption: both.claim(both.hasJumps("A"), say("jumps.caption")),
    scene: both.scene(both.stressPlot(), table(both, say("betweenElements"), heads, rows), true),
  };
}

function averaging(both: Comparison): Step {
  const { joints } = both.study.readings(both.meshes.A);
  const rows = joints
    .slice(-LAST_NODES)
    .map(({ before, after, mean }) => [
      figure(mean.x),
      errorOf(before),
      errorOf(after),
      <b key="mean">{errorOf(mean)}</b>,
    ]);
  const heads = [prose("xInCm"), say("left"), say("right"), say("mean")];
  const errorsCancel = joints.every(
    ({ before, after }) => !before || !after || deviation(before) * deviation(after) < 0,
  );
  const { error, exact } = at(joints, -1).mean;
  const isPeak = joints.every(({ mean }) => Math.abs(mean.exact) <= Math.abs(exact));
  return {
    title: say("averaging.title"),
    caption: both.claim(
      both.meshes.A.degree === 1 && both.hasJumps("A") && errorsCancel,
      say("averaging.caption", { tipError: errorSize(error), isPeak }),
    ),
    scene: both.scene(both.stressPlot(), table(both, say("errorOfTheStress"), heads, rows)),
  };
}

function doublingCubics(parameters: Parameters, isAnswered: boolean): Predicted {
  const both = new Comparison(parameters);
  const { A, B } = both.meshes;
  const { first, firstError, second } = both.quoted;
  const [coarse, fine] = SIDES.map((side) => both.results[side].errors.tip);
  if (!isAnswered) {
    return {
      caption: both.claim(
        coarse !== undefined,
        prose("question.caption", { mesh: first, error: firstError }),
      ),
      scene: withErrors(both, both.displacementPlot()),
    };
  }
  const factor = coarse && fine && figure(Math.abs(coarse / fine), 2);
  const limit = 2 ** given(doubled(both.study, A).theory.tip, "rate of convergence");
  const isDoubled = A.degree === 3 && B.degree === 3 && B.count === 2 * A.count;
  return {
    caption: both.claim(
      isDoubled && Boolean(factor),
      prose("answer.caption", { first, second, factor, limit }),
    ),
    scene: convergenceScene(both, parameters),
  };
}
