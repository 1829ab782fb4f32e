// How fast the errors fall, and how many elements are enough.

import type { ComponentChildren, JSX } from "preact";
import type { Layer } from "../../engine/studies.ts";
import { level, marked } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { SPAN } from "../../kit/models/plates.ts";
import { errorOf, percent } from "../../kit/readings.ts";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Step } from "../../player/lesson.ts";
import { say } from "../../text/language.ts";
import { figure, fixed } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { LOAD, probed, slab } from "./models.ts";
import {
  ALL,
  COUNTS,
  convergence,
  coursePlot,
  error,
  meshes,
  navierCourse,
  perSpan,
  RESULTS,
  type Result,
} from "./results.tsx";

/** At the middle of a clamped square's edge, in qa², for any ν. */
const CLAMPING = -0.05133;

function errorPlot(layers: Layer[], table: ComponentChildren): ComponentChildren {
  const name = say("Error in %", "Fehler in %");
  const x = { title: perSpan(), scale: "doublings" } as const;
  return [<Plot title={name} name={name} x={x} y={{ scale: "decades" }} layers={layers} />, table];
}

function errorCurve(errors: number[], count: number, colour: number, label: string): Layer[] {
  return marked({ x: COUNTS, y: errors.map((share) => 100 * share) }, count, colour, label);
}

export function slopes(parameters: Parameters): Step {
  const mesh = meshes(parameters, 24, true);
  const slope = (result: Result): string => fixed(at(convergence(result).slopes, -1), 1);
  const [w, m, v] = ALL.map(slope);
  const scene = (count: number, control: JSX.Element): JSX.Element => {
    const layers = ALL.flatMap((own) =>
      errorCurve(convergence(own).errors, count, RESULTS[own].colour, RESULTS[own].name()),
    );
    const table = (
      <Results
        label={say("Errors and slopes", "Fehler und Steigungen")}
        heads={[`${count} × ${count}`, say("Error", "Fehler"), say("Slope", "Steigung")]}
        rows={ALL.map((own) => ({
          cells: [RESULTS[own].name(), error(own, count), slope(own)],
          tint: `tint-${RESULTS[own].colour}`,
        }))}
      />
    );
    const courses = ALL.slice(1).map((own) => coursePlot(own, { count }, navierCourse(own)));
    return (
      <Lab
        main={errorPlot(layers, table)}
        side={[...courses, <div class="tile-controls">{control}</div>]}
      />
    );
  };
  return {
    subject: { model: slab({ count: mesh.value }) },
    title: say("Each derivative costs one order", "Jede Ableitung kostet eine Ordnung"),
    caption: say(
      `On logarithmic axes the errors fall along lines, whose last slopes are ${w}, ${m} and ${v}. So halving the elements divides the error of the deflection by about 16, that of the moment by 4, and that of the shear only by 2. A good deflection proves little.`,
      `Doppelt logarithmisch fallen die Fehler entlang von Geraden, zuletzt mit den Steigungen ${w}, ${m} und ${v}. Halbe Elemente teilen den Fehler der Durchbiegung also etwa durch 16, den des Moments durch 4, den der Querkraft nur durch 2. Eine gute Durchbiegung beweist wenig.`,
    ),
    ...mesh.show(scene),
  };
}

export function enough(parameters: Parameters): Step {
  const mesh = meshes(parameters, 6);
  const clamping = CLAMPING * LOAD * SPAN ** 2;
  const atClamp = (count: number): number =>
    errorOf(probed({ count, edge: "clamped" }, "edge", "mxx"), clamping);
  const [span, edge, finer] = [error("mxx", 6), percent(atClamp(6)), percent(atClamp(12))];
  const [spanName, edgeName] = [say("Mid-span", "Feldmitte"), say("Clamped edge", "Einspannung")];
  const textbook = level([0, SPAN], clamping, `${figure(CLAMPING)} ${italic("qa")}²`);
  const scene = (count: number, control: JSX.Element): JSX.Element => {
    const layers = [
      ...errorCurve(convergence("mxx").errors, count, 1, spanName),
      ...errorCurve(COUNTS.map(atClamp), count, 2, edgeName),
    ];
    const table = (
      <Results
        label={say("Errors of the moments", "Fehler der Momente")}
        heads={[say("Mesh", "Netz"), spanName, edgeName]}
        rows={[{ cells: [`${count} × ${count}`, error("mxx", count), percent(atClamp(count))] }]}
      />
    );
    const course = coursePlot("mxx", { count, edge: "clamped" }, textbook);
    return (
      <Lab
        main={[course, <div class="tile-controls">{control}</div>]}
        side={errorPlot(layers, table)}
      />
    );
  };
  return {
    subject: { model: slab({ count: mesh.value, edge: "clamped" }) },
    title: say("About six elements per span", "Etwa sechs Elemente je Stützweite"),
    caption: say(
      `With 6 × 6 elements, the simply supported slab’s moment at mid-span is off by ${span}, which will do. Now clamp the edges. The moment is steep there, and the same mesh misses the textbook value by ${edge}; 12 × 12 miss it by ${finer}. Refine where the moment changes quickly.`,
      `Mit 6 × 6 Elementen weicht das Feldmoment der gelenkig gelagerten Platte um ${span} ab; das genügt. An eingespannten Rändern verläuft das Moment steil: Dasselbe Netz verfehlt den Tafelwert um ${edge}, 12 × 12 noch um ${finer}. Verfeinern Sie, wo sich das Moment schnell ändert.`,
    ),
    ...mesh.show(scene),
  };
}
