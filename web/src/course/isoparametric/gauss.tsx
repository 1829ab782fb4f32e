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
import { tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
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
    name: say("Gauss sum", "Gauß-Summe"),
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
  const title = say("Gauss points", "Gauß-Punkte");
  return {
    subject: { model: bench.model },
    title: say("Integrate on the parent", "Integriert wird im Einheitselement"),
    caption: say(
      text`An integral over the element becomes one over the parent, where the Gauss points and their weights $w$ never change. Each point stands for the area $w \cdot$ ${DET}. As a check, add these up: that is exactly the area of any valid element.`,
      text`Aus einem Integral über das Element wird eines über das Einheitselement, wo die Gauß-Punkte und ihre Gewichte $w$ immer dieselben sind. Jeder Punkt steht für die Fläche $w \cdot$ ${DET}. Zur Probe: Ihre Summe ist genau die Fläche jedes gültigen Elements.`,
    ),
    scene: (
      <Scene bench={bench} title={title} layer={(lenses) => gaussMarks(mapped, lenses)} needsValid>
        <DataTable
          label={title}
          heads={[say("Point", "Punkt"), text`$\xi$`, text`$\eta$`, text`$w$`, text`${DET}`]}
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
  const name = say("Points added", "Addierte Punkte");
  const limits = { name, least: 0, most: count, isWhole: true };
  const chosen = Math.min(parameters.within("points", limits) ?? count, count);
  const doneAt = (time: number): number =>
    clamp(Math.floor((time / SUM_SECONDS) * (count + 0.5) + 0.5), 0, chosen);
  const slider = (done: number): JSX.Element => (
    <Slider
      label={name}
      name={name}
      value={done}
      shown={say(`${done} of ${count}`, `${done} von ${count}`)}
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
    title: say(text`Point by point, the sum builds $k$`, text`Punkt für Punkt entsteht $k$`),
    caption: say(
      text`At each Gauss point the program forms $B$, multiplies it with the material matrix $C$, and weights that with the thickness $t$ and the point’s area. Each share is a whole symmetric matrix. Add them one at a time, then drag a node and watch $k$ follow.`,
      text`An jedem Gauß-Punkt bildet das Programm $B$, multipliziert mit der Stoffmatrix $C$ und gewichtet mit der Dicke $t$ und der Fläche des Punkts. Jeder Anteil ist eine ganze symmetrische Matrix. Addieren Sie sie einzeln, ziehen Sie dann einen Knoten, und $k$ folgt.`,
    ),
    scene: (
      <Scene
        bench={bench}
        title={say("The sum so far, in 10⁶ kN/m", "Die bisherige Summe, in 10⁶ kN/m")}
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
      cleaned(error, 1) ? `${figure(100 * error, 2)}\u00a0%` : say("exact", "exakt"),
    ],
    tint: counts[i] === mapped.gauss.length ? "chosen" : undefined,
    cue: appear(0.3 + 0.4 * i),
  }));
  const title = say("Error of k", "Fehler von k");
  return {
    subject: { model: bench.model },
    title: say("Distortion makes the sum inexact", "Schiefe Formen machen die Summe ungenau"),
    caption: say(
      text`Where $J$ is constant, the integrand is a polynomial, and the solver’s rule, in bold, is exact. Otherwise ${DET} stands in a denominator, and more points only come closer. Drag the element into a parallelogram, and then far out of shape.`,
      text`Ist $J$ konstant, so ist der Integrand ein Polynom und die fett gedruckte Regel des Lösers exakt. Sonst steht ${DET} im Nenner, und mehr Punkte kommen dem Integral nur näher. Ziehen Sie das Element zu einem Parallelogramm und dann weit aus der Form.`,
    ),
    scene: (
      <Scene
        bench={bench}
        title={title}
        colours={determinantColours(mapped)}
        layer={(lenses) => gaussMarks(mapped, lenses, { hasLetters: false, tint: "load" })}
        needsValid
      >
        <DataTable
          label={title}
          heads={[say("Points", "Punkte"), say("Error", "Fehler")]}
          rows={rows}
        />
        <Note>
          {say(
            "Over all entries, against a sum with 64 points.",
            "Über alle Einträge, verglichen mit einer Summe aus 64 Punkten.",
          )}
        </Note>
      </Scene>
    ),
  };
}
