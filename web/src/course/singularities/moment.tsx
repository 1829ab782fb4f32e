// A wall's nodes cannot turn, so a moment enters as two forces.

import type { JSX } from "preact";
import { fieldOf } from "../../engine/fields.ts";
import { plainWords } from "../../engine/notice.ts";
import { course, joined } from "../../kit/curves.tsx";
import { Lab } from "../../kit/Lab.tsx";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import type { Stage as Drawing } from "../../views/field/stage.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { BELOW_PAIR, block, MOMENT, nodalMoment, pairOfForces } from "./models.ts";
import "./moment.css";
import { Results } from "../../kit/Lab.tsx";
import { endsOf } from "../../kit/models/shapes.ts";
import { chosenStop } from "../../kit/parameter.tsx";
import { fieldFor } from "../../kit/readings.ts";

const ARMS = [0.125, 0.25, 0.5, 1];

export function momentStage(parameters: Parameters): Stage {
  return {
    id: "moment",
    name: say("Moment", "Moment"),
    resets: ["arm"],
    steps: [onNode, () => asPair(parameters)],
  };
}

function turningArrow({ lens, em }: Drawing): JSX.Element {
  const { x, y } = lens.toScreen({ x: 0, y: 0 });
  const radius = 1.6 * em;
  return (
    <g class="refused-moment" {...appear(0.3)}>
      <path
        d={`M${x + radius} ${y}A${radius} ${radius} 0 0 0 ${x - radius} ${y}`}
        stroke-width={0.16 * em}
      />
      <path
        class="tip"
        d={`M${x - radius} ${y + 0.7 * em}l${-0.35 * em} ${-0.8 * em}h${0.7 * em}z`}
      />
    </g>
  );
}

function onNode(): Step {
  const model = nodalMoment();
  const outcome = fieldOf(model);
  const tile: Tile = {
    label: say(`${MOMENT} kNm on one node`, `${MOMENT} kNm an einem Knoten`),
    field: fieldFor(block(0, [])),
    nodes: "dots",
    layer: turningArrow,
  };
  return {
    // A refused model has no field, so the picture is of the block without its load.
    subject: { model },
    title: say("A node cannot take a moment", "Ein Knoten nimmt kein Moment auf"),
    caption: say(
      text`A wall’s node has the displacements $u$ and $v$, and no rotation. A moment on it has nothing to do work on, and no row in the load vector. This solver refuses the model. If a program accepts it, check the reactions to see whether the moment arrived.`,
      text`Ein Scheibenknoten hat die Verschiebungen $u$ und $v$, aber keine Verdrehung. Ein Moment kann dort keine Arbeit leisten und hat keine Zeile im Lastvektor. Dieser Löser lehnt das Modell ab. Nimmt ein Programm es an, prüfen Sie an den Auflagerkräften, ob das Moment angekommen ist.`,
    ),
    scene: (
      <Lab
        main={<Tiles tiles={[tile]} />}
        side={
          outcome.status === "refused" && (
            <div class="solver-answer" {...appear(1)}>
              <h2>{say("The solver answers", "Der Löser antwortet")}</h2>
              <p>{plainWords(outcome.notice)}</p>
            </div>
          )
        }
      />
    ),
  };
}

function asPair(parameters: Parameters): Step {
  const arm = chosenStop(parameters, {
    key: "arm",
    name: say("Lever arm", "Hebelarm"),
    stops: ARMS,
    usual: 0.5,
    shown: (value) => `${figure(value)} m`,
  });
  const model = pairOfForces(arm.value);
  const field = fieldFor(model);
  const ends = endsOf(BELOW_PAIR);
  const momentOf = (own: number): string =>
    figure(Math.abs(fieldFor(pairOfForces(own)).summary.cuts.cut?.M ?? 0));
  const tile: Tile = {
    label: say("The same moment as two forces", "Dasselbe Moment als zwei Kräfte"),
    field,
    shows: "syy",
    range: [-1200, 1200],
    cut: { ends, shows: "nothing" },
    note: "",
  };
  const curves = (own: number): ReturnType<typeof joined> =>
    joined(course(fieldFor(pairOfForces(own)), ends, "normal", true));
  const name = say("Moment in the cut", "Moment im Schnitt");
  const force = figure(MOMENT / arm.value);
  return {
    title: say("So it enters as a pair of forces", "Also wirkt es als Kräftepaar"),
    caption: say(
      `Two opposite forces of ${force} kN, ${figure(arm.value)} m apart, bring in the moment: the cut below carries ${momentOf(arm.value)} kNm. A shorter arm needs larger forces, each a point load with its own peak, but the moment stays. Take the arm from the real connection.`,
      `Zwei entgegengesetzte Kräfte von ${force} kN im Abstand ${figure(arm.value)} m leiten das Moment ein: Der Schnitt darunter überträgt ${momentOf(arm.value)} kNm. Ein kürzerer Hebel braucht größere Kräfte, jede mit eigener Spitze, doch das Moment bleibt. Wählen Sie den Hebel des wirklichen Anschlusses.`,
    ),
    scene: (
      <Lab
        main={
          <Tiles tiles={[tile]} phone={{ height: 19 }}>
            {arm.control}
          </Tiles>
        }
        side={
          <>
            <Plot
              title={say(text`$σ_y$ along the cut, kN/m²`, text`$σ_y$ längs des Schnitts, kN/m²`)}
              name={say("Stress along the cut", "Spannung längs des Schnitts")}
              x={{ title: say("from the left edge, m", "vom linken Rand, m") }}
              layers={[
                { curves: ARMS.flatMap(curves), colour: 9, look: "thin" },
                { curves: curves(arm.value), colour: 5 },
              ]}
            />
            <Results
              label={name}
              heads={[say("Arm, m", "Hebel, m"), ...ARMS.map((own) => figure(own))]}
              rows={[{ cells: [text`$M$, kNm`, ...ARMS.map(momentOf)] }]}
            />
          </>
        }
      />
    ),
  };
}
