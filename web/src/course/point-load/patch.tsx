// The same load on a square patch: a moment that converges, and that depends on the patch.

import type { JSX } from "preact";
import type { Layer } from "../../engine/studies.ts";
import { marked, level as reference } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { type ChosenNumber, slider } from "../../kit/parameter.tsx";
import { playing } from "../../kit/playing.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { errorOf, percent } from "../../kit/readings.ts";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { measuredIn, say } from "../../text/messages.ts";
import { figure, fixed } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { exactMoments, exactPeak, FINEST, FORCE, LEVELS, POINT, peak } from "./models.ts";
import {
  centreLinePlot,
  gain,
  halvings,
  levels,
  momentAt,
  momentsAlong,
  PATCH_COLOUR,
  POINT_COLOUR,
  peakPlot,
  peaks,
  peakTable,
  plans,
} from "./views.tsx";

const SIDE = 0.5;
const SIDES = [0.125, 0.1875, 0.25, 0.375, 0.5, 0.75, 1];
const PLACES = [0, 0.125, 0.25, 0.5, 0.75, 1, 2];

export function patchStage(): Stage {
  return {
    id: "patch",
    name: say("onAPatch"),
    steps: [
      step("converging", converging, ["level"]),
      step("against-navier", againstNavier, ["level"]),
      step("far-away", farAway),
    ],
  };
}

export function predictStage(): Stage {
  const steps = prediction(
    "size",
    (parameters, isAnswered) => (isAnswered ? answer : question)(parameters),
    ["side"],
  );
  return { id: "predict", name: say("yourTurn"), steps };
}

function sideName(): string {
  return `${say("sideOfThePatch")} ${italic("c")}`;
}

function sides(parameters: Parameters, usual = SIDE): ChosenNumber {
  const shown = (side: number): string => `${figure(100 * side, 4)} cm`;
  return slider(parameters, { key: "side", name: sideName(), stops: SIDES, usual, shown });
}

function converging(parameters: Parameters): Step {
  const mesh = levels(parameters, FINEST);
  const side = figure(SIDE);
  const [last, limit] = [peak(FINEST, SIDE), exactPeak(SIDE)].map((value) => fixed(value, 2));
  const scene = (level: number, control: JSX.Element): JSX.Element => {
    const layers: Layer[] = [
      reference(LEVELS, exactPeak(SIDE), say("navier")),
      { curves: [peaks(POINT)], colour: POINT_COLOUR, look: "dotted", label: say("point") },
      ...marked(peaks(SIDE), level, PATCH_COLOUR, say("patch")),
    ];
    return (
      <Lab
        main={plans(level, SIDE, control)}
        side={[peakPlot({ title: halvings() }, layers, 70), peakTable(level, SIDE)]}
      />
    );
  };
  return {
    title: say("converging.title"),
    caption: say("converging.caption", { force: FORCE, side, last, limit }),
    ...playing(mesh, scene),
  };
}

function againstNavier(parameters: Parameters): Step {
  const mesh = levels(parameters, 4);
  const exact = exactMoments(SIDE, PLACES);
  const worst = (level: number): string =>
    percent(Math.max(...PLACES.map((x, i) => errorOf(momentAt(level, SIDE, x), at(exact, i)))));
  const scene = (level: number, control: JSX.Element): JSX.Element => {
    const layers: Layer[] = [
      {
        curves: momentsAlong(level, SIDE),
        colour: PATCH_COLOUR,
        label: say("elements"),
      },
      { curves: [{ x: PLACES, y: exact }], look: "dots", label: say("navier") },
    ];
    const computed = PLACES.map((x) => momentAt(level, SIDE, x));
    const row = (name: string, values: number[]): string[] => [
      name,
      ...values.map((value) => fixed(value, 2)),
    ];
    const table = (
      <Results
        label={say("againstNavier")}
        units={`${measuredIn("x", "m")}, ${measuredIn("my", "kNm/m")}`}
        heads={[text`$x$`, ...PLACES.map((x) => figure(x))]}
        rows={[
          { cells: row(say("byElements"), computed), tint: `tint-${PATCH_COLOUR}` },
          { cells: row(say("navier"), exact) },
        ]}
      />
    );
    return (
      <Lab main={plans(level, SIDE, control)} side={[centreLinePlot(layers), table]} isSideWider />
    );
  };
  return {
    title: say("againstNavier.title"),
    caption: say("againstNavier.caption", { withTwo: worst(3), withFour: worst(4) }),
    ...playing(mesh, scene),
  };
}

function farAway(parameters: Parameters): Step {
  const { value: side, control } = sides(parameters);
  const apart = (times: number): string =>
    percent(errorOf(momentAt(FINEST, POINT, times * side), momentAt(FINEST, side, times * side)));
  const [near, far] = [1, 2].map(apart);
  const under = { x: [0, side / 2], y: [0, side / 2].map(() => peak(FINEST)) };
  const layers: Layer[] = [
    { curves: [under], colour: 9, look: "area" },
    { curves: momentsAlong(FINEST, POINT), colour: POINT_COLOUR, label: say("point") },
    { curves: momentsAlong(FINEST, side), colour: PATCH_COLOUR, label: say("patch") },
  ];
  const places = [0.5, 1, 2];
  const table = (
    <Results
      label={say("pointAgainstPatch")}
      heads={[say("distance"), text`$c/2$`, text`$c$`, text`$2c$`]}
      rows={[
        {
          cells: [say("difference"), ...places.map(apart)],
        },
      ]}
    />
  );
  return {
    title: say("farAway.title"),
    caption: prose("farAway.caption", { near, far }),
    scene: <Lab main={plans(FINEST, side, control)} side={[centreLinePlot(layers), table]} />,
  };
}

function question(parameters: Parameters): Step {
  const { value: side, control } = sides(parameters);
  const moment = figure(peak(FINEST, SIDE));
  const layers: Layer[] = [{ curves: momentsAlong(FINEST, side), colour: PATCH_COLOUR }];
  return {
    title: say("question.title"),
    caption: say("question.caption", { side: 100 * SIDE, moment }),
    scene: <Lab main={plans(FINEST, side, control)} side={centreLinePlot(layers, undefined, 50)} />,
  };
}

function answer(parameters: Parameters): Step {
  const { value: side, control } = sides(parameters, SIDE / 2);
  const [wide, narrow] = [exactPeak(SIDE), exactPeak(SIDE / 2)];
  const [added, growth] = [figure(gain(wide, narrow), 2), percent(errorOf(narrow, wide))];
  const layers: Layer[] = [
    {
      curves: [{ x: SIDES, y: SIDES.map(exactPeak) }],
      look: "dotted",
      colour: PATCH_COLOUR,
      label: say("navier"),
    },
    {
      curves: [{ x: [side], y: [peak(FINEST, side)] }],
      look: "rings",
      colour: PATCH_COLOUR,
    },
  ];
  const values = [peak(FINEST, side), exactPeak(side)].map((value) => fixed(value, 2));
  const table = (
    <Results
      label={say("thisPatch")}
      units={measuredIn("my", "kNm/m")}
      heads={[text`$c$`, say("elementsHead"), say("navier")]}
      rows={[{ cells: [`${figure(100 * side, 4)} cm`, ...values] }]}
    />
  );
  const axis = { title: measuredIn(sideName(), "m"), scale: "doublings" } as const;
  return {
    title: say("answer.title"),
    caption: say("answer.caption", { growth, added }),
    scene: <Lab main={plans(FINEST, side, control)} side={[peakPlot(axis, layers, 50), table]} />,
  };
}
