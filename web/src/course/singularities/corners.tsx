// Singularities without a point load: the corner of an opening, and two kinds of support.

import type { Layer } from "../../engine/studies.ts";
import { cornerSingularity, singularPeak } from "../../engine/theory.ts";
import { line } from "../../kit/models/shapes.ts";
import { prediction } from "../../kit/prediction.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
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
import { Refinement, UNANSWERED } from "./Refinement.tsx";

/** The angle that the wall spans around the opening's corner. */
const CORNER = { degrees: 270 };

export function cornerStage(): Stage {
  return {
    id: "corner",
    name: say("corner"),
    steps: [step("peak", cornerPeak, ["level"]), step("integral", cornerIntegral, ["level"])],
  };
}

export function supportStage(): Stage {
  return {
    id: "supports",
    name: say("yourTurn"),
    steps: [
      ...prediction("clamped-corner", clampedCorner, ["level"]),
      step("point-support", supportOnPoint, ["level"]),
    ],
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
  const williams = cornerSingularity(CORNER);
  const y = LEVELS.map((level) =>
    singularPeak({ ...CORNER, peak: wall.peak(), halvings: level - FINEST }),
  );
  const theory: Layer = { curves: [{ x: LEVELS, y }], look: "dashed", label: say("williams") };
  const [power, expected] = [figure(williams.power, 4), figure(williams.growthPerHalving)];
  return {
    title: say("cornerPeak.title"),
    caption: prose("cornerPeak.caption", {
      degrees: CORNER.degrees,
      power,
      expected,
      factor: wall.factor(),
    }),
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

function clampedCorner(parameters: Parameters, isAnswered: boolean): Step {
  const wall = cantilever();
  if (!isAnswered)
    return {
      title: say("question.title"),
      caption: say("question.caption"),
      ...wall.step(parameters, UNANSWERED),
    };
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
