// Cook's membrane: bending and shear on elements that are no rectangles.

import type { ComponentChildren } from "preact";
import { Lab } from "../../kit/Lab.tsx";
import { LOADING_SECONDS } from "../../kit/loading.ts";
import type { Pair } from "../../kit/models/shapes.ts";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { named } from "../../kit/models/wall-types.tsx";
import { chosenStop } from "../../kit/parameter.tsx";
import { fieldFor } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { COOK_TIP, cook } from "./models.ts";
import { Race } from "./race.tsx";

const DIVISIONS = [2, 4, 8, 16, 32];
const MAGNIFICATION = 0.5;

export function cookStage(parameters: Parameters): Stage {
  return {
    id: "cook",
    name: say("Cook’s membrane", "Cook-Scheibe"),
    resets: ["divisions"],
    steps: [() => sideBySide(parameters), () => converging(parameters)],
  };
}

function setUp(parameters: Parameters, usual: number): { race: Race; main: ComponentChildren } {
  const divisions = chosenStop(parameters, {
    key: "divisions",
    name: say("Linear elements per side", "Lineare Elemente je Seite"),
    stops: DIVISIONS,
    usual,
  });
  const race = new Race({ model: cook, reference: COOK_TIP }, [divisions.value, divisions.value]);
  const problem: Tile = {
    label: say("The problem", "Die Aufgabe"),
    field: fieldFor(cook("quad4", [4, 4])),
    hidesMesh: true,
    margin: { x: 1.6, y: 0.6 },
    note: "",
  };
  const tiles = race.tiles({
    shows: "uy",
    range: [0, COOK_TIP],
    deformed: MAGNIFICATION,
    window: endsOf(line(0, 0, 48, 73)),
    margin: { x: 0.2, y: 0.2 },
  });
  const main = (
    <Tiles tiles={[problem, ...tiles]} columns={3} phone={{ columns: 3, height: 10.5 }}>
      {divisions.control}
    </Tiles>
  );
  return { race, main };
}

function sideBySide(parameters: Parameters): Step {
  const { race, main } = setUp(parameters, 4);
  const published = figure(COOK_TIP, 4);
  return {
    title: say("A test without rectangles", "Ein Test ohne Rechtecke"),
    caption: say(
      text`Cook’s tapered panel is clamped on the left and sheared on the right, and every element is distorted. Now no type is exact. Of the published deflection, ${named("tri3")} reaches ${race.share("tri3")} and ${named("quad4")} ${race.share("quad4")}. On the very same nodes, ${named("quad4-hybrid")} reaches ${race.share("quad4-hybrid")}. Colours show $v$.`,
      text`Cooks Trapezscheibe ist links eingespannt und rechts auf Schub belastet, jedes Element ist verzerrt. Nun ist kein Typ exakt. Vom Literaturwert der Durchbiegung erreicht ${named("tri3")} ${race.share("tri3")} und ${named("quad4")} ${race.share("quad4")}. Mit denselben Knoten schafft ${named("quad4-hybrid")} ${race.share("quad4-hybrid")}. Die Farben zeigen $v$.`,
    ),
    seconds: LOADING_SECONDS,
    scene: (
      <Lab
        main={main}
        side={race.table(
          say(
            `Middle of the loaded edge; published: ${published}`,
            `Mitte des belasteten Rands; Literaturwert: ${published}`,
          ),
        )}
      />
    ),
  };
}

function converging(parameters: Parameters): Step {
  const { race, main } = setUp(parameters, 8);
  return {
    title: say("What an unknown buys", "Was eine Unbekannte einbringt"),
    caption: say(
      text`On logarithmic axes, lower is better. At every cost ${named("tri3")} comes last and ${named("quad4")} next. For a smooth solution, halving the quadratic elements would divide their error by 16. Here it does not: the stress at the upper clamped corner is singular, and holds them back.`,
      text`Auf logarithmischen Achsen gilt: je tiefer, desto besser. Bei jedem Aufwand ist ${named("tri3")} Letzter und ${named("quad4")} Vorletzter. Bei glatter Lösung würde das Halbieren quadratischer Elemente ihren Fehler durch 16 teilen. Hier nicht: Die Spannung an der oberen eingespannten Ecke ist singulär und bremst sie.`,
    ),
    seconds: LOADING_SECONDS,
    scene: (
      <Lab
        main={main}
        side={race.plot(
          say("Relative error of the deflection", "Relativer Fehler der Durchbiegung"),
          DIVISIONS.map((count): Pair => [count, count]),
          "errors",
        )}
      />
    ),
  };
}
