// A strip on springs against the same strip on a layer of wall elements.

import type { JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import type { Curve, Layer } from "../../engine/studies.ts";
import { momentLine } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { SINKING_SECONDS } from "../../kit/loading.ts";
import { chosenStop } from "../../kit/parameter.tsx";
import { millimetres, probe } from "../../kit/readings.ts";
import { Hanging } from "../../kit/slab-views.tsx";
import { Tiles } from "../../kit/Tiles.tsx";
import { largest } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { LAYER, onSoil, onSprings, STRIP_BEDDING } from "./models.ts";
import { soilSurface, soilTile, springsSurface, springsTile } from "./strip-views.tsx";

export function soilStage(): Stage {
  return {
    id: "trough",
    name: say("Settlement trough", "Setzungsmulde"),
    steps: [alone, trough, bending],
  };
}

export function tryStage(parameters: Parameters): Stage {
  return {
    id: "predict",
    name: say("Your turn", "Sie sind dran"),
    resets: ["gap"],
    steps: [() => neighbour(parameters)],
  };
}

function ofSprings(curves: Curve[], colour = 1): Layer {
  return { curves, colour, label: say("springs", "Federn") };
}

function ofSoil(curves: Curve[]): Layer {
  return { curves, colour: 5, label: say("soil", "Boden") };
}

function settlements(layers: Layer[], most = 11): JSX.Element {
  const name = say("Settlement of the surface, mm", "Setzung der Oberfläche, mm");
  return <Hanging name={name} layers={layers} include={[0, most]} />;
}

function moments(model: ModelFile): Curve {
  const summary = summaryOf(model);
  const { x, y } = momentLine(summary, 0);
  return { x, y };
}

function momentPlot(layers: Layer[], most: number): JSX.Element {
  const name = say("Moment in the strip, kNm", "Moment im Streifen, kNm");
  return <Hanging name={name} layers={layers} include={[-10, most]} />;
}

function sunk(model: ModelFile, place: string): string {
  return millimetres(probe(model, place, "uy"));
}

function table(rows: [string, ModelFile][]): JSX.Element {
  return (
    <Results
      label={say("The strip", "Der Streifen")}
      heads={[
        say("Model", "Modell"),
        say("Left, mm", "Links, mm"),
        say("Middle", "Mitte"),
        say("Right", "Rechts"),
        text`$M$, kNm`,
      ]}
      rows={rows.map(([name, model]) => ({
        cells: [
          name,
          ...["left", "middle", "right"].map((place) => sunk(model, place)),
          figure(largest(moments(model).y)),
        ],
      }))}
    />
  );
}

function both(edge = 1, gap?: number): JSX.Element {
  return table([
    [say("springs", "Federn"), onSprings(edge)],
    [say("soil", "Boden"), onSoil(gap)],
  ]);
}

function alone(): Step {
  const model = onSprings();
  const [bedding, sinks] = [figure(STRIP_BEDDING), sunk(model, "middle")];
  return {
    seconds: SINKING_SECONDS,
    title: say(
      "Springs know nothing of their neighbours",
      "Federn wissen nichts von ihren Nachbarn",
    ),
    caption: say(
      text`Take a strip of raft under an even load. A layer of soil with the confined modulus $E_s$ and the depth $H$ gives $k_s = E_s/H$ = ${bedding} kN/m³. The strip sinks ${sinks} mm without bending, and the ground beside it does not move. Would real soil do that?`,
      text`Ein Plattenstreifen trägt eine Gleichlast. Eine Bodenschicht mit dem Steifemodul $E_s$ und der Dicke $H$ ergibt $k_s = E_s/H$ = ${bedding} kN/m³. Der Streifen sinkt ${sinks} mm ein, ohne sich zu biegen, und das Gelände daneben bleibt stehen. Täte wirklicher Boden das auch?`,
    ),
    scene: (
      <Lab
        main={<Tiles tiles={[springsTile()]} phone={{ height: 11 }} />}
        side={[
          settlements([ofSprings(springsSurface())]),
          table([[say("springs", "Federn"), model]]),
        ]}
      />
    ),
  };
}

function trough(): Step {
  const model = onSoil();
  const [beside, middle] = ["beside", "middle"].map((place) => sunk(model, place));
  return {
    seconds: SINKING_SECONDS,
    title: say("Soil settles in a trough", "Boden setzt sich als Mulde"),
    caption: say(
      `Now the same ${LAYER.depth} m of soil are wall elements in plane strain. They pass on shear, so the stress spreads and the ground is dragged down too: by ${beside} mm, two metres from the strip. With that help, the strip’s middle sinks only ${middle} mm.`,
      `Nun bestehen dieselben ${LAYER.depth} m Boden aus Scheibenelementen im ebenen Verzerrungszustand. Sie übertragen Schub: Die Spannung breitet sich aus, und das Gelände wird mitgezogen, zwei Meter neben dem Streifen noch um ${beside} mm. Dank dieser Hilfe sinkt seine Mitte nur ${middle} mm ein.`,
    ),
    scene: (
      <Lab
        main={<Tiles tiles={[soilTile()]} phone={{ height: 15 }} />}
        side={[settlements([ofSprings(springsSurface()), ofSoil(soilSurface(model))]), both()]}
      />
    ),
  };
}

function bending(): Step {
  const model = onSoil();
  const moment = figure(largest(moments(model).y));
  const [end, middle] = ["right", "middle"].map((place) => sunk(model, place));
  return {
    seconds: SINKING_SECONDS,
    title: say("The trough bends the strip", "Die Mulde biegt den Streifen"),
    caption: say(
      `The soil beside the strip holds its ends up: they sink ${end} mm, and the middle ${middle}. So the pressure gathers at the ends, and the strip sags between them with ${moment} kNm. The springs report no moment at all, whatever their stiffness.`,
      `Der Boden neben dem Streifen stützt dessen Enden: Sie sinken ${end} mm ein, die Mitte ${middle}. Der Sohldruck sammelt sich also an den Enden, und dazwischen hängt der Streifen mit ${moment} kNm durch. Die Federn melden gar kein Moment, wie steif sie auch sind.`,
    ),
    scene: (
      <Lab
        main={
          <Tiles
            tiles={[springsTile(), soilTile()].map((tile) => ({
              ...tile,
              note: "",
              hidesLegend: true,
            }))}
            phone={{ height: 10 }}
          />
        }
        side={[
          momentPlot([ofSprings([moments(onSprings())]), ofSoil([moments(model)])], 90),
          both(),
        ]}
      />
    ),
  };
}

export function imitation(parameters: Parameters): Step {
  const edge = chosenStop(parameters, {
    key: "edge",
    name: say("Bedding of the outer metre", "Bettung des äußeren Meters"),
    stops: [1, 1.5, 2, 2.5, 3, 4],
    usual: 2,
    shown: (factor) => `× ${figure(factor)}`,
  });
  const model = onSprings(edge.value);
  const [springs, soil] = [model, onSoil()].map((own) => figure(largest(moments(own).y)));
  const factor = figure(edge.value);
  return {
    seconds: SINKING_SECONDS,
    title: say(
      "Stiffer springs at the edge imitate the soil",
      "Steifere Randfedern ahmen den Boden nach",
    ),
    caption: say(
      `A common remedy lets the outer springs stand in for the soil beside the strip, by doubling them. With a factor of ${factor}, the strip’s moment is ${springs} kNm, against ${soil} on the soil. Find the factor that fits best here. The ground beside it still does not move.`,
      `Eine übliche Abhilfe verdoppelt die äußeren Federn, damit sie den Boden neben dem Streifen vertreten. Mit dem Faktor ${factor} beträgt das Moment ${springs} kNm, gegenüber ${soil} auf dem Boden. Suchen Sie den Faktor, der hier am besten passt. Das Gelände daneben bleibt weiterhin stehen.`,
    ),
    scene: (
      <Lab
        main={
          <Tiles tiles={[springsTile(edge.value)]} phone={{ height: 11 }}>
            {edge.control}
          </Tiles>
        }
        side={[
          momentPlot([ofSprings([moments(model)], 2), ofSoil([moments(onSoil())])], 140),
          both(edge.value),
        ]}
      />
    ),
  };
}

function neighbour(parameters: Parameters): Step {
  const gap = chosenStop(parameters, {
    key: "gap",
    name: say("Distance to the neighbour", "Abstand zum Nachbarn"),
    stops: [0.5, 1, 2, 3, 4, 5, 6],
    usual: 6,
    shown: (metres) => `${figure(metres)} m`,
  });
  const model = onSoil(gap.value);
  const [left, right] = ["left", "right"].map((place) => sunk(model, place));
  return {
    seconds: SINKING_SECONDS,
    title: say("A neighbour moves in", "Ein Nachbar zieht ein"),
    caption: say(
      `A new building presses twice as hard on the ground next door. On springs, our strip would never notice. Which way will it tilt on soil as the neighbour comes closer? Decide, then drag. Its left end now sinks ${left} mm, and its right end ${right}.`,
      `Ein Neubau drückt nebenan doppelt so stark auf den Boden. Auf Federn würde unser Streifen nichts davon merken. Wohin neigt er sich auf dem Boden, wenn der Nachbar näher rückt? Erst entscheiden, dann ziehen. Sein linkes Ende sinkt jetzt ${left} mm ein, sein rechtes ${right}.`,
    ),
    scene: (
      <Lab
        main={
          <Tiles tiles={[soilTile(gap.value)]} phone={{ height: 15 }}>
            {gap.control}
          </Tiles>
        }
        side={[
          settlements(
            [
              { curves: soilSurface(onSoil()), look: "dashed", label: say("alone", "allein") },
              { curves: soilSurface(model), colour: 5 },
            ],
            20,
          ),
          table([
            [say("alone", "allein"), onSoil()],
            [say("now", "jetzt"), model],
          ]),
        ]}
      />
    ),
  };
}
