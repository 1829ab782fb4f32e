// The end of a wall: rigid, and on springs.

import type { JSX } from "preact";
import { type Bearing, summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { claim } from "../../kit/claim.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { SINKING_SECONDS, sinking } from "../../kit/loading.ts";
import { type ChosenNumber, slider } from "../../kit/parameter.tsx";
import { playing } from "../../kit/playing.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { fieldFor, millimetres, probe } from "../../kit/readings.ts";
import { Surface } from "../../kit/slab-views.tsx";
import { at, given } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { measuredIn, say } from "../../text/messages.ts";
import { figure, scientific } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import type { Frame } from "../../views/plot/frame.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { Arrow } from "../../views/structure/marks.tsx";
import { endingWall, WALL_END, WALL_SIZES, wallStiffness } from "./models.ts";

const USUAL_SIZE = 0.25;
const [COARSEST, FINEST] = [at(WALL_SIZES, 0), at(WALL_SIZES, -1)];

export function wallStage(): Stage {
  return {
    id: "wall-end",
    name: say("endOfAWall"),
    steps: [
      ...prediction("rigid", (_, isAnswered) => (isAnswered ? rigid() : question())),
      step("refined", refined, { size: FINEST }),
      step("springy", springy),
    ],
  };
}

function sizeSlider(parameters: Parameters): ChosenNumber {
  return slider(parameters, {
    key: "size",
    name: say("elementSize"),
    stops: WALL_SIZES,
    usual: USUAL_SIZE,
    shown: (size) => `${figure(size)} m`,
  });
}

/** The wall follows the slab's four edges. */
function wallOf(model: ModelFile): Bearing {
  return at(summaryOf(model).bearings, -1);
}

/** From the axis of symmetry to the end. */
function nodalForces(model: ModelFile): { x: number; force: number }[] {
  return wallOf(model)
    .nodes.map(({ at: [x], forces }) => ({ x, force: given(forces.fz, "nodal force") }))
    .sort((a, b) => a.x - b.x);
}

function readings(model: ModelFile): Record<"last" | "before" | "total", number> {
  const forces = nodalForces(model);
  return {
    last: at(forces, -1).force,
    before: at(forces, -2).force,
    total: given(wallOf(model).total.fz, "force on the wall"),
  };
}

function reactions(model: ModelFile, include: number[]): JSX.Element {
  const forces = nodalForces(model);
  const arrows = ({ x, y }: Frame, em: number): JSX.Element[] =>
    forces.map(({ x: place, force }) => (
      <g key={place} class={force < 0 ? "tension" : "compression"}>
        <Arrow
          from={{ x: x.pixel(place), y: y.pixel(0) }}
          to={{ x: x.pixel(place), y: y.pixel(force) }}
          em={Math.min(1.2 * em, (x.pixel(WALL_END) - x.pixel(0)) / forces.length / 0.7)}
        />
      </g>
    ));
  const name = say("wallsForcesSlabKn");
  const { last, before, total } = readings(model);
  return (
    <>
      <Plot
        title={name}
        name={name}
        x={{ title: measuredIn(italic("x"), "m"), include: [-0.15, WALL_END + 0.15] }}
        y={{ include }}
        layers={[
          {
            curves: forces.map(({ x, force }) => ({ x: [x, x], y: [0, force] })),
            colour: 9,
            look: "thin",
          },
          { curves: [{ x: [0, WALL_END], y: [0, 0] }] },
        ]}
        overlay={arrows}
      />
      <Results
        label={say("nodalForces")}
        heads={[say("node"), say("lastButOne"), say("last"), say("all")]}
        rows={[{ cells: ["kN", ...[before, last, total].map((force) => figure(force))] }]}
      />
    </>
  );
}

function slab(model: ModelFile, controls?: JSX.Element[], sinks = false): JSX.Element {
  return (
    <Surface
      label={say("halfSlabWallMiddle")}
      field={fieldFor(model)}
      shows="myy"
      range={[-30, 20]}
      isSmooth
      deformed={1000}
      share={sinks ? sinking : undefined}
    >
      {controls}
    </Surface>
  );
}

const RIGID_RANGE = [-120, 230];

function question(): Step {
  const model = endingWall(USUAL_SIZE);
  const total = figure(readings(model).total);
  return {
    seconds: SINKING_SECONDS,
    title: say("question.title"),
    caption: say("question.caption", { total }),
    scene: <Lab main={slab(model, undefined, true)} />,
  };
}

function rigid(): Step {
  const model = endingWall(USUAL_SIZE);
  const { last, before } = readings(model);
  return {
    title: say("rigid.title"),
    caption: say("rigid.caption", { last: figure(last), before: figure(-before) }),
    scene: <Lab main={slab(model)} side={reactions(model, RIGID_RANGE)} />,
  };
}

function refined(parameters: Parameters): Step {
  const size = sizeSlider(parameters);
  const [coarse, fine] = [readings(endingWall(COARSEST)), readings(endingWall(FINEST))];
  const [first, last, total] = [coarse.last, fine.last, fine.total].map((force) => figure(force));
  return {
    title: say("refined.title"),
    caption: claim(
      readings(endingWall(size.value)).before < 0,
      say("refined.caption", { first, last, total }),
      say("refined.tooCoarse", { size: figure(size.value), first, last }),
    ),
    ...playing(size, (own, control) => (
      <Lab main={slab(endingWall(own), [control])} side={reactions(endingWall(own), RIGID_RANGE)} />
    )),
  };
}

function springy(parameters: Parameters): Step {
  const size = sizeSlider(parameters);
  const modulus = slider(parameters, {
    key: "E",
    name: say("modulusOfTheWall"),
    stops: [1000, 2000, 5000, 10000, 30000],
    usual: 5000,
    shown: (value) => `${figure(value)} N/mm²`,
  });
  const model = endingWall(size.value, 1000 * modulus.value);
  const spring = scientific(wallStiffness(1000 * modulus.value));
  const sinks = millimetres(probe(model, "end", "uz"));
  const forces = nodalForces(model).map(({ force }) => force);
  const most = figure(Math.max(...forces));
  return {
    title: say("springy.title"),
    caption: claim(Math.min(...forces) > 0, prose("springy.caption", { spring, sinks, most })),
    scene: (
      <Lab
        main={slab(model, [size.control, modulus.control])}
        side={reactions(model, [-20, 100])}
      />
    ),
  };
}
