// Two meshes that do not match: the solver warns, and the gap opens.

import type { ComponentChildren, JSX } from "preact";
import { solved } from "../../engine/engine.ts";
import { type Field, fieldOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { Board, Lab } from "../../kit/Lab.tsx";
import { at } from "../../lists.ts";
import { ramp } from "../../motion/clock.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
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
      name: say("Refine the left half", "Die linke Hälfte verfeinern"),
      model: wall([4, 4], [4, 4]),
    },
    {
      id: "coarser",
      name: say("Give the right half two rows", "Rechts nur zwei Reihen"),
      model: wall([2, 2], [4, 2]),
    },
  ];
}

export function meshStage(parameters: Parameters): Stage {
  return {
    id: ID,
    name: say("Two meshes", "Zwei Netze"),
    steps: [() => question(parameters), finding, damage, () => repaired(parameters)],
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
        <FieldView
          label={say("Structure", "Tragwerk")}
          field={solved(fieldOf(model))}
          nodes="dots"
          {...look}
        />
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
      text: say("The left edge may slide up and down", "Der linke Rand kann senkrecht gleiten"),
      objection: say(
        "One corner is held along y, and the rest must be free to contract.",
        "Eine Ecke ist in y gehalten, und der Rest soll sich frei zusammenziehen.",
      ),
    },
    {
      text: say("The left elements are too large", "Die linken Elemente sind zu groß"),
      objection: say(
        "A single element would carry an even pull exactly.",
        "Schon ein einziges Element trüge einen gleichmäßigen Zug exakt.",
      ),
    },
    {
      text: say("The halves do not share all their nodes", "Die Hälften teilen nicht alle Knoten"),
    },
  ];
  return {
    title: say("What is wrong?", "Was ist falsch?"),
    caption: say(
      "A wall is pulled evenly, so its stress should be the same everywhere. Its right half has been refined. The model looks closed, it can be solved, and its reactions balance the load. Still its results are wrong.",
      "Eine Scheibe wird gleichmäßig gezogen, ihre Spannung sollte also überall gleich sein. Die rechte Hälfte wurde verfeinert. Das Modell sieht geschlossen aus, ist lösbar und im Gleichgewicht. Trotzdem sind die Ergebnisse falsch.",
    ),
    ownParameters: ["guess"],
    scene: scene(FAULTY, {}, say("Your guess", "Ihre Vermutung"), guessing(guesses, parameters)),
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
    title: say("The joint opens", "Die Fuge geht auf"),
    caption: say(
      "Elements are joined only at nodes that both of them list. The two ringed nodes belong to the right half alone. The large elements’ edges stay straight and know nothing of them, so the load pulls them away and gaps open.",
      "Elemente hängen nur an Knoten zusammen, die beide nennen. Die zwei markierten Knoten gehören allein zur rechten Hälfte. Die Ränder der großen Elemente bleiben gerade und wissen nichts von ihnen: Die Last zieht sie weg, Spalte gehen auf.",
    ),
    seconds: SECONDS,
    scene: scene(
      FAULTY,
      { ...moving(), layer: rings(notice.nodes) },
      say("The solver’s warning", "Die Warnung des Lösers"),
      <Diagnosis notice={notice} />,
    ),
  };
}

function stressBoard(field: Field, current?: string): JSX.Element {
  const [least, greatest] = stressesOf(field);
  return (
    <Stack>
      <DataTable
        label={say("Stress", "Spannung")}
        heads={["kN/m²", say("least", "kleinste"), say("greatest", "größte")]}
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
    title: say("The force squeezes through three nodes", "Die Kraft zwängt sich durch drei Knoten"),
    caption: say(
      `The whole pull has to pass through the three shared nodes. So the stress, which should be even, runs from ${least} to ${greatest} kN/m². Nothing but the warning tells you that this is the mesh and not the wall. Pick a repair.`,
      `Der ganze Zug muss durch die drei gemeinsamen Knoten. Die Spannung, die gleichmäßig sein sollte, reicht darum von ${least} bis ${greatest} kN/m². Nur die Warnung verrät, dass dies am Netz liegt und nicht an der Scheibe. Wählen Sie eine Reparatur.`,
    ),
    scene: scene(
      FAULTY,
      { ...stressLook(), share: undefined },
      say("The stresses", "Die Spannungen"),
      stressBoard(field),
    ),
  };
}

function repaired(parameters: Parameters): Step {
  const { id, model } = chosenRepair(repairs(), parameters);
  const field = solved(fieldOf(model));
  const [stress] = stressesOf(field);
  return {
    title: say("Repaired", "Repariert"),
    caption: say(
      `Both halves now have the same nodes along the joint, and it stays closed. The stress is ${stress} kN/m² everywhere: the load over the thickness. Elements may change their size across a joint, but not along it.`,
      `Beide Hälften haben nun an der Fuge dieselben Knoten, und sie bleibt geschlossen. Die Spannung beträgt überall ${stress} kN/m²: Last durch Dicke. Quer zu einer Fuge dürfen Elemente ihre Größe wechseln, längs müssen sie übereinstimmen.`,
    ),
    seconds: SECONDS,
    ownParameters: ["repair"],
    scene: scene(
      model,
      { ...stressLook(), range: undefined },
      say("The stresses", "Die Spannungen"),
      stressBoard(field, id),
    ),
  };
}
