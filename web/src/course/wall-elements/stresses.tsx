// What the elements' own stresses look like, and what smoothing makes of them.

import type { JSX } from "preact";
import { type Field, summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import type { Layer } from "../../engine/studies.ts";
import { alongX, course, joined } from "../../kit/curves.tsx";
import { Lab } from "../../kit/Lab.tsx";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { chosenType, colourOf } from "../../kit/models/wall-types.tsx";
import type { ElementType } from "../../kit/models/walls.ts";
import { TYPES } from "../../kit/models/walls.ts";
import { chosenStop } from "../../kit/parameter.tsx";
import { fieldFor, shareText } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { at, largest } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { bracket, SHORT, WITH_LOAD } from "./models.ts";
import { thicknessStep } from "./thickness.tsx";
import { oneByOne, track } from "./types.tsx";

const LAYERS = [2, 3, 4, 6, 8, 12];
/** Inside one column of elements on every mesh. */
const SECTION = endsOf(line(0.85, 0, 0.85, SHORT.depth));
const FREE_EDGE = endsOf(line(0, SHORT.depth, SHORT.length, SHORT.depth));

export function stressStage(parameters: Parameters): Stage {
  return {
    id: "stresses",
    name: say("Stresses", "Spannungen"),
    resets: ["type", "layers", "ratio"],
    steps: [jumps, smoothing, freeEdge, estimate, thicknessStep].map(
      (step) => () => step(parameters),
    ),
  };
}

interface Bracket {
  type: ElementType;
  index: number;
  model: ModelFile;
  field: Field;
  pictures: (...tiles: Omit<Tile, "field">[]) => JSX.Element;
}

function bracketOf(parameters: Parameters, usual: ElementType): Bracket {
  const type = chosenType(parameters, usual);
  const layers = chosenStop(parameters, {
    key: "layers",
    name: say("Layers", "Lagen"),
    stops: LAYERS,
    usual: 4,
  });
  const model = bracket(type.value, layers.value);
  const field = fieldFor(model);
  const pictures = (...tiles: Omit<Tile, "field">[]): JSX.Element => (
    <Tiles
      tiles={tiles.map((tile) => ({ field, window: endsOf(WITH_LOAD), ...tile }))}
      phone={{ height: tiles.length > 1 ? 11 : 14 }}
    >
      {type.control}
      {layers.control}
    </Tiles>
  );
  return { type: type.value, index: layers.index, model, field, pictures };
}

function sectionPlot({ field, type }: Bracket, withSmoothed: boolean): JSX.Element {
  const raw = course(field, SECTION, "normal");
  const layers: Layer[] = [
    { curves: joined(raw), colour: 9, look: "thin" },
    { curves: raw, colour: colourOf(type), label: say("raw", "roh") },
  ];
  if (withSmoothed) {
    const curves = joined(course(field, SECTION, "normal", true));
    layers.push({ curves, colour: 7, label: say("smoothed", "geglättet") });
  }
  return (
    <Plot
      title={say(text`$σ_x$ along the cut, kN/m²`, text`$σ_x$ längs des Schnitts, kN/m²`)}
      name={say("Stress along the cut", "Spannung längs des Schnitts")}
      x={{ title: say("height in m", "Höhe in m") }}
      layers={layers}
      entrances={withSmoothed ? { 7: 0.8 } : undefined}
    />
  );
}

function stressTile(isSmooth: boolean): Omit<Tile, "field"> {
  return {
    label: isSmooth
      ? say("Smoothed stresses", "Geglättete Spannungen")
      : say("The elements’ own stresses", "Die Spannungen der Elemente"),
    shows: "sxx",
    range: [-6000, 6000],
    isSmooth,
    cut: { ends: SECTION, shows: "nothing" },
  };
}

function jumps(parameters: Parameters): Step {
  const wall = bracketOf(parameters, "tri3");
  const pieces = course(wall.field, SECTION, "normal");
  const steps = pieces.slice(1).map(({ y }, i) => at(y, 0) - at(at(pieces, i).y, -1));
  const jump = figure(largest(steps));
  return {
    title: say("Stresses jump between elements", "Spannungen springen zwischen den Elementen"),
    caption: say(
      `Neighbours share their displacements along an edge, but not the slopes across it. So each has its own stress there: along this cut they differ by up to ${jump} kN/m². The real wall has no such jumps. Refine, or change the type, and watch them shrink.`,
      `Nachbarn teilen die Verschiebungen längs eines Rands, nicht aber die Ableitungen quer dazu. Also hat dort jeder seine eigene Spannung: In diesem Schnitt liegen bis zu ${jump} kN/m² dazwischen. Die wirkliche Scheibe kennt keine Sprünge. Verfeinern Sie oder wechseln Sie den Typ.`,
    ),
    scene: <Lab main={wall.pictures(stressTile(false))} side={sectionPlot(wall, false)} />,
  };
}

function smoothing(parameters: Parameters): Step {
  const wall = bracketOf(parameters, "tri3");
  const moment = (isSmooth: boolean): string =>
    figure(Math.abs(wall.field.cut(SECTION, isSmooth).ofStresses.M ?? 0));
  const statics = figure(SHORT.force * (SHORT.length - SECTION[0].x));
  const bare = { hidesLegend: true, note: "" };
  return {
    title: say("Smoothing hides the evidence", "Glätten verwischt die Spuren"),
    caption: say(
      `Programs average the stresses at each node, and even a poor mesh then looks convincing. But the solution is the same. Statics demands a moment of ${statics} kNm in the cut; the smoothed stresses add up to ${moment(true)} kNm. Look at the raw ones first.`,
      `Programme mitteln die Spannungen an jedem Knoten, und schon wirkt auch ein schlechtes Netz überzeugend. Doch die Lösung ist dieselbe. Das Gleichgewicht verlangt im Schnitt ein Moment von ${statics} kNm; die geglätteten Spannungen ergeben ${moment(true)} kNm. Sehen Sie sich zuerst die rohen an.`,
    ),
    scene: (
      <Lab
        main={wall.pictures(
          { ...stressTile(false), ...bare },
          { ...stressTile(true), ...bare, hidesMesh: true },
        )}
        side={sectionPlot(wall, true)}
      />
    ),
  };
}

function freeEdge(parameters: Parameters): Step {
  const wall = bracketOf(parameters, "quad4");
  const { field, type } = wall;
  const shear = figure(Math.abs(field.at({ x: SECTION[0].x, y: SHORT.depth }).sxy ?? 0));
  const curves = course(field, FREE_EDGE, "shear");
  const layers: Layer[] = [
    { curves: [{ x: [0, SHORT.length], y: [0, 0] }], look: "dashed", label: say("exact", "exakt") },
    { curves: joined(curves), colour: 9, look: "thin" },
    { curves, colour: colourOf(type) },
  ];
  const place = figure(SECTION[0].x);
  return {
    title: say("A free edge is not quite free", "Ein freier Rand ist nicht ganz frei"),
    caption: say(
      text`Nothing touches the upper edge, so its shear stress must be zero. Yet at $x$ = ${place} m the element reports ${shear} kN/m². The method meets conditions on forces only in a weighted mean. What is left on a free edge is pure error, and so a check that costs nothing.`,
      text`Nichts berührt den oberen Rand, also muss seine Schubspannung null sein. Doch bei $x$ = ${place} m meldet das Element ${shear} kN/m². Kraftrandbedingungen erfüllt die Methode nur im gewichteten Mittel. Was am freien Rand bleibt, ist reiner Fehler und damit eine kostenlose Kontrolle.`,
    ),
    scene: (
      <Lab
        main={wall.pictures({
          label: say("Shear stress", "Schubspannung"),
          shows: "sxy",
          cut: { ends: FREE_EDGE, shows: "nothing" },
        })}
        side={alongX(say("Shear on the upper edge, kN/m²", "Schub am oberen Rand, kN/m²"), layers)}
      />
    ),
  };
}

function estimate(parameters: Parameters): Step {
  const wall = bracketOf(parameters, "quad4");
  const layers = TYPES.flatMap((type) => {
    const all = LAYERS.map((count) => summaryOf(bracket(type, count)));
    const curve = { x: all.map((own) => own.unknowns), y: all.map((own) => 100 * own.estimate) };
    return track(type, curve, wall.index).slice(0, type === wall.type ? 2 : 1);
  });
  const whole = shareText(wall.field.summary.estimate);
  const title = say("Estimated error in energy, %", "Geschätzter Energiefehler, %");
  return {
    title: say("The jumps estimate the error", "Die Sprünge schätzen den Fehler"),
    caption: say(
      `The difference between raw and smoothed stresses is useful: measured in energy, it estimates the error without any exact solution. Here that is ${whole}. The map shows where finer elements would pay most, which is towards the clamp.`,
      `Der Unterschied zwischen rohen und geglätteten Spannungen ist nützlich: In der Energie gemessen schätzt er den Fehler, ganz ohne exakte Lösung. Hier sind es ${whole}. Das Bild zeigt, wo sich feinere Elemente am meisten lohnen: nahe der Einspannung.`,
    ),
    scene: (
      <Lab
        main={wall.pictures({
          label: say("Estimated error of each element", "Geschätzter Fehler je Element"),
          shows: "error",
        })}
        side={
          <Plot
            title={title}
            name={title}
            x={{ title: say("unknowns", "Unbekannte"), scale: "decades" }}
            y={{ scale: "doublings" }}
            layers={layers}
            entrances={oneByOne(TYPES)}
          />
        }
      />
    ),
  };
}
