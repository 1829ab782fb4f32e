// Two meshes that do not match: the solver warns, and the gap opens.

import type { ComponentChildren, JSX } from "preact";
import { solved } from "../../engine/engine.ts";
import { type Field, fieldOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { at } from "../../lists.ts";
import { ramp } from "../../motion/clock.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { DataTable } from "../../views/DataTable.tsx";
import { type FieldLook, FieldView } from "../../views/field/FieldView.tsx";
import { magnification } from "../../views/field/lens.ts";
import { extremes, valuesOf } from "../../views/field/quantities.ts";
import type { Stage as FieldStage } from "../../views/field/stage.ts";
import { Stack } from "../../views/layout.tsx";
import { chosenRepair, Diagnosis, guessing, Repairs } from "./asking.tsx";

const ID = "meshes";
const SECONDS = 2.5;
/** In m. The joint lies at x = HEIGHT. */
const HEIGHT = 2;

/** Two squares, pulled evenly. Each has the given elements along x and y. */
function wall(left: number[], right: number[]): ModelFile {
  const square = (x: number, divisions: number[]) => ({
    type: "quad4",
    section: "concrete",
    corners: [
      [x, 0],
      [x + HEIGHT, 0],
      [x + HEIGHT, HEIGHT],
      [x, HEIGHT],
    ],
    divisions,
  });
  return {
    units: { length: "m", force: "kN" },
    sections: { concrete: { E: 3e7, nu: 0.2, t: 0.2 } },
    regions: [square(0, left), square(HEIGHT, right)],
    supports: [
      {
        on: [
          [0, 0],
          [0, HEIGHT],
        ],
        ux: 0,
      },
      { at: [0, 0], uy: 0 },
    ],
    loads: [
      {
        on: [
          [2 * HEIGHT, 0],
          [2 * HEIGHT, HEIGHT],
        ],
        qx: 200,
      },
    ],
  };
}

const FAULTY = wall([2, 2], [4, 4]);

function repairs(): { id: string; name: string; model: ModelFile }[] {
  return [
    {
      id: "finer",
      name: say("refineTheLeftHalf"),
      model: wall([4, 4], [4, 4]),
    },
    {
      id: "coarser",
      name: say("giveRightHalfTwo"),
      model: wall([2, 2], [4, 2]),
    },
  ];
}

export function meshStage(): Stage {
  return {
    id: ID,
    name: say("twoMeshes"),
    steps: [
      step("question", question),
      step("finding", finding),
      step("damage", damage),
      step("repaired", repaired),
    ],
  };
}

function scene(
  model: ModelFile,
  look: FieldLook,
  title: string,
  board: ComponentChildren,
): JSX.Element {
  return (
    <Lab
      main={
        <FieldView label={say("structure")} field={solved(fieldOf(model))} nodes="dots" {...look} />
      }
      side={<Board title={title}>{board}</Board>}
    />
  );
}

function stressesOf(field: Field): string[] {
  return extremes(valuesOf(field, "sxx")).map((stress) => figure(Math.round(stress)));
}

function question(parameters: Parameters): Step {
  const guesses = [
    {
      text: say("leftEdgeMaySlide"),
      objection: say("oneCornerHeldAlong"),
    },
    {
      text: say("leftElementsTooLarge"),
      objection: say("singleElementWouldCarry"),
    },
    {
      text: say("halvesDoNotShare"),
    },
  ];
  return {
    title: say("whatIsWrong"),
    caption: say("question.caption"),
    ownParameters: ["guess"],
    scene: scene(FAULTY, {}, say("yourGuess"), guessing(guesses, parameters)),
  };
}

/** Rings around the nodes that the warning names. */
function rings(ids: string[]): (stage: FieldStage) => ComponentChildren {
  return ({ field: { picture }, lens, factor, em }) => {
    const vertices = lens.vertices(picture, factor);
    const named = picture.nodes.filter(([id]) => ids.includes(id));
    return named.map(([id, i]) => (
      <circle
        key={id}
        class="ring fault"
        cx={vertices[2 * i]}
        cy={vertices[2 * i + 1]}
        r={0.8 * em}
      />
    ));
  };
}

function moving(): FieldLook {
  return {
    deformed: 2 * magnification(solved(fieldOf(FAULTY))),
    share: (time) => ramp(time, 0.4, SECONDS),
  };
}

function finding(): Step {
  const notice = at(solved(fieldOf(FAULTY)).warnings, 0);
  return {
    title: say("finding.title"),
    caption: say("finding.caption"),
    seconds: SECONDS,
    scene: scene(
      FAULTY,
      { ...moving(), layer: rings(notice.nodes) },
      say("theSolversWarning"),
      <Diagnosis notice={notice} />,
    ),
  };
}

function stressBoard(field: Field, current?: string): JSX.Element {
  const [least, greatest] = stressesOf(field);
  return (
    <Stack>
      <DataTable
        label={say("stress")}
        heads={["kN/m²", say("least"), say("greatest")]}
        rows={[{ cells: [text`$\sigma_x$`, least, greatest] }]}
      />
      <Repairs repairs={repairs()} stage={ID} step="4" current={current} />
    </Stack>
  );
}

function stressLook(): FieldLook {
  return { ...moving(), shows: "sxx", range: extremes(valuesOf(solved(fieldOf(FAULTY)), "sxx")) };
}

function damage(): Step {
  const field = solved(fieldOf(FAULTY));
  const [least, greatest] = stressesOf(field);
  return {
    title: say("damage.title"),
    caption: say("damage.caption", { least, greatest }),
    scene: scene(
      FAULTY,
      { ...stressLook(), share: undefined },
      say("theStresses"),
      stressBoard(field),
    ),
  };
}

function repaired(parameters: Parameters): Step {
  const { id, model } = chosenRepair(repairs(), parameters);
  const field = solved(fieldOf(model));
  const [stress] = stressesOf(field);
  return {
    title: say("meshes.repaired.title"),
    caption: say("repaired.caption", { stress }),
    seconds: SECONDS,
    ownParameters: ["repair"],
    scene: scene(
      model,
      { ...stressLook(), range: undefined },
      say("theStresses"),
      stressBoard(field, id),
    ),
  };
}
