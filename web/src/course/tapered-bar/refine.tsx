// Convergence: how the errors fall as the mesh is doubled, or the degree raised.

import type { ComponentChildren, JSX } from "preact";
import { claim } from "../../kit/claim.tsx";
import { Readout } from "../../kit/Lab.tsx";
import {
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
import { COLOURS, DEGREES, evenMesh, SIDES, type Side } from "../../kit/line/meshes.ts";
import { degreeName, errorSize, kindName } from "../../kit/line/words.ts";
import { type Chosen, choice } from "../../kit/parameter.tsx";
import { at } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { Comparison } from "./comparison.tsx";
import { withCounts } from "./meshes.ts";

const DEGREE_COLOUR = 2;

export function refineStage(): Stage {
  const doublings = DOUBLINGS.map((count, level) =>
    step(`elements-${count}`, (parameters) => doubling(parameters, level), {
      ...withCounts(count, count),
      measure: "tip",
    }),
  );
  const steps = [
    ...doublings,
    step("l2", inL2, { ...withCounts(8, 8), measure: "l2", against: "size" }),
    step("energy", inEnergy, { ...withCounts(8, 8), measure: "energy" }),
    step("stress", inStress, { ...withCounts(8, 8), measure: "stress" }),
    step("degree", raisingTheDegree, { ...withCounts(4, 4), measure: "tip" }),
  ];
  return { id: "refine", name: say("refine"), steps };
}

function stillComparison(parameters: Parameters): Comparison {
  const both = new Comparison(parameters);
  both.isAnimated = false;
  return both;
}

function chosenMeasure(parameters: Parameters): Chosen<Measure> {
  return choice<Measure>(parameters, {
    key: "measure",
    name: say("measureOfTheError"),
    usual: "tip",
    options: MEASURES,
    shown: measureName,
  });
}

/** Whether the plot shows this measure, and a mesh has an error in it. */
function plots(both: Comparison, parameters: Parameters, measure: Measure): boolean {
  const hasError = SIDES.some((side) => both.results[side].errors[measure] !== undefined);
  return hasError && chosenMeasure(parameters).value === measure;
}

export function convergenceScene(
  both: Comparison,
  parameters: Parameters,
  view: { raisesDegree?: boolean; entrances?: Record<number, number> } = {},
): JSX.Element {
  const { study, meshes } = both;
  const measure = chosenMeasure(parameters);
  const against = choice(parameters, {
    key: "against",
    name: say("horizontalAxis"),
    usual: "unknowns",
    options: AXES,
    shown: (axis) => say("axis", { axis }),
  });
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
  if (view.raisesDegree) {
    tracks.push({
      name: say("elementDegreeTo"),
      colour: DEGREE_COLOUR,
      series: study.series(DEGREES.map((degree) => evenMesh(1, degree))),
      load: (index) =>
        setParameters({ equal: 0, countB: 1, cutsB: undefined, degreeB: at(DEGREES, index) }),
    });
  }
  const main = (
    <>
      <ConvergencePlot
        title={measureTitle(measure.value)}
        tracks={tracks}
        measure={measure.value}
        against={against.value}
        lengthUnit="cm"
        entrances={view.entrances}
      />
      <div class="choice">{[measure.control, against.control]}</div>
    </>
  );
  return both.scene(main, [both.stressPlot(), slopeTable(both, measure.value)]);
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

function gains(both: Comparison, level: number): ComponentChildren {
  const [firstFactor, secondFactor] = SIDES.map((side) => gain(both, side, level));
  const [first, second] = SIDES.map((side) => both.name(side, kindName));
  if (firstFactor && secondFactor)
    return prose("doubling.both", { firstFactor, first, secondFactor, second });
  const [factor, kind] = firstFactor ? [firstFactor, first] : [secondFactor, second];
  return factor && prose("doubling.one", { factor, kind });
}

function doubling(parameters: Parameters, level: number): Step {
  const both = stillComparison(parameters);
  if (level === 0) {
    const entrances = { [COLOURS.A]: 0.3, [COLOURS.B]: 1 };
    const hasPoints = plots(both, parameters, chosenMeasure(parameters).value);
    return {
      title: say("convergence.title"),
      caption: both.claim(hasPoints, prose("convergence.caption")),
      scene: convergenceScene(both, parameters, { entrances }),
    };
  }
  const [count, isLast] = [at(DOUBLINGS, level), level === DOUBLINGS.length - 1];
  const isDoubled = SIDES.every(
    (side) => both.meshes[side].count === count && !both.meshes[side].cuts,
  );
  const factors = gains(both, level);
  const ending = isLast ? prose("doubling.limit") : say("doubling.watch");
  return {
    title: claim(isDoubled, say("doubling.title", { count }), say("convergence.title")),
    caption: both.claim(isDoubled && factors !== undefined, [factors, " ", ending]),
    pause: isLast ? undefined : 2.5,
    scene: convergenceScene(both, parameters),
  };
}

function inL2(parameters: Parameters): Step {
  const both = stillComparison(parameters);
  return {
    title: say("l2.title"),
    caption: both.claim(plots(both, parameters, "l2"), prose("l2.caption")),
    scene: convergenceScene(both, parameters),
  };
}

function inEnergy(parameters: Parameters): Step {
  const both = stillComparison(parameters);
  return {
    title: say("energy.title"),
    caption: both.claim(plots(both, parameters, "energy"), prose("energy.caption")),
    scene: convergenceScene(both, parameters),
  };
}

function inStress(parameters: Parameters): Step {
  const both = stillComparison(parameters);
  const { stress, tip } = both.results.A.errors;
  const isWorse = stress !== undefined && (tip === undefined || stress > Math.abs(tip));
  const [mesh, stressError, tipError] = [both.name("A"), errorSize(stress), errorSize(tip)];
  return {
    title: say("stressError.title"),
    caption: both.claim(isWorse, prose("stressError.caption", { mesh, stressError, tipError })),
    scene: convergenceScene(both, parameters),
  };
}

function raisingTheDegree(parameters: Parameters): Step {
  const both = stillComparison(parameters);
  const [quartic, linear] = [evenMesh(1, 4), evenMesh(4, 1)].map(
    (mesh) => both.study.approximate(mesh).errors.tip,
  );
  const wins =
    linear !== undefined && (quartic === undefined || Math.abs(quartic) < Math.abs(linear));
  return {
    title: say("raisingTheDegree.title"),
    caption: both.claim(
      wins,
      say("raisingTheDegree.caption", { quartic: errorSize(quartic), linear: errorSize(linear) }),
    ),
    scene: convergenceScene(both, parameters, {
      raisesDegree: true,
      entrances: { [DEGREE_COLOUR]: 0.5 },
    }),
  };
}
