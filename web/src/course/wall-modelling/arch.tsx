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
import { say } from "../../text/language.ts";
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
    name: say("Arch", "Bogen"),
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
  if (give === undefined) return say("sliding", "verschieblich");
  return give ? `${figure(give)} mm` : say("held", "festgehalten");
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
  return { tension: say("Tension", "Zugkraft"), thrust: say("Thrust", "Bogenschub") };
}

function table(gives: (number | undefined)[]): JSX.Element {
  const row = (give?: number): DataRow => ({
    cells: [nameOf(give), fixed(tension(give), 0), fixed(thrust(give), 0)],
  });
  return (
    <Results
      label={say("Tension and thrust", "Zugkraft und Bogenschub")}
      heads={[say("Support", "Lager"), `${names().tension}, kN`, `${names().thrust}, kN`]}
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
  const label = say("A pin and a roller", "Ein festes und ein verschiebliches Lager");
  return {
    title: say("A deep beam needs a tie", "Ein wandartiger Träger braucht ein Zugband"),
    caption: say(
      `Compression arches over the ${span} m between the supports, and tension along the lower edge ties its feet together. At midspan that tension adds up to ${force} kN, which sizes the reinforcement. What will become of it if both supports are entered as pins?`,
      `Der Druck wölbt sich über die ${span} m zwischen den Lagern, und Zug am unteren Rand hält seine Fußpunkte zusammen. In Feldmitte summiert sich der Zug zu ${force} kN; danach wird die Bewehrung bemessen. Was wird daraus, wenn man beide Lager als fest eingibt?`,
    ),
    scene: <Lab main={picture(label)} side={[midspanPlot([stress()]), table([undefined])]} />,
  };
}

function held(): Step {
  const [push, force] = [figure(thrust(0)), figure(tension(0))];
  const share = shareText(shareOf(tension(0), tension()));
  const side = [midspanPlot([stress(), stress(0)]), table([undefined, 0])];
  return {
    title: say("Two pins turn it into an arch", "Zwei feste Lager machen daraus einen Bogen"),
    caption: say(
      `The supports now push inwards with ${push} kN, and do most of the tie’s work. The tension falls to ${force} kN, only ${share} of what it was. One more held displacement in the input has removed most of the reinforcement. Can real supports deliver that thrust?`,
      `Die Lager drücken jetzt mit ${push} kN nach innen und nehmen dem Zugband die meiste Arbeit ab. Die Zugkraft fällt auf ${force} kN, also auf ${share}. Eine einzige zusätzliche Festhaltung hat den Großteil der Bewehrung beseitigt. Können wirkliche Lager diesen Schub aufbringen?`,
    ),
    scene: <Lab main={picture(say("Two pins", "Zwei feste Lager"), 0)} side={side} />,
  };
}

function yielding(parameters: Parameters): Step {
  const name = say("Give of the support", "Nachgeben des Lagers");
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
  const title = say("Tension and thrust", "Zugkraft und Bogenschub");
  const label = say("The right support gives way", "Das rechte Lager gibt nach");
  return {
    title: say("Less than a millimetre undoes the arch", "Schon ein Millimeter löscht den Schub"),
    caption: say(
      `If one support gives way by ${moved} mm, the tension is ${force} kN. The roller slid just ${slide} mm, and that is all it takes to lose the whole thrust. Few columns would yield less. So hold a wall horizontally at one support only.`,
      `Gibt ein Lager um ${moved} mm nach, beträgt die Zugkraft ${force} kN. Das verschiebliche Lager glitt nur ${slide} mm, und mehr braucht es nicht, um den ganzen Schub zu verlieren. Kaum eine Stütze gibt weniger nach. Halten Sie eine Scheibe daher nur an einem Lager waagerecht.`,
    ),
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
