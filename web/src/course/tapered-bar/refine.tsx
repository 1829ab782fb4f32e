// Convergence: how the errors fall as the mesh is doubled, or the degree raised.

import type { ComponentChildren, JSX } from "preact";
import { Readout } from "../../kit/Lab.tsx";
import {
  type Against,
  AXES,
  ConvergencePlot,
  DOUBLINGS,
  doubled,
  MEASURES,
  type Measure,
  measureName,
  measureTitle,
  slopeText,
  type Track,
} from "../../kit/line/convergence.tsx";
import { COLOURS, COUNT_KEYS, evenMesh, SIDES, type Side } from "../../kit/line/meshes.ts";
import { degreeName, kindName, percent } from "../../kit/line/words.ts";
import { at } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import { DataTable } from "../../views/DataTable.tsx";
import { Comparison } from "./comparison.tsx";

const DEGREES = [1, 2, 3, 4];
const DEGREE_COLOUR = 2;

export function refineStage(parameters: Parameters): Stage {
  return {
    id: "refine",
    name: say("refine"),
    resets: [...COUNT_KEYS, "measure", "against"],
    steps: [
      ...DOUBLINGS.map((_, level) => () => doubling(parameters, level)),
      ...(["l2", "energy", "stress"] as const).map(
        (measure) => () => otherMeasure(parameters, measure),
      ),
      () => raisingTheDegree(parameters),
    ],
  };
}

function meshesOf(parameters: Parameters, count: number): Comparison {
  const both = new Comparison(parameters, { A: evenMesh(count, 1), B: evenMesh(count, 2) });
  both.isAnimated = false;
  return both;
}

interface View {
  measure: Measure;
  against?: Against;
  raisesDegree?: boolean;
  entrances?: Record<number, number>;
}

export function convergenceScene(
  both: Comparison,
  parameters: Parameters,
  usual: View,
): JSX.Element {
  const { study, meshes } = both;
  const measure = parameters.choice("measure", MEASURES) ?? usual.measure;
  const against = parameters.choice("against", AXES) ?? usual.against ?? "unknowns";
  const tracks = SIDES.map(
    (side): Track => ({
      name: kindName({ ...meshes[side], cuts: undefined }),
      colour: COLOURS[side],
      series: doubled(study, meshes[side]),
      present: both.results[side],
      hasSlope: true,
      load: (index) =>
        setParameters({
          equal: 0,
          [`count${side}`]: at(DOUBLINGS, index),
          [`cuts${side}`]: undefined,
        }),
    }),
  );
  if (usual.raisesDegree) {
    tracks.push({
      name: say("elementDegreeTo"),
      colour: DEGREE_COLOUR,
      series: study.series(DEGREES.map((degree) => evenMesh(1, degree))),
      load: (index) =>
        setParameters({ equal: 0, countB: 1, cutsB: undefined, degreeB: at(DEGREES, index) }),
    });
  }
  const axisNames = { unknowns: say("unknowns"), size: say("size") };
  const main = (
    <>
      <ConvergencePlot
        title={measureTitle(measure)}
        tracks={tracks}
        measure={measure}
        against={against}
        lengthUnit="cm"
        entrances={usual.entrances}
      />
      <div class="choice">
        <Switch
          label={say("measureOfTheError")}
          options={MEASURES.map((value) => ({ value, content: measureName(value) }))}
          chosen={measure}
          choose={(measure) => setParameters({ measure })}
        />
        <Switch
          label={say("horizontalAxis")}
          options={AXES.map((value) => ({ value, content: axisNames[value] }))}
          chosen={against}
          choose={(against) => setParameters({ against })}
        />
      </div>
    </>
  );
  return both.scene(main, [both.stressPlot(), slopeTable(both, measure)]);
}

function slopeTable({ study, meshes }: Comparison, chosen: Measure): JSX.Element {
  const cell = (side: Side, measure: Measure): ComponentChildren => {
    const { slopes, theory } = doubled(study, meshes[side]);
    const content = `${slopeText(at(slopes, -1)[measure])} (${theory[measure]})`;
    return (
      <span class={`tint-${COLOURS[side]}`}>{measure === chosen ? <b>{content}</b> : content}</span>
    );
  };
  const rows = MEASURES.map((measure) => ({
    cells: [measureName(measure), ...SIDES.map((side) => cell(side, measure))],
  }));
  const label = say("slopeTheory");
  return (
    <Readout label={label}>
      <DataTable
        label={label}
        heads={[label, ...SIDES.map((side) => degreeName(meshes[side].degree))]}
        rows={rows}
      />
    </Readout>
  );
}

/** By how much the last doubling divided the error at the tip. */
function gain(both: Comparison, side: Side, level: number): string | undefined {
  const { errors } = doubled(both.study, both.meshes[side]);
  const [before, now] = [at(errors, level - 1).tip, at(errors, level).tip];
  return before && now ? figure(Math.abs(before / now), 3) : undefined;
}

function doubling(parameters: Parameters, level: number): Step {
  const count = at(DOUBLINGS, level);
  const both = meshesOf(parameters, count);
  const fell = (side: Side): ComponentChildren => {
    const name = <b class={`tint-${COLOURS[side]}`}>{degreeName(both.meshes[side].degree)}</b>;
    const factor = gain(both, side, level);
    if (!factor) return prose("onlyRoundOffLeft", { name });
    return prose("nameDividedBy", { name, factor });
  };
  const opening = prose("eachPointOneMesh");
  const ending =
    level === DOUBLINGS.length - 1
      ? prose("degreeFactorTendsWhich")
      : say("watchWhereTheseFactors");
  const later = (): ComponentChildren =>
    prose("halvingElementsShrankError", { fell: fell("A"), fell2: fell("B"), ending });
  return {
    title: level === 0 ? say("howFastDoesError") : say("doubledToElements", { count }),
    caption: both.caption(level === 0 ? opening : later()),
    pause: level === 0 || level === DOUBLINGS.length - 1 ? undefined : 2.5,
    scene: convergenceScene(both, parameters, {
      measure: "tip",
      entrances: level === 0 ? { [COLOURS.A]: 0.3, [COLOURS.B]: 1 } : undefined,
    }),
  };
}

function otherMeasure(parameters: Parameters, measure: "l2" | "energy" | "stress"): Step {
  const both = meshesOf(parameters, 8);
  const words = {
    l2: {
      title: say("otherMeasure.title"),
      caption: prose("otherMeasure.caption"),
    },
    energy: {
      title: say("refine.otherMeasure.title"),
      caption: prose("refine.otherMeasure.caption"),
    },
    stress: {
      title: say("stressesConvergeSlowest"),
      caption: prose("designRestsLargestStress", {
        name: both.name("A"),
        stress: percent(both.results.A.errors.stress, false),
        miss: both.miss("A"),
      }),
    },
  }[measure];
  const against = measure === "l2" ? "size" : "unknowns";
  return {
    title: words.title,
    caption: both.caption(words.caption),
    scene: convergenceScene(both, parameters, { measure, against }),
  };
}

function raisingTheDegree(parameters: Parameters): Step {
  const both = meshesOf(parameters, 4);
  const [quartic, linear] = [evenMesh(1, 4), evenMesh(4, 1)].map((mesh) =>
    percent(both.study.approximate(mesh).errors.tip, false),
  );
  return {
    title: say("raisingTheDegree.title"),
    caption: both.caption(say("keepSingleElementRaise", { quartic, linear })),
    scene: convergenceScene(both, parameters, {
      measure: "tip",
      raisesDegree: true,
      entrances: { [DEGREE_COLOUR]: 0.5 },
    }),
  };
}
