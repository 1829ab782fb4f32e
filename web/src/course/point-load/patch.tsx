// The same load on a square patch: a moment that converges, and that depends on the patch.

import type { JSX } from "preact";
import type { Layer } from "../../engine/studies.ts";
import { marked, level as reference } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { errorOf, percent } from "../../kit/readings.ts";
import type { Sweep } from "../../kit/rising-sweep.tsx";
import { sweep } from "../../kit/rising-sweep.tsx";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure, fixed } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { exactMoments, exactPeak, FINEST, FORCE, LEVELS, POINT, peak } from "./models.ts";
import {
  course,
  coursePlot,
  gain,
  halvings,
  levels,
  momentAt,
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

export function patchStage(parameters: Parameters): Stage {
  return {
    id: "patch",
    name: say("onAPatch"),
    resets: ["level", "side"],
    steps: [converging, againstNavier, farAway].map((step) => () => step(parameters)),
  };
}

export function predictStage(parameters: Parameters): Stage {
  return {
    id: "predict",
    name: say("yourTurn"),
    resets: ["side"],
    steps: [question, answer].map((step) => () => step(parameters)),
  };
}

function sideName(): string {
  return `${say("sideOfThePatch")} ${italic("c")}`;
}

function sides(parameters: Parameters, usual = SIDE): Sweep {
  const shown = (side: number): string => `${figure(100 * side, 4)} cm`;
  return sweep(parameters, { key: "side", name: sideName(), stops: SIDES, usual, shown });
}

function names(): { point: string; patch: string } {
  return { point: say("point"), patch: say("patch") };
}

function converging(parameters: Parameters): Step {
  const mesh = levels(parameters, FINEST, true);
  const side = figure(SIDE);
  const [last, limit] = [peak(FINEST, SIDE), exactPeak(SIDE)].map((value) => fixed(value, 2));
  const scene = (level: number, control: JSX.Element): JSX.Element => {
    const layers: Layer[] = [
      reference(LEVELS, exactPeak(SIDE), "Navier"),
      { curves: [peaks(POINT)], colour: POINT_COLOUR, look: "dotted", label: names().point },
      ...marked(peaks(SIDE), level, PATCH_COLOUR, names().patch),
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
    ...mesh.show(scene),
  };
}

function againstNavier(parameters: Parameters): Step {
  const mesh = levels(parameters, 4, true);
  const exact = exactMoments(SIDE, PLACES);
  const worst = (level: number): string =>
    percent(Math.max(...PLACES.map((x, i) => errorOf(momentAt(level, SIDE, x), at(exact, i)))));
  const scene = (level: number, control: JSX.Element): JSX.Element => {
    const layers: Layer[] = [
      {
        curves: course(level, SIDE),
        colour: PATCH_COLOUR,
        label: say("elements"),
      },
      { curves: [{ x: PLACES, y: exact }], look: "dots", label: "Navier" },
    ];
    const computed = PLACES.map((x) => momentAt(level, SIDE, x));
    const row = (name: string, values: number[]): string[] => [
      name,
      ...values.map((value) => fixed(value, 2)),
    ];
    const table = (
      <Results
        label={say("againstNavier")}
        units="x in m, my in kNm/m"
        heads={[text`$x$`, ...PLACES.map((x) => figure(x))]}
        rows={[
          { cells: row("FEM", computed), tint: `tint-${PATCH_COLOUR}` },
          { cells: row("Navier", exact) },
        ]}
      />
    );
    return (
      <Lab main={plans(level, SIDE, control)} side={[coursePlot(layers), table]} isSideWider />
    );
  };
  return {
    title: say("againstNavier.title"),
    caption: say("againstNavier.caption", { worst: worst(3), worst2: worst(4) }),
    ...mesh.show(scene),
  };
}

function farAway(parameters: Parameters): Step {
  const patch = sides(parameters);
  const apart = (side: number, times: number): string =>
    percent(errorOf(momentAt(FINEST, POINT, times * side), momentAt(FINEST, side, times * side)));
  const [near, far] = [1, 2].map((times) => apart(patch.value, times));
  const scene = (side: number, control: JSX.Element): JSX.Element => {
    const under = { x: [0, side / 2], y: [0, side / 2].map(() => peak(FINEST)) };
    const layers: Layer[] = [
      { curves: [under], colour: 9, look: "area" },
      { curves: course(FINEST, POINT), colour: POINT_COLOUR, label: names().point },
      { curves: course(FINEST, side), colour: PATCH_COLOUR, label: names().patch },
    ];
    const places = [0.5, 1, 2];
    const table = (
      <Results
        label={say("pointAgainstPatch")}
        heads={[say("distance"), text`$c/2$`, text`$c$`, text`$2c$`]}
        rows={[
          {
            cells: [say("difference"), ...places.map((times) => apart(side, times))],
          },
        ]}
      />
    );
    return <Lab main={plans(FINEST, side, control)} side={[coursePlot(layers), table]} />;
  };
  return {
    title: say("farAway.title"),
    caption: prose("farAway.caption", { near, far }),
    ...patch.show(scene),
  };
}

function question(parameters: Parameters): Step {
  const patch = sides(parameters);
  const moment = figure(peak(FINEST, SIDE));
  const scene = (side: number, control: JSX.Element): JSX.Element => {
    const layers: Layer[] = [{ curves: course(FINEST, side), colour: PATCH_COLOUR }];
    return <Lab main={plans(FINEST, side, control)} side={coursePlot(layers, undefined, 50)} />;
  };
  return {
    title: say("question.title"),
    caption: say("question.caption", { side: 100 * SIDE, moment }),
    ...patch.show(scene),
  };
}

function answer(parameters: Parameters): Step {
  const patch = sides(parameters, SIDE / 2);
  const [wide, narrow] = [exactPeak(SIDE), exactPeak(SIDE / 2)];
  const [added, share] = [figure(gain(wide, narrow), 2), percent(errorOf(narrow, wide))];
  const scene = (side: number, control: JSX.Element): JSX.Element => {
    const layers: Layer[] = [
      {
        curves: [{ x: SIDES, y: SIDES.map(exactPeak) }],
        look: "dotted",
        colour: PATCH_COLOUR,
        label: "Navier",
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
        units="my in kNm/m"
        heads={[text`$c$`, say("patch.elements"), "Navier"]}
        rows={[{ cells: [`${figure(100 * side, 4)} cm`, ...values] }]}
      />
    );
    const axis = { title: `${sideName()} in m`, scale: "doublings" } as const;
    return <Lab main={plans(FINEST, side, control)} side={[peakPlot(axis, layers, 50), table]} />;
  };
  return {
    title: say("answer.title"),
    caption: say("answer.caption", { share, added }),
    ...patch.show(scene),
  };
}
