// The Gauss sum that builds k, and how close it comes to the integral.

import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { MappedElement } from "../../engine/fields.ts";
import { Cross } from "../../kit/element/drawing.tsx";
import { isTriangle } from "../../kit/element/specimen.tsx";
import { CONCRETE } from "../../kit/models/walls.ts";
import { at, clamp, entry } from "../../lists.ts";
import { elapsed } from "../../motion/clock.ts";
import { appear } from "../../motion/cues.ts";
import { finishEntrance } from "../../motion/entrance.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose, tex, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { cleaned, figure, fixed, scientific } from "../../text/numbers.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import { DataTable } from "../../views/DataTable.tsx";
import { Timed } from "../../views/Figure.tsx";
import { vectorOf } from "../../views/field/lens.ts";
import { MathLine, Note } from "../../views/layout.tsx";
import { type Grid, plain } from "../../views/matrix/grid.ts";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { Pattern } from "../../views/matrix/Pattern.tsx";
import { Label } from "../../views/structure/marks.tsx";
import { along } from "../../views/structure/vector.ts";
import { type Bench, benchOf, decimal, dofHeads, Scene } from "./bench.tsx";
import { ClockwiseNote, DET, determinantColours } from "./jacobian.tsx";
import type { Lenses } from "./MapView.tsx";

const SUM_SECONDS = 5;
const LETTERS = "abcdefghi";

export function gaussStage(parameters: Parameters): Stage {
  return {
    id: "gauss",
    name: say("gaussSum"),
    resets: ["points"],
    steps: [areas, sum, accuracy].map((step) => () => step(benchOf(parameters), parameters)),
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

function areas(bench: Bench): Step {
  const { mapped } = bench;
  const area = decimal(Math.abs(mapped.area));
  const rows = mapped.gauss.map(({ station, weight }, i) => ({
    cells: [LETTERS[i], ...[...station.natural, weight, station.determinant].map(decimal)],
    cue: appear(0.3 + (1.6 * i) / mapped.gauss.length),
  }));
  const title = say("gaussPoints");
  return {
    subject: { model: bench.model },
    title: say("areas.title"),
    caption: prose("areas.caption", { det: DET }),
    scene: (
      <Scene bench={bench} title={title} layer={(lenses) => gaussMarks(mapped, lenses)} needsValid>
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

function partialSum({ mapped, nodes }: Bench, done: number): JSX.Element {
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

function sum(bench: Bench, parameters: Parameters): Step {
  const { mapped } = bench;
  const count = mapped.gauss.length;
  const name = say("pointsAdded");
  const limits = { name, least: 0, most: count, isWhole: true };
  const chosen = Math.min(parameters.within("points", limits) ?? count, count);
  const doneAt = (time: number): number =>
    clamp(Math.floor((time / SUM_SECONDS) * (count + 0.5) + 0.5), 0, chosen);
  const slider = (done: number): JSX.Element => (
    <Slider
      label={name}
      name={name}
      value={done}
      shown={say("doneOf", { done, count })}
      stops={{ min: 0, max: count, step: 1 }}
      change={(points) => {
        finishEntrance();
        setParameters({ points });
      }}
    />
  );
  const board = (done: number): JSX.Element => (
    <>
      <MathLine of={tex`k = \textstyle\sum B^T C \, B \; t \; w \; ${DET}`} />
      {partialSum(bench, done)}
    </>
  );
  return {
    subject: { model: bench.model },
    seconds: SUM_SECONDS,
    title: prose("sum.title"),
    caption: prose("sum.caption"),
    scene: (
      <Scene
        bench={bench}
        title={say("sumSoFarKn")}
        layer={(lenses) => (
          <Timed draw={(time) => gaussMarks(mapped, lenses, { done: doneAt(time) })} />
        )}
        tools={<Timed draw={(time) => slider(doneAt(time))} />}
        isBoardWider
        needsValid
      >
        <Counted count={doneAt} draw={board} />
        <Note>{materialText()}</Note>
      </Scene>
    ),
  };
}

/** Redraws when the count changes, not with each tick of the clock. */
function Counted(props: {
  count: (time: number) => number;
  draw: (done: number) => JSX.Element;
}): JSX.Element {
  const done = props.count(elapsed.value);
  return useMemo(() => props.draw(done), [done, props.draw]);
}

function materialText(): ComponentChildren {
  const { E, nu, t } = CONCRETE;
  return text`$E$ = ${scientific(E)} kN/m², $\nu$ = ${figure(nu)}, $t$ = ${figure(t)} m`;
}

function accuracy(bench: Bench): Step {
  const { mapped, type } = bench;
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
    subject: { model: bench.model },
    title: say("accuracy.title"),
    caption: prose("accuracy.caption", { det: DET }),
    scene: (
      <Scene
        bench={bench}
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
