// The slab in bilinear elements: locked when fully integrated, and free with MITC4.

import type { ComponentChildren, JSX } from "preact";
import type { PlotAxis } from "../../engine/studies.ts";
import { level, marked } from "../../kit/curves.tsx";
import { Lab } from "../../kit/Lab.tsx";
import { LOADING_SECONDS, loading } from "../../kit/loading.ts";
import { SPAN } from "../../kit/models/plates.ts";
import { errorOf, fieldFor, percent, shareOf } from "../../kit/readings.ts";
import { Tiles } from "../../kit/Tiles.tsx";
import { at, range } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { type Projection, SurfaceView } from "../../views/field/SurfaceView.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { path, type Vector } from "../../views/structure/vector.ts";
import { reason, tying } from "./element.tsx";
import { CENTRE, exact, exactAt, type PlateType, probed, type Slab, slab } from "./models.ts";
import { COUNTS, meshes, perSpan } from "./results.tsx";
import { COLOURS, slendernesses, slendernessName } from "./theories.tsx";

const STOPS = [4, 7, 10, 20, 40, 100, 200];
const FULL = "plate-mindlin";
const TIED = "plate-mitc4";
/** The exact deflection is drawn this deep, in m. */
const SAG = 0.3 * SPAN;

export function lockingStage(parameters: Parameters): Stage {
  return {
    id: "locking",
    name: say("locking"),
    resets: ["slenderness", "ratio"],
    steps: [locked, reason, tying, cured].map((step) => () => step(parameters)),
  };
}

export function predictStage(parameters: Parameters): Stage {
  return {
    id: "predict",
    name: say("yourTurn"),
    resets: ["count"],
    steps: [question, answer].map((step) => () => step(parameters)),
  };
}

function exactDeflection({ slenderness }: Slab): number {
  return exactAt({ type: TIED, slenderness }, CENTRE, "uz");
}

function reached(own: Slab): number {
  return shareOf(probed(own, "centre", "uz"), exactDeflection(own));
}

function share(own: Slab): string {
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
  ].map((point) => path(...places.map((own, i) => project(point(own), at(values, i).uz ?? 0))));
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
      ` ${share({ ...own, type })}`,
      isAlone && say("dashedExact"),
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

function sharePlot(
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

function thinning(parameters: Parameters, types: PlateType[]): Omit<Step, "title" | "caption"> {
  const thickness = slendernesses(parameters, STOPS, 100, true);
  return {
    ...thickness.show((slenderness, control) => (
      <Lab
        main={surfaces(types, { slenderness }, control)}
        side={sharePlot(types, "slenderness", slenderness)}
      />
    )),
  };
}

function locked(parameters: Parameters): Step {
  const [thick, usual, thin] = [4, 40, 100].map((slenderness) =>
    share({ type: FULL, slenderness }),
  );
  return {
    title: say("locked.title"),
    caption: prose("locked.caption", { thick, usual, thin }),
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
  const mesh = meshes(parameters, 4);
  const [tied, full] = ([TIED, FULL] as const).map((type) => share({ type, count: 4 }));
  return {
    title: say("question.title"),
    caption: say("question.caption", { tied, full }),
    ...mesh.show((count, control) => (
      <Lab main={surfaces([FULL, TIED], { count }, control, true)} />
    )),
    seconds: LOADING_SECONDS,
  };
}

function answer(parameters: Parameters): Step {
  const mesh = meshes(parameters, 24, true);
  const [half, finest] = [16, 24].map((count) => share({ type: FULL, count }));
  return {
    title: say("answer.title"),
    caption: prose("answer.caption", { half, finest }),
    ...mesh.show((count, control) => (
      <Lab
        main={surfaces([FULL, TIED], { count }, control)}
        side={sharePlot([FULL, TIED], "count", count)}
      />
    )),
  };
}
