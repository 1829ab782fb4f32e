// Cook's membrane: bending and shear on elements that are no rectangles.

import type { ComponentChildren } from "preact";
import { Lab } from "../../kit/Lab.tsx";
import { LOADING_SECONDS } from "../../kit/loading.ts";
import type { Pair } from "../../kit/models/shapes.ts";
import { endsOf, line } from "../../kit/models/shapes.ts";
import { named } from "../../kit/models/wall-types.tsx";
import { slider } from "../../kit/parameter.tsx";
import { fieldFor } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { COOK_TIP, cook } from "./models.ts";
import { Race } from "./race.tsx";

const DIVISIONS = [2, 4, 8, 16, 32];
const MAGNIFICATION = 0.5;

export function cookStage(parameters: Parameters): Stage {
  return {
    id: "cook",
    name: say("cooksMembrane"),
    resets: ["divisions"],
    steps: [() => sideBySide(parameters), () => converging(parameters)],
  };
}

function setUp(parameters: Parameters, usual: number): { race: Race; main: ComponentChildren } {
  const divisions = slider(parameters, {
    key: "divisions",
    name: say("linearElementsPerSide"),
    stops: DIVISIONS,
    usual,
  });
  const race = new Race({ model: cook, reference: COOK_TIP }, [divisions.value, divisions.value]);
  const problem: Tile = {
    label: say("theProblem"),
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
    title: say("sideBySide.title"),
    caption: prose("sideBySide.caption", {
      type: named("tri3"),
      share: race.share("tri3"),
      type2: named("quad4"),
      share2: race.share("quad4"),
      type3: named("quad4-hybrid"),
      share3: race.share("quad4-hybrid"),
    }),
    seconds: LOADING_SECONDS,
    scene: <Lab main={main} side={race.table(say("middleLoadedEdgePublished", { published }))} />,
  };
}

function converging(parameters: Parameters): Step {
  const { race, main } = setUp(parameters, 8);
  return {
    title: say("converging.title"),
    caption: prose("converging.caption", { type: named("tri3"), type2: named("quad4") }),
    seconds: LOADING_SECONDS,
    scene: (
      <Lab
        main={main}
        side={race.plot(
          say("relativeErrorDeflection"),
          DIVISIONS.map((count): Pair => [count, count]),
          "errors",
        )}
      />
    ),
  };
}
