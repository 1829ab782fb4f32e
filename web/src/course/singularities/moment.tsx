// A wall's nodes cannot turn, so a moment enters as two forces.

import "./moment.css";
import type { JSX } from "preact";
import { fieldOf } from "../../engine/fields.ts";
import { plainWords } from "../../engine/notice.ts";
import { coupleForce } from "../../engine/theory.ts";
import { joined, stressesAlong } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { endsOf } from "../../kit/models/shapes.ts";
import { slider } from "../../kit/parameter.tsx";
import { cutForce, fieldFor } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import type { Stage as Drawing } from "../../views/field/stage.ts";
import { Plot } from "../../views/plot/Plot.tsx";
import { BELOW_PAIR, block, MOMENT, nodalMoment, pairOfForces } from "./models.ts";

const ARMS = [0.125, 0.25, 0.5, 1];

export function momentStage(): Stage {
  return {
    id: "moment",
    name: say("moment"),
    steps: [step("on-node", onNode), step("pair", asPair)],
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
    label: say("knmOnOneNode", { moment: MOMENT }),
    field: fieldFor(block(0, [])),
    nodes: "dots",
    layer: turningArrow,
  };
  return {
    // A refused model has no field, so the picture is of the block without its load.
    subject: { model },
    title: say("onNode.title"),
    caption: prose("onNode.caption"),
    scene: (
      <Lab
        main={<Tiles tiles={[tile]} />}
        side={
          outcome.status === "refused" && (
            <div class="solver-answer" {...appear(1)}>
              <h2>{say("theSolverAnswers")}</h2>
              <p>{plainWords(outcome.notice)}</p>
            </div>
          )
        }
      />
    ),
  };
}

function asPair(parameters: Parameters): Step {
  const arm = slider(parameters, {
    key: "arm",
    name: say("leverArm"),
    stops: ARMS,
    usual: 0.5,
    shown: (value) => `${figure(value)} m`,
  });
  const model = pairOfForces(arm.value);
  const field = fieldFor(model);
  const ends = endsOf(BELOW_PAIR);
  const momentOf = (own: number): string =>
    figure(Math.abs(cutForce(pairOfForces(own), "cut", "M")));
  const tile: Tile = {
    label: say("sameMomentTwoForces"),
    field,
    shows: "syy",
    range: [-1200, 1200],
    cut: { ends, shows: "nothing" },
    note: "",
  };
  const curves = (own: number): ReturnType<typeof joined> =>
    joined(stressesAlong(fieldFor(pairOfForces(own)), ends, "normal", true));
  const name = say("momentInTheCut");
  const force = figure(coupleForce({ moment: MOMENT, arm: arm.value }));
  return {
    title: say("asPair.title"),
    caption: say("asPair.caption", { force, arm: figure(arm.value), moment: momentOf(arm.value) }),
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
              title={prose("alongCutKnM2")}
              name={say("stressAlongTheCut")}
              x={{ title: say("fromLeftEdgeM") }}
              layers={[
                { curves: ARMS.flatMap(curves), colour: 9, look: "thin" },
                { curves: curves(arm.value), colour: 5 },
              ]}
            />
            <Results
              label={name}
              heads={[say("armM"), ...ARMS.map((own) => figure(own))]}
              rows={[{ cells: [text`$M$, kNm`, ...ARMS.map(momentOf)] }]}
            />
          </>
        }
      />
    ),
  };
}
