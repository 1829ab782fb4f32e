// The same load on a square patch: a moment that converges, and that depends on the patch.

import type { JSX } from "preact";
import type { Layer } from "../../engine/studies.ts";
import { marked, level as reference } from "../../kit/curves.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { errorOf, percent } from "../../kit/readings.ts";
import type { Sweep } from "../../kit/rising-sweep.tsx";
import { sweep } from "../../kit/rising-sweep.tsx";
import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure, fixed } from "../../text/numbers.ts";
import { italic } from "../../text/symbol.ts";
import { exactMoments, exactPeak, FINEST, FORCE, LEVELS, POINT, peak } from "./models.ts";
import {
  course,
  coursePlot,
  gain,
  halvings,
  levels,
  momentAt,
  PATCH_COLOUR,
  POINT_COLOUR,
  peakPlot,
  peaks,
  peakTable,
  plans,
} from "./views.tsx";

const SIDE = 0.5;
const SIDES = [0.125, 0.1875, 0.25, 0.375, 0.5, 0.75, 1];
const PLACES = [0, 0.125, 0.25, 0.5, 0.75, 1, 2];

export function patchStage(parameters: Parameters): Stage {
  return {
    id: "patch",
    name: say("On a patch", "Auf einer Teilfläche"),
    resets: ["level", "side"],
    steps: [converging, againstNavier, farAway].map((step) => () => step(parameters)),
  };
}

export function predictStage(parameters: Parameters): Stage {
  return {
    id: "predict",
    name: say("Your turn", "Sie sind dran"),
    resets: ["side"],
    steps: [question, answer].map((step) => () => step(parameters)),
  };
}

function sideName(): string {
  return `${say("Side of the patch", "Seite der Lastfläche")} ${italic("c")}`;
}

function sides(parameters: Parameters, usual = SIDE): Sweep {
  const shown = (side: number): string => `${figure(100 * side, 4)} cm`;
  return sweep(parameters, { key: "side", name: sideName(), stops: SIDES, usual, shown });
}

function names(): { point: string; patch: string } {
  return { point: say("point", "Punkt"), patch: say("patch", "Teilfläche") };
}

function converging(parameters: Parameters): Step {
  const mesh = levels(parameters, FINEST, true);
  const side = figure(SIDE);
  const [last, limit] = [peak(FINEST, SIDE), exactPeak(SIDE)].map((value) => fixed(value, 2));
  const scene = (level: number, control: JSX.Element): JSX.Element => {
    const layers: Layer[] = [
      reference(LEVELS, exactPeak(SIDE), "Navier"),
      { curves: [peaks(POINT)], colour: POINT_COLOUR, look: "dotted", label: names().point },
      ...marked(peaks(SIDE), level, PATCH_COLOUR, names().patch),
    ];
    return (
      <Lab
        main={plans(level, SIDE, control)}
        side={[peakPlot({ title: halvings() }, layers, 70), peakTable(level, SIDE)]}
      />
    );
  };
  return {
    title: say("The remedy: give the load its area", "Die Abhilfe: der Last ihre Fläche geben"),
    caption: say(
      `No real load acts on a point. Spread the ${FORCE} kN over ${side} × ${side} m. Coarse meshes can hardly tell the difference. Once the elements are smaller than the patch, the moment settles: at ${last} kNm/m, against Navier’s ${limit}. The warning is gone, too.`,
      `Keine wirkliche Last wirkt in einem Punkt. Wir verteilen die ${FORCE} kN auf ${side} × ${side} m. Grobe Netze merken das kaum. Sobald die Elemente kleiner sind als die Lastfläche, pendelt sich das Moment ein: bei ${last} kNm/m, gegenüber Naviers ${limit}. Auch die Warnung entfällt.`,
    ),
    ...mesh.show(scene),
  };
}

function againstNavier(parameters: Parameters): Step {
  const mesh = levels(parameters, 4, true);
  const exact = exactMoments(SIDE, PLACES);
  const worst = (level: number): string =>
    percent(Math.max(...PLACES.map((x, i) => errorOf(momentAt(level, SIDE, x), at(exact, i)))));
  const scene = (level: number, control: JSX.Element): JSX.Element => {
    const layers: Layer[] = [
      {
        curves: course(level, SIDE),
        colour: PATCH_COLOUR,
        label: say("elements", "Elemente"),
      },
      { curves: [{ x: PLACES, y: exact }], look: "dots", label: "Navier" },
    ];
    const computed = PLACES.map((x) => momentAt(level, SIDE, x));
    const row = (name: string, values: number[]): string[] => [
      name,
      ...values.map((value) => fixed(value, 2)),
    ];
    const table = (
      <Results
        label={say("Against Navier", "Vergleich mit Navier")}
        units="x in m, my in kNm/m"
        heads={[text`$x$`, ...PLACES.map((x) => figure(x))]}
        rows={[
          { cells: row("FEM", computed), tint: `tint-${PATCH_COLOUR}` },
          { cells: row("Navier", exact) },
        ]}
      />
    );
    return (
      <Lab main={plans(level, SIDE, control)} side={[coursePlot(layers), table]} isSideWider />
    );
  };
  return {
    title: say("Now the whole curve is right", "Jetzt stimmt der ganze Verlauf"),
    caption: say(
      `The spike has become a rounded top. With two elements across the whole patch, the largest error at these seven points is ${worst(3)}; with four it is ${worst(4)}. So let the size of the load choose the size of the elements beneath it.`,
      `Aus der Spitze ist eine Kuppe geworden. Mit zwei Elementen über die ganze Lastfläche beträgt der größte Fehler an diesen sieben Stellen ${worst(3)}, mit vier ${worst(4)}. Die Größe der Last bestimmt also die Größe der Elemente darunter.`,
    ),
    ...mesh.show(scene),
  };
}

function farAway(parameters: Parameters): Step {
  const patch = sides(parameters);
  const apart = (side: number, times: number): string =>
    percent(errorOf(momentAt(FINEST, POINT, times * side), momentAt(FINEST, side, times * side)));
  const [near, far] = [1, 2].map((times) => apart(patch.value, times));
  const scene = (side: number, control: JSX.Element): JSX.Element => {
    const under = { x: [0, side / 2], y: [0, side / 2].map(() => peak(FINEST)) };
    const layers: Layer[] = [
      { curves: [under], colour: 9, look: "area" },
      { curves: course(FINEST, POINT), colour: POINT_COLOUR, label: names().point },
      { curves: course(FINEST, side), colour: PATCH_COLOUR, label: names().patch },
    ];
    const places = [0.5, 1, 2];
    const table = (
      <Results
        label={say("Point against patch", "Punkt gegen Teilfläche")}
        heads={[say("Distance", "Abstand"), text`$c/2$`, text`$c$`, text`$2c$`]}
        rows={[
          {
            cells: [say("Difference", "Unterschied"), ...places.map((times) => apart(side, times))],
          },
        ]}
      />
    );
    return <Lab main={plans(FINEST, side, control)} side={[coursePlot(layers), table]} />;
  };
  return {
    title: say("A short way off, the two agree", "Wenig daneben stimmen beide überein"),
    caption: say(
      text`At a distance of one side $c$ from the centre, point and patch differ by ${near}, and at $2c$ by ${far}. That is Saint-Venant’s principle. A point load is good enough for the rest of the slab. The patch is needed only for the moment beneath it.`,
      text`Im Abstand einer Seitenlänge $c$ von der Mitte unterscheiden sich Punkt und Teilfläche um ${near}, bei $2c$ um ${far}. Das ist das Prinzip von Saint-Venant. Für die übrige Platte genügt die Einzellast. Die Lastfläche braucht man nur für das Moment darunter.`,
    ),
    ...patch.show(scene),
  };
}

function question(parameters: Parameters): Step {
  const patch = sides(parameters);
  const moment = figure(peak(FINEST, SIDE));
  const scene = (side: number, control: JSX.Element): JSX.Element => {
    const layers: Layer[] = [{ curves: course(FINEST, side), colour: PATCH_COLOUR }];
    return <Lab main={plans(FINEST, side, control)} side={coursePlot(layers, undefined, 50)} />;
  };
  return {
    title: say(
      "Your turn: how much does the size matter?",
      "Sie sind dran: Wie wichtig ist die Größe?",
    ),
    caption: say(
      `On a patch of ${100 * SIDE} cm, the moment is ${moment} kNm/m. Suppose the real one is only half as wide, so that the pressure is four times as high. Does the moment quadruple, double, or grow by less? Decide first, then shrink the patch.`,
      `Bei ${100 * SIDE} cm Seitenlänge beträgt das Moment ${moment} kNm/m. Angenommen, die wirkliche Lastfläche ist nur halb so breit, die Pressung also viermal so hoch. Vervierfacht sich das Moment, verdoppelt es sich, oder wächst es weniger? Erst entscheiden, dann verkleinern.`,
    ),
    ...patch.show(scene),
  };
}

function answer(parameters: Parameters): Step {
  const patch = sides(parameters, SIDE / 2);
  const [wide, narrow] = [exactPeak(SIDE), exactPeak(SIDE / 2)];
  const [added, share] = [figure(gain(wide, narrow), 2), percent(errorOf(narrow, wide))];
  const scene = (side: number, control: JSX.Element): JSX.Element => {
    const layers: Layer[] = [
      {
        curves: [{ x: SIDES, y: SIDES.map(exactPeak) }],
        look: "dotted",
        colour: PATCH_COLOUR,
        label: "Navier",
      },
      {
        curves: [{ x: [side], y: [peak(FINEST, side)] }],
        look: "rings",
        colour: PATCH_COLOUR,
      },
    ];
    const values = [peak(FINEST, side), exactPeak(side)].map((value) => fixed(value, 2));
    const table = (
      <Results
        label={say("This patch", "Diese Lastfläche")}
        units="my in kNm/m"
        heads={[text`$c$`, say("Elements", "Elemente"), "Navier"]}
        rows={[{ cells: [`${figure(100 * side, 4)} cm`, ...values] }]}
      />
    );
    const axis = { title: `${sideName()} in m`, scale: "doublings" } as const;
    return <Lab main={plans(FINEST, side, control)} side={[peakPlot(axis, layers, 50), table]} />;
  };
  return {
    title: say("Half the side adds that same amount", "Die halbe Seite legt wieder gleich viel zu"),
    caption: say(
      `The moment grows by only ${share}, or ${added} kNm/m: just what each halving of the mesh added under the point. The elements there had acted as a patch of their own. So choose the size yourself, from the real bearing. A fair estimate is enough.`,
      `Das Moment wächst nur um ${share} oder ${added} kNm/m: genau so viel wie unter dem Punkt mit jeder Halbierung des Netzes. Dort wirkten die Elemente selbst wie eine Lastfläche. Wählen Sie die Größe also selbst, nach der wirklichen Aufstandsfläche. Eine gute Schätzung genügt.`,
    ),
    ...patch.show(scene),
  };
}
