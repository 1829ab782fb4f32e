// Ways to read a wall's stresses: smoothing, trajectories, a cut, and the user's own choice.

import "../../walkthrough/families/wall/wall.css";
import type { JSX } from "preact";
import { solving } from "../../engine/solving.ts";
import { ChosenView } from "../../kit/field/ChosenView.tsx";
import { CutTable } from "../../kit/field/CutTable.tsx";
import { choicesOf, cutEnds, FieldControls } from "../../kit/field/choices.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { clamp } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure, fixed, snapped } from "../../text/numbers.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import { DataTable } from "../../views/DataTable.tsx";
import type { Box } from "../../views/field/lens.ts";
import { Progress } from "../../views/field/Progress.tsx";
import {
  ALL_PARTS,
  DOUBLINGS,
  FINE,
  fieldFor,
  meshOf,
  SIGMA_X,
  view,
  wallName,
} from "./meshes.tsx";
import { beamTheory, HALF_SPAN, HEIGHT, refined } from "./model.ts";

export function smoothing(parameters: Parameters): Step {
  const [parts, slider] = meshOf(parameters, DOUBLINGS, 2);
  const panel = (name: string, isSmooth: boolean): JSX.Element => (
    <div>
      <div class="panel-head">
        <h2>{name}</h2>
      </div>
      {view(parts, { ...SIGMA_X, isSmooth, marks: "none", margin: { x: 0.4, y: 0.4 } })}
    </div>
  );
  return {
    title: say("Smoothing hides the jumps", "Glätten verbirgt die Sprünge"),
    caption: say(
      "Both pictures show the same solution. Smoothing gives each node one value for all its elements, so even a coarse mesh looks trustworthy. Judge a mesh by the raw picture: refine until the two look alike.",
      "Beide Bilder zeigen dieselbe Lösung. Das Glätten gibt jedem Knoten einen Wert für alle seine Elemente, und schon ein grobes Netz wirkt verlässlich. Beurteilen Sie ein Netz am rohen Bild: Verfeinern Sie, bis sich beide gleichen.",
    ),
    scene: (
      <Lab
        main={
          <div class="wall-pair">
            {panel(say("Raw", "Roh"), false)}
            {panel(say("Smoothed", "Geglättet"), true)}
            {slider}
          </div>
        }
      />
    ),
  };
}

export function trajectories(): Step {
  return {
    title: say("An arch with a tie", "Ein Bogen mit Zugband"),
    caption: say(
      "Trajectories follow the principal stresses, and show the path of the load. Compression arches from the top down into the support. Tension runs along the bottom and ties the arch together: that is where the reinforcement goes.",
      "Trajektorien folgen den Hauptspannungen und zeigen den Weg der Last. Der Druck läuft im Bogen von oben ins Auflager. Der Zug verläuft am unteren Rand und hält den Bogen zusammen: Dorthin gehört die Bewehrung.",
    ),
    scene: <Lab main={view(FINE, { shows: "trajectories", hidesMesh: true, isSmooth: true })} />,
  };
}

export function cutting(parameters: Parameters): Step {
  const [parts, slider] = meshOf(parameters, DOUBLINGS, FINE);
  const limits = {
    name: say("Place of the cut", "Lage des Schnitts"),
    least: 0.2,
    most: HALF_SPAN - 0.1,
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
      text`The nodal forces at a cut give the $N$, $V$ and $M$ of statics. The tensile stresses add up to $Z$, which sizes the reinforcement. Drag the cut towards the support: beam theory lets $Z$ fade, but the tie keeps pulling. Its bars must run on and be anchored there.`,
      text`Die Knotenkräfte am Schnitt ergeben $N$, $V$ und $M$ im Gleichgewicht. Nach der Summe $Z$ der Zugspannungen wird bewehrt. Ziehen Sie den Schnitt zum Auflager: Beim Balken klingt $Z$ ab, doch das Zugband zieht weiter. Seine Stäbe müssen durchlaufen und dort verankert werden.`,
    ),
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
          marks: "supports",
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

export function exploring(parameters: Parameters): Step {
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
