// A deep beam on sliding and on held supports: a tie, or an arch.

import type { JSX } from "preact";
import type { Field } from "../../engine/fields.ts";
import type { Layer } from "../../engine/studies.ts";
import { Lab, Results } from "../../kit/Lab.tsx";
import { fieldFor, shareOf, shareText } from "../../kit/readings.ts";
import { overStops, sweep } from "../../kit/sweep.tsx";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { say } from "../../text/messages.ts";
import { figure, fixed } from "../../text/numbers.ts";
import type { DataRow } from "../../views/DataTable.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { midspanPlot, overHeight } from "./midspan.tsx";
import { DEEP, DEEP_MIDSPAN, deepBeam } from "./models.ts";

/** In mm, up to what a sliding support moves. */
const GIVES = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6];

export function archStage(parameters: Parameters): Stage {
  return {
    id: "arch",
    name: say("arch"),
    resets: ["give"],
    steps: [sliding, held, () => yielding(parameters)],
  };
}

/** The give is in mm. Without one, the support slides. */
function wallWith(give?: number): Field {
  return fieldFor(deepBeam(give && give / 1000));
}

function tension(give?: number): number {
  return wallWith(give).summary.cuts.midspan?.tension ?? 0;
}

function thrust(give?: number): number {
  return wallWith(give).summary.bearings[0]?.total.fx ?? 0;
}

function nameOf(give?: number): string {
  if (give === undefined) return say("sliding");
  return give ? `${figure(give)} mm` : say("held");
}

function picture(label: string, give?: number, slider?: JSX.Element): JSX.Element {
  const tile: Tile = {
    label,
    field: wallWith(give),
    shows: "trajectories",
    hidesMesh: true,
    marks: "reactions",
  };
  return (
    <Tiles tiles={[tile]} phone={{ height: 21 }}>
      {slider}
    </Tiles>
  );
}

function names(): { tension: string; thrust: string } {
  return { tension: say("tension"), thrust: say("thrust") };
}

function table(gives: (number | undefined)[]): JSX.Element {
  const row = (give?: number): DataRow => ({
    cells: [nameOf(give), fixed(tension(give), 0), fixed(thrust(give), 0)],
  });
  return (
    <Results
      label={say("tensionAndThrust")}
      heads={[say("support"), `${names().tension}, kN`, `${names().thrust}, kN`]}
      rows={gives.map(row)}
    />
  );
}

function stress(give?: number): Layer {
  const colour = give === undefined ? 1 : 5;
  return overHeight(wallWith(give), DEEP_MIDSPAN, { colour, label: nameOf(give) });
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
  const share = shareText(shareOf(tension(0), tension()));
  const side = [midspanPlot([stress(), stress(0)]), table([undefined, 0])];
  return {
    title: say("held.title"),
    caption: say("held.caption", { push, force, share }),
    scene: <Lab main={picture(say("twoPins"), 0)} side={side} />,
  };
}

function yielding(parameters: Parameters): Step {
  const name = say("giveOfTheSupport");
  const give = sweep(parameters, {
    key: "give",
    name,
    stops: GIVES,
    start: 0,
    usual: 0.6,
    shown: (value) => `${figure(value)} mm`,
  });
  const slide = figure(1000 * (wallWith().summary.probes.support?.ux ?? 0), 2);
  const [moved, force] = [figure(give.value), figure(tension(give.value))];
  const title = say("tensionAndThrust");
  const label = say("rightSupportGivesWay");
  return {
    title: say("yielding.title"),
    caption: say("yielding.caption", { moved, force, slide }),
    ...give.play((present, slider) => {
      const layers = [
        ...overStops(GIVES, present, tension, { colour: 1, label: names().tension }),
        ...overStops(GIVES, present, thrust, { colour: 5, label: names().thrust }),
      ];
      const plot = (
        <Plot title={`${title}, kN`} name={title} x={{ title: `${name} in mm` }} layers={layers} />
      );
      return <Lab main={picture(label, present, slider)} side={[plot, table([present])]} />;
    }),
  };
}
