// A T-beam as it is, and how much of its flange takes part.

import "../../kit/Tiles.css";
import type { JSX } from "preact";
import { solved, walkthrough } from "../../engine/engine.ts";
import { summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import type { Curve } from "../../engine/studies.ts";
import { marked } from "../../kit/curves.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { LOADING_SECONDS, loading } from "../../kit/loading.ts";
import type { Pair } from "../../kit/models/shapes.ts";
import { type ChosenNumber, slider } from "../../kit/parameter.tsx";
import { fieldFor } from "../../kit/readings.ts";
import { at, entry, given, largest, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, tex } from "../../text/formula.tsx";
import { measuredIn, say } from "../../text/messages.ts";
import { cleaned, figure } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { type SurfaceLook, SurfaceView } from "../../views/field/SurfaceView.tsx";
import type { Cell } from "../../views/matrix/grid.ts";
import { Pattern } from "../../views/matrix/Pattern.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { DOFS } from "../../walkthrough/geometry.ts";
import { SPAN, tBeam } from "./models.ts";

const WIDTHS = [1, 2, 3, 4, 6, 8];

export function beamStage(): Stage {
  const steps = [step("element", element), step("shear-lag", lagging), step("limit", saturating)];
  return { id: "t-beam", name: say("aTBeam"), steps };
}

export function chosenWidth(parameters: Parameters, usual: number): ChosenNumber {
  const name = say("widthOfTheFlange");
  return slider(parameters, {
    key: "width",
    name,
    stops: WIDTHS,
    usual,
    shown: (value) => `${value} m`,
  });
}

export function effectiveWidth(width: number): number {
  return given(summaryOf(tBeam(width)).cuts.flange?.width, "effective width");
}

export function view(
  label: string,
  model: ModelFile,
  look: SurfaceLook,
  control?: JSX.Element,
): JSX.Element {
  return (
    <>
      <SurfaceView label={label} field={fieldFor(model)} isSmooth {...look} />
      {control && <div class="tile-controls">{control}</div>}
    </>
  );
}

export function beamName(): string {
  return say("tBeamSimplySupported");
}

function element(): Step {
  const model = tBeam(2);
  const corners = [
    [0, 0],
    [0.5, 0],
    [0.5, 0.4],
    [0, 0.4],
  ];
  const specimen: ModelFile = {
    sections: model.sections,
    regions: [{ type: "shell4", section: "flange", corners, divisions: [1, 1] }],
    supports: [{ on: corners.slice(0, 2), ux: 0, uy: 0, uz: 0, rx: 0 }],
  };
  const { details, elements } = solved(walkthrough(specimen));
  const k = at(elements, 0).localStiffness;
  // By part, and then by node: the wall's 8, the plate's 12, and the 4 drilling rotations.
  const partOf = (dof: number): number => at([0, 0, 1, 1, 1, 2], dof % 6);
  const order = range(24).toSorted((a, b) => partOf(a) - partOf(b));
  const tintOf = (part: number): string => at(["tint-1", "tint-2", "tint-5"], part);
  const heads = order.map((dof) => {
    const { letter, axis } = DOFS[at(details.dofs, dof)[1]];
    return {
      dof,
      symbol: { letter, axis: dof % 6 < 3 ? "" : axis, index: String(Math.floor(dof / 6) + 1) },
      tint: tintOf(partOf(dof)),
    };
  });
  const size = largest(k.flat());
  const cell = (i: number, j: number): Cell => {
    const [row, column] = [at(order, i), at(order, j)];
    const part = Math.max(partOf(row), partOf(column));
    const content = figure(cleaned(entry(k, row, column), size) / 1000);
    return {
      terms: [
        {
          content,
          tint: content === "0" ? undefined : tintOf(part),
          cue: appear(0.3 + 0.7 * part),
        },
      ],
    };
  };
  const name = say("localMatrixOneElement");
  return {
    title: say("element.title"),
    caption: prose("element.caption", {
      wall: <b class="tint-1">{say("element.wall")}</b>,
      plate: <b class="tint-2">{say("element.plate")}</b>,
      sixthUnknown: <b class="tint-5">{say("element.sixthUnknown")}</b>,
    }),
    seconds: LOADING_SECONDS,
    scene: (
      <Lab
        main={view(beamName(), model, {
          shows: "sxx",
          share: loading,
          from: { turn: -52, tilt: 14 },
        })}
        side={
          <Board title={`${name}, kN, m`}>
            <Pattern label={name} prefix={tex`k = 10^3`} rows={heads} columns={heads} cell={cell} />
          </Board>
        }
        isSideWider
      />
    ),
  };
}

const SAMPLES = 48;

/** With probes across the flange at midspan. The middle one would count the web as well. */
function probed(width: number): ModelFile {
  const places = range(SAMPLES).map((i) => (width / 2) * Math.max(1e-3, i / (SAMPLES - 1)));
  return { ...tBeam(width), probes: places.map((y) => ({ name: String(y), at: [SPAN / 2, y] })) };
}

/** The flange is symmetric. Compression is positive. */
function stresses(width: number): Curve {
  const half = Object.entries(summaryOf(probed(width)).probes).map(
    ([y, { sxx }]): Pair => [Number(y), -given(sxx, "stress in the flange")],
  );
  const all = [...half, ...half.map(([y, stress]): Pair => [-y, stress])].toSorted(
    (a, b) => a[0] - b[0],
  );
  return { x: all.map(([y]) => y), y: all.map(([, stress]) => stress) };
}

/** In colours that the web's larger stresses do not stretch. */
function fromAbove({ value, control }: ChosenNumber): JSX.Element {
  const peak = largest(stresses(value).y);
  const look: SurfaceLook = {
    shows: "sxx",
    deformed: 0,
    from: { turn: -35, tilt: 38 },
    range: [-peak, peak],
  };
  return view(beamName(), tBeam(value), look, control);
}

function lagging(parameters: Parameters): Step {
  const width = chosenWidth(parameters, 6);
  const [effective, curve] = [effectiveWidth(width.value), stresses(width.value)];
  const peak = largest(curve.y);
  const block = { x: [-1, -1, 1, 1].map((side) => (side * effective) / 2), y: [0, peak, peak, 0] };
  const name = say("compressionFlangeMidspanKn");
  const plot = (
    <Plot
      title={name}
      name={name}
      x={{ title: measuredIn(italic("y"), "m") }}
      y={{ include: [0, 1.15 * peak] }}
      layers={[
        { curves: [curve], colour: 6, look: "area" },
        { curves: [block], colour: 1, look: "dashed", label: say("sameArea") },
      ]}
      entrances={{ 6: 0.3, 1: 1.2 }}
    />
  );

  return {
    title: say("lagging.title"),
    caption: prose("lagging.caption", { effective: figure(effective), width: width.value }),
    scene: <Lab main={fromAbove(width)} side={plot} />,
  };
}

function saturating(parameters: Parameters): Step {
  const width = chosenWidth(parameters, 8);
  const name = say("effectiveWidthM");
  const plot = (
    <Plot
      title={name}
      name={name}
      x={{ title: say("widthFlangeM"), include: [0] }}
      layers={[
        {
          curves: [{ x: [0, 4.5], y: [0, 4.5] }],
          look: "dashed",
          label: say("allOfIt"),
        },
        ...marked({ x: WIDTHS, y: WIDTHS.map(effectiveWidth) }, width.value, 1),
      ]}
      entrances={{ 1: 0.4 }}
    />
  );
  const [narrow, wide] = [at(WIDTHS, 0), at(WIDTHS, -1)];
  const [ofNarrow, ofWide] = [narrow, wide].map((own) => figure(effectiveWidth(own)));
  return {
    title: say("saturating.title"),
    caption: prose("saturating.caption", { narrow, ofNarrow, wide, ofWide, span: SPAN }),
    scene: <Lab main={fromAbove(width)} side={plot} />,
  };
}
