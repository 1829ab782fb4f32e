// The slab in bilinear elements: locked when fully integrated, and free with MITC4.

import type { ComponentChildren, JSX } from "preact";
import type { PlotAxis } from "../../engine/studies.ts";
import { level, marked } from "../../kit/curves.tsx";
import { Lab } from "../../kit/Lab.tsx";
import { LOADING_SECONDS, loading } from "../../kit/loading.ts";
import { SPAN } from "../../kit/models/plates.ts";
import { playing } from "../../kit/playing.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { errorOf, fieldFor, percent, ratioOf } from "../../kit/readings.ts";
import { Tiles } from "../../kit/Tiles.tsx";
import { at, given, range } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { type Projection, SurfaceView } from "../../views/field/SurfaceView.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { path, type Vector } from "../../views/structure/vector.ts";
import { reason, tying } from "./element.tsx";
import {
  CENTRE,
  exact,
  exactAt,
  type PlateType,
  probed,
  type Slab,
  slab,
  USUAL_COUNT,
  USUAL_SLENDERNESS,
} from "./models.ts";
import { COUNTS, countSlider, perSpan } from "./results.tsx";
import { COLOURS, slendernesses, slendernessName } from "./theories.tsx";

const STOPS = [4, 7, 10, 20, 40, 100, 200];
const THIN = 100;
const COARSE = 4;
const FULL = "plate-mindlin";
const TIED = "plate-mitc4";
/** The exact deflection is drawn this deep, in m. */
const SAG = 0.3 * SPAN;

export function lockingStage(): Stage {
  return {
    id: "locking",
    name: say("locking"),
    steps: [
      step("locked", locked, ["slenderness"]),
      step("reason", reason),
      step("tying", tying),
      step("cured", cured, ["slenderness"]),
    ],
  };
}

export function predictStage(): Stage {
  const steps = prediction(
    "refining",
    (parameters, isAnswered) => (isAnswered ? answer : question)(parameters),
    ["count"],
  );
  return { id: "predict", name: say("yourTurn"), steps };
}

function exactDeflection({ slenderness }: Slab): number {
  return exactAt({ type: TIED, slenderness }, CENTRE, "uz");
}

function reached(own: Slab): number {
  return ratioOf(probed(own, "centre", "uz"), exactDeflection(own));
}

function reachedText(own: Slab): string {
  return percent(reached(own), 3);
}

/** Where the two centre lines should be. */
function exactLines({ slenderness }: Slab, project: Projection): JSX.Element {
  const places = range(13).map((i) => (SPAN * i) / 12);
  const values = exact(
    { type: TIED, slenderness },
    places.map((x) => [x, SPAN / 2]),
  );
  const lines = [
    (x: number): Vector => ({ x, y: SPAN / 2 }),
    (y: number): Vector => ({ x: SPAN / 2, y }),
  ].map((point) =>
    path(
      ...places.map((own, i) => project(point(own), given(at(values, i).uz, "exact deflection"))),
    ),
  );
  return <path class="body dashed" d={lines.join("")} stroke-width={2} />;
}

function surfaces(
  types: PlateType[],
  own: Slab,
  control: JSX.Element,
  fillsScreen = false,
): JSX.Element {
  const deepest = exactDeflection(own);
  const isAlone = types.length === 1;
  const pictures = types.map((type) => ({
    head: [
      <b class={`tint-${COLOURS[type]}`}>{type}</b>,
      " ",
      isAlone
        ? say("dashedExact", { reached: reachedText({ ...own, type }) })
        : reachedText({ ...own, type }),
    ],
    view: (
      <SurfaceView
        label={type}
        field={fieldFor(slab({ ...own, type }))}
        shows="uz"
        range={[deepest, 0]}
        deformed={-SAG / deepest}
        share={fillsScreen ? loading : undefined}
        above={isAlone ? (project) => exactLines(own, project) : undefined}
        isFixed={!isAlone}
        hidesLegend
        note=""
      />
    ),
  }));
  return (
    <Tiles
      tiles={pictures}
      columns={fillsScreen ? types.length : 1}
      phone={{ height: isAlone ? 14 : 11 }}
    >
      {control}
    </Tiles>
  );
}

function reachedPlot(
  types: PlateType[],
  key: "slenderness" | "count",
  present: number,
): ComponentChildren {
  const x = key === "count" ? COUNTS : STOPS;
  const axis: PlotAxis =
    key === "count" ? { title: perSpan() } : { title: slendernessName(), scale: "doublings" };
  const layers = types.flatMap((type) => {
    const y = x.map((value) => 100 * reached({ type, [key]: value }));
    return marked({ x, y }, present, COLOURS[type], type);
  });
  const name = say("deflectionExactOne");
  return (
    <Plot
      title={name}
      name={name}
      x={axis}
      y={{ include: [0, 110] }}
      layers={[level(x, 100), ...layers]}
    />
  );
}

function thinning(parameters: Parameters, types: PlateType[]): Pick<Step, "scene" | "seconds"> {
  return playing(slendernesses(parameters, STOPS, THIN), (slenderness, control) => (
    <Lab
      main={surfaces(types, { slenderness }, control)}
      side={reachedPlot(types, "slenderness", slenderness)}
    />
  ));
}

function locked(parameters: Parameters): Step {
  const [thick, usual, thin] = [at(STOPS, 0), USUAL_SLENDERNESS, THIN];
  const [ifThick, ifUsual, ifThin] = [thick, usual, thin].map((slenderness) =>
    reachedText({ type: FULL, slenderness }),
  );
  return {
    title: say("locked.title"),
    caption: prose("locked.caption", {
      count: USUAL_COUNT,
      ifThick,
      thick,
      ifUsual,
      usual,
      ifThin,
      thin,
    }),
    ...thinning(parameters, [FULL]),
  };
}

function cured(parameters: Parameters): Step {
  const least = Math.min(...STOPS.map((slenderness) => reached({ type: TIED, slenderness })));
  const off = percent(errorOf(least, 1));
  return {
    title: say("cured.title"),
    caption: say("cured.caption", { off }),
    ...thinning(parameters, [FULL, TIED]),
  };
}

function question(parameters: Parameters): Step {
  const { value: count, control } = countSlider(parameters, COARSE);
  const [tied, full] = ([TIED, FULL] as const).map((type) => reachedText({ type, count: COARSE }));
  const thickness = figure((100 * SPAN) / USUAL_SLENDERNESS);
  return {
    title: say("question.title"),
    caption: say("question.caption", { thickness, count: COARSE, tied, full }),
    seconds: LOADING_SECONDS,
    scene: <Lab main={surfaces([FULL, TIED], { count }, control, true)} />,
  };
}

function answer(parameters: Parameters): Step {
  // With as many elements per span as the slenderness, each is as long as the slab is thick.
  const [medium, fine, cubes] = [at(COUNTS, -2), at(COUNTS, -1), USUAL_SLENDERNESS];
  const [byMedium, byFine, byCubes] = [medium, fine, cubes].map((count) =>
    reachedText({ type: FULL, count }),
  );
  const tied = { coarse: COARSE, tied: reachedText({ type: TIED, count: COARSE }) };
  return {
    title: say("answer.title"),
    caption: prose("answer.caption", { medium, byMedium, fine, byFine, cubes, byCubes, ...tied }),
    ...playing(countSlider(parameters, fine), (count, control) => (
      <Lab
        main={surfaces([FULL, TIED], { count }, control)}
        side={reachedPlot([FULL, TIED], "count", count)}
      />
    )),
  };
}
