// Deflection, moment and shear of one slab, against Navier's series.

import type { JSX } from "preact";
import { claim } from "../../kit/claim.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { LOADING_SECONDS, loading } from "../../kit/loading.ts";
import { SPAN } from "../../kit/models/plates.ts";
import { endsOf, line } from "../../kit/models/shapes.ts";
import type { ChosenNumber } from "../../kit/parameter.tsx";
import { errorOf, fieldFor, percent, valueAt } from "../../kit/readings.ts";
import { Tiles } from "../../kit/Tiles.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import type { DataRow } from "../../views/DataTable.tsx";
import { FieldView } from "../../views/field/FieldView.tsx";
import { SurfaceView } from "../../views/field/SurfaceView.tsx";
import { exactAt, LOAD, type Slab, slab } from "./models.ts";
import { ENOUGH, enough, slopes } from "./rates.tsx";
import {
  centreLinePlot,
  computed,
  countSlider,
  error,
  inUnit,
  limit,
  navierCurve,
  RESULTS,
  type Result,
} from "./results.tsx";

export function speedStage(): Stage {
  return {
    id: "convergence",
    name: say("convergence"),
    steps: [
      step("deflection", deflection),
      step("moment", moment),
      step("shear", shear),
      step("slopes", slopes, { count: 24 }),
      step("enough", enough, { count: ENOUGH }),
    ],
  };
}

function picture(result: Result, own: Slab, control: JSX.Element): JSX.Element {
  const head = say("allEdgesSimplySupported");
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
    <Tiles tiles={[{ head, view }]} phone={{ height: 17 }}>
      {control}
    </Tiles>
  );
}

function comparison(result: Result, count: number): JSX.Element {
  const { probe, unit } = RESULTS[result];
  const place = probe === "centre" ? say("centre") : say("edge");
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
    const vx = valueAt(fieldFor(slab({ count })), { x, y }, "vx");
    rows.push(row(say("midElement"), vx, exactAt({}, [x, y], "vx")));
  }
  return (
    <Results
      label={say("againstNavier")}
      heads={[unit, say("elementsHead"), say("navier"), say("error")]}
      rows={rows}
    />
  );
}

function along(result: Result, { value: count, control }: ChosenNumber): JSX.Element {
  return (
    <Lab
      main={picture(result, { count }, control)}
      side={[centreLinePlot(result, { count }, navierCurve(result)), comparison(result, count)]}
      isSideWider
    />
  );
}

function deflection(parameters: Parameters): Step {
  const mesh = countSlider(parameters);
  const [count, off] = [mesh.value, error("uz", mesh.value)];
  return {
    title: say("deflection.title"),
    caption: say("deflection.caption", { span: SPAN, load: LOAD, count, off }),
    scene: along("uz", mesh),
    seconds: LOADING_SECONDS,
  };
}

function moment(parameters: Parameters): Step {
  const mesh = countSlider(parameters);
  const off = error("mxx", mesh.value);
  return {
    title: say("moment.title"),
    caption: claim(computed("mxx", mesh.value) > limit("mxx"), prose("moment.caption", { off })),
    scene: along("mxx", mesh),
  };
}

function shear(parameters: Parameters): Step {
  const mesh = countSlider(parameters);
  const off = error("vx", mesh.value);
  return {
    title: say("shear.title"),
    caption: claim(computed("vx", mesh.value) < limit("vx"), say("shear.caption", { off })),
    scene: along("vx", mesh),
  };
}
