// Singularities without a point load: the corner of an opening, and two kinds of support.

import type { Layer } from "../../engine/studies.ts";
import { line } from "../../kit/models/shapes.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { statics } from "./load.tsx";
import {
  ABOVE_CORNER,
  ABOVE_SUPPORT,
  BESIDE_CLAMP,
  clamped,
  FINEST,
  LEVELS,
  LINE_LOAD,
  opening,
  pointSupport,
} from "./models.ts";
import { Refinement } from "./Refinement.tsx";

/** Williams' stresses grow like r to minus this power, at 270° between two free edges. */
const WILLIAMS = 0.4555;

export function cornerStage(parameters: Parameters): Stage {
  return {
    id: "corner",
    name: say("Corner", "Ecke"),
    resets: ["level"],
    steps: [() => cornerPeak(parameters), () => cornerIntegral(parameters)],
  };
}

export function supportStage(parameters: Parameters): Stage {
  return {
    id: "supports",
    name: say("Your turn", "Sie sind dran"),
    resets: ["level"],
    steps: [question, clampedCorner, supportOnPoint].map((step) => () => step(parameters)),
  };
}

function corner(): Refinement {
  return new Refinement({
    name: say("Half of a wall with an opening", "Halbe Wand mit Öffnung"),
    model: opening,
    shows: "s2",
    range: [-2400, 0],
    cut: ABOVE_CORNER,
    integral: "V",
    closeUp: line(-0.75, -0.75, 0.75, 0.75),
  });
}

function cornerPeak(parameters: Parameters): Step {
  const wall = corner();
  const factor = 2 ** WILLIAMS;
  const y = LEVELS.map((level) => wall.peak() * factor ** (level - FINEST));
  const theory: Layer = { curves: [{ x: LEVELS, y }], look: "dashed", label: "Williams" };
  const [power, expected] = [figure(-WILLIAMS, 4), figure(factor)];
  return {
    title: say("A corner does it without any point load", "Eine Ecke schafft das ohne Einzellast"),
    caption: say(
      text`The load is spread, but the forces crowd around the opening’s corner, where the wall spans 270°. Williams showed that the stress there grows like $r$ to the power ${power}: by ${expected} for each halving. The last one here gives ${wall.factor()}. That is slower, but still without limit.`,
      text`Die Last ist verteilt, doch die Kräfte drängen sich um die einspringende Ecke von 270°. Nach Williams wächst die Spannung dort wie $r$ hoch ${power}, je Halbierung also um den Faktor ${expected}. Die letzte ergibt hier ${wall.factor()}. Das ist langsamer, aber ebenso unbegrenzt.`,
    ),
    ...wall.step(parameters, {
      side: (level) => [wall.peakPlot(level, [theory]), wall.table(level)],
    }),
  };
}

function cornerIntegral(parameters: Parameters): Step {
  const wall = corner();
  const [first, last] = [0, FINEST].map((level) => figure(wall.integral(level)));
  return {
    title: say(
      "An infinite peak with a finite area",
      "Eine unendliche Spitze mit endlicher Fläche",
    ),
    caption: say(
      `This cut runs right into the corner. The peak of its shear stress gets narrower faster than it gets higher, so its area stays finite. The shear force is ${first} kN on the coarsest mesh and ${last} on the finest: half the lintel’s load. Real concrete cracks a little, and passes it on.`,
      `Dieser Schnitt läuft genau in die Ecke. Die Spitze seiner Schubspannung wird schneller schmal als hoch, ihre Fläche bleibt also endlich. Die Querkraft ist ${first} kN im gröbsten Netz und ${last} im feinsten: die Last auf dem halben Sturz. Wirklicher Beton gibt dort etwas nach und lagert die Kraft um.`,
    ),
    ...wall.step(parameters, {
      showsCut: true,
      side: (level) => [wall.integralPlot(level, statics(LINE_LOAD)), wall.table(level)],
    }),
  };
}

function cantilever(): Refinement {
  return new Refinement({
    name: say("A clamped square", "Ein eingespanntes Quadrat"),
    model: clamped,
    shows: "sxx",
    range: [-4000, 4000],
    cut: BESIDE_CLAMP,
    integral: "V",
    closeUp: line(0, -1, 1, 0),
  });
}

function question(parameters: Parameters): Step {
  return {
    title: say("Your turn: is this corner safe to read?", "Sie sind dran: Darf man hier ablesen?"),
    caption: say(
      "There is no point load here and no opening, only a plain right angle where a clamped edge meets a free one. It is where you would look for the largest bending stress. Will that value settle? Decide first, then halve the elements.",
      "Hier gibt es weder Einzellast noch Öffnung, nur einen rechten Winkel, in dem ein eingespannter Rand auf einen freien trifft. Genau dort würde man die größte Biegespannung ablesen. Pendelt sich dieser Wert ein? Erst entscheiden, dann die Elemente halbieren.",
    ),
    ...cantilever().step(parameters, { level: 0, side: () => undefined }),
  };
}

function clampedCorner(parameters: Parameters): Step {
  const wall = cantilever();
  return {
    title: say("A clamped corner is singular too", "Auch die eingespannte Ecke ist singulär"),
    caption: say(
      `The clamp stops the lateral contraction that the free edge allows, and the corner cannot do both. The peak grows by a factor of only ${wall.factor()}, which is easily taken for convergence. Watch the factor over several halvings: it must tend to 1, and this one does not.`,
      `Die Einspannung verhindert die Querdehnung, die der freie Rand zulässt, und die Ecke kann nicht beides. Die Spitze wächst nur um den Faktor ${wall.factor()}, was man leicht für Konvergenz hält. Verfolgen Sie den Faktor über mehrere Halbierungen: Er müsste gegen 1 gehen und tut es nicht.`,
    ),
    ...wall.step(parameters),
  };
}

function supportOnPoint(parameters: Parameters): Step {
  const wall = new Refinement({
    name: say("Half of a deep beam", "Halber wandartiger Träger"),
    model: pointSupport,
    shows: "syy",
    range: [-3000, 0],
    cut: ABOVE_SUPPORT,
    integral: "N",
    closeUp: line(0, 0, 1, 1),
  });
  const force = figure(wall.integral());
  return {
    title: say("A point support is a point load", "Ein Punktlager ist eine Einzellast"),
    caption: say(
      `A reaction on one node acts like any other force on a point: each halving multiplies the peak by ${wall.factor()}, while a cut above it carries ${force} kN. The remedy is the same, too. Give the bearing its real width, and design from the force.`,
      `Eine Auflagerkraft an einem Knoten wirkt wie jede Kraft in einem Punkt: Jede Halbierung multipliziert die Spitze mit ${wall.factor()}, während ein Schnitt darüber ${force} kN überträgt. Auch die Abhilfe ist dieselbe: dem Lager seine wirkliche Breite geben und nach der Kraft bemessen.`,
    ),
    ...wall.step(parameters),
  };
}
