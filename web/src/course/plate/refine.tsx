// The same plate with more elements, beside the published values.

import "./lesson.css";
import { clampedSquare } from "../../engine/theory.ts";
import { claim } from "../../kit/claim.tsx";
import { ChosenView } from "../../kit/field/ChosenView.tsx";
import { choicesOf, FieldControls, fitted, lookOf } from "../../kit/field/choices.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { type Chosen, slider } from "../../kit/parameter.tsx";
import { errorOf, fieldFor, probe, valueAt } from "../../kit/readings.ts";
import { at, range } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { measuredIn, say } from "../../text/messages.ts";
import { figure, fixed } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { FieldView } from "../../views/field/FieldView.tsx";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { BENDING_SECONDS, bending } from "./curvature.tsx";
import { CONCRETE, clampedPlate, PRESSURE, SIDE } from "./models.ts";

const COUNTS = [2, 4, 8, 16];

export function refineStage(): Stage {
  const steps = [
    step("deflections", deflections),
    step("moments", moments),
    step("explore", explore),
  ];
  return { id: "refine", name: say("refine"), steps };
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
  const model = clampedPlate(count);
  return [
    -1000 * probe(model, "centre", "uz"),
    probe(model, "centre", "mxx"),
    probe(model, "edge", "mxx"),
  ];
}

function published(): [number, number, number] {
  const { sag, centreMoment, edgeMoment } = clampedSquare({
    ...CONCRETE,
    side: SIDE,
    pressure: PRESSURE,
  });
  return [1000 * sag, centreMoment, edgeMoment];
}

/** In per cent, whichever way. */
function error(count: number, column: number): string {
  return fixed(100 * errorOf(at(results(count), column), at(published(), column)), 1);
}

function deflections(parameters: Parameters): Step {
  const coarsest = at(COUNTS, 0);
  const count = chosenCount(parameters, coarsest);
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
    caption: say("deflections.caption", {
      count: coarsest,
      inSag: error(coarsest, 0),
      inMoment: error(coarsest, 1),
    }),
    seconds: BENDING_SECONDS,
    scene: (
      <Lab
        main={
          <>
            <SurfaceView
              label={say("theDeflectedPlate")}
              field={fieldFor(model)}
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
  const field = fieldFor(model);
  const y = SIDE / 2;
  // Each element's own line, which stops just short of its neighbours.
  const curves = range(count.value).map((element) => {
    const x = [1e-6, 1 - 1e-6].map((fraction) => ((element + fraction) * SIDE) / count.value);
    return { x, y: x.map((own) => valueAt(field, { x: own, y }, "mxx")) };
  });
  const [, centre, edge] = published();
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
            x={{ title: measuredIn(italic("x"), "m") }}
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
  const field = fieldFor(model);
  const choices = fitted(choicesOf(parameters, { shown: "mxy" }), field);
  const isInPlan = !lookOf(field, choices).deformed;
  return {
    title: say("explore.title"),
    caption: [
      prose("explore.caption"),
      " ",
      claim(isInPlan, say("explore.inPlan"), say("explore.deformed")),
    ],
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
