// The lesson "membrane": the same method on a round membrane, converging to the exact dish.

import type { JSX } from "preact";
import { claim } from "../../kit/claim.tsx";
import { Lab } from "../../kit/Lab.tsx";
import {
  ConvergencePlot,
  DOUBLINGS,
  doubled,
  type Measure,
  slopeText,
} from "../../kit/line/convergence.tsx";
import { errorSize, exactLayer } from "../../kit/line/words.ts";
import { type Chosen, choice } from "../../kit/parameter.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { at } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Script, type Step, step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { assemblyStages } from "./assembly.tsx";
import { Dish, Membrane, ringCount, rings } from "./membrane.tsx";
import { deflectionPlot, ringStage } from "./ring.tsx";

const STOPS = [1, 2, 3, 4, 5, 6, 8, 12, 16, 24, 32, 48, 64];
const SHOWN_COUNTS = [1, 2, 4, 8, 16];

type Words = Omit<Step, "scene">;

export function lesson(parameters: Parameters): Script {
  const membrane = new Membrane(parameters);
  const refined = <Own,>(words: (count: number) => Own): Own & Pick<Step, "subject" | "scene"> => {
    const count = ringCount(parameters, { key: "rings", usual: 4, stops: STOPS });
    return {
      ...words(count.value),
      subject: { model: membrane.model(count.value) },
      scene: scene(membrane, count, parameters),
    };
  };
  const steps = [
    ...SHOWN_COUNTS.map((rings) =>
      step(`rings-${rings}`, () => refined((count) => closer(membrane, count)), { rings }),
    ),
    step("slopes", () => refined(() => slopes(membrane)), { rings: 16, measure: "l2" }),
    ...prediction("tension", (_, isAnswered) =>
      refined(() => ({ caption: isAnswered ? say("answer.caption") : prose("question.caption") })),
    ),
  ];
  return {
    stages: [
      ringStage(membrane),
      ...assemblyStages(membrane, parameters),
      { id: "converge", name: say("converge"), steps },
    ],
  };
}

function scene(
  membrane: Membrane,
  { value: count, control }: Chosen<number>,
  parameters: Parameters,
): JSX.Element {
  const { study } = membrane;
  const { nodes } = study.approximate(rings(count));
  const nameOf = (measure: Measure): string => say("measure", { measure });
  const measure = choice<Measure>(parameters, {
    key: "measure",
    name: say("measureOfTheError"),
    usual: "tip",
    options: ["tip", "l2", "energy"],
    shown: nameOf,
  });
  const track = {
    name: nameOf(measure.value),
    colour: 1,
    series: doubled(study, rings(count)),
    present: study.approximate(rings(count)),
    hasSlope: true,
    load: (index: number) => setParameters({ rings: at(DOUBLINGS, index) }),
  };
  const label = say("countRings", { count });
  return (
    <Lab
      settings={[
        <Dish key="dish" profile={nodes} isMesh />,
        <hr key="rule" />,
        control,
        membrane.sliders,
      ]}
      main={deflectionPlot([
        { curves: [nodes], colour: 1, look: "dotted", label },
        exactLayer(study.exact.displacement),
      ])}
      side={
        <ConvergencePlot
          title={say("error")}
          tools={measure.control}
          tracks={[track]}
          measure={measure.value}
          against="unknowns"
          lengthUnit="m"
        />
      }
    />
  );
}

function closer({ study }: Membrane, count: number): Words {
  const { tip, errors } = study.approximate(rings(count));
  const [found, exact, error] = [
    figure(-tip, 4),
    figure(-study.exact.tip, 4),
    errorSize(errors.tip),
  ];
  const isCone = count === 1;
  const centre = claim(
    found !== exact,
    say("closer.caption", { found, exact, error }),
    say("closer.sameDigits", { exact, error }),
  );
  return {
    title: claim(isCone, say("closer.cone"), say("countRings", { count })),
    caption: [centre, claim(isCone, [" ", say("closer.tooFar")], null)],
    pause: isCone ? undefined : 2.5,
  };
}

function slopes({ study }: Membrane): Words {
  const { l2, energy, tip } = at(doubled(study, rings(1)).slopes, -1);
  return {
    title: say("slopes.title"),
    caption: prose("slopes.caption", {
      l2: slopeText(l2),
      energy: slopeText(energy),
      tip: slopeText(tip),
    }),
  };
}
