// Deflection, moment and shear of one slab, against Navier's series.

import type { JSX } from "preact";
import { Lab, Results } from "../../kit/Lab.tsx";
import { LOADING_SECONDS, loading } from "../../kit/loading.ts";
import { SPAN } from "../../kit/models/plates.ts";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { errorOf, fieldFor, percent } from "../../kit/readings.ts";
import type { Sweep } from "../../kit/rising-sweep.tsx";
import { Pictures } from "../../kit/Tiles.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import type { DataRow } from "../../views/DataTable.tsx";
import { FieldView } from "../../views/field/FieldView.tsx";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { exactAt, LOAD, type Slab, slab } from "./models.ts";
import { enough, slopes } from "./rates.tsx";
import {
  computed,
  coursePlot,
  error,
  inUnit,
  limit,
  meshes,
  navierCourse,
  RESULTS,
  type Result,
} from "./results.tsx";

export function speedStage(parameters: Parameters): Stage {
  return {
    id: "convergence",
    name: say("Convergence", "Konvergenz"),
    resets: ["count"],
    steps: [deflection, moment, shear, slopes, enough].map((step) => () => step(parameters)),
  };
}

function picture(result: Result, own: Slab, control: JSX.Element): JSX.Element {
  const head =
    own.edge === "clamped"
      ? say("All edges clamped", "Allseitig eingespannt")
      : say("All edges simply supported", "Allseitig gelenkig gelagert");
  const common = { label: head, field: fieldFor(slab(own)), shows: result };
  const ends = endsOf(line(0, SPAN / 2, SPAN, SPAN / 2));
  const view =
    result === "uz" ? (
      <SurfaceView {...common} share={loading} />
    ) : (
      <FieldView
        {...common}
        marks="supports"
        margin={{ x: 0.8, y: 0.8 }}
        cut={{ ends, shows: "nothing" }}
      />
    );
  return (
    <Pictures pictures={[{ head, view }]} height={17}>
      {control}
    </Pictures>
  );
}

function comparison(result: Result, count: number): JSX.Element {
  const { probe, unit } = RESULTS[result];
  const place = probe === "centre" ? say("Centre", "Mitte") : say("Edge", "Rand");
  const row = (name: string, own: number, series: number): DataRow => ({
    cells: [
      name,
      ...[own, series].map((value) => figure(inUnit(result, value), 4)),
      percent(errorOf(own, series)),
    ],
  });
  const rows = [row(place, computed(result, count), limit(result))];
  if (result === "vx") {
    const [x, y] = [SPAN / count / 2, SPAN / 2];
    const { vx = 0 } = fieldFor(slab({ count })).at({ x, y });
    rows.push(row(say("Mid-element", "Elementmitte"), vx, exactAt({}, [x, y], "vx")));
  }
  return (
    <Results
      label={say("Against Navier", "Vergleich mit Navier")}
      heads={[unit, say("Elements", "Elemente"), "Navier", say("Error", "Fehler")]}
      rows={rows}
    />
  );
}

function along(result: Result, mesh: Sweep): Pick<Step, "scene"> {
  const { scene } = mesh.show((count, control) => (
    <Lab
      main={picture(result, { count }, control)}
      side={[coursePlot(result, { count }, navierCourse(result)), comparison(result, count)]}
      isSideWider
    />
  ));
  return { scene };
}

function deflection(parameters: Parameters): Step {
  const mesh = meshes(parameters, 4);
  const [count, off] = [mesh.value, error("uz", mesh.value)];
  return {
    title: say("The deflection is right almost at once", "Die Durchbiegung stimmt fast sofort"),
    caption: say(
      `A slab of ${SPAN} × ${SPAN} m carries ${LOAD} kN/m², and Navier’s series gives its exact solution. With ${count} × ${count} bicubic elements, the deflection at the centre is off by ${off}. Will the moment and the shear force be as good? Decide before you go on.`,
      `Eine Platte von ${SPAN} × ${SPAN} m trägt ${LOAD} kN/m²; Naviers Reihe liefert die exakte Lösung. Mit ${count} × ${count} bikubischen Elementen weicht die Durchbiegung in der Mitte um ${off} ab. Sind Moment und Querkraft ebenso gut? Erst entscheiden, dann weitergehen.`,
    ),
    ...along("uz", mesh),
    seconds: LOADING_SECONDS,
  };
}

function moment(parameters: Parameters): Step {
  const mesh = meshes(parameters, 4);
  const off = error("mxx", mesh.value);
  return {
    title: say("The moment is less accurate", "Das Moment ist ungenauer"),
    caption: say(
      text`Moments come from the curvatures, which are second derivatives of $w$. Of a cubic, little more than a straight line is left in each element. The curve now has kinks and small jumps, and at the centre it is ${off} too high.`,
      text`Momente folgen aus den Krümmungen, also den zweiten Ableitungen von $w$. Vom kubischen Ansatz bleibt je Element kaum mehr als eine Gerade. Der Verlauf hat nun Knicke und kleine Sprünge und liegt in der Mitte um ${off} zu hoch.`,
    ),
    ...along("mxx", mesh),
  };
}

function shear(parameters: Parameters): Step {
  const mesh = meshes(parameters, 4);
  const off = error("vx", mesh.value);
  return {
    title: say("The shear force is the worst", "Die Querkraft ist am ungenauesten"),
    caption: say(
      `Shear forces are third derivatives, and jump at every node. They fit better in the middle of an element. But the design value lies at the support, and there it is ${off} too low: on the unsafe side. Refine, and watch how slowly that mends.`,
      `Querkräfte sind dritte Ableitungen und springen an jedem Knoten. In der Elementmitte passen sie besser. Bemessen wird aber am Auflager, und dort ist der Wert um ${off} zu klein: auf der unsicheren Seite. Verfeinern hilft nur langsam.`,
    ),
    ...along("vx", mesh),
  };
}
