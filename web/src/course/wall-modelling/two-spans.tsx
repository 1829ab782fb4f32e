// A wall over two spans: on rigid supports, on springs, and when one support settles.

import type { JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import type { Layer, PlotAxis } from "../../engine/studies.ts";
import { level } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { endsOf } from "../../kit/models/shapes.ts";
import { fieldFor } from "../../kit/readings.ts";
import { overStops, sweep } from "../../kit/sweep.tsx";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure, fixed, scientific } from "../../text/numbers.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { LEFT_MIDSPAN, LOAD, onSprings, settling, TWO_SPANS } from "./models.ts";

const STIFFNESSES = [1e4, 3e4, 1e5, 3e5, 1e6, 3e6, 1e7, 3e7, 1e8];
/** In mm. */
const SETTLEMENTS = [0, 0.5, 1, 1.5, 2, 2.5, 3];
/** The beam tables' middle reaction, as a hand check. */
const SLENDER = 1.25 * LOAD * TWO_SPANS.span;

export function springStage(parameters: Parameters): Stage {
  return {
    id: "springs",
    name: say("twoSpans.springs"),
    resets: ["k"],
    steps: [rigid, () => springy(parameters)],
  };
}

export function predictStage(parameters: Parameters): Stage {
  return {
    id: "predict",
    name: say("yourTurn"),
    resets: ["settlement"],
    steps: [question, () => answer(parameters)],
  };
}

function sprung(stiffness: number): Field {
  return fieldFor(onSprings(stiffness));
}

function sunk(millimetres: number): Field {
  return fieldFor(settling(millimetres / 1000));
}

/** Of the left support, or of the middle one. */
function reaction({ summary }: Field, index: 0 | 1): number {
  return summary.bearings.filter(({ dofs }) => dofs.includes("uy"))[index]?.total.fy ?? 0;
}

function moment({ summary }: Field): number {
  return summary.cuts.midspan?.M ?? 0;
}

function picture(field: Field, label: string, slider?: JSX.Element): JSX.Element {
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
      {slider}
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
    overStops(stops, present, (stop) => reaction(wall(stop), index), { colour, label });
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
      value: figure(1.25),
      slender: figure(SLENDER),
      middle,
      sagging,
    }),
    ...onRigidSupports(),
  };
}

function springy(parameters: Parameters): Step {
  const name = say("stiffnessOfEachSpring");
  const shown = (value: number): string => `${scientific(value)}\u00a0kN/m`;
  const scale = { key: "k", name, stops: STIFFNESSES, start: 1e8, usual: 1e6, shown };
  const { value, play } = sweep(parameters, scale);
  const [middle, bending] = [figure(reaction(sprung(value), 1)), figure(moment(sprung(value)))];
  const slender = level(STIFFNESSES, SLENDER, say("slenderBeam"));
  const x: PlotAxis = { title: `${name} in kN/m`, scale: "decades" };
  return {
    title: say("springy.title"),
    caption: say("springy.caption", { shown: shown(value), middle, bending }),
    ...play((present, slider) => (
      <Lab
        main={picture(sprung(present), say("onThreeEqualSprings"), slider)}
        side={[
          reactionPlot(x, STIFFNESSES, present, sprung, [slender]),
          table([[say("springs"), sprung(present)], rigidRow()]),
        ]}
      />
    )),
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
  const scale = { key: "settlement", name, stops: SETTLEMENTS, start: 0, usual: 2, shown };
  const { value, play } = sweep(parameters, scale);
  const [before, after] = [0, value].map((own) => figure(reaction(sunk(own), 1)));
  const bending = figure(moment(sunk(value)));
  const label = say("theMiddleSupportSinks");
  return {
    title: say("answer.title"),
    caption: say("answer.caption", { shown: shown(value), after, before, bending }),
    ...play((present, slider) => (
      <Lab
        main={picture(sunk(present), label, slider)}
        side={[
          reactionPlot({ title: `${name} in mm` }, SETTLEMENTS, present, sunk),
          table([[shown(present), sunk(present)], rigidRow()]),
        ]}
      />
    )),
  };
}
