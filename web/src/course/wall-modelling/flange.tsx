// A flange in a plane model: as thicker elements, or as bars.

import "./flange.css";
import type { JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import { Lab, Results } from "../../kit/Lab.tsx";
import { LOADING_SECONDS, loading } from "../../kit/loading.ts";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { CONCRETE } from "../../kit/models/walls.ts";
import type { Chosen } from "../../kit/parameter.tsx";
import { slider } from "../../kit/parameter.tsx";
import { cutForce, fieldFor, probe } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { at, given } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";
import { figure, fixed } from "../../text/numbers.ts";
import { midspanPlot, overHeight } from "./midspan.tsx";
import { FLANGED, FLANGED_MIDSPAN, type Flange, flanged, LOAD } from "./models.ts";

const COLOURS: Record<Flange, number> = { none: 5, thick: 1, bars: 2 };

export function flangeStage(): Stage {
  return {
    id: "flange",
    name: say("flange"),
    steps: [step("thicker", thicker), step("bars", asBars)],
  };
}

function chosenWidth(parameters: Parameters): Chosen<number> {
  return slider(parameters, {
    key: "width",
    name: say("widthOfTheFlange"),
    stops: [0.3, 0.4, 0.6, 0.8, 1],
    usual: 0.8,
    shown: (value) => `${figure(value)} m`,
  });
}

function nameOf(flange: Flange): string {
  return {
    none: say("webAlone"),
    thick: say("thicker"),
    bars: say("bars"),
  }[flange];
}

function resultsOf(flange: Flange, width: number): Record<"sag" | "stress" | "tension", number> {
  const model = flanged(flange, width);
  return {
    sag: -1000 * probe(model, "soffit", "uy"),
    stress: probe(model, "soffit", "sxx"),
    tension: cutForce(model, "midspan", "tension"),
  };
}

function crossSection(flange: Flange, width: number): JSX.Element {
  const { height, flange: depth } = FLANGED;
  const [web, half] = [CONCRETE.t / 2, (flange === "thick" ? width : CONCRETE.t) / 2];
  const shoulder = height - depth;
  return (
    <svg class="flange-section" viewBox={`-0.55 -0.05 1.1 ${height + 0.2}`} aria-hidden="true">
      <path d={`M${-web} 0H${web}V${shoulder}H${half}V${height}H${-half}V${shoulder}H${-web}z`} />
      {flange === "bars" && (
        <circle cy={height - depth / 2} r={Math.sqrt(((width - CONCRETE.t) * depth) / Math.PI)} />
      )}
    </svg>
  );
}

function compared(flanges: Flange[], width: Chosen<number>): Pick<Step, "scene" | "seconds"> {
  const girders = flanges.map((flange) => ({
    flange,
    field: fieldFor(flanged(flange, width.value)),
    tint: `tint-${COLOURS[flange]}`,
  }));
  const tiles = girders.map(
    ({ flange, field, tint }): Tile => ({
      label: nameOf(flange),
      head: (
        <b class={tint}>
          {nameOf(flange)}
          {crossSection(flange, width.value)}
        </b>
      ),
      field,
      shows: "sxx",
      isSmooth: true,
      range: [-20000, 20000],
      deformed: 60,
      share: loading,
      marks: "none",
      window: endsOf(line(0, -0.35, FLANGED.span + 0.2, FLANGED.height)),
      margin: { x: 0.3, y: 0.2 },
      note: "",
    }),
  );
  const layers = girders.map(({ flange, field }) =>
    overHeight(field, FLANGED_MIDSPAN, {
      colour: COLOURS[flange],
      look: flange === "bars" ? "dashed" : "line",
      label: nameOf(flange),
    }),
  );
  const rows = girders.map(({ flange, tint }) => {
    const { sag, stress, tension } = resultsOf(flange, width.value);
    return { cells: [nameOf(flange), figure(sag), fixed(stress, 0), fixed(tension, 0)], tint };
  });
  const table = (
    <Results
      label={say("atMidspan")}
      heads={[say("model"), say("sagMm"), say("soffitKnM2"), say("tensionKn")]}
      rows={rows}
    />
  );
  const main = (
    <Tiles tiles={tiles} isStack phone={{ height: 10 }}>
      {width.control}
    </Tiles>
  );
  return {
    seconds: LOADING_SECONDS,
    scene: <Lab main={main} side={[midspanPlot(layers), table]} />,
  };
}

function thicker(parameters: Parameters): Step {
  const width = chosenWidth(parameters);
  const [before, after] = (["none", "thick"] as const).map((flange) =>
    figure(resultsOf(flange, width.value).stress),
  );
  const [span, wide] = [figure(FLANGED.span), figure(width.value)];
  return {
    title: say("thicker.title"),
    caption: say("thicker.caption", { load: LOAD, span, wide, before, after }),
    ...compared(["none", "thick"], width),
  };
}

function asBars(parameters: Parameters): Step {
  const width = chosenWidth(parameters);
  const { members } = summaryOf(flanged("bars", width.value));
  const atMidspan = at(members, Math.floor(members.length / 2));
  const force = figure(given(atMidspan.forces.N?.[0], "axial force"));
  const [cut, whole] = (["bars", "thick"] as const).map((flange) =>
    figure(resultsOf(flange, width.value).tension),
  );
  return {
    title: say("asBars.title"),
    caption: say("asBars.caption", { cut, whole, force }),
    ...compared(["thick", "bars"], width),
  };
}
