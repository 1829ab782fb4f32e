// A strip on springs against the same strip on a layer of wall elements.

import type { JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import type { Curve, Layer } from "../../engine/studies.ts";
import { layerBedding } from "../../engine/theory.ts";
import { momentLine } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { SINKING_SECONDS } from "../../kit/loading.ts";
import { slider } from "../../kit/parameter.tsx";
import { millimetres, probe } from "../../kit/readings.ts";
import { DownwardPlot } from "../../kit/slab-views.tsx";
import { Tiles } from "../../kit/Tiles.tsx";
import { largest } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { LAYER, onSoil, onSprings } from "./models.ts";
import { soilSurface, soilTile, springsSurface, springsTile } from "./strip-views.tsx";

export function soilStage(): Stage {
  return {
    id: "trough",
    name: say("settlementTrough"),
    steps: [step("alone", alone), step("trough", trough), step("bending", bending)],
  };
}

export function tryStage(): Stage {
  return { id: "predict", name: say("yourTurn"), steps: [step("neighbour", neighbour)] };
}

function ofSprings(curves: Curve[], colour = 1): Layer {
  return { curves, colour, label: say("springs") };
}

function ofSoil(curves: Curve[]): Layer {
  return { curves, colour: 5, label: say("onSoil") };
}

function settlements(layers: Layer[], most = 11): JSX.Element {
  const name = say("settlementSurfaceMm");
  return <DownwardPlot name={name} layers={layers} include={[0, most]} />;
}

function moments(model: ModelFile): Curve {
  return momentLine(summaryOf(model), 0);
}

function momentPlot(layers: Layer[], most: number): JSX.Element {
  const name = say("momentStripKnm");
  return <DownwardPlot name={name} layers={layers} include={[-10, most]} />;
}

function sunk(model: ModelFile, place: string): string {
  return millimetres(probe(model, place, "uy"));
}

function table(rows: [string, ModelFile][]): JSX.Element {
  return (
    <Results
      label={say("theStrip")}
      heads={[say("model"), say("leftMm"), say("middle"), say("right"), text`$M$, kNm`]}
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
    [say("springs"), onSprings(edge)],
    [say("onSoil"), onSoil(gap)],
  ]);
}

function alone(): Step {
  const model = onSprings();
  const [bedding, sinks] = [figure(layerBedding(LAYER)), sunk(model, "middle")];
  return {
    seconds: SINKING_SECONDS,
    title: say("alone.title"),
    caption: prose("alone.caption", { bedding, sinks }),
    scene: (
      <Lab
        main={<Tiles tiles={[springsTile()]} phone={{ height: 11 }} />}
        side={[settlements([ofSprings(springsSurface())]), table([[say("springs"), model]])]}
      />
    ),
  };
}

function trough(): Step {
  const model = onSoil();
  const [beside, middle] = ["beside", "middle"].map((place) => sunk(model, place));
  return {
    seconds: SINKING_SECONDS,
    title: say("trough.title"),
    caption: say("trough.caption", { depth: LAYER.depth, beside, middle }),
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
    title: say("bending.title"),
    caption: say("bending.caption", { end, middle, moment }),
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
  const edge = slider(parameters, {
    key: "edge",
    name: say("beddingOuterMetre"),
    stops: [1, 1.5, 2, 2.5, 3, 4],
    usual: 2,
    shown: (factor) => `× ${figure(factor)}`,
  });
  const model = onSprings(edge.value);
  const [springs, soil] = [model, onSoil()].map((own) => figure(largest(moments(own).y)));
  const factor = figure(edge.value);
  return {
    seconds: SINKING_SECONDS,
    title: say("imitation.title"),
    caption: say("imitation.caption", { factor, springs, soil }),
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
  const gap = slider(parameters, {
    key: "gap",
    name: say("distanceToTheNeighbour"),
    stops: [0.5, 1, 2, 3, 4, 5, 6],
    usual: 6,
    shown: (metres) => `${figure(metres)} m`,
  });
  const model = onSoil(gap.value);
  const [left, right] = ["left", "right"].map((place) => sunk(model, place));
  return {
    seconds: SINKING_SECONDS,
    title: say("neighbour.title"),
    caption: say("neighbour.caption", { left, right }),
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
              { curves: soilSurface(onSoil()), look: "dashed", label: say("alone") },
              { curves: soilSurface(model), colour: 5 },
            ],
            20,
          ),
          table([
            [say("alone"), onSoil()],
            [say("now"), model],
          ]),
        ]}
      />
    ),
  };
}
