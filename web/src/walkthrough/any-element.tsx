// Stages 3 and 10 for an element whose type has no slides of its own.

import { at } from "../lists.ts";
import { appear } from "../motion/cues.ts";
import { tex, text } from "../text/formula.tsx";
import { say, series } from "../text/language.ts";
import { recoverySlide } from "./families/line/slides.tsx";
import { ElementMatrix } from "./matrices.tsx";
import { titled } from "./quantities.ts";
import { pace, type Slide, type Walk } from "./walk.ts";

export function anyElementSlide(walk: Walk, element: number): Slide {
  const [name, nodes] = [walk.name(element), series(walk.nodeIds(element))];
  const { kind } = at(walk.details.elements, element);
  return {
    title: say(`The matrix of ${name}`, `Die Matrix von ${name}`),
    caption: say(
      `It is a “${kind}” between nodes ${nodes}. Each column holds the forces that move one of its unknowns by 1 while the others are held.`,
      `Es ist vom Typ „${kind}“ und verbindet die Knoten ${nodes}. Jede Spalte enthält die Kräfte, die eine seiner Unbekannten um 1 verschieben, während die anderen gehalten sind.`,
    ),
    pause: pace(element).pause,
    drawing: walk.spotlight(element),
    boardTitle: titled(
      say("Element stiffness matrix", "Elementsteifigkeitsmatrix"),
      walk.quantities.matrixUnits,
    ),
    board: <ElementMatrix walk={walk} element={element} cue={(row) => appear(0.3 + 0.2 * row)} />,
  };
}

export function anyForceSlide(walk: Walk, element: number): Slide {
  const { kind, heldSectionForces, misfit, temperatureRise } = at(walk.details.elements, element);
  const { quantities } = walk;
  const [symbol, what, unit] = kind.startsWith("bar")
    ? [tex`\sigma`, say("Stress at the nodes", "Spannung an den Knoten"), quantities.unit("stress")]
    : kind === "membrane-ring"
      ? [tex`q`, say("Vertical force", "Lotrechte Kraft"), quantities.unit("forcePerLength")]
      : [tex`N`, say("Normal force", "Normalkraft"), quantities.forceUnit];
  const name = walk.name(element);
  const cause = !misfit
    ? say("The change of temperature", "Die Temperaturänderung")
    : temperatureRise
      ? say("The lack of fit, with the heat,", "Der Passfehler samt Erwärmung")
      : say("The lack of fit", "Der Passfehler");
  const heating =
    heldSectionForces.some(Boolean) &&
    say(
      text` ${cause} adds $S_0$, its value while the nodes are held.`,
      text` ${cause} liefert dazu $S_0$, den Wert bei gehaltenen Knoten.`,
    );
  const approximation =
    kind.startsWith("bar") &&
    say(
      text` This stress follows from the strain of the shape functions. Where the area varies or a load acts between the nodes, it only approximates $N/A$.`,
      text` Diese Spannung folgt aus der Dehnung der Formfunktionen. Wo sich die Fläche ändert oder eine Last zwischen den Knoten wirkt, nähert sie $N/A$ nur an.`,
    );
  return {
    title: say(`What ${name} carries`, `Was ${name} abträgt`),
    caption: say(
      text`We pick its displacements out of $u$, and multiply them by its section force matrix $S$.${heating}${approximation}`,
      text`Wir entnehmen $u$ seine Verschiebungen und multiplizieren sie mit seiner Schnittkraftmatrix $S$.${heating}${approximation}`,
    ),
    ...recoverySlide(walk, element, {
      symbol,
      formula: tex`S \, u^{(${walk.id(element)})}`,
      title: titled(what, unit),
    }),
  };
}
