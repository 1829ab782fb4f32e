// The lesson "membrane": the same method on a round membrane, converging to the exact dish.

import type { JSX } from "preact";
import { MOST_ELEMENTS } from "../../engine/studies.ts";
import { Lab } from "../../kit/Lab.tsx";
import {
  ConvergencePlot,
  DOUBLINGS,
  doubled,
  type Measure,
  slopeText,
} from "../../kit/line/convergence.tsx";
import { readCount } from "../../kit/line/meshes.ts";
import { exactLayer, percent } from "../../kit/line/words.ts";
import { at } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Script, Step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { Switch } from "../../views/controls/Switch.tsx";
import { assemblyStages } from "./assembly.tsx";
import { deflectionPlot, ringStage } from "./ring.tsx";
import { Dish, RingSlider, rings, Skin } from "./skin.tsx";

const MEASURES = ["tip", "l2", "energy"] as const;
const SHOWN_COUNTS = [1, 2, 4, 8, 16];

export function lesson(parameters: Parameters): Script {
  const skin = new Skin(parameters);
  const refined =
    (usual: number, usualMeasure: Measure, words: (count: number) => Omit<Step, "scene">) =>
    (): Step => {
      const count = readCount(parameters, "rings", MOST_ELEMENTS) ?? usual;
      return {
        ...words(count),
        subject: { model: skin.model(count) },
        scene: scene(skin, count, parameters.choice("measure", MEASURES) ?? usualMeasure),
      };
    };
  const steps = [
    ...SHOWN_COUNTS.map((usual, level) =>
      refined(usual, "tip", (count) => closer(skin, count, level)),
    ),
    refined(16, "l2", () => slopes(skin)),
    refined(4, "tip", question),
    refined(4, "tip", answer),
  ];
  return {
    stages: [
      ringStage(skin),
      ...assemblyStages(skin, parameters),
      { id: "converge", name: say("converge"), resets: ["rings", "measure"], steps },
    ],
  };
}

function scene(skin: Skin, count: number, measure: Measure): JSX.Element {
  const { study } = skin;
  const { nodes } = study.approximate(rings(count));
  const names: Partial<Record<Measure, string>> = {
    tip: say("centre"),
    l2: "L²",
    energy: say("energy"),
  };
  const track = {
    name: names[measure] ?? "",
    colour: 1,
    series: doubled(study, rings(count)),
    present: study.approximate(rings(count)),
    hasSlope: true,
    load: (index: number) => setParameters({ rings: at(DOUBLINGS, index) }),
  };
  const tools = (
    <Switch<Measure>
      label={say("measureOfTheError")}
      options={MEASURES.map((value) => ({ value, content: names[value] }))}
      chosen={measure}
      choose={(measure) => setParameters({ measure })}
    />
  );
  const label = count === 1 ? say("lesson.ring") : say("countRings", { count });
  return (
    <Lab
      settings={[
        <Dish key="dish" profile={nodes} isMesh />,
        <hr key="rule" />,
        <RingSlider
          key="rings"
          name="rings"
          count={count}
          stops={[1, 2, 3, 4, 5, 6, 8, 12, 16, 24, 32, 48, 64]}
        />,
        skin.sliders(),
      ]}
      main={deflectionPlot([
        { curves: [nodes], colour: 1, look: "dotted", label },
        exactLayer(study.exact.displacement),
      ])}
      side={
        <ConvergencePlot
          title={say("error")}
          tools={tools}
          tracks={[track]}
          measure={measure}
          against="unknowns"
          lengthUnit="m"
        />
      }
    />
  );
}

function closer({ study }: Skin, count: number, level: number): Omit<Step, "scene"> {
  const { tip, errors } = study.approximate(rings(count));
  const [found, exact, error] = [
    figure(-tip, 4),
    figure(-study.exact.tip, 4),
    percent(errors.tip, false),
  ];
  const remark = level === 0 ? say("tooFarMeshStill") : "";
  return {
    title: count === 1 ? say("oneRingMakesCone") : say("countRings", { count }),
    caption: say("closer.caption", { found, exact, error, remark }),
    pause: level === 0 ? undefined : 2.5,
  };
}

function slopes({ study }: Skin): Omit<Step, "scene"> {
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

function question(): Omit<Step, "scene"> {
  return {
    title: say("question.title"),
    caption: prose("question.caption"),
  };
}

function answer(): Omit<Step, "scene"> {
  return {
    title: say("answer.title"),
    caption: say("answer.caption"),
  };
}
