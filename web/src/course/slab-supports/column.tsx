// A column as a point, as a patch of springs and as a clamped edge, under refinement.

import type { JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import { columnSpring } from "../../engine/theory.ts";
import { evenly } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { SINKING_SECONDS, sinking } from "../../kit/loading.ts";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { fieldFor, valueAt } from "../../kit/readings.ts";
import { Surface } from "../../kit/slab-views.tsx";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { at, given } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure, scientific } from "../../text/numbers.ts";
import type { Projection } from "../../views/field/SurfaceView.tsx";
import { path } from "../../views/structure/vector.ts";
import {
  axisPlot,
  COLOURS,
  columnOutline,
  FINEST,
  HALF,
  moment,
  momentsOnAxis,
  refining,
  square,
} from "./column-scene.tsx";
import {
  BAY,
  COLUMN,
  COLUMN_KINDS,
  type ColumnKind,
  FACE,
  flatSlab,
  LOAD,
  quarterBay,
  SLAB,
  STOREY,
} from "./models.ts";

export function columnStage(): Stage {
  return {
    id: "column",
    name: say("column"),
    steps: [
      step("overview", overview),
      step("point", point, ["level"]),
      step("springs", springs, ["level"]),
      step("clamped", clamped, ["level"]),
      step("comparison", comparison),
    ],
  };
}

function nameOf(kind: ColumnKind): string {
  return {
    point: say("point"),
    springs: say("springs"),
    clamped: say("clamped"),
  }[kind];
}

function overview(): Step {
  const model = flatSlab();
  const field = fieldFor(model);
  const force = figure(given(at(field.summary.bearings, 4).total.fz, "force in the column"));
  const quarter = (project: Projection, em: number): JSX.Element => {
    const corners = square(HALF);
    const border = corners.slice(1).flatMap((to, i) =>
      evenly(0, 1, 8).map((fraction) => {
        const { x, y } = at(corners, i);
        const place = { x: x + fraction * (to.x - x), y: y + fraction * (to.y - y) };
        return project(place, valueAt(field, place, "uz"));
      }),
    );
    return (
      <path
        class="body"
        d={path(...border)}
        stroke-width={0.16 * em}
        {...appear(SINKING_SECONDS)}
      />
    );
  };
  return {
    seconds: SINKING_SECONDS,
    title: say("overview.title"),
    caption: say("overview.caption", { load: LOAD, bay: BAY, force }),
    scene: (
      <Lab
        main={
          <Surface
            label={say("fourBaysFlatSlab")}
            field={field}
            shows="mxx"
            isSmooth
            deformed={300}
            share={sinking}
            above={quarter}
          />
        }
      />
    ),
  };
}

function point(parameters: Parameters): Step {
  const growth = figure(moment("point", "peak", FINEST - 1) - moment("point", "peak"));
  const face = figure(moment("point", "face"));
  return {
    title: say("point.title"),
    caption: say("point.caption", { growth, face }),
    ...refining(parameters, "point"),
  };
}

function springs(parameters: Parameters): Step {
  const [coarse, fine] = [0, FINEST].map((level) => figure(moment("springs", "peak", level)));
  const spring = scientific(columnSpring({ E: SLAB.E, side: COLUMN, height: STOREY }));
  const side = figure(100 * COLUMN);
  return {
    title: say("springs.title"),
    caption: prose("springs.caption", { spring, side, fine, coarse }),
    ...refining(parameters, "springs"),
  };
}

function clamped(parameters: Parameters): Step {
  const [coarse, fine] = [0, FINEST].map((level) => figure(moment("clamped", "peak", level)));
  const face = figure(moment("clamped", "face"));
  return {
    title: say("clamped.title"),
    caption: say("clamped.caption", { face, coarse, fine }),
    ...refining(parameters, "clamped"),
  };
}

function comparison(): Step {
  const cut = (kind: ColumnKind, name: string): number =>
    given(summaryOf(quarterBay(kind, FINEST)).cuts[name]?.M, "moment in the cut");
  const layers = COLUMN_KINDS.map((kind) => ({
    curves: momentsOnAxis(kind, FINEST, HALF / 2),
    colour: COLOURS[kind],
  }));
  const entrance = (index: number): number => 0.3 + 0.6 * index;
  const rows = COLUMN_KINDS.map((kind, i) => ({
    cells: [
      <b key={kind} class={`tint-${COLOURS[kind]}`}>
        {nameOf(kind)}
      </b>,
      ...[moment(kind, "peak"), cut(kind, "face"), cut(kind, "span")].map((own) => figure(own)),
    ],
    cue: appear(entrance(i)),
  }));
  const [point, springs, clamped] = COLUMN_KINDS.map((kind) => figure(cut(kind, "face")));
  const [mean, face] = [figure(cut("point", "face") / HALF), figure(moment("point", "face"))];
  const model = quarterBay("springs", FINEST);
  const tile: Tile = {
    label: say("cutAlongFace"),
    field: fieldFor(model),
    shows: "mxx",
    marks: "supports",
    note: "",
    margin: { x: 3.5, y: 1 },
    cut: { ends: endsOf(line(FACE, 0, FACE, HALF)), shows: "normal" },
    layer: columnOutline,
  };
  return {
    title: say("comparison.title"),
    caption: say("comparison.caption", { point, springs, clamped, mean, face }),
    scene: (
      <Lab
        isSideWider
        main={<Tiles tiles={[tile]} phone={{ height: 18 }} />}
        side={
          <>
            {axisPlot(
              layers,
              Object.fromEntries(layers.map(({ colour }, i) => [colour, entrance(i)])),
            )}
            <Results
              label={say("theThreeModels")}
              heads={[say("column"), say("peakKnmM"), say("faceKnm"), say("spanKnm")]}
              rows={rows}
            />
          </>
        }
      />
    ),
  };
}
