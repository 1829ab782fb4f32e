// The fourth step: a third span with an opening, and a column at its corner.

import { areaLoad, columnTributary, springShortening } from "../../engine/theory.ts";
import { ChosenView } from "../../kit/field/ChosenView.tsx";
import { choicesOf, FieldControls, fitted } from "../../kit/field/choices.tsx";
import { Lab, Readout } from "../../kit/Lab.tsx";
import { SINKING_SECONDS, sinking } from "../../kit/loading.ts";
import { cornersOf } from "../../kit/models/shapes.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { FieldView } from "../../views/field/FieldView.tsx";
import type { Box } from "../../views/field/lens.ts";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import {
  AXES,
  COLUMN,
  columnStiffness,
  DEPTH,
  ENVELOPE,
  FULL,
  LOAD,
  OPENING,
  solvedFor,
  withColumn,
} from "./models.ts";
import {
  allReactions,
  areas,
  type Check,
  CheckBoard,
  Controls,
  checkTable,
  chosenCase,
  MomentPlot,
  momentsAlong,
  probe,
  reaction,
  strip,
} from "./parts.tsx";

const THIRD_SPAN: Box = [
  { x: AXES[2] - 1, y: 0 },
  { x: AXES[3], y: DEPTH },
];

export function columnStage(): Stage {
  return {
    id: "column",
    name: say("column"),
    steps: [
      step("third-span", thirdSpan),
      step("rigid", rigid),
      step("elastic", elastic),
      step("explore", explore),
    ],
  };
}

function thirdSpan(): Step {
  const model = withColumn(false);
  const field = solvedFor(model);
  const [width, length] = OPENING;
  const check: Check = {
    name: say("sumReactionsKn"),
    formula: tex`p \, (${AXES[3]} \cdot ${DEPTH} - ${figure(width)} \cdot ${figure(length)}) \, ${"m²"}`,
    byHand: areaLoad({
      pressure: LOAD,
      outline: cornersOf([0, 0], [AXES[3], DEPTH]),
      opening: cornersOf([0, 0], OPENING),
    }).force,
    bySolver: allReactions(field.summary),
  };
  const [size, sum] = [`${figure(width)} × ${figure(length)} m`, figure(check.bySolver, 4)];
  return {
    title: say("thirdSpan.title"),
    caption: say("thirdSpan.caption", { size, sum }),
    seconds: SINKING_SECONDS,
    scene: (
      <Lab
        main={
          <SurfaceView label={say("theDeflectedSlab")} field={field} shows="uz" share={sinking} />
        }
        side={<CheckBoard>{checkTable([check], 4)}</CheckBoard>}
      />
    ),
  };
}

function rigid(): Step {
  const model = withColumn(false);
  const field = solvedFor(model);
  const { outline, area, force } = columnTributary({
    pressure: LOAD,
    column: COLUMN.at,
    walls: [
      [AXES[2], 0],
      [AXES[3], DEPTH],
    ],
  });
  const check: Check = {
    name: say("forceColumnKn"),
    formula: tex`p \cdot ${`${figure(area)} m²`}`,
    byHand: force,
    bySolver: reaction(field.summary, -1),
  };
  const [hand, solver] = [figure(check.byHand), figure(check.bySolver)];
  return {
    title: say("rigid.title"),
    caption: say("rigid.caption", { hand, solver }),
    scene: (
      <Lab
        main={
          <FieldView
            label={say("theColumnsTributaryArea")}
            field={field}
            marks="supports"
            window={THIRD_SPAN}
            note=""
            layer={(drawing) => areas(drawing, [outline])}
          />
        }
        side={<CheckBoard>{checkTable([check])}</CheckBoard>}
      />
    ),
  };
}

function elastic(): Step {
  const model = withColumn(true);
  const [field, stiff] = [solvedFor(model), solvedFor(withColumn(false))];
  const ends = strip(2, AXES[2], AXES[3]);
  const force = reaction(field.summary, -1);
  const check: Check = {
    name: say("shorteningMm"),
    formula: tex`F \, h / E A`,
    byHand: 1000 * springShortening({ force, stiffness: columnStiffness() }),
    bySolver: -1000 * probe(field.summary, "column", "uz"),
  };
  const [before, after] = [figure(reaction(stiff.summary, -1)), figure(force)];
  const [low, high] = [stiff, field].map(({ summary }) => figure(probe(summary, "span 3", "mxx")));
  const [side, length] = [figure(100 * COLUMN.side), figure(COLUMN.length)];
  const drop = figure(check.bySolver, 2);
  return {
    title: say("elastic.title"),
    caption: prose("elastic.caption", { side, length, drop, before, after, low, high }),
    scene: (
      <Lab
        main={
          <FieldView
            label={say("bendingMoments")}
            field={field}
            shows="mxx"
            isSmooth
            window={THIRD_SPAN}
            range={[-20, 10]}
            note=""
            marks="supports"
            cut={{ ends, shows: "nothing" }}
          />
        }
        side={
          <>
            <MomentPlot
              y={ends[0].y}
              layers={[
                {
                  curves: momentsAlong(stiff, ends),
                  colour: 9,
                  look: "dashed",
                  label: say("rigid"),
                },
                { curves: momentsAlong(field, ends), colour: 1, label: say("spring") },
              ]}
            />
            <Readout label={say("column")}>{checkTable([check])}</Readout>
          </>
        }
      />
    ),
  };
}

function explore(parameters: Parameters): Step {
  const cases = ["dead", "live 1", "live 2", "live 3", FULL, `${ENVELOPE} max`, `${ENVELOPE} min`];
  const { value: loadCase, control } = chosenCase(parameters, cases, FULL);
  const model = withColumn(true);
  const field = solvedFor(model, loadCase);
  const choices = fitted(choicesOf(parameters, { shown: "myy" }), field);
  return {
    title: say("explore.title"),
    caption: prose("explore.caption"),
    scene: (
      <Lab
        main={
          <>
            <ChosenView
              label={say("theWholeFloor")}
              field={field}
              choices={choices}
              marks="supports"
            />
            <Controls>{control}</Controls>
            <FieldControls choices={choices} field={field} />
          </>
        }
      />
    ),
  };
}
