// Ways to read a wall's stresses: smoothing, trajectories, a cut, and the user's own choice.

import "./results.css";
import type { JSX } from "preact";
import { solving } from "../../engine/solving.ts";
import { claim } from "../../kit/claim.tsx";
import { ChosenView } from "../../kit/field/ChosenView.tsx";
import { CutTable } from "../../kit/field/CutTable.tsx";
import { choicesOf, cutEnds, FieldControls } from "../../kit/field/choices.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { slider } from "../../kit/parameter.tsx";
import { clamp, given } from "../../lists.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Step } from "../../player/lesson.ts";
import { prose, text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure, fixed, snapped } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import type { Box } from "../../views/field/lens.ts";
import { Progress } from "../../views/field/Progress.tsx";
import {
  ALL_PARTS,
  chosenMesh,
  DOUBLINGS,
  FINE,
  fieldFor,
  SIGMA_X,
  view,
  wallName,
} from "./meshes.tsx";
import { beamTheory, HALF_SPAN, HEIGHT, refined } from "./model.ts";

export function smoothing(parameters: Parameters): Step {
  const { value: parts, control: meshSlider } = chosenMesh(parameters, DOUBLINGS, 2);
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
            {meshSlider}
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

function uprightAt(x: number): Box {
  return [
    { x, y: 0 },
    { x, y: HEIGHT },
  ];
}

export function cutting(parameters: Parameters): Step {
  const { value: parts, control: meshSlider } = chosenMesh(parameters, DOUBLINGS, FINE);
  const stops = { min: 0.2, max: HALF_SPAN - 0.1, step: 0.05 };
  const { value: x, control: placeSlider } = slider(parameters, {
    key: "x",
    name: say("placeOfTheCut"),
    stops,
    usual: 2.4,
    unit: "m",
    shown: "field",
  });
  const place = (to: number): void =>
    setParameters({ x: snapped(clamp(to, stops.min, stops.max), stops.step) });
  const ends = uprightAt(x);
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
    cells: [name, fixed(given(integrals[key], key), 1), fixed(beam[key], 1)],
  }));
  const nearSupport = fieldFor(parts).cut(uprightAt(stops.min), true).integrals.tension;
  const showsTie = given(nearSupport, "tension") > 2 * beamTheory(stops.min).tension;
  const name = say("integralsOverTheCut");
  return {
    title: say("cutting.title"),
    caption: text`${prose("cutting.caption")} ${claim(showsTie, prose("cutting.tie"), say("cutting.tooCoarse"))}`,
    scene: (
      <Lab
        settings={[meshSlider, placeSlider]}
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
  const { value: parts, control: meshSlider } = chosenMesh(parameters, ALL_PARTS, 8);
  const [model, choices] = [refined(parts), choicesOf(parameters)];
  const state = solving(model);
  const field = state.status === "solved" ? state.value : undefined;
  const count = field && figure(field.summary.unknowns, 6);
  return {
    title: say("exploring.title"),
    caption: count
      ? `${say("exploring.caption")} ${say("thisMeshHasUnknowns", { count })}`
      : say("exploring.caption"),
    scene: (
      <Lab
        settings={[meshSlider, <FieldControls key="choices" choices={choices} />]}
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
