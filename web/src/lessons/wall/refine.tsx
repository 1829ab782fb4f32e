// What six elements were worth: finer meshes, smoothing, trajectories and a cut.

import type { JSX } from "preact";
import { solved } from "../../engine/engine.ts";
import { type Field, fieldOf, summaryOf } from "../../engine/fields.ts";
import { solving } from "../../engine/solving.ts";
import { clamp } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { setParameters } from "../../player/address.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import type { Parameters } from "../../player/parameters.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure, fixed, snapped } from "../../text/numbers.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import { DataTable } from "../../views/DataTable.tsx";
import { ChosenView } from "../../views/field/ChosenView.tsx";
import {
  CutTable,
  choicesOf,
  cutEnds,
  FIELD_PARAMETERS,
  FieldControls,
} from "../../views/field/choices.tsx";
import { type FieldLook, FieldView } from "../../views/field/FieldView.tsx";
import type { Box } from "../../views/field/lens.ts";
import { Progress } from "../../views/field/Progress.tsx";
import { Board, Lab } from "../line/Lab.tsx";
import { beamTheory, HALF_SPAN, HEIGHT, refined } from "./model.ts";

const DOUBLINGS = [1, 2, 4, 8, 16];
const FINE = 16;
/** The last has about 100,000 unknowns. */
const ALL_PARTS = [...DOUBLINGS, 32, 64, 91];
/** One scale for all meshes, which the peak at the support does not stretch. */
const SIGMA_X: FieldLook = { shows: "sxx", range: [-1200, 1200] };

export function refineStage(parameters: Parameters): Stage {
  return {
    id: "refine",
    name: say("Refine", "Verfeinern"),
    resets: ["parts", "x", ...FIELD_PARAMETERS],
    steps: [
      ...DOUBLINGS.map((parts) => () => doubling(parts)),
      ...[smoothing, trajectories, cutting, exploring].map((step) => () => step(parameters)),
    ],
  };
}

function wallName(): string {
  return say("Half of a deep beam", "Hälfte eines wandartigen Trägers");
}

function fieldFor(parts: number): Field {
  return solved(fieldOf(refined(parts)));
}

function view(parts: number, look: FieldLook): JSX.Element {
  return <FieldView label={wallName()} field={fieldFor(parts)} {...look} />;
}

function meshOf(parameters: Parameters, stops: number[], usual: number): [number, JSX.Element] {
  const parts = Number(parameters.choice("parts", stops.map(String)) ?? usual);
  const name = say("Mesh", "Netz");
  return [
    parts,
    <Slider
      key="mesh"
      label={name}
      name={name}
      value={parts}
      shown={`${3 * parts} × ${2 * parts}`}
      stops={stops}
      change={(to) => setParameters({ parts: to })}
    />,
  ];
}

function bottomStress(parts: number): string {
  return figure(summaryOf(refined(parts)).probes.bottom?.sxx ?? Number.NaN, 4);
}

function doublingWords(parts: number): [string, string] {
  const [now, beam] = [bottomStress(parts), figure(beamTheory(HALF_SPAN).stress)];
  if (parts === 1)
    return say(
      [
        "How good are six elements?",
        `Each element shows its own stress, and the colours jump at the edges. At the bottom of midspan we read ${now} kN/m². Beam theory says ${beam}. Where will finer meshes end up? Decide before you go on.`,
      ],
      [
        "Wie gut sind sechs Elemente?",
        `Jedes Element zeigt seine eigene Spannung, und an den Rändern springen die Farben. Unten in Feldmitte lesen wir ${now} kN/m² ab, die Balkentheorie sagt ${beam}. Wo landen feinere Netze? Erst entscheiden, dann weiter.`,
      ],
    );
  if (parts === FINE)
    return say(
      [
        "A deep beam is no beam",
        `The stress settles near ${now} kN/m², above beam theory’s ${beam}: in so deep a beam, sections do not stay plane. Only the stress at the point support never settles, since a force on a point has no finite stress.`,
      ],
      [
        "Eine Scheibe ist kein Balken",
        `Die Spannung pendelt sich bei ${now} kN/m² ein, über den ${beam} der Balkentheorie: In einem so hohen Träger bleiben Querschnitte nicht eben. Nur am Punktlager wächst sie weiter, denn eine Kraft in einem Punkt hat keine endliche Spannung.`,
      ],
    );
  const [before, count] = [bottomStress(parts / 2), 6 * parts ** 2];
  return say(
    [
      `${count} elements`,
      `We cut every element into four. The stress at the bottom of midspan goes from ${before} to ${now} kN/m². Watch the jumps between elements fade: they are a sign of the error that is left.`,
    ],
    [
      `${count} Elemente`,
      `Wir teilen jedes Element in vier. Die Spannung unten in Feldmitte geht von ${before} auf ${now} kN/m². Die Sprünge zwischen den Elementen verblassen: Sie zeigen den Fehler an, der noch bleibt.`,
    ],
  );
}

function doubling(parts: number): Step {
  const [title, caption] = doublingWords(parts);
  const rows = DOUBLINGS.filter((own) => own <= parts).map((own) => ({
    cue: own === parts ? appear(0.4) : undefined,
    cells: [
      `${3 * own} × ${2 * own}`,
      figure(summaryOf(refined(own)).unknowns, 6),
      bottomStress(own),
    ],
  }));
  const theory = { cells: [say("Beam", "Balken"), "", figure(beamTheory(HALF_SPAN).stress)] };
  const name = say("At the bottom of midspan", "Unten in Feldmitte");
  const heads = [say("Mesh", "Netz"), say("Unknowns", "Unbekannte"), text`$σ_x$, kN/m²`];
  return {
    title,
    caption,
    subject: { model: refined(parts) },
    scene: (
      <Lab
        main={view(parts, SIGMA_X)}
        side={
          <Board title={name}>
            <DataTable label={name} heads={heads} rows={[...rows, theory]} />
          </Board>
        }
      />
    ),
  };
}

function smoothing(parameters: Parameters): Step {
  const [parts, slider] = meshOf(parameters, DOUBLINGS, 2);
  const panel = (name: string, isSmooth: boolean): JSX.Element => (
    <>
      <div class="panel-head">
        <h2>{name}</h2>
      </div>
      {view(parts, { ...SIGMA_X, isSmooth })}
    </>
  );
  return {
    title: say("Smoothing hides the jumps", "Glätten verbirgt die Sprünge"),
    caption: say(
      "Both pictures show the same solution. Smoothing gives each node one value for all its elements, so even a coarse mesh looks trustworthy. Judge a mesh by the raw picture: refine until the two look alike.",
      "Beide Bilder zeigen dieselbe Lösung. Das Glätten gibt jedem Knoten einen Wert für alle seine Elemente, und schon ein grobes Netz wirkt verlässlich. Beurteilen Sie ein Netz am rohen Bild: Verfeinern Sie, bis sich beide gleichen.",
    ),
    subject: { model: refined(parts) },
    scene: (
      <Lab
        settings={slider}
        main={panel(say("Raw", "Roh"), false)}
        side={panel(say("Smoothed", "Geglättet"), true)}
      />
    ),
  };
}

function trajectories(): Step {
  return {
    title: say("An arch with a tie", "Ein Bogen mit Zugband"),
    caption: say(
      "Trajectories follow the principal stresses, and show the path of the load. Compression arches from the top down into the support. Tension runs along the bottom and ties the arch together: that is where the reinforcement goes.",
      "Trajektorien folgen den Hauptspannungen und zeigen den Weg der Last. Der Druck läuft im Bogen von oben ins Auflager. Der Zug verläuft am unteren Rand und hält den Bogen zusammen: Dorthin gehört die Bewehrung.",
    ),
    subject: { model: refined(FINE) },
    scene: <Lab main={view(FINE, { shows: "trajectories", hidesMesh: true, isSmooth: true })} />,
  };
}

function cutting(parameters: Parameters): Step {
  const [parts, slider] = meshOf(parameters, DOUBLINGS, FINE);
  const limits = {
    name: say("Place of the cut", "Lage des Schnitts"),
    least: 0.2,
    most: HALF_SPAN,
  };
  const x = parameters.within("x", limits) ?? 2.4;
  const place = (to: number): void =>
    setParameters({ x: snapped(clamp(to, limits.least, limits.most), 0.05) });
  const ends: Box = [
    { x, y: 0 },
    { x, y: HEIGHT },
  ];
  // Whichever end is dragged, the cut stays upright, as a beam's section is.
  const move = ([from, to]: Box): void => place(from.x === x ? to.x : from.x);
  const [{ integrals }, beam] = [fieldFor(parts).cut(ends, true), beamTheory(x)];
  const rows = (
    [
      ["N", text`$N$, kN`],
      ["V", text`$V$, kN`],
      ["M", text`$M$, kNm`],
      ["tension", text`$Z$, kN`],
    ] as const
  ).map(([key, name]) => ({
    cells: [name, fixed(integrals[key] ?? Number.NaN, 1), fixed(beam[key], 1)],
  }));
  const name = say("Integrals over the cut", "Integrale über den Schnitt");
  return {
    title: say("Forces in a cut", "Kräfte im Schnitt"),
    caption: say(
      text`Drag the cut. Its stresses add up to $N$, $V$ and $M$, which a fine mesh brings close to statics. The tension force $Z$ sizes the reinforcement. Statics cannot give it, and beam theory’s straight line misses it most near the support.`,
      text`Ziehen Sie den Schnitt. Seine Spannungen ergeben $N$, $V$ und $M$, bei feinem Netz nahe am Gleichgewicht. Nach der Zugkraft $Z$ wird bewehrt. Das Gleichgewicht liefert sie nicht, und die Gerade der Balkentheorie verfehlt sie am Auflager am stärksten.`,
    ),
    subject: { model: refined(parts) },
    scene: (
      <Lab
        settings={[
          slider,
          <Slider
            key="x"
            label={limits.name}
            name={limits.name}
            value={x}
            unit="m"
            stops={{ min: limits.least, max: limits.most, step: 0.05 }}
            change={place}
          />,
        ]}
        main={view(parts, {
          ...SIGMA_X,
          isSmooth: true,
          hidesMesh: true,
          cut: { ends, shows: "normal", move },
        })}
        side={
          <Board title={name}>
            <DataTable
              label={name}
              heads={[say("Force", "Größe"), say("Wall", "Scheibe"), say("Beam", "Balken")]}
              rows={rows}
            />
          </Board>
        }
      />
    ),
  };
}

function exploring(parameters: Parameters): Step {
  const [parts, slider] = meshOf(parameters, ALL_PARTS, 8);
  const [model, choices] = [refined(parts), choicesOf(parameters)];
  const state = solving(model);
  const field = state.status === "solved" ? state.value : undefined;
  const count = field && figure(field.summary.unknowns, 6);
  const size = count
    ? say(` This mesh has ${count} unknowns.`, ` Dieses Netz hat ${count} Unbekannte.`)
    : "";
  return {
    title: say("Explore", "Selbst erkunden"),
    caption: say(
      `Choose a result, lay a cut, or zoom in on the support. Even the finest mesh is solved by the same ten stages as the six elements were.${size}`,
      `Wählen Sie ein Ergebnis, legen Sie einen Schnitt oder zoomen Sie ans Auflager. Auch das feinste Netz durchläuft dieselben zehn Abschnitte wie die sechs Elemente.${size}`,
    ),
    subject: { model },
    scene: (
      <Lab
        settings={[slider, <FieldControls key="choices" choices={choices} />]}
        main={
          state.status === "solved" ? (
            <ChosenView label={wallName()} field={state.value} choices={choices} />
          ) : (
            <Progress state={state} />
          )
        }
        side={
          field &&
          choices.cut !== "off" && (
            <Board title={say("The cut", "Der Schnitt")}>
              <CutTable field={field} ends={cutEnds(field, choices)} isSmooth={choices.isSmooth} />
            </Board>
          )
        }
      />
    ),
  };
}
