// A point load: the peak that grows, the force that stays, and the remedy.

import type { JSX } from "preact";
import type { Layer } from "../../engine/studies.ts";
import { bearingPressure, flamantStress } from "../../engine/theory.ts";
import { level as reference } from "../../kit/curves.tsx";
import { line } from "../../kit/models/shapes.ts";
import { CONCRETE } from "../../kit/models/walls.ts";
import { slider } from "../../kit/parameter.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { fieldFor, valueAt } from "../../kit/readings.ts";
import { range } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { BELOW_LOAD, FINEST, FORCE, LEVELS, pointLoad, spreadLoad } from "./models.ts";
import { type Case, Refinement, UNANSWERED } from "./Refinement.tsx";

/** From 1 mm to 0.5 m below the load. */
const DEPTHS = range(73).map((i) => 0.5 * 2 ** (-i / 8));

export function loadStage(): Stage {
  return {
    id: "point-load",
    name: say("pointLoad"),
    steps: [
      ...prediction(
        "peak",
        (parameters, isAnswered) => (isAnswered ? growing : question)(parameters),
        ["level"],
      ),
      step("flamant", flamant, ["level"]),
      step("integral", integral, ["level"]),
      step("spreading", spreading, ["level"]),
    ],
  };
}

function loaded(model: Case["model"]): Refinement {
  return new Refinement({
    name: say("aWallMWide"),
    model,
    shows: "syy",
    range: [-1500, 0],
    cut: BELOW_LOAD,
    integral: "N",
    closeUp: line(-0.5, -1, 0.5, 0),
  });
}

export function statics(force: number): Layer[] {
  return [reference(LEVELS, force, say("statics"))];
}

function question(parameters: Parameters): Step {
  const wall = loaded(pointLoad);
  const [first, second] = [0, 1].map((level) => figure(wall.peak(level)));
  return {
    title: say("load.question.title"),
    caption: say("load.question.caption", { force: FORCE, first, second }),
    ...wall.step(parameters, UNANSWERED),
  };
}

function growing(parameters: Parameters): Step {
  const wall = loaded(pointLoad);
  return {
    title: say("growing.title"),
    caption: say("growing.caption", { factor: wall.factor(), peak: figure(wall.peak()) }),
    ...wall.step(parameters),
  };
}

function inHalfPlane(depth: number): number {
  return flamantStress({ force: FORCE, thickness: CONCRETE.t, depth });
}

function depthPlot(level: number): JSX.Element {
  const field = fieldFor(pointLoad(level));
  const x = DEPTHS.map((depth) => 1000 * depth);
  const y = DEPTHS.map((depth) => -valueAt(field, { x: 0, y: -depth }, "syy"));
  return (
    <Plot
      title={prose("belowLoadKnM2")}
      name={say("stressBelowTheLoad")}
      x={{ title: say("axis.depth", { symbol: italic("r") }), scale: "decades" }}
      y={{ scale: "decades" }}
      layers={[
        { curves: [{ x, y: DEPTHS.map(inHalfPlane) }], look: "dashed", label: say("flamant") },
        { curves: [{ x, y }], colour: 5, label: say("elements") },
      ]}
    />
  );
}

function flamant(parameters: Parameters): Step {
  const depth = 0.05;
  const computed = figure(-valueAt(fieldFor(pointLoad(FINEST)), { x: 0, y: -depth }, "syy"));
  const theory = figure(inHalfPlane(depth));
  return {
    title: say("flamant.title"),
    caption: prose("flamant.caption", { depth: 1000 * depth, computed, theory }),
    ...loaded(pointLoad).step(parameters, { side: depthPlot }),
  };
}

function integral(parameters: Parameters): Step {
  const wall = loaded(pointLoad);
  const [first, last] = [0, FINEST].map((level) => figure(wall.integral(level), 4));
  return {
    title: say("integral.title"),
    caption: say("integral.caption", { first, last }),
    ...wall.step(parameters, {
      showsCut: true,
      side: (level) => [wall.integralPlot(level, statics(FORCE)), wall.table(level)],
    }),
  };
}

function spreading(parameters: Parameters): Step {
  const width = slider(parameters, {
    key: "width",
    name: say("widthOfTheLoad"),
    stops: [0.0625, 0.125, 0.25, 0.5],
    usual: 0.25,
    shown: (value) => `${figure(1000 * value)} mm`,
  });
  const wall = loaded((level) => spreadLoad(level, width.value));
  const pressure = bearingPressure({ force: FORCE, width: width.value, thickness: CONCRETE.t });
  const limit = [reference(LEVELS, pressure, `${italic("F")}/${italic("b")}${italic("t")}`)];
  return {
    title: say("spreading.title"),
    caption: prose("spreading.caption", { peak: figure(wall.peak()) }),
    ...wall.step(parameters, {
      controls: width.control,
      leastZoom: 1.5 * width.value,
      side: (level) => [wall.peakPlot(level, limit), wall.table(level)],
    }),
  };
}
