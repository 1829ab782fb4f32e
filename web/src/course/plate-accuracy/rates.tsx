// How fast the errors fall, and how many elements are enough.

import "../../kit/Tiles.css";
import type { ComponentChildren, JSX } from "preact";
import type { Layer } from "../../engine/studies.ts";
import { level, marked } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { SPAN } from "../../kit/models/plates.ts";
import { errorOf, percent } from "../../kit/readings.ts";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Step } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";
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
  const name = say("errorIn");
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
        label={say("errorsAndSlopes")}
        heads={[`${count} × ${count}`, say("error"), say("slope")]}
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
    title: say("slopes.title"),
    caption: say("slopes.caption", { w, m, v }),
    ...mesh.show(scene),
  };
}

export function enough(parameters: Parameters): Step {
  const mesh = meshes(parameters, 6);
  const clamping = CLAMPING * LOAD * SPAN ** 2;
  const atClamp = (count: number): number =>
    errorOf(probed({ count, edge: "clamped" }, "edge", "mxx"), clamping);
  const [span, edge, finer] = [error("mxx", 6), percent(atClamp(6)), percent(atClamp(12))];
  const [spanName, edgeName] = [say("midSpan"), say("clampedEdge")];
  const textbook = level([0, SPAN], clamping, `${figure(CLAMPING)} ${italic("qa")}²`);
  const scene = (count: number, control: JSX.Element): JSX.Element => {
    const layers = [
      ...errorCurve(convergence("mxx").errors, count, 1, spanName),
      ...errorCurve(COUNTS.map(atClamp), count, 2, edgeName),
    ];
    const table = (
      <Results
        label={say("errorsOfTheMoments")}
        heads={[say("mesh"), spanName, edgeName]}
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
    title: say("enough.title"),
    caption: say("enough.caption", { span, edge, finer }),
    ...mesh.show(scene),
  };
}
