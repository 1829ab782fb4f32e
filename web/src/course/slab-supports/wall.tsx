// The end of a wall: rigid, and on springs.

import type { JSX } from "preact";
import { type Bearing, summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { Lab, Results } from "../../kit/Lab.tsx";
import { SINKING_SECONDS, sinking } from "../../kit/loading.ts";
import type { ListedScale } from "../../kit/parameter.tsx";
import { slider } from "../../kit/parameter.tsx";
import { fieldFor, millimetres, probe } from "../../kit/readings.ts";
import { Surface } from "../../kit/slab-views.tsx";
import { at, best } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure, scientific } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import type { Frame } from "../../views/plot/frame.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { Arrow } from "../../views/structure/marks.tsx";
import { endingWall, WALL_END, WALL_SIZES, wallSpring } from "./models.ts";
import { sweep } from "./parts.tsx";

export function wallStage(parameters: Parameters): Stage {
  return {
    id: "wall-end",
    name: say("endOfAWall"),
    resets: ["size", "E"],
    steps: [question, rigid, refined, springy].map((step) => () => step(parameters)),
  };
}

function meshes(usual: number): ListedScale {
  return {
    key: "size",
    name: say("elementSize"),
    stops: WALL_SIZES,
    usual,
    shown: (size) => `${figure(size)} m`,
  };
}

/** The wall follows the slab's four edges. */
function wallOf(model: ModelFile): Bearing {
  return at(summaryOf(model).bearings, -1);
}

/** From the axis of symmetry to the end. */
function nodalForces(model: ModelFile): { x: number; force: number }[] {
  return wallOf(model)
    .nodes.map(({ at: [x], forces }) => ({ x, force: forces.fz ?? 0 }))
    .sort((a, b) => a.x - b.x);
}

function readings(model: ModelFile): Record<"last" | "before" | "total", number> {
  const forces = nodalForces(model);
  return {
    last: at(forces, -1).force,
    before: at(forces, -2).force,
    total: wallOf(model).total.fz ?? 0,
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
        x={{ title: `${italic("x")} in m`, include: [-0.15, WALL_END + 0.15] }}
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
  const model = endingWall(0.25);
  const total = figure(readings(model).total);
  return {
    seconds: SINKING_SECONDS,
    title: say("question.title"),
    caption: say("question.caption", { total }),
    scene: <Lab main={slab(model, undefined, true)} />,
  };
}

function rigid(): Step {
  const model = endingWall(0.25);
  const { last, before } = readings(model);
  return {
    title: say("rigid.title"),
    caption: say("rigid.caption", { last: figure(last), before: figure(-before) }),
    scene: <Lab main={slab(model)} side={reactions(model, RIGID_RANGE)} />,
  };
}

function refined(parameters: Parameters): Step {
  const scale = meshes(at(WALL_SIZES, -1));
  const [coarse, fine] = [0, -1].map((index) => readings(endingWall(at(WALL_SIZES, index))));
  const [first, last] = [coarse, fine].map((own) => figure(own?.last ?? 0));
  const total = figure(fine?.total ?? 0);
  return {
    title: say("refined.title"),
    caption: say("refined.caption", { first, last, total }),
    ...sweep(parameters, scale, ({ value, control }) => (
      <Lab
        main={slab(endingWall(value), [control])}
        side={reactions(endingWall(value), RIGID_RANGE)}
      />
    )),
  };
}

function springy(parameters: Parameters): Step {
  const size = slider(parameters, meshes(0.25));
  const modulus = slider(parameters, {
    key: "E",
    name: say("modulusOfTheWall"),
    stops: [1000, 2000, 5000, 10000, 30000],
    usual: 5000,
    shown: (value) => `${figure(value)} N/mm²`,
  });
  const model = endingWall(size.value, 1000 * modulus.value);
  const spring = scientific(wallSpring(1000 * modulus.value));
  const sinks = millimetres(probe(model, "end", "uz"));
  const most = figure(best(nodalForces(model), ({ force }) => -force).force);
  return {
    title: say("springy.title"),
    caption: prose("springy.caption", { spring, sinks, most }),
    scene: (
      <Lab
        main={slab(model, [size.control, modulus.control])}
        side={reactions(model, [-20, 100])}
      />
    ),
  };
}
