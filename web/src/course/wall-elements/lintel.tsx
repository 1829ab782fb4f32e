// How many layers of elements a lintel needs.

import type { JSX } from "preact";
import { level } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { chosenType, named } from "../../kit/models/wall-types.tsx";
import type { ElementType } from "../../kit/models/walls.ts";
import { TYPES } from "../../kit/models/walls.ts";
import { slider } from "../../kit/parameter.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { fieldFor, probe, ratioOf, ratioText } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { lintel, MIDSPAN } from "./models.ts";
import { oneByOne, typeCurve } from "./types.tsx";

const LAYERS = [1, 2, 3, 4, 6];
/** The mesh whose result stands for the converged one. */
const FINE = ["quad8", 8] as const;

export function lintelStage(): Stage {
  return {
    id: "lintel",
    name: say("lintel"),
    sets: ["type", "layers"],
    steps: prediction("layers", (parameters, isAnswered) =>
      (isAnswered ? answer : question)(parameters),
    ),
  };
}

function edgeStress(type: ElementType, layers: number): number {
  return probe(lintel(type, layers), "soffit", "sxx");
}

interface Lintel {
  type: ElementType;
  layers: { value: number; index: number };
  main: JSX.Element;
}

function setUp(parameters: Parameters, usual: number, showsWall = false): Lintel {
  const type = chosenType(parameters, "quad4");
  const layers = slider(parameters, {
    key: "layers",
    name: say("layers"),
    stops: LAYERS,
    usual,
  });
  const model = lintel(type.value, layers.value);
  const tile: Tile = {
    label: say("halfWallOpening"),
    field: fieldFor(model),
    shows: "sxx",
    range: [-4000, 4000],
    note: "",
  };
  const closeUp: Tile = {
    ...tile,
    label: say("lintelStressMidspan"),
    window: endsOf(line(0.9, 1.55, 2.95, 2.5)),
    marks: "none",
    cut: { ends: endsOf(MIDSPAN), size: 4000 },
  };
  const tiles = showsWall ? [{ ...tile, hidesLegend: true }, closeUp] : [closeUp];
  const main = (
    <Tiles tiles={tiles} columns={tiles.length} phone={{ height: showsWall ? 15 : 13 }}>
      {type.control}
      {layers.control}
    </Tiles>
  );
  return { type: type.value, layers, main };
}

function question(parameters: Parameters): Step {
  const { type, layers, main } = setUp(parameters, 1, true);
  const stress = figure(edgeStress(type, layers.value));
  return {
    title: say("lintel.question.title"),
    caption: prose("lintel.question.caption", { stress, quad4: named("quad4") }),
    scene: <Lab main={main} />,
  };
}

function answer(parameters: Parameters): Step {
  const { type, layers, main } = setUp(parameters, 4);
  const fine = edgeStress(...FINE);
  const share = (own: ElementType, count: number): string =>
    ratioText(ratioOf(edgeStress(own, count), fine));
  const curves = TYPES.flatMap((own) =>
    typeCurve(
      own,
      { x: LAYERS, y: LAYERS.map((count) => edgeStress(own, count)) },
      layers.index,
      own === type,
    ),
  );
  const title = say("edgeStressMidspanKn");
  return {
    title: say("answer.title"),
    caption: prose("answer.caption", {
      fine: figure(fine),
      quad4: named("quad4"),
      withOne: share("quad4", 1),
      withThree: share("quad4", 3),
      withFour: share("quad4", 4),
      tri3: named("tri3"),
    }),
    scene: (
      <Lab
        main={main}
        side={
          <>
            <Plot
              title={title}
              name={title}
              x={{ title: say("axis.layers") }}
              layers={[level(LAYERS, fine), ...curves]}
              entrances={oneByOne(TYPES)}
            />
            <Results
              label={title}
              units={title}
              heads={[say("layers"), ...LAYERS]}
              rows={[
                { cells: [named(type), ...LAYERS.map((count) => figure(edgeStress(type, count)))] },
              ]}
            />
          </>
        }
      />
    ),
  };
}
