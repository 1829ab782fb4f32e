// Cook's membrane: bending and shear on elements that are no rectangles.

import type { ComponentChildren } from "preact";
import { cookDeflection } from "../../engine/theory.ts";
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
import { step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { cook } from "./models.ts";
import { Race } from "./race.tsx";

const DIVISIONS = [2, 4, 8, 16, 32];
const MAGNIFICATION = 0.5;

export function cookStage(): Stage {
  return {
    id: "cook",
    name: say("cooksMembrane"),
    steps: [step("side-by-side", sideBySide), step("converging", converging)],
  };
}

function setUp(parameters: Parameters, usual: number): { race: Race; main: ComponentChildren } {
  const divisions = slider(parameters, {
    key: "divisions",
    name: say("linearElementsPerSide"),
    stops: DIVISIONS,
    usual,
  });
  const race = new Race({ model: cook, reference: cookDeflection() }, [
    divisions.value,
    divisions.value,
  ]);
  const problem: Tile = {
    label: say("theProblem"),
    field: fieldFor(cook("quad4", [4, 4])),
    hidesMesh: true,
    margin: { x: 1.6, y: 0.6 },
    note: "",
  };
  const tiles = race.tiles({
    shows: "uy",
    range: [0, cookDeflection()],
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
  const published = figure(cookDeflection(), 4);
  return {
    title: say("sideBySide.title"),
    caption: prose("sideBySide.caption", {
      tri3: named("tri3"),
      tri3Percent: race.share("tri3"),
      quad4: named("quad4"),
      quad4Percent: race.share("quad4"),
      hybrid: named("quad4-hybrid"),
      hybridPercent: race.share("quad4-hybrid"),
    }),
    seconds: LOADING_SECONDS,
    scene: <Lab main={main} side={race.table(say("middleLoadedEdgePublished", { published }))} />,
  };
}

function converging(parameters: Parameters): Step {
  const { race, main } = setUp(parameters, 8);
  return {
    title: say("converging.title"),
    caption: prose("converging.caption", { tri3: named("tri3"), quad4: named("quad4") }),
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
