// How many layers of elements a lintel needs.

import type { JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import { level } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { chosenType, named } from "../../kit/models/wall-types.tsx";
import type { ElementType } from "../../kit/models/walls.ts";
import { TYPES } from "../../kit/models/walls.ts";
import { chosenStop } from "../../kit/parameter.tsx";
import { fieldFor, shareOf, shareText } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { lintel, MIDSPAN } from "./models.ts";
import { oneByOne, track } from "./types.tsx";

const LAYERS = [1, 2, 3, 4, 6];
/** The mesh whose result stands for the converged one. */
const FINE = ["quad8", 8] as const;

export function lintelStage(parameters: Parameters): Stage {
  return {
    id: "lintel",
    name: say("Lintel", "Sturz"),
    resets: ["type", "layers"],
    steps: [() => question(parameters), () => answer(parameters)],
  };
}

function edgeStress(type: ElementType, layers: number): number {
  return summaryOf(lintel(type, layers)).probes.soffit?.sxx ?? 0;
}

interface Lintel {
  type: ElementType;
  layers: { value: number; index: number };
  main: JSX.Element;
}

function setUp(parameters: Parameters, usual: number, showsWall = false): Lintel {
  const type = chosenType(parameters, "quad4");
  const layers = chosenStop(parameters, {
    key: "layers",
    name: say("Layers", "Lagen"),
    stops: LAYERS,
    usual,
  });
  const model = lintel(type.value, layers.value);
  const tile: Tile = {
    label: say("Half of a wall with an opening", "Halbe Wand mit Öffnung"),
    field: fieldFor(model),
    shows: "sxx",
    range: [-4000, 4000],
    note: "",
  };
  const closeUp: Tile = {
    ...tile,
    label: say("The lintel, with its stress at midspan", "Der Sturz mit der Spannung in Feldmitte"),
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
    title: say("Your turn: how many layers?", "Sie sind dran: Wie viele Lagen?"),
    caption: say(
      text`A mesh that suits the wall may leave the lintel a single layer. Its tension at midspan decides cracks and reinforcement, and here comes out as ${stress} kN/m² at the lower edge. How many layers of ${named("quad4")} bring that within 10 % of the truth? Guess, then try.`,
      text`Ein Netz, das zur Wand passt, lässt dem Sturz oft nur eine Lage. Sein Zug in Feldmitte entscheidet über Risse und Bewehrung; hier sind es unten ${stress} kN/m². Wie viele Lagen ${named("quad4")} bringen das auf 10 % an die Wahrheit heran? Erst schätzen, dann probieren.`,
    ),
    scene: <Lab main={main} />,
  };
}

function answer(parameters: Parameters): Step {
  const { type, layers, main } = setUp(parameters, 4);
  const fine = edgeStress(...FINE);
  const share = (own: ElementType, count: number): string =>
    shareText(shareOf(edgeStress(own, count), fine));
  const curves = TYPES.flatMap((own) =>
    track(own, { x: LAYERS, y: LAYERS.map((count) => edgeStress(own, count)) }, layers.index).slice(
      0,
      own === type ? 2 : 1,
    ),
  );
  const title = say("Edge stress at midspan, kN/m²", "Randspannung in Feldmitte, kN/m²");
  return {
    title: say("A lintel needs more than three layers", "Ein Sturz braucht mehr als drei Lagen"),
    caption: say(
      text`A fine mesh gives ${figure(fine)} kN/m². One layer of ${named("quad4")} finds ${share("quad4", 1)} of that, three find ${share("quad4", 3)} and four ${share("quad4", 4)}. The error is on the unsafe side. Quadratic elements manage with two layers, while ${named("tri3")} still falls short with six.`,
      text`Ein feines Netz ergibt ${figure(fine)} kN/m². Eine Lage ${named("quad4")} findet davon ${share("quad4", 1)}, drei finden ${share("quad4", 3)} und vier ${share("quad4", 4)}. Der Fehler liegt auf der unsicheren Seite. Quadratischen Elementen genügen zwei Lagen, ${named("tri3")} reichen selbst sechs nicht.`,
    ),
    scene: (
      <Lab
        main={main}
        side={
          <>
            <Plot
              title={title}
              name={title}
              x={{ title: say("layers", "Lagen") }}
              layers={[level(LAYERS, fine), ...curves]}
              entrances={oneByOne(TYPES)}
            />
            <Results
              label={title}
              units={title}
              heads={[say("Layers", "Lagen"), ...LAYERS]}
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
