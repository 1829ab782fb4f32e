// The fourth step: a third span with an opening, and a column at its corner.

import { ChosenView } from "../../kit/field/ChosenView.tsx";
import { choicesOf, FIELD_PARAMETERS, FieldControls, fitted } from "../../kit/field/choices.tsx";
import { Lab, Readout } from "../../kit/Lab.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose, tex } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { FieldView } from "../../views/field/FieldView.tsx";
import type { Box } from "../../views/field/lens.ts";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import {
  AXES,
  COLUMN,
  COLUMN_SPRING,
  DEPTH,
  ENVELOPE,
  FULL,
  LOAD,
  OPENING,
  type Pair,
  solvedFor,
  withColumn,
} from "./models.ts";
import {
  allReactions,
  areas,
  type Check,
  Controls,
  caseSwitch,
  checkTable,
  MomentPlot,
  momentsAlong,
  probe,
  reaction,
  SAGGING_SECONDS,
  Sheet,
  sagging,
  strip,
} from "./parts.tsx";

const THIRD_SPAN: Box = [
  { x: AXES[2] - 1, y: 0 },
  { x: AXES[3], y: DEPTH },
];

export function columnStage(parameters: Parameters): Stage {
  return {
    id: "column",
    name: say("column"),
    resets: ["case", ...FIELD_PARAMETERS],
    steps: [thirdSpan, rigid, elastic, () => explore(parameters)],
  };
}

function thirdSpan(): Step {
  const model = withColumn(false);
  const field = solvedFor(model);
  const [width, length] = OPENING;
  const check: Check = {
    name: say("sumReactionsKn"),
    formula: tex`p \, (${AXES[3]} \cdot ${DEPTH} - ${figure(width)} \cdot ${figure(length)}) \, ${"m²"}`,
    byHand: LOAD * (AXES[3] * DEPTH - width * length),
    bySolver: allReactions(field.summary),
  };
  const [size, sum] = [`${figure(width)} × ${figure(length)} m`, figure(check.bySolver, 4)];
  return {
    title: say("thirdSpan.title"),
    caption: say("thirdSpan.caption", { size, sum }),
    seconds: SAGGING_SECONDS,
    scene: (
      <Lab
        main={
          <SurfaceView label={say("theDeflectedSlab")} field={field} shows="uz" share={sagging} />
        }
        side={<Sheet>{checkTable([check], 4)}</Sheet>}
      />
    ),
  };
}

function rigid(): Step {
  const model = withColumn(false);
  const field = solvedFor(model);
  const [x, y] = COLUMN.at;
  const [left, right, front, back] = [(AXES[2] + x) / 2, (x + AXES[3]) / 2, y / 2, (y + DEPTH) / 2];
  const outline: Pair[] = [
    [left, front],
    [right, front],
    [right, y],
    [x, y],
    [x, back],
    [left, back],
  ];
  const area = (right - left) * (back - front) - (right - x) * (back - y);
  const check: Check = {
    name: say("forceColumnKn"),
    formula: tex`p \cdot ${`${figure(area)} m²`}`,
    byHand: LOAD * area,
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
        side={<Sheet>{checkTable([check])}</Sheet>}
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
    byHand: (1000 * force) / COLUMN_SPRING,
    bySolver: -1000 * probe(field.summary, "column", "uz"),
  };
  const [before, after] = [figure(reaction(stiff.summary, -1)), figure(force)];
  const [low, high] = [stiff, field].map(({ summary }) => figure(probe(summary, "span 3", "mxx")));
  const [drop, length] = [figure(check.bySolver, 2), figure(COLUMN.length)];
  return {
    title: say("elastic.title"),
    caption: prose("elastic.caption", { length, drop, before, after, low, high }),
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
  const loadCase = parameters.choice("case", cases) ?? FULL;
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
            <Controls>{caseSwitch(cases, loadCase)}</Controls>
            <FieldControls choices={choices} field={field} />
          </>
        }
      />
    ),
  };
}
