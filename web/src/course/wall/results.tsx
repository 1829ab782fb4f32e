// Ways to read a wall's stresses: smoothing, trajectories, a cut, and the user's own choice.

import "./results.css";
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
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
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
    title: say("smoothing.title"),
    caption: say("smoothing.caption"),
    scene: (
      <Lab
        main={
          <div class="wall-pair">
            {panel(say("raw"), false)}
            {panel(say("smoothed"), true)}
            {slider}
          </div>
        }
      />
    ),
  };
}

export function trajectories(): Step {
  return {
    title: say("trajectories.title"),
    caption: say("trajectories.caption"),
    scene: <Lab main={view(FINE, { shows: "trajectories", hidesMesh: true, isSmooth: true })} />,
  };
}

export function cutting(parameters: Parameters): Step {
  const [parts, slider] = meshOf(parameters, DOUBLINGS, FINE);
  const limits = {
    name: say("placeOfTheCut"),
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
  const name = say("integralsOverTheCut");
  return {
    title: say("cutting.title"),
    caption: prose("cutting.caption"),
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
            <DataTable label={name} heads={[say("force"), say("wall"), say("beam")]} rows={rows} />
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
  const size = count ? say("thisMeshHasUnknowns", { count }) : "";
  return {
    title: say("exploring.title"),
    caption: say("exploring.caption", { size }),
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
            <Board title={say("theCut")}>
              <CutTable field={field} ends={cutEnds(field, choices)} isSmooth={choices.isSmooth} />
            </Board>
          )
        }
      />
    ),
  };
}
