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
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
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
      { id: "converge", name: say("Converge", "Konvergenz"), resets: ["rings", "measure"], steps },
    ],
  };
}

function scene(skin: Skin, count: number, measure: Measure): JSX.Element {
  const { study } = skin;
  const { nodes } = study.approximate(rings(count));
  const names: Partial<Record<Measure, string>> = {
    tip: say("centre", "Mitte"),
    l2: "L²",
    energy: say("energy", "Energie"),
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
      label={say("Measure of the error", "Fehlermaß")}
      options={MEASURES.map((value) => ({ value, content: names[value] }))}
      chosen={measure}
      choose={(measure) => setParameters({ measure })}
    />
  );
  const label = count === 1 ? say("1 ring", "1 Ring") : say(`${count} rings`, `${count} Ringe`);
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
          title={say("Error", "Fehler")}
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
  const remark =
    level === 0
      ? say(
          " Too far? The mesh is still too stiff on average: a cone holds less volume than the dish, so the pressure does less work.",
          " Zu weit? Im Mittel ist das Netz dennoch zu steif: Der Kegel fasst weniger Volumen als die Mulde, der Druck leistet also weniger Arbeit.",
        )
      : "";
  return {
    title:
      count === 1
        ? say("One ring makes a cone", "Ein Ring ergibt einen Kegel")
        : say(`${count} rings`, `${count} Ringe`),
    caption: say(
      `The centre sinks by ${found} m instead of ${exact} m, an error of ${error}.${remark}`,
      `Die Mitte senkt sich um ${found} m statt um ${exact} m, ein Fehler von ${error}.${remark}`,
    ),
    pause: level === 0 ? undefined : 2.5,
  };
}

function slopes({ study }: Skin): Omit<Step, "scene"> {
  const { l2, energy, tip } = at(doubled(study, rings(1)).slopes, -1);
  return {
    title: say("The slopes of linear elements", "Die Steigungen linearer Elemente"),
    caption: say(
      text`The L² error falls with the slope ${slopeText(l2)} and the energy error with ${slopeText(energy)}; theory says 2 and 1. The centre lags at ${slopeText(tip)}: there the circumference, and with it the stiffness, shrinks to nothing.`,
      text`Der L²-Fehler fällt mit der Steigung ${slopeText(l2)}, der Energiefehler mit ${slopeText(energy)}; die Theorie sagt 2 und 1. Die Mitte bleibt mit ${slopeText(tip)} zurück: Dort schrumpft der Umfang, und mit ihm die Steifigkeit, auf null.`,
    ),
  };
}

function question(): Omit<Step, "scene"> {
  return {
    title: say("Your turn: predict", "Sie sind dran: Was erwarten Sie?"),
    caption: say(
      text`Double the tension $S$. What happens to the deflection, and what to its relative error? Decide first, then move the slider.`,
      text`Verdoppeln Sie die Vorspannung $S$. Was geschieht mit der Auslenkung, was mit ihrem relativen Fehler? Erst entscheiden, dann den Regler bewegen.`,
    ),
  };
}

function answer(): Omit<Step, "scene"> {
  return {
    title: say("The answer", "Die Antwort"),
    caption: say(
      "The deflection halves, in the exact solution and in the mesh alike, so the relative error does not change. It depends only on how well the rings can follow the shape.",
      "Die Auslenkung halbiert sich, in der exakten Lösung wie im Netz, der relative Fehler bleibt also gleich. Er hängt nur davon ab, wie gut die Ringe der Form folgen können.",
    ),
  };
}
