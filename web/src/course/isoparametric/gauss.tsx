// The Gauss sum that builds k, and how close it comes to the integral.

import type { ComponentChildren, JSX } from "preact";
import type { MappedElement } from "../../engine/fields.ts";
import { Cross } from "../../kit/element/drawing.tsx";
import { isTriangle } from "../../kit/element/specimen.tsx";
import { CONCRETE } from "../../kit/models/walls.ts";
import { counter } from "../../kit/parameter.tsx";
import { playing } from "../../kit/playing.tsx";
import { at, entry } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { prose, tex, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { cleaned, figure, fixed, scientific } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { vectorOf } from "../../views/field/lens.ts";
import { MathLine, Note } from "../../views/layout.tsx";
import { type Grid, plain } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { Pattern } from "../../views/matrix/Pattern.tsx";
import { Label } from "../../views/structure/marks.tsx";
import { along } from "../../views/structure/vector.ts";
import { ClockwiseNote, DET, determinantColours } from "./jacobian.tsx";
import type { Lenses } from "./MapView.tsx";
import { chosenElement, decimal, dofHeads, type MappedSpecimen, Scene } from "./scene.tsx";

const LETTERS = "abcdefghi";

export function gaussStage(): Stage {
  return {
    id: "gauss",
    name: say("gaussSum"),
    steps: [step("areas", areas), step("sum", sum, ["points"]), step("accuracy", accuracy)],
  };
}

/** In both pictures, with letters to tell them from the nodes. Those `done` are coloured. */
export function gaussMarks(
  { gauss }: MappedElement,
  { parent, real, em }: Lenses,
  { done = gauss.length, hasLetters = true, tint = "tint-2" } = {},
): JSX.Element[] {
  return gauss.map(({ station }, i) => {
    const point = real.toScreen(vectorOf(station.point));
    const beside = along(point, { x: 0.85, y: -0.1 }, em);
    return (
      <g key={i} class={i < done ? tint : "quiet"} opacity={i < done ? 1 : 0.4}>
        <Cross at={parent.toScreen(vectorOf(station.natural))} arm={0.24 * em} />
        <Cross at={point} arm={0.3 * em} />
        {hasLetters && <Label at={beside} em={0.95 * em} text={LETTERS[i]} />}
      </g>
    );
  });
}

function areas(parameters: Parameters): Step {
  const element = chosenElement(parameters);
  const { mapped } = element;
  const area = decimal(Math.abs(mapped.area));
  const rows = mapped.gauss.map(({ station, weight }, i) => ({
    cells: [LETTERS[i], ...[...station.natural, weight, station.determinant].map(decimal)],
    cue: appear(0.3 + (1.6 * i) / mapped.gauss.length),
  }));
  const title = say("gaussPoints");
  return {
    subject: { model: element.model },
    title: say("areas.title"),
    caption: prose("areas.caption", { det: DET }),
    scene: (
      <Scene
        element={element}
        title={title}
        layer={(lenses) => gaussMarks(mapped, lenses)}
        needsValid
      >
        <DataTable
          label={title}
          heads={[say("point"), text`$\xi$`, text`$\eta$`, text`$w$`, text`${DET}`]}
          rows={rows}
        />
        <MathLine at={2} of={tex`A = \textstyle\sum w \; ${DET} = ${`${area} m²`}`} />
        <ClockwiseNote mapped={mapped} />
      </Scene>
    ),
  };
}

function partialSum({ mapped, nodes }: MappedSpecimen, done: number): JSX.Element {
  const isWhole = done === mapped.gauss.length;
  const heads = dofHeads(nodes.length).map((head, dof) => ({ ...head, dof }));
  const value = (row: number, column: number): number =>
    done ? entry(at(mapped.gauss, done - 1).sum, row, column) : 0;
  const grid: Grid = {
    label: "k",
    rows: heads,
    columns: heads,
    width: 3.1,
    cell: (row, column) =>
      plain(fixed(value(row, column) / 1e6, 2), isWhole ? undefined : "tint-2"),
  };
  return heads.length > 14 ? <Pattern {...grid} /> : <Matrix {...grid} />;
}

function sum(parameters: Parameters): Step {
  const element = chosenElement(parameters);
  const { mapped } = element;
  const count = mapped.gauss.length;
  const points = counter(parameters, {
    key: "points",
    name: say("pointsAdded"),
    least: 0,
    most: count,
    usual: count,
    shown: (done) => say("doneOf", { done, count }),
  });
  return {
    subject: { model: element.model },
    title: prose("sum.title"),
    caption: prose("sum.caption"),
    ...playing(points, (done, control) => (
      <Scene
        element={element}
        title={say("sumSoFarKn")}
        layer={(lenses) => gaussMarks(mapped, lenses, { done })}
        tools={control}
        isBoardWider
        needsValid
      >
        <MathLine of={tex`k = \textstyle\sum B^T C \, B \; t \; w \; ${DET}`} />
        {partialSum(element, done)}
        <Note>{materialText()}</Note>
      </Scene>
    )),
  };
}

function materialText(): ComponentChildren {
  const { E, nu, t } = CONCRETE;
  return text`$E$ = ${scientific(E)} kN/m², $\nu$ = ${figure(nu)}, $t$ = ${figure(t)} m`;
}

function accuracy(parameters: Parameters): Step {
  const element = chosenElement(parameters);
  const { mapped, type } = element;
  const counts = isTriangle(type) ? [1, 3, 9, 16] : [1, 4, 9, 16];
  const rows = mapped.integrationErrors.map((error, i) => ({
    cells: [
      isTriangle(type) ? counts[i] : `${i + 1} × ${i + 1}`,
      cleaned(error, 1) ? `${figure(100 * error, 2)}\u00a0%` : say("exact"),
    ],
    tint: counts[i] === mapped.gauss.length ? "chosen" : undefined,
    cue: appear(0.3 + 0.4 * i),
  }));
  const title = say("errorOfK");
  return {
    subject: { model: element.model },
    title: say("accuracy.title"),
    caption: prose("accuracy.caption", { det: DET }),
    scene: (
      <Scene
        element={element}
        title={title}
        colours={determinantColours(mapped)}
        layer={(lenses) => gaussMarks(mapped, lenses, { hasLetters: false, tint: "load" })}
        needsValid
      >
        <DataTable label={title} heads={[say("points"), say("error")]} rows={rows} />
        <Note>{say("overAllEntriesAgainst")}</Note>
      </Scene>
    ),
  };
}
