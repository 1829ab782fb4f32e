// A wall over two spans: on rigid supports, on springs, and when one support settles.

import type { JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import type { Layer, PlotAxis } from "../../engine/studies.ts";
import { level } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { endsOf } from "../../kit/models/shapes.ts";
import { fieldFor } from "../../kit/readings.ts";
import { overStops, sweep } from "../../kit/sweep.tsx";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure, fixed, scientific } from "../../text/numbers.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { LEFT_MIDSPAN, LOAD, onSprings, settling, TWO_SPANS } from "./models.ts";

const STIFFNESSES = [1e4, 3e4, 1e5, 3e5, 1e6, 3e6, 1e7, 3e7, 1e8];
/** In mm. */
const SETTLEMENTS = [0, 0.5, 1, 1.5, 2, 2.5, 3];
/** The beam tables' middle reaction, as a hand check. */
const SLENDER = 1.25 * LOAD * TWO_SPANS.span;

export function springStage(parameters: Parameters): Stage {
  return {
    id: "springs",
    name: say("Springs", "Federn"),
    resets: ["k"],
    steps: [rigid, () => springy(parameters)],
  };
}

export function predictStage(parameters: Parameters): Stage {
  return {
    id: "predict",
    name: say("Your turn", "Sie sind dran"),
    resets: ["settlement"],
    steps: [question, () => answer(parameters)],
  };
}

function sprung(stiffness: number): Field {
  return fieldFor(onSprings(stiffness));
}

function sunk(millimetres: number): Field {
  return fieldFor(settling(millimetres / 1000));
}

/** Of the left support, or of the middle one. */
function reaction({ summary }: Field, index: 0 | 1): number {
  return summary.bearings.filter(({ dofs }) => dofs.includes("uy"))[index]?.total.fy ?? 0;
}

function moment({ summary }: Field): number {
  return summary.cuts.midspan?.M ?? 0;
}

function picture(field: Field, label: string, slider?: JSX.Element): JSX.Element {
  const tile: Tile = {
    label,
    field,
    shows: "sxx",
    isSmooth: true,
    range: [-4000, 4000],
    marks: "reactions",
    cut: { ends: endsOf(LEFT_MIDSPAN), size: 6000 },
    margin: { x: 1, y: 3.9 },
    note: "",
  };
  return (
    <Tiles tiles={[tile]} phone={{ height: 15 }}>
      {slider}
    </Tiles>
  );
}

function table(rows: [string, Field][]): JSX.Element {
  return (
    <Results
      label={say("Reactions and moment", "Auflagerkräfte und Moment")}
      heads={[
        say("Supports", "Lager"),
        say("End, kN", "Rand, kN"),
        say("Middle, kN", "Mitte, kN"),
        say("Midspan, kNm", "Feld, kNm"),
      ]}
      rows={rows.map(([name, field]) => ({
        cells: [
          name,
          ...[reaction(field, 0), reaction(field, 1), moment(field)].map((value) =>
            fixed(value, 0),
          ),
        ],
      }))}
    />
  );
}

function rigidRow(): [string, Field] {
  return [say("rigid", "starr"), sunk(0)];
}

function reactionPlot(
  x: PlotAxis,
  stops: number[],
  present: number,
  wall: (stop: number) => Field,
  others: Layer[] = [],
): JSX.Element {
  const name = say("Reactions", "Auflagerkräfte");
  const curve = (index: 0 | 1, colour: number, label: string): Layer[] =>
    overStops(stops, present, (stop) => reaction(wall(stop), index), { colour, label });
  return (
    <Plot
      title={`${name}, kN`}
      name={name}
      x={x}
      y={{ include: [0, 1300] }}
      layers={[
        ...others,
        ...curve(1, 5, say("middle", "Mitte")),
        ...curve(0, 1, say("each end", "je Rand")),
      ]}
    />
  );
}

function onRigidSupports(): Pick<Step, "scene"> {
  const span = figure(TWO_SPANS.span);
  const label = say(
    `Two spans of ${span} m on rigid supports`,
    `Zwei Felder von ${span} m auf starren Lagern`,
  );
  return {
    scene: <Lab main={[picture(sunk(0), label), table([rigidRow()])]} />,
  };
}

function rigid(): Step {
  const [middle, sagging] = [figure(reaction(sunk(0), 1)), figure(moment(sunk(0)))];
  return {
    title: say("Two spans on rigid supports", "Zwei Felder auf starren Lagern"),
    caption: say(
      text`A slender beam would put ${figure(1.25)} $q L$ = ${figure(SLENDER)} kN on the middle support. This wall also deforms in shear, and puts ${middle} kN there. The cut at midspan carries ${sagging} kNm. But is any support rigid, compared with such a wall?`,
      text`Ein schlanker Balken gäbe ${figure(1.25)} $q L$ = ${figure(SLENDER)} kN an das Mittellager ab. Diese Scheibe verformt sich auch durch Schub und bringt es auf ${middle} kN. Der Schnitt in Feldmitte trägt ${sagging} kNm. Aber welches Lager ist schon starr, verglichen mit einer solchen Wand?`,
    ),
    ...onRigidSupports(),
  };
}

function springy(parameters: Parameters): Step {
  const name = say("Stiffness of each spring", "Steifigkeit jeder Feder");
  const shown = (value: number): string => `${scientific(value)}\u00a0kN/m`;
  const scale = { key: "k", name, stops: STIFFNESSES, start: 1e8, usual: 1e6, shown };
  const { value, play } = sweep(parameters, scale);
  const [middle, bending] = [figure(reaction(sprung(value), 1)), figure(moment(sprung(value)))];
  const slender = level(STIFFNESSES, SLENDER, say("slender beam", "schlanker Balken"));
  const x: PlotAxis = { title: `${name} in kN/m`, scale: "decades" };
  return {
    title: say("The springs decide the reactions", "Die Federn bestimmen die Auflagerkräfte"),
    caption: say(
      `At ${shown(value)} the middle takes ${middle} kN, and the midspan moment is ${bending} kNm. A storey-high concrete column has about 10⁶ kN/m, which already adds half to that moment. On very soft springs the wall sinks as a block, and all three carry the same.`,
      `Bei ${shown(value)} trägt die Mitte ${middle} kN, das Feldmoment ist ${bending} kNm. Eine geschosshohe Betonstütze hat etwa 10⁶ kN/m; schon damit wächst es um die Hälfte. Auf sehr weichen Federn sinkt die Wand als Block, und alle drei tragen gleich viel.`,
    ),
    ...play((present, slider) => (
      <Lab
        main={picture(
          sprung(present),
          say("On three equal springs", "Auf drei gleichen Federn"),
          slider,
        )}
        side={[
          reactionPlot(x, STIFFNESSES, present, sprung, [slender]),
          table([[say("springs", "Federn"), sprung(present)], rigidRow()]),
        ]}
      />
    )),
  };
}

function question(): Step {
  const middle = figure(reaction(sunk(0), 1));
  return {
    title: say(
      "Your turn: the middle support settles",
      "Sie sind dran: Das Mittellager setzt sich",
    ),
    caption: say(
      `Here is the wall on rigid supports again, with ${middle} kN on the middle one. Now the footing below that support settles. How far must it sink to shed half of its load: about 2 mm, 2 cm or 20 cm? Decide before you go on.`,
      `Hier ist wieder die Wand auf starren Lagern, mit ${middle} kN auf dem mittleren. Nun setzt sich das Fundament unter diesem Lager. Wie weit muss es sinken, um die Hälfte seiner Last abzugeben: etwa 2 mm, 2 cm oder 20 cm? Erst entscheiden, dann weiter.`,
    ),
    ...onRigidSupports(),
  };
}

function answer(parameters: Parameters): Step {
  const name = say("Settlement", "Setzung");
  const shown = (value: number): string => `${figure(value)}\u00a0mm`;
  const scale = { key: "settlement", name, stops: SETTLEMENTS, start: 0, usual: 2, shown };
  const { value, play } = sweep(parameters, scale);
  const [before, after] = [0, value].map((own) => figure(reaction(sunk(own), 1)));
  const bending = figure(moment(sunk(value)));
  const label = say("The middle support sinks", "Das Mittellager sinkt");
  return {
    title: say("Two millimetres are enough", "Zwei Millimeter genügen"),
    caption: say(
      `After ${shown(value)}, the middle carries ${after} of its ${before} kN, and the midspan moment is ${bending} kNm. The wall is so stiff that it starts to bridge both spans. Nobody knows a footing that well, so solve a continuous wall with stiff and with soft supports, and reinforce for both.`,
      `Nach ${shown(value)} trägt die Mitte ${after} von ${before} kN, das Feldmoment ist ${bending} kNm. Die Wand ist so steif, dass sie beide Felder zu überbrücken beginnt. So genau kennt niemand ein Fundament: Rechnen Sie durchlaufende Wände mit steifen und weichen Lagern, und bewehren Sie für beides.`,
    ),
    ...play((present, slider) => (
      <Lab
        main={picture(sunk(present), label, slider)}
        side={[
          reactionPlot({ title: `${name} in mm` }, SETTLEMENTS, present, sunk),
          table([[shown(present), sunk(present)], rigidRow()]),
        ]}
      />
    )),
  };
}
