// A T-beam as it is, and how much of its flange takes part.

import "../../kit/tiles.css";
import type { JSX } from "preact";
import { solved, walkthrough } from "../../engine/engine.ts";
import { summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import type { Curve } from "../../engine/studies.ts";
import { marked } from "../../kit/curves.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { LOADING_SECONDS, loading } from "../../kit/loading.ts";
import type { Pair } from "../../kit/models/shapes.ts";
import { chosenStop } from "../../kit/parameter.tsx";
import { fieldFor } from "../../kit/readings.ts";
import { at, entry, largest, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { cleaned, figure } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { type SurfaceLook, SurfaceView } from "../../views/field/SurfaceView.tsx";
import type { Cell } from "../../views/matrix/grid.ts";
import { Pattern } from "../../views/matrix/Pattern.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { DOFS } from "../../walkthrough/geometry.ts";
import { SPAN, tBeam } from "./models.ts";

const WIDTHS = [1, 2, 3, 4, 6, 8];

export function beamStage(parameters: Parameters): Stage {
  const steps = [element, lagging, saturating].map((step) => () => step(parameters));
  return { id: "t-beam", name: say("A T-beam", "Plattenbalken"), resets: ["width"], steps };
}

export function chosenWidth(parameters: Parameters, usual: number): ReturnType<typeof chosenStop> {
  const name = say("Width of the flange", "Breite des Gurts");
  return chosenStop(parameters, {
    key: "width",
    name,
    stops: WIDTHS,
    usual,
    shown: (value) => `${value} m`,
  });
}

export function effectiveWidth(width: number): number {
  return summaryOf(tBeam(width)).cuts.flange?.width ?? 0;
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
  return say("A T-beam, simply supported", "Ein Plattenbalken auf zwei Stützen");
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
  const name = say("Local matrix of one element", "Lokale Matrix eines Elements");
  return {
    title: say("A wall and a plate in one", "Scheibe und Platte in einem"),
    caption: say(
      text`Each flat element acts as a ${<b class="tint-1">wall</b>} in its plane and as a ${<b class="tint-2">plate</b>} across it, and the two do not feel each other. They meet only at a fold, where one face’s deflection stretches the next. A weak spring holds the ${<b class="tint-5">sixth unknown</b>}. Drag the beam to turn it.`,
      text`Jedes ebene Element wirkt in seiner Ebene als ${<b class="tint-1">Scheibe</b>} und quer dazu als ${<b class="tint-2">Platte</b>}; beide spüren einander nicht. Erst an einer Falte dehnt die Durchbiegung der einen Fläche die nächste. Eine schwache Feder hält die ${<b class="tint-5">sechste Unbekannte</b>}. Ziehen Sie am Balken, um ihn zu drehen.`,
    ),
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
    ([y, { sxx = 0 }]): Pair => [Number(y), -sxx],
  );
  const all = [...half, ...half.map(([y, stress]): Pair => [-y, stress])].toSorted(
    (a, b) => a[0] - b[0],
  );
  return { x: all.map(([y]) => y), y: all.map(([, stress]) => stress) };
}

/** In colours that the web's larger stresses do not stretch. */
function fromAbove({ value, control }: ReturnType<typeof chosenWidth>): JSX.Element {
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
  const name = say(
    "Compression in the flange at midspan, kN/m²",
    "Druck im Gurt in Feldmitte, kN/m²",
  );
  const plot = (
    <Plot
      title={name}
      name={name}
      x={{ title: `${italic("y")} in m` }}
      y={{ include: [0, 1.15 * peak] }}
      layers={[
        { curves: [curve], colour: 6, look: "area" },
        { curves: [block], colour: 1, look: "dashed", label: say("same area", "gleiche Fläche") },
      ]}
      entrances={{ 6: 0.3, 1: 1.2 }}
    />
  );
  const shown = figure(effective);
  return {
    title: say("The flange lags behind", "Der Gurt hinkt hinterher"),
    caption: say(
      text`The web hands compression to the flange by shear, and the flange gives way in shear. So its outer parts take less, which beam theory cannot know. A strip at the peak value would carry the same force if it were ${shown} m wide, out of ${width.value} m. That is the effective width.`,
      text`Der Steg gibt den Druck über Schub an den Gurt ab, und der Gurt gibt dabei nach. Seine äußeren Teile tragen deshalb weniger, was die Balkentheorie nicht kennt. Ein Streifen mit dem Spitzenwert trüge dieselbe Kraft, wäre er ${shown} m breit statt ${width.value} m. Das ist die mitwirkende Breite.`,
    ),
    scene: <Lab main={fromAbove(width)} side={plot} />,
  };
}

function saturating(parameters: Parameters): Step {
  const width = chosenWidth(parameters, 8);
  const name = say("Effective width, m", "Mitwirkende Breite, m");
  const plot = (
    <Plot
      title={name}
      name={name}
      x={{ title: say("width of the flange in m", "Breite des Gurts in m"), include: [0] }}
      layers={[
        {
          curves: [{ x: [0, 4.5], y: [0, 4.5] }],
          look: "dashed",
          label: say("all of it", "volle Breite"),
        },
        ...marked({ x: WIDTHS, y: WIDTHS.map(effectiveWidth) }, width.value, 1),
      ]}
      entrances={{ 1: 0.4 }}
    />
  );
  const [narrow, wide] = [1, 8].map((own) => figure(effectiveWidth(own)));
  return {
    title: say("The span sets the limit", "Die Stützweite setzt die Grenze"),
    caption: say(
      text`Of a flange 1 m wide, ${narrow} m take part. But the force needs length to spread sideways, so widening soon stops helping: of 8 m, only ${wide} m take part, less than half the span of ${SPAN} m. That is why design codes tie the effective width to the span.`,
      text`Von einem 1 m breiten Gurt wirken ${narrow} m mit. Doch die Kraft braucht Länge, um sich seitlich auszubreiten, und Verbreitern hilft bald nicht mehr: Von 8 m wirken nur ${wide} m mit, weniger als die halbe Stützweite von ${SPAN} m. Deshalb binden Normen die mitwirkende Breite an die Stützweite.`,
    ),
    scene: <Lab main={fromAbove(width)} side={plot} />,
  };
}
