// What the elements' own stresses look like, and what smoothing makes of them.

import type { JSX } from "preact";
import { type Field, summaryOf } from "../../engine/fields.ts";
import type { Layer } from "../../engine/studies.ts";
import { cantileverMoment } from "../../engine/theory.ts";
import { alongX, joined, stressesAlong } from "../../kit/curves.tsx";
import { Lab } from "../../kit/Lab.tsx";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { chosenType, colourOf } from "../../kit/models/wall-types.tsx";
import type { ElementType } from "../../kit/models/walls.ts";
import { TYPES } from "../../kit/models/walls.ts";
import { slider } from "../../kit/parameter.tsx";
import { fieldFor, ratioText, valueAt } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { at, given, largest } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { bracket, SHORT, WITH_LOAD } from "./models.ts";
import { thicknessStep } from "./thickness.tsx";
import { oneByOne, typeCurve } from "./types.tsx";

const LAYERS = [2, 3, 4, 6, 8, 12];
/** Inside one column of elements on every mesh. */
const SECTION = endsOf(line(0.85, 0, 0.85, SHORT.depth));
const FREE_EDGE = endsOf(line(0, SHORT.depth, SHORT.length, SHORT.depth));

export function stressStage(): Stage {
  return {
    id: "stresses",
    name: say("stresses"),
    sets: ["layers"],
    steps: [
      step("jumps", jumps),
      step("smoothing", smoothing),
      step("free-edge", freeEdge),
      step("estimate", estimate),
      step("thickness", thicknessStep),
    ],
  };
}

interface Bracket {
  type: ElementType;
  index: number;
  field: Field;
  pictures: (...tiles: Omit<Tile, "field">[]) => JSX.Element;
}

function bracketOf(parameters: Parameters, usual: ElementType): Bracket {
  const type = chosenType(parameters, usual);
  const layers = slider(parameters, {
    key: "layers",
    name: say("layers"),
    stops: LAYERS,
    usual: 4,
  });
  const field = fieldFor(bracket(type.value, layers.value));
  const pictures = (...tiles: Omit<Tile, "field">[]): JSX.Element => (
    <Tiles
      tiles={tiles.map((tile) => ({ field, window: endsOf(WITH_LOAD), ...tile }))}
      phone={{ height: tiles.length > 1 ? 11 : 14 }}
    >
      {type.control}
      {layers.control}
    </Tiles>
  );
  return { type: type.value, index: layers.index, field, pictures };
}

function sectionPlot({ field, type }: Bracket, withSmoothed: boolean): JSX.Element {
  const raw = stressesAlong(field, SECTION, "normal");
  const layers: Layer[] = [
    { curves: joined(raw), colour: 9, look: "thin" },
    { curves: raw, colour: colourOf(type), label: say("raw") },
  ];
  if (withSmoothed) {
    const curves = joined(stressesAlong(field, SECTION, "normal", true));
    layers.push({ curves, colour: 7, label: say("smoothed") });
  }
  return (
    <Plot
      title={prose("alongCutKnM2")}
      name={say("stressAlongTheCut")}
      x={{ title: say("heightInM") }}
      layers={layers}
      entrances={withSmoothed ? { 7: 0.8 } : undefined}
    />
  );
}

function stressTile(isSmooth: boolean): Omit<Tile, "field"> {
  return {
    label: isSmooth ? say("smoothedStresses") : say("theElementsOwnStresses"),
    shows: "sxx",
    range: [-6000, 6000],
    isSmooth,
    cut: { ends: SECTION, shows: "nothing" },
  };
}

function jumps(parameters: Parameters): Step {
  const wall = bracketOf(parameters, "tri3");
  const pieces = stressesAlong(wall.field, SECTION, "normal");
  const steps = pieces.slice(1).map(({ y }, i) => at(y, 0) - at(at(pieces, i).y, -1));
  const jump = figure(largest(steps));
  return {
    title: say("jumps.title"),
    caption: say("jumps.caption", { jump }),
    scene: <Lab main={wall.pictures(stressTile(false))} side={sectionPlot(wall, false)} />,
  };
}

function smoothing(parameters: Parameters): Step {
  const wall = bracketOf(parameters, "tri3");
  const moment = figure(Math.abs(given(wall.field.cut(SECTION, true).ofStresses.M, "moment")));
  const statics = figure(-cantileverMoment({ ...SHORT, x: SECTION[0].x }));
  const bare = { hidesLegend: true, note: "" };
  return {
    title: say("smoothing.title"),
    caption: say("smoothing.caption", { statics, moment }),
    scene: (
      <Lab
        main={wall.pictures(
          { ...stressTile(false), ...bare },
          { ...stressTile(true), ...bare, hidesMesh: true },
        )}
        side={sectionPlot(wall, true)}
      />
    ),
  };
}

function freeEdge(parameters: Parameters): Step {
  const wall = bracketOf(parameters, "quad4");
  const { field, type } = wall;
  const shear = figure(Math.abs(valueAt(field, SECTION[1], "sxy")));
  const curves = stressesAlong(field, FREE_EDGE, "shear");
  const layers: Layer[] = [
    { curves: [{ x: [0, SHORT.length], y: [0, 0] }], look: "dashed", label: say("exact") },
    { curves: joined(curves), colour: 9, look: "thin" },
    { curves, colour: colourOf(type) },
  ];
  const place = figure(SECTION[0].x);
  return {
    title: say("freeEdge.title"),
    caption: prose("freeEdge.caption", { place, shear }),
    scene: (
      <Lab
        main={wall.pictures({
          label: say("shearStress"),
          shows: "sxy",
          cut: { ends: FREE_EDGE, shows: "nothing" },
        })}
        side={alongX(say("shearUpperEdgeKn"), layers)}
      />
    ),
  };
}

function estimate(parameters: Parameters): Step {
  const wall = bracketOf(parameters, "quad4");
  const layers = TYPES.flatMap((type) => {
    const all = LAYERS.map((count) => summaryOf(bracket(type, count)));
    const curve = { x: all.map((own) => own.unknowns), y: all.map((own) => 100 * own.estimate) };
    return typeCurve(type, curve, wall.index, type === wall.type);
  });
  const whole = ratioText(wall.field.summary.estimate);
  const title = say("estimatedErrorInEnergy");
  return {
    title: say("estimate.title"),
    caption: say("estimate.caption", { whole }),
    scene: (
      <Lab
        main={wall.pictures({
          label: say("estimatedErrorEachElement"),
          shows: "error",
        })}
        side={
          <Plot
            title={title}
            name={title}
            x={{ title: say("axis.unknowns"), scale: "decades" }}
            y={{ scale: "doublings" }}
            layers={layers}
            entrances={oneByOne(TYPES)}
          />
        }
      />
    ),
  };
}
