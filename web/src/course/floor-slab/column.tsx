// The fourth step: a third span with an opening, and a column at its corner.

import { ChosenView } from "../../kit/field/ChosenView.tsx";
import { choicesOf, FIELD_PARAMETERS, FieldControls, fitted } from "../../kit/field/choices.tsx";
import { Lab, Readout } from "../../kit/Lab.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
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
    name: say("Column", "Stütze"),
    resets: ["case", ...FIELD_PARAMETERS],
    steps: [thirdSpan, rigid, elastic, () => explore(parameters)],
  };
}

function thirdSpan(): Step {
  const model = withColumn(false);
  const field = solvedFor(model);
  const [width, length] = OPENING;
  const check: Check = {
    name: say("Sum of the reactions, kN", "Summe der Auflagerkräfte, kN"),
    formula: tex`p \, (${AXES[3]} \cdot ${DEPTH} - ${figure(width)} \cdot ${figure(length)}) \, ${"m²"}`,
    byHand: LOAD * (AXES[3] * DEPTH - width * length),
    bySolver: allReactions(field.summary),
  };
  const [size, sum] = [`${figure(width)} × ${figure(length)} m`, figure(check.bySolver, 4)];
  return {
    title: say("A third span, with a stairwell", "Ein drittes Feld mit Treppenloch"),
    caption: say(
      `The opening measures ${size}, and a column holds its inner corner. Repeat the first checks after every change. The slab stays on the column, and the reactions sum to ${sum} kN, so no load stands on the opening. How much of it does the column take?`,
      `Die Öffnung misst ${size}, und eine Stütze hält ihre innere Ecke. Wiederholen Sie die ersten Kontrollen nach jeder Änderung. Die Decke bleibt auf der Stütze, und die Auflagerkräfte ergeben ${sum} kN: Auf der Öffnung steht keine Last. Wie viel davon trägt die Stütze?`,
    ),
    seconds: SAGGING_SECONDS,
    scene: (
      <Lab
        main={
          <SurfaceView
            label={say("The deflected slab", "Die Biegefläche")}
            field={field}
            shows="uz"
            share={sagging}
          />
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
    name: say("Force in the column, kN", "Stützenkraft, kN"),
    formula: tex`p \cdot ${`${figure(area)} m²`}`,
    byHand: LOAD * area,
    bySolver: reaction(field.summary, -1),
  };
  const [hand, solver] = [figure(check.byHand), figure(check.bySolver)];
  return {
    title: say("The column as a rigid point", "Die Stütze als starrer Punkt"),
    caption: say(
      `Its tributary area reaches halfway to each wall, and leaves out the opening. That gives ${hand} kN, and the solver finds ${solver} kN. Such an estimate does not confirm the digits. It catches a wrong unit, a lost load, or a column that misses the slab.`,
      `Ihre Einzugsfläche reicht halb bis zu jeder Wand und spart die Öffnung aus. Das ergibt ${hand} kN, der Löser findet ${solver} kN. Eine solche Schätzung bestätigt keine Nachkommastellen. Sie entlarvt eine falsche Einheit, eine verlorene Last oder eine Stütze, die die Decke verfehlt.`,
    ),
    scene: (
      <Lab
        main={
          <FieldView
            label={say("The column’s tributary area", "Einzugsfläche der Stütze")}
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
    name: say("Shortening, mm", "Stauchung, mm"),
    formula: tex`F \, h / E A`,
    byHand: (1000 * force) / COLUMN_SPRING,
    bySolver: -1000 * probe(field.summary, "column", "uz"),
  };
  const [before, after] = [figure(reaction(stiff.summary, -1)), figure(force)];
  const [low, high] = [stiff, field].map(({ summary }) => figure(probe(summary, "span 3", "mxx")));
  const [drop, length] = [figure(check.bySolver, 2), figure(COLUMN.length)];
  return {
    title: say("The column as a spring", "Die Stütze als Feder"),
    caption: say(
      text`A column of 20 × 20 cm and ${length} m is a spring $EA / h$. It gives by only ${drop} mm, yet its force falls from ${before} to ${after} kN, and the span moment rises from ${low} to ${high} kNm/m. The walls are still rigid, which overstates the change.`,
      text`Eine Stütze von 20 × 20 cm und ${length} m ist eine Feder $EA / h$. Sie gibt nur um ${drop} mm nach, doch ihre Kraft fällt von ${before} auf ${after} kN, und das Feldmoment steigt von ${low} auf ${high} kNm/m. Die Wände sind weiter starr, was den Unterschied überzeichnet.`,
    ),
    scene: (
      <Lab
        main={
          <FieldView
            label={say("Bending moments", "Biegemomente")}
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
                  label: say("rigid", "starr"),
                },
                { curves: momentsAlong(field, ends), colour: 1, label: say("spring", "Feder") },
              ]}
            />
            <Readout label={say("Column", "Stütze")}>{checkTable([check])}</Readout>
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
    title: say("The floor is yours", "Nun sind Sie dran"),
    caption: say(
      text`Where does the floor need steel at the top? Look for negative $m_x$ and $m_y$ in the envelope’s minimum, and distrust the peak at the column. Then open the model in the editor from the tools menu, move the column, and repeat the checks.`,
      text`Wo braucht die Decke obere Bewehrung? Suchen Sie negative $m_x$ und $m_y$ im Minimum der Umhüllenden, und misstrauen Sie der Spitze an der Stütze. Öffnen Sie dann das Modell über das Werkzeugmenü im Editor, versetzen Sie die Stütze und prüfen Sie erneut.`,
    ),
    scene: (
      <Lab
        main={
          <>
            <ChosenView
              label={say("The whole floor", "Die ganze Decke")}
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
