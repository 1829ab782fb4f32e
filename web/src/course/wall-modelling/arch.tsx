// A deep beam on sliding and on held supports: a tie, or an arch.

import type { JSX } from "preact";
import { summaryOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import type { Layer } from "../../engine/studies.ts";
import { marked } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { slider } from "../../kit/parameter.tsx";
import { playing } from "../../kit/playing.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { cutForce, fieldFor, probe, ratioOf, ratioText } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { given } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { measuredIn, say } from "../../text/messages.ts";
import { figure, fixed } from "../../text/numbers.ts";
import type { DataRow } from "../../views/DataTable.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { midspanPlot, overHeight } from "./midspan.tsx";
import { DEEP, DEEP_MIDSPAN, deepBeam } from "./models.ts";

/** In mm, up to what a sliding support moves. */
const GIVES = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6];

export function archStage(): Stage {
  return {
    id: "arch",
    name: say("arch"),
    steps: [
      ...prediction("two-pins", (_, isAnswered) => (isAnswered ? held() : sliding())),
      step("yielding", yielding, ["give"]),
    ],
  };
}

/** The give is in mm. Without one, the support slides. */
function wallWith(give?: number): ModelFile {
  return deepBeam(give && give / 1000);
}

function tension(give?: number): number {
  return cutForce(wallWith(give), "midspan", "tension");
}

function thrust(give?: number): number {
  return given(summaryOf(wallWith(give)).bearings[0]?.total.fx, "thrust");
}

function nameOf(give?: number): string {
  if (give === undefined) return say("sliding");
  return give ? `${figure(give)} mm` : say("held");
}

function picture(label: string, give?: number, control?: JSX.Element): JSX.Element {
  const tile: Tile = {
    label,
    field: fieldFor(wallWith(give)),
    shows: "trajectories",
    hidesMesh: true,
    marks: "reactions",
  };
  return (
    <Tiles tiles={[tile]} phone={{ height: 21 }}>
      {control}
    </Tiles>
  );
}

function table(gives: (number | undefined)[]): JSX.Element {
  const row = (give?: number): DataRow => ({
    cells: [nameOf(give), fixed(tension(give), 0), fixed(thrust(give), 0)],
  });
  return (
    <Results
      label={say("tensionAndThrust")}
      heads={[say("support"), `${say("tension")}, kN`, `${say("thrust")}, kN`]}
      rows={gives.map(row)}
    />
  );
}

function stress(give?: number): Layer {
  const colour = give === undefined ? 1 : 5;
  return overHeight(fieldFor(wallWith(give)), DEEP_MIDSPAN, { colour, label: nameOf(give) });
}

function sliding(): Step {
  const [span, force] = [figure(DEEP.span), figure(tension())];
  const label = say("pinRoller");
  return {
    title: say("sliding.title"),
    caption: say("sliding.caption", { span, force }),
    scene: <Lab main={picture(label)} side={[midspanPlot([stress()]), table([undefined])]} />,
  };
}

function held(): Step {
  const [push, force] = [figure(thrust(0)), figure(tension(0))];
  const share = ratioText(ratioOf(tension(0), tension()));
  const side = [midspanPlot([stress(), stress(0)]), table([undefined, 0])];
  return {
    title: say("held.title"),
    caption: say("held.caption", { push, force, share }),
    scene: <Lab main={picture(say("twoPins"), 0)} side={side} />,
  };
}

function yielding(parameters: Parameters): Step {
  const name = say("giveOfTheSupport");
  const give = slider(parameters, {
    key: "give",
    name,
    stops: GIVES,
    usual: 0.6,
    shown: (value) => `${figure(value)} mm`,
  });
  const slide = figure(1000 * probe(wallWith(), "support", "ux"), 2);
  const [moved, force] = [figure(give.value), figure(tension(give.value))];
  const title = say("tensionAndThrust");
  const label = say("rightSupportGivesWay");
  return {
    title: say("yielding.title"),
    caption: say("yielding.caption", { moved, force, slide }),
    ...playing(give, (present, control) => {
      const layers = [
        ...marked({ x: GIVES, y: GIVES.map(tension) }, present, 1, say("tension")),
        ...marked({ x: GIVES, y: GIVES.map(thrust) }, present, 5, say("thrust")),
      ];
      const plot = (
        <Plot
          title={`${title}, kN`}
          name={title}
          x={{ title: measuredIn(name, "mm") }}
          layers={layers}
        />
      );
      return <Lab main={picture(label, present, control)} side={[plot, table([present])]} />;
    }),
  };
}
