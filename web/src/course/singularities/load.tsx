// A point load: the peak that grows, the force that stays, and the remedy.

import type { JSX } from "preact";
import type { Layer } from "../../engine/studies.ts";
import { level as reference } from "../../kit/curves.tsx";
import { line } from "../../kit/models/shapes.ts";
import { CONCRETE } from "../../kit/models/walls.ts";
import { chosenStop } from "../../kit/parameter.tsx";
import { fieldFor } from "../../kit/readings.ts";
import { range } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { BELOW_LOAD, FINEST, FORCE, LEVELS, pointLoad, spreadLoad } from "./models.ts";
import { type Case, Refinement } from "./Refinement.tsx";

/** From 1 mm to 0.5 m below the load. */
const DEPTHS = range(73).map((i) => 0.5 * 2 ** (-i / 8));

export function loadStage(parameters: Parameters): Stage {
  return {
    id: "point-load",
    name: say("Point load", "Einzellast"),
    resets: ["level", "width"],
    steps: [question, growing, flamant, integral, spreading].map((step) => () => step(parameters)),
  };
}

function loaded(model: Case["model"]): Refinement {
  return new Refinement({
    name: say("A wall 2 m wide", "Eine 2 m breite Wand"),
    model,
    shows: "syy",
    range: [-1500, 0],
    cut: BELOW_LOAD,
    integral: "N",
    closeUp: line(-0.5, -1, 0.5, 0),
  });
}

export function statics(force: number): Layer[] {
  return [reference(LEVELS, force, say("statics", "Gleichgewicht"))];
}

function question(parameters: Parameters): Step {
  const wall = loaded(pointLoad);
  const [first, second] = [0, 1].map((level) => figure(wall.peak(level)));
  return {
    title: say(
      "How large is the stress under a load?",
      "Wie groß ist die Spannung unter einer Last?",
    ),
    caption: say(
      `A force of ${FORCE} kN presses on one node. The coarsest mesh reports ${first} kN/m² there. To check that, we halve the elements around the load and get ${second}. Where will the value settle if we go on? Decide before you try.`,
      `Eine Kraft von ${FORCE} kN drückt auf einen Knoten. Das gröbste Netz meldet dort ${first} kN/m². Zur Kontrolle halbieren wir die Elemente rund um die Last und erhalten ${second}. Wo pendelt sich der Wert ein, wenn wir weitermachen? Erst entscheiden, dann probieren.`,
    ),
    ...wall.step(parameters, { level: 0, side: () => undefined }),
  };
}

function growing(parameters: Parameters): Step {
  const wall = loaded(pointLoad);
  return {
    title: say("It never settles", "Der Wert pendelt sich nie ein"),
    caption: say(
      `Each halving multiplies the peak by ${wall.factor()}, up to ${figure(wall.peak())} kN/m² so far. The close-up zooms in at the same pace and hardly changes: only its scale does. The same force passes through half the width. This number describes the mesh, not the wall.`,
      `Jede Halbierung multipliziert die Spitze mit ${wall.factor()}, bisher bis auf ${figure(wall.peak())} kN/m². Der Ausschnitt zoomt im selben Takt und ändert sich kaum, nur seine Skala wächst. Dieselbe Kraft läuft durch die halbe Breite. Diese Zahl beschreibt das Netz, nicht die Wand.`,
    ),
    ...wall.step(parameters),
  };
}

/** The textbook solution for a half-plane, on the load's line. */
function flamantStress(depth: number): number {
  return (2 * FORCE) / (Math.PI * CONCRETE.t * depth);
}

function depthPlot(level: number): JSX.Element {
  const field = fieldFor(pointLoad(level));
  const x = DEPTHS.map((depth) => 1000 * depth);
  const y = DEPTHS.map((depth) => -(field.at({ x: 0, y: -depth }).syy ?? 0));
  return (
    <Plot
      title={say(text`$|σ_y|$ below the load, kN/m²`, text`$|σ_y|$ unter der Last, kN/m²`)}
      name={say("Stress below the load", "Spannung unter der Last")}
      x={{ title: `${say("depth", "Tiefe")} ${italic("r")} in mm`, scale: "decades" }}
      y={{ scale: "decades" }}
      layers={[
        { curves: [{ x, y: DEPTHS.map(flamantStress) }], look: "dashed", label: "Flamant" },
        { curves: [{ x, y }], colour: 5, label: say("elements", "Elemente") },
      ]}
    />
  );
}

function flamant(parameters: Parameters): Step {
  const depth = 0.05;
  const computed = figure(-(fieldFor(pointLoad(FINEST)).at({ x: 0, y: -depth }).syy ?? 0));
  const theory = figure(flamantStress(depth));
  return {
    title: say("In theory, the stress is infinite", "In der Theorie ist die Spannung unendlich"),
    caption: say(
      text`Flamant’s solution for a half-plane gives $|σ_y| = 2F/(π t r)$ at the depth $r$. Each mesh follows it down to about two elements, and then levels off. At ${1000 * depth} mm the finest gives ${computed} kN/m², and Flamant ${theory}. Only the point itself has no answer.`,
      text`Flamants Lösung für die Halbebene liefert $|σ_y| = 2F/(π t r)$ in der Tiefe $r$. Jedes Netz folgt ihr bis auf etwa zwei Elemente Abstand und flacht dann ab. Bei ${1000 * depth} mm ergibt das feinste ${computed} kN/m², Flamant ${theory}. Nur der Punkt selbst hat keine Antwort.`,
    ),
    ...loaded(pointLoad).step(parameters, { side: depthPlot }),
  };
}

function integral(parameters: Parameters): Step {
  const wall = loaded(pointLoad);
  const [first, last] = [0, FINEST].map((level) => figure(wall.integral(level), 4));
  return {
    title: say("The force in a cut stays put", "Die Kraft im Schnitt bleibt"),
    caption: say(
      `Cut through the wall just below the load and add up the elements’ nodal forces. The coarsest mesh finds ${first} kN and the finest ${last}, just as statics demands. So design from forces in cuts, which hold still while the peak runs away.`,
      `Wir schneiden knapp unter der Last durch die Wand und summieren die Knotenkräfte der Elemente. Das gröbste Netz findet ${first} kN, das feinste ${last}, wie es das Gleichgewicht verlangt. Bemessen Sie also nach Schnittkräften: Sie bleiben, während die Spitze davonläuft.`,
    ),
    ...wall.step(parameters, {
      showsCut: true,
      side: (level) => [wall.integralPlot(level, statics(FORCE)), wall.table(level)],
    }),
  };
}

function spreading(parameters: Parameters): Step {
  const width = chosenStop(parameters, {
    key: "width",
    name: say("Width of the load", "Breite der Last"),
    stops: [0.0625, 0.125, 0.25, 0.5],
    usual: 0.25,
    shown: (value) => `${figure(1000 * value)} mm`,
  });
  const wall = loaded((level) => spreadLoad(level, width.value));
  const pressure = FORCE / (width.value * CONCRETE.t);
  const limit = [reference(LEVELS, pressure, `${italic("F")}/${italic("b")}${italic("t")}`)];
  return {
    title: say("The remedy: give the load its width", "Die Abhilfe: der Last ihre Breite geben"),
    caption: say(
      text`No real load acts on a point. Spread it over its bearing plate, of width $b$, and the stress below it converges to the pressure $F/(b t)$. The finest mesh gives ${figure(wall.peak())} kN/m². The elements must be smaller than the plate. Try a narrower one.`,
      text`Keine wirkliche Last wirkt in einem Punkt. Über ihre Lagerplatte der Breite $b$ verteilt, konvergiert die Spannung darunter gegen die Pressung $F/(b t)$. Das feinste Netz liefert ${figure(wall.peak())} kN/m². Die Elemente müssen kleiner sein als die Platte. Probieren Sie eine schmalere.`,
    ),
    ...wall.step(parameters, {
      controls: width.control,
      leastZoom: 1.5 * width.value,
      side: (level) => [wall.peakPlot(level, limit), wall.table(level)],
    }),
  };
}
