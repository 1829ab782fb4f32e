// Seven rules. Each step sets the controls to show one.

import type { ComponentChildren, JSX } from "preact";
import type { Reading } from "../../engine/studies.ts";
import { Board } from "../../kit/Lab.tsx";
import { BAR_KEYS } from "../../kit/line/bar.tsx";
import { evenMesh, MESH_KEYS, type Meshes } from "../../kit/line/meshes.ts";
import { meshName, percent } from "../../kit/line/words.ts";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { cleaned, figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { Comparison } from "./comparison.tsx";
import { convergenceScene } from "./refine.tsx";

/** A table has room for this many nodes, counted from the tip. */
const LAST_NODES = 6;

interface Rule {
  meshes: Meshes;
  show: (both: Comparison) => Step;
}

export function rulesStage(parameters: Parameters): Stage {
  const rules = RULES.map(({ meshes, show }, index) => (): Step => {
    const both = new Comparison(parameters, meshes);
    const { title, caption, scene } = show(both);
    return { title: [`${index + 1}. `, title], caption: both.caption(caption), scene };
  });
  return {
    id: "rules",
    name: say("sevenRules"),
    resets: [...MESH_KEYS, ...BAR_KEYS, "measure", "against"],
    steps: [
      ...rules,
      ...[false, true].map((isAnswered) => () => prediction(parameters, isAnswered)),
    ],
  };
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
    <Board title={`${title}: ${meshName(both.meshes.A)}`}>
      <DataTable label={title} heads={heads} rows={rows.map((cells) => ({ cells }))} />
    </Board>
  );
}

function errorOf(reading: Reading | undefined): string {
  return reading ? percent(reading.error) : "";
}

const X_HEAD = (): ComponentChildren => text`$x$ in cm`;

const RULES: Rule[] = [
  {
    meshes: { A: evenMesh(2, 1), B: evenMesh(8, 1) },
    show: (both) => ({
      title: say("moreElementsComeCloser"),
      caption: prose("fromErrorTipGoes", {
        name: both.name("A"),
        name2: both.name("B"),
        miss: both.miss("A"),
        miss2: both.miss("B"),
      }),
      scene: withErrors(both, both.displacementPlot()),
    }),
  },
  {
    meshes: { A: evenMesh(1, 1), B: evenMesh(1, 2) },
    show: (both) => ({
      title: say("displacementElementsTooStiff"),
      caption: say("shapeFunctionsForbidBar"),
      scene: withErrors(both, both.displacementPlot()),
    }),
  },
  {
    meshes: { A: evenMesh(4, 1), B: evenMesh(1, 4), isEqual: true },
    show: (both) => ({
      title: say("higherDegreeMoreAccurate"),
      caption: prose("unknownsMissesTipMisses", {
        unknowns: both.results.A.unknowns,
        name: both.name("A"),
        miss: both.miss("A"),
        unknowns2: both.results.B.unknowns,
        name2: both.name("B"),
        miss2: both.miss("B"),
      }),
      scene: withErrors(both, both.stressPlot()),
    }),
  },
  {
    meshes: { A: evenMesh(4, 1), B: { ...evenMesh(4, 1), sizing: "graded" } },
    show: (both) => ({
      title: say("refineWhereStressChanges"),
      caption: prose("evenMeshMostError", {
        name: both.name("A"),
        miss: both.miss("A"),
        name2: both.name("B"),
        miss2: both.miss("B"),
      }),
      scene: withErrors(both, both.stressPlot()),
    }),
  },
  {
    meshes: { A: evenMesh(3, 1), B: evenMesh(1, 2) },
    show(both) {
      const { joints, gaussPoints } = both.study.readings(both.meshes.A);
      const inside = gaussPoints.slice(-both.meshes.A.degree);
      const readings: [string, Reading | undefined][] = [
        [say("rules.start"), at(joints, -2).after],
        ...inside.map((point): [string, Reading] => [
          inside.length > 1 ? say("gaussPoint") : say("middle"),
          point,
        ]),
        [say("rules.end"), at(joints, -1).before],
      ];
      const rows = readings.map(([place, reading]) => [
        place,
        figure(reading?.stress ?? 0),
        figure(reading?.exact ?? 0),
        errorOf(reading),
      ]);
      const heads = [say("place"), text`$\sigma_h$`, text`$\sigma$`, say("error")];
      return {
        title: say("stressesBestElementsMiddle"),
        caption: say("eachElementsStressCrosses"),
        scene: both.scene(both.stressPlot(true), table(both, say("lastElement"), heads, rows)),
      };
    },
  },
  {
    meshes: { A: evenMesh(6, 1), B: { ...evenMesh(6, 1), sizing: "adaptive" } },
    show(both) {
      const scale = both.study.exact.tipStress;
      const rows = both.study
        .readings(both.meshes.A)
        .joints.slice(1, -1)
        .slice(-LAST_NODES)
        .map(({ mean, jump = 0, before }) => [
          figure(mean.x),
          <b key="jump">{figure(cleaned(jump, scale), 2)}</b>,
          errorOf(before),
        ]);
      const heads = [X_HEAD(), prose("jumpOf"), say("errorLeft")];
      return {
        title: say("jumpStressMeasuresError"),
        caption: say("trueStressHasNo"),
        scene: both.scene(
          both.stressPlot(),
          table(both, say("betweenElements"), heads, rows),
          true,
        ),
      };
    },
  },
  {
    meshes: { A: evenMesh(4, 1), B: evenMesh(8, 1), stress: "averaged" },
    show(both) {
      const { joints } = both.study.readings(both.meshes.A);
      const rows = joints
        .slice(-LAST_NODES)
        .map(({ before, after, mean }) => [
          figure(mean.x),
          errorOf(before),
          errorOf(after),
          <b key="mean">{errorOf(mean)}</b>,
        ]);
      const heads = [X_HEAD(), say("left"), say("right"), say("mean")];
      const { error, exact } = at(joints, -1).mean;
      const tip = percent(error, false);
      const peak = joints.every(({ mean }) => Math.abs(mean.exact) <= Math.abs(exact))
        ? say("justWhereStressLargest")
        : "";
      return {
        title: say("averagingHelpsExceptBoundary"),
        caption: say("innerNodeOneLinear", { tip, peak }),
        scene: both.scene(both.stressPlot(), table(both, say("errorOfTheStress"), heads, rows)),
      };
    },
  },
];

function prediction(parameters: Parameters, isAnswered: boolean): Step {
  const both = new Comparison(parameters, {
    A: evenMesh(8, 3),
    B: evenMesh(isAnswered ? 16 : 8, 3),
  });
  if (!isAnswered) {
    return {
      title: say("prediction.title"),
      caption: prose("prediction.caption", { name: both.name("A"), miss: both.miss("A") }),
      scene: withErrors(both, both.displacementPlot()),
    };
  }
  const [coarse, fine] = [both.results.A.errors.tip, both.results.B.errors.tip];
  const factor = coarse && fine ? figure(Math.abs(coarse / fine), 2) : "–";
  return {
    title: say("rules.prediction.title"),
    caption: both.caption(
      prose("fromFactorCubicElements", { name: both.name("A"), name2: both.name("B"), factor }),
    ),
    scene: convergenceScene(both, parameters, { measure: "tip" }),
  };
}
