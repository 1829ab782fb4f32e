// Singularities without a point load: the corner of an opening, and two kinds of support.

import type { Layer } from "../../engine/studies.ts";
import { line } from "../../kit/models/shapes.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { statics } from "./load.tsx";
import {
  ABOVE_CORNER,
  ABOVE_SUPPORT,
  BESIDE_CLAMP,
  clamped,
  FINEST,
  LEVELS,
  LINE_LOAD,
  opening,
  pointSupport,
} from "./models.ts";
import { Refinement } from "./Refinement.tsx";

/** Williams' stresses grow like r to minus this power, at 270° between two free edges. */
const WILLIAMS = 0.4555;

export function cornerStage(parameters: Parameters): Stage {
  return {
    id: "corner",
    name: say("corner"),
    resets: ["level"],
    steps: [() => cornerPeak(parameters), () => cornerIntegral(parameters)],
  };
}

export function supportStage(parameters: Parameters): Stage {
  return {
    id: "supports",
    name: say("yourTurn"),
    resets: ["level"],
    steps: [question, clampedCorner, supportOnPoint].map((step) => () => step(parameters)),
  };
}

function corner(): Refinement {
  return new Refinement({
    name: say("halfWallOpening"),
    model: opening,
    shows: "s2",
    range: [-2400, 0],
    cut: ABOVE_CORNER,
    integral: "V",
    closeUp: line(-0.75, -0.75, 0.75, 0.75),
  });
}

function cornerPeak(parameters: Parameters): Step {
  const wall = corner();
  const factor = 2 ** WILLIAMS;
  const y = LEVELS.map((level) => wall.peak() * factor ** (level - FINEST));
  const theory: Layer = { curves: [{ x: LEVELS, y }], look: "dashed", label: "Williams" };
  const [power, expected] = [figure(-WILLIAMS, 4), figure(factor)];
  return {
    title: say("cornerPeak.title"),
    caption: prose("cornerPeak.caption", { power, expected, factor: wall.factor() }),
    ...wall.step(parameters, {
      side: (level) => [wall.peakPlot(level, [theory]), wall.table(level)],
    }),
  };
}

function cornerIntegral(parameters: Parameters): Step {
  const wall = corner();
  const [first, last] = [0, FINEST].map((level) => figure(wall.integral(level)));
  return {
    title: say("cornerIntegral.title"),
    caption: say("cornerIntegral.caption", { first, last }),
    ...wall.step(parameters, {
      showsCut: true,
      side: (level) => [wall.integralPlot(level, statics(LINE_LOAD)), wall.table(level)],
    }),
  };
}

function cantilever(): Refinement {
  return new Refinement({
    name: say("aClampedSquare"),
    model: clamped,
    shows: "sxx",
    range: [-4000, 4000],
    cut: BESIDE_CLAMP,
    integral: "V",
    closeUp: line(0, -1, 1, 0),
  });
}

function question(parameters: Parameters): Step {
  return {
    title: say("question.title"),
    caption: say("question.caption"),
    ...cantilever().step(parameters, { level: 0, side: () => undefined }),
  };
}

function clampedCorner(parameters: Parameters): Step {
  const wall = cantilever();
  return {
    title: say("clampedCorner.title"),
    caption: say("clampedCorner.caption", { factor: wall.factor() }),
    ...wall.step(parameters),
  };
}

function supportOnPoint(parameters: Parameters): Step {
  const wall = new Refinement({
    name: say("halfDeepBeam"),
    model: pointSupport,
    shows: "syy",
    range: [-3000, 0],
    cut: ABOVE_SUPPORT,
    integral: "N",
    closeUp: line(0, 0, 1, 1),
  });
  const force = figure(wall.integral());
  return {
    title: say("supportOnPoint.title"),
    caption: say("supportOnPoint.caption", { factor: wall.factor(), force }),
    ...wall.step(parameters),
  };
}
