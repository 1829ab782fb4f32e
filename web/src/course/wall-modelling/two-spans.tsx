// A wall over two spans: on rigid supports, on springs, and when one support settles.

import type { JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import type { Layer, PlotAxis } from "../../engine/studies.ts";
import { twoSpanMiddleReaction } from "../../engine/theory.ts";
import { claim } from "../../kit/claim.tsx";
import { level, marked } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { endsOf } from "../../kit/models/shapes.ts";
import { slider } from "../../kit/parameter.tsx";
import { playing } from "../../kit/playing.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { fieldFor } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { at, given } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { measuredIn, say } from "../../text/messages.ts";
import { figure, fixed, powerOfTen, scientific } from "../../text/numbers.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { LEFT_MIDSPAN, LOAD, onSprings, settling, TWO_SPANS } from "./models.ts";

const STIFFNESSES = [1e4, 3e4, 1e5, 3e5, 1e6, 3e6, 1e7, 3e7, 1e8];
/** About the stiffness of a storey-high concrete column, in kN/m. */
const COLUMN = 1e6;
/** In mm. */
const SETTLEMENTS = [0, 0.5, 1, 1.5, 2, 2.5, 3];

export function springStage(): Stage {
  return {
    id: "springs",
    name: say("twoSpans.springs"),
    steps: [step("rigid", rigid), step("springs", springy, ["k"])],
  };
}

export function predictStage(): Stage {
  return {
    id: "predict",
    name: say("yourTurn"),
    steps: prediction(
      "settlement",
      (parameters, isAnswered) => (isAnswered ? answer(parameters) : question()),
      ["settlement"],
    ),
  };
}

function slenderReaction(): number {
  return twoSpanMiddleReaction({ load: LOAD, span: TWO_SPANS.span });
}

function sprung(stiffness: number): Field {
  return fieldFor(onSprings(stiffness));
}

function sunk(millimetres: number): Field {
  return fieldFor(settling(millimetres / 1000));
}

/** Of the left support, or of the middle one. */
function reaction({ summary }: Field, index: 0 | 1): number {
  return given(
    summary.bearings.filter(({ dofs }) => dofs.includes("uy"))[index]?.total.fy,
    "reaction",
  );
}

function moment({ summary }: Field): number {
  return given(summary.cuts.midspan?.M, "moment");
}

function picture(field: Field, label: string, control?: JSX.Element): JSX.Element {
  const tile: Tile = {
    label,
    field,
    shows: "sxx",
    isSmooth: true,
    range: [-4000, 4000],
    marks: "reactions",
    cut: { ends: endsOf(LEFT_MIDSPAN), size: 6000 },
    margin: { x: 1, y: 3.9 },
    note: "",
  };
  return (
    <Tiles tiles={[tile]} phone={{ height: 15 }}>
      {control}
    </Tiles>
  );
}

function table(rows: [string, Field][]): JSX.Element {
  return (
    <Results
      label={say("reactionsAndMoment")}
      heads={[say("supports"), say("endKn"), say("middleKn"), say("midspanKnm")]}
      rows={rows.map(([name, field]) => ({
        cells: [
          name,
          ...[reaction(field, 0), reaction(field, 1), moment(field)].map((value) =>
            fixed(value, 0),
          ),
        ],
      }))}
    />
  );
}

function rigidRow(): [string, Field] {
  return [say("rigid"), sunk(0)];
}

function reactionPlot(
  x: PlotAxis,
  stops: number[],
  present: number,
  wall: (stop: number) => Field,
  others: Layer[] = [],
): JSX.Element {
  const name = say("reactions");
  const curve = (index: 0 | 1, colour: number, label: string): Layer[] =>
    marked(
      { x: stops, y: stops.map((stop) => reaction(wall(stop), index)) },
      present,
      colour,
      label,
    );
  return (
    <Plot
      title={`${name}, kN`}
      name={name}
      x={x}
      y={{ include: [0, 1300] }}
      layers={[...others, ...curve(1, 5, say("middle")), ...curve(0, 1, say("eachEnd"))]}
    />
  );
}

function onRigidSupports(): Pick<Step, "scene"> {
  const span = figure(TWO_SPANS.span);
  const label = say("twoSpansMRigid", { span });
  return {
    scene: <Lab main={[picture(sunk(0), label), table([rigidRow()])]} />,
  };
}

function rigid(): Step {
  const [middle, sagging] = [figure(reaction(sunk(0), 1)), figure(moment(sunk(0)))];
  return {
    title: say("rigid.title"),
    caption: prose("rigid.caption", {
      factor: figure(1.25),
      slender: figure(slenderReaction()),
      middle,
      sagging,
    }),
    ...onRigidSupports(),
  };
}

function springy(parameters: Parameters): Step {
  const name = say("stiffnessOfEachSpring");
  const shown = (value: number): string => `${scientific(value)}\u00a0kN/m`;
  const stiffness = slider(parameters, {
    key: "k",
    name,
    stops: STIFFNESSES,
    usual: COLUMN,
    shown,
  });
  const { value } = stiffness;
  const [middle, bending] = [figure(reaction(sprung(value), 1)), figure(moment(sprung(value)))];
  const slender = level(STIFFNESSES, slenderReaction(), say("slenderBeam"));
  const x: PlotAxis = { title: measuredIn(name, "kN/m"), scale: "decades" };
  return {
    title: say("springy.title"),
    caption: say("springy.caption", {
      stiffness: shown(value),
      middle,
      bending,
      column: powerOfTen(Math.log10(COLUMN)),
      factor: figure(moment(sprung(COLUMN)) / moment(sunk(0)), 2),
    }),
    ...playing(
      stiffness,
      (present, control) => (
        <Lab
          main={picture(sprung(present), say("onThreeEqualSprings"), control)}
          side={[
            reactionPlot(x, STIFFNESSES, present, sprung, [slender]),
            table([[say("springs"), sprung(present)], rigidRow()]),
          ]}
        />
      ),
      at(STIFFNESSES, -1),
    ),
  };
}

function question(): Step {
  const middle = figure(reaction(sunk(0), 1));
  return {
    title: say("twoSpans.question.title"),
    caption: say("twoSpans.question.caption", { middle }),
    ...onRigidSupports(),
  };
}

function answer(parameters: Parameters): Step {
  const name = say("settlement");
  const shown = (value: number): string => `${figure(value)}\u00a0mm`;
  const settlement = slider(parameters, {
    key: "settlement",
    name,
    stops: SETTLEMENTS,
    usual: 2,
    shown,
  });
  const { value } = settlement;
  const [before, after] = [reaction(sunk(0), 1), reaction(sunk(value), 1)];
  const bending = figure(moment(sunk(value)));
  const label = say("theMiddleSupportSinks");
  return {
    title: say("answer.title"),
    caption: claim(
      after < before,
      say("answer.caption", {
        settlement: shown(value),
        after: figure(after),
        before: figure(before),
        bending,
      }),
      say("answer.unsettled", { middle: figure(before), bending }),
    ),
    ...playing(settlement, (present, control) => (
      <Lab
        main={picture(sunk(present), label, control)}
        side={[
          reactionPlot({ title: measuredIn(name, "mm") }, SETTLEMENTS, present, sunk),
          table([[shown(present), sunk(present)], rigidRow()]),
        ]}
      />
    )),
  };
}
