// The same plate with more elements, beside the published values.

import "./lesson.css";
import { solved, walkthrough } from "../../engine/engine.ts";
import { summaryOf } from "../../engine/fields.ts";
import { ChosenView } from "../../kit/field/ChosenView.tsx";
import { choicesOf, FIELD_PARAMETERS, FieldControls, fitted } from "../../kit/field/choices.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import type { Chosen } from "../../kit/parameter.tsx";
import { slider } from "../../kit/parameter.tsx";
import { at, range } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure, fixed } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { FieldView } from "../../views/field/FieldView.tsx";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { BENDING_SECONDS, bending } from "./curvature.tsx";
import { CONCRETE, clampedPlate, PRESSURE, SIDE, solvedField } from "./models.ts";

const COUNTS = [2, 4, 8, 16];

/**
 * Of a clamped square, from the series solution: w·D/(p·a⁴) and m/(p·a²). The centre's moment is
 * published for ν = 0.3, and is proportional to 1 + ν.
 */
const SERIES = { sag: 0.00126532, edge: -0.0513, centre: (0.022905 * (1 + CONCRETE.nu)) / 1.3 };

export function refineStage(parameters: Parameters): Stage {
  return {
    id: "refine",
    name: say("refine"),
    resets: ["count", ...FIELD_PARAMETERS],
    steps: [deflections, moments, explore].map((step) => () => step(parameters)),
  };
}

function chosenCount(parameters: Parameters, usual: number): Chosen<number> {
  return slider(parameters, {
    key: "count",
    name: say("elements"),
    stops: COUNTS,
    usual,
    shown: (count) => `${count} × ${count}`,
  });
}

/** The sag in mm, and the moments at the centre and at the middle of an edge. */
function results(count: number): number[] {
  const { centre = {}, edge = {} } = summaryOf(clampedPlate(count)).probes;
  return [-1000 * (centre.uz ?? 0), centre.mxx ?? 0, edge.mxx ?? 0];
}

function published(): number[] {
  const { D = 1 } = at(solved(walkthrough(clampedPlate(2))).details.elements, 0).figures;
  const moment = PRESSURE * SIDE ** 2;
  return [
    (1000 * SERIES.sag * moment * SIDE ** 2) / D,
    SERIES.centre * moment,
    SERIES.edge * moment,
  ];
}

/** In per cent, whichever way. */
function error(count: number, column: number): string {
  return fixed(100 * Math.abs(at(results(count), column) / at(published(), column) - 1), 1);
}

function deflections(parameters: Parameters): Step {
  const count = chosenCount(parameters, 2);
  const model = clampedPlate(count.value);
  const title = say("fourMeshes");
  const written = (values: number[]): string[] => values.map((value) => figure(value));
  const rows = [
    ...COUNTS.map((own) => ({
      cells: [`${own} × ${own}`, ...written(results(own))],
      tint: own === count.value ? "tint-1" : undefined,
    })),
    { cells: [say("series"), ...written(published())] },
  ];
  const heads = [say("mesh"), text`$-w$`, prose("centre"), prose("edge")];
  return {
    title: say("deflections.title"),
    caption: say("deflections.caption", { error: error(2, 0), error2: error(2, 1) }),
    seconds: BENDING_SECONDS,
    scene: (
      <Lab
        main={
          <>
            <SurfaceView
              label={say("theDeflectedPlate")}
              field={solvedField(model)}
              shows="uz"
              range={[-8e-4, 0]}
              deformed={1000}
              share={bending}
            />
            <div class="plate-controls">{count.control}</div>
          </>
        }
        side={
          <Board title={`${title}, mm, kNm/m`}>
            <DataTable label={title} heads={heads} rows={rows} />
          </Board>
        }
      />
    ),
  };
}

function moments(parameters: Parameters): Step {
  const count = chosenCount(parameters, 4);
  const model = clampedPlate(count.value);
  const field = solvedField(model);
  const y = SIDE / 2;
  // Each element's own line, which stops just short of its neighbours.
  const curves = range(count.value).map((element) => {
    const x = [1e-6, 1 - 1e-6].map((share) => ((element + share) * SIDE) / count.value);
    return { x, y: x.map((own) => field.at({ x: own, y }).mxx ?? 0) };
  });
  const [, centre = 0, edge = 0] = published();
  const name = say("bendingMomentAlongMiddle");
  const [atCentre, atEdge] = [error(count.value, 1), error(count.value, 2)];
  return {
    title: say("moments.title"),
    caption: prose("moments.caption", { atCentre, atEdge }),
    scene: (
      <Lab
        main={
          <>
            <FieldView
              label={say("bendingMoments")}
              field={field}
              shows="mxx"
              range={[-8, 6]}
              marks="supports"
              cut={{
                ends: [
                  { x: 0, y },
                  { x: SIDE, y },
                ],
                shows: "nothing",
              }}
            />
            <div class="plate-controls">{count.control}</div>
          </>
        }
        side={
          <Plot
            title={`${name}, kNm/m`}
            name={name}
            x={{ title: `${italic("x")} in m` }}
            y={{ include: [-9, 6.5], isReversed: true }}
            layers={[
              { curves, colour: 1 },
              {
                curves: [{ x: [0, y, SIDE], y: [edge, centre, edge] }],
                colour: 0,
                look: "rings",
              },
            ]}
          />
        }
      />
    ),
  };
}

function explore(parameters: Parameters): Step {
  const model = clampedPlate(at(COUNTS, -1));
  const field = solvedField(model);
  const choices = fitted(choicesOf(parameters, { shown: "mxy" }), field);
  return {
    title: say("explore.title"),
    caption: prose("explore.caption"),
    scene: (
      <Lab
        main={
          <>
            <ChosenView
              label={say("theClampedPlate")}
              field={field}
              choices={choices}
              marks="supports"
            />
            <FieldControls choices={choices} field={field} />
          </>
        }
      />
    ),
  };
}
