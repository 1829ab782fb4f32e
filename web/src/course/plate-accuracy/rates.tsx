// How fast the errors fall, and how many elements are enough.

import "../../kit/Tiles.css";
import type { ComponentChildren, JSX } from "preact";
import type { Layer } from "../../engine/studies.ts";
import { clampedSquare } from "../../engine/theory.ts";
import { level, marked } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { CONCRETE, SPAN } from "../../kit/models/plates.ts";
import { playing } from "../../kit/playing.tsx";
import { errorOf, percent } from "../../kit/readings.ts";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Step } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";
import { figure, fixed } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { LOAD, probed, slab, USUAL_SLENDERNESS } from "./models.ts";
import {
  ALL,
  COUNTS,
  centreLinePlot,
  convergence,
  countSlider,
  error,
  navierCurve,
  perSpan,
  RESULTS,
  type Result,
} from "./results.tsx";

/** Elements per span. */
export const ENOUGH = 6;

function errorPlot(layers: Layer[], table: ComponentChildren): ComponentChildren {
  const name = say("errorIn");
  const x = { title: perSpan(), scale: "doublings" } as const;
  return [<Plot title={name} name={name} x={x} y={{ scale: "decades" }} layers={layers} />, table];
}

function errorCurve(errors: number[], count: number, colour: number, label: string): Layer[] {
  return marked({ x: COUNTS, y: errors.map((own) => 100 * own) }, count, colour, label);
}

export function slopes(parameters: Parameters): Step {
  const mesh = countSlider(parameters);
  const slope = (result: Result): string => fixed(at(convergence(result).slopes, -1), 1);
  const [deflection, moment, shear] = ALL.map(slope);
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
    const plots = ALL.slice(1).map((own) => centreLinePlot(own, { count }, navierCurve(own)));
    return (
      <Lab
        main={errorPlot(layers, table)}
        side={[...plots, <div class="tile-controls">{control}</div>]}
      />
    );
  };
  return {
    subject: { model: slab({ count: mesh.value }) },
    title: say("slopes.title"),
    caption: say("slopes.caption", { deflection, moment, shear }),
    ...playing(mesh, scene),
  };
}

export function enough(parameters: Parameters): Step {
  const { value: count, control } = countSlider(parameters);
  const { edgeMoment, edgeCoefficient } = clampedSquare({
    ...CONCRETE,
    t: SPAN / USUAL_SLENDERNESS,
    side: SPAN,
    pressure: LOAD,
  });
  const atClamp = (own: number): number =>
    errorOf(probed({ count: own, edge: "clamped" }, "edge", "mxx"), edgeMoment);
  const [spanName, edgeName] = [say("midSpan"), say("clampedEdge")];
  const textbook = level([0, SPAN], edgeMoment, `${figure(edgeCoefficient)} ${italic("qa")}²`);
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
  const moments = centreLinePlot("mxx", { count, edge: "clamped" }, textbook);
  return {
    subject: { model: slab({ count, edge: "clamped" }) },
    title: say("enough.title"),
    caption: say("enough.caption", {
      count: ENOUGH,
      inSpan: error("mxx", ENOUGH),
      atEdge: percent(atClamp(ENOUGH)),
      finer: 2 * ENOUGH,
      atFinerEdge: percent(atClamp(2 * ENOUGH)),
    }),
    scene: (
      <Lab
        main={[moments, <div class="tile-controls">{control}</div>]}
        side={errorPlot(layers, table)}
      />
    ),
  };
}
