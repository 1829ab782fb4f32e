// Motions that too few Gauss points overlook, in one element and in a mesh.

import type { JSX } from "preact";
import { fieldOf, sketchOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { pairs } from "../../kit/element/specimen.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { line } from "../../kit/models/shapes.ts";
import type { ElementType } from "../../kit/models/walls.ts";
import { CONCRETE, WALL } from "../../kit/models/walls.ts";
import { Refusal } from "../../kit/Refusal.tsx";
import { fieldFor } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { ramp, SWAY_SECONDS, sway } from "../../motion/clock.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { magnification } from "../../views/field/lens.ts";
import { Note, Stack } from "../../views/layout.tsx";
import { chosenAmong, chosenIntegration, type Integration, integrationName } from "./choices.tsx";
import { MODE_KEYS, type Spectrum, spectrum } from "./modes.tsx";

const REDUCIBLE = ["quad4", "quad8"] as const;

export function hourglassStage(parameters: Parameters): Stage {
  return {
    id: "hourglass",
    name: say("Hourglass", "Sanduhr"),
    resets: MODE_KEYS,
    steps: [question, answer, quadratic, looseMesh, heldMesh].map((step) => () => step(parameters)),
  };
}

function lone(parameters: Parameters, type: ElementType, integration: Integration): Spectrum {
  return spectrum(
    parameters,
    { value: type, control: <b>{type}</b> },
    4,
    chosenIntegration(parameters, integration),
  );
}

function question(parameters: Parameters): Step {
  return {
    ...lone(parameters, "quad4", "full").step,
    title: say("Save three of the four Gauss points?", "Drei der vier Gauß-Punkte sparen?"),
    caption: say(
      "Reduced integration asks only the centre of a quad4. That is cheaper, and avoids the false shear. But one point sees just three strains. How many eigenvalues will then be zero, and which modes lose theirs? Decide first, then switch or go on.",
      "Die reduzierte Integration fragt bei quad4 nur die Mitte ab. Das ist billiger und vermeidet den falschen Schub. Doch ein Punkt sieht nur drei Verzerrungen. Wie viele Eigenwerte werden dann null, und welche Formen trifft es? Erst entscheiden, dann umschalten oder weitergehen.",
    ),
  };
}

function answer(parameters: Parameters): Step {
  const { step, zeros } = lone(parameters, "quad4", "reduced");
  return {
    ...step,
    title: say("Bending becomes free", "Biegung kostet nichts mehr"),
    caption: say(
      text`Bending strains the element everywhere but at its centre. A single Gauss point there feels nothing, so $k$ offers no resistance: these are the hourglass modes. Three strains can hold only three of the eight motions. Zero eigenvalues now: ${zeros}.`,
      text`Biegung verzerrt das Element überall, nur nicht in der Mitte. Ein einzelner Gauß-Punkt spürt dort nichts, also leistet $k$ keinen Widerstand: Das sind die Sanduhrformen. Drei Verzerrungen halten nur drei der acht Bewegungen. Eigenwerte, die jetzt null sind: ${zeros}.`,
    ),
  };
}

function quadratic(parameters: Parameters): Step {
  const { step, zeros } = lone(parameters, "quad8", "reduced");
  return {
    ...step,
    title: say("Four points in a quad8 miss one mode", "Vier Punkte übersehen bei quad8 eine Form"),
    caption: say(
      `Count again: 2 × 2 points see twelve strains, for sixteen motions. That leaves the three rigid ones and one more, which really looks like an hourglass. Its strains vanish just at the four crosses. Zero eigenvalues now: ${zeros}.`,
      `Zählen Sie wieder: 2 × 2 Punkte sehen zwölf Verzerrungen, bei sechzehn Bewegungen. Übrig bleiben die drei starren und eine weitere, die wirklich wie eine Sanduhr aussieht. Ihre Verzerrungen verschwinden genau an den vier Kreuzen. Eigenwerte, die jetzt null sind: ${zeros}.`,
    ),
  };
}

function block(type: ElementType, integration: Integration, isClamped: boolean): ModelFile {
  return {
    ...WALL,
    sections: { wall: { ...CONCRETE, integration } },
    regions: [{ type, section: "wall", corners: pairs(0, 0, 4, 0, 4, 3, 0, 3), divisions: [8, 6] }],
    supports: isClamped
      ? [{ on: line(0, 0, 4, 0), ux: 0, uy: 0 }]
      : [
          { at: [0, 0], ux: 0, uy: 0 },
          { at: [4, 0], uy: 0 },
        ],
    loads: [{ at: [2, 3], fy: -500 }],
    probes: [{ name: "load", at: [2, 3] }],
  };
}

function looseMesh(parameters: Parameters): Step {
  const type = chosenAmong(parameters, REDUCIBLE, "quad4");
  const integration = chosenIntegration(parameters, "reduced");
  const model = block(type.value, integration.value, false);
  const outcome = fieldOf(model);
  const isSolved = outcome.status === "solved";
  const field = isSolved ? outcome.value : sketchOf(model);
  const look: Omit<Tile, "field"> = isSolved
    ? { label: say("Displacements", "Verschiebungen"), share: (time) => ramp(time, 0.3, 1.5) }
    : {
        label: say("This motion needs no force", "Diese Bewegung braucht keine Kraft"),
        share: (time) => 0.8 * sway(time),
        marks: "supports",
        note: "",
      };
  const verdict: JSX.Element = isSolved ? (
    <output class="tint-2">{say("✓ The wall is stable", "✓ Die Scheibe ist stabil")}</output>
  ) : (
    <>
      <Refusal notice={outcome.notice} />
      <Note>
        {say(
          "The solver knows only the strains at the Gauss points.",
          "Der Löser kennt nur die Verzerrungen an den Gauß-Punkten.",
        )}
      </Note>
    </>
  );
  const main = (
    <Tiles tiles={field ? [{ field, deformed: true, ...look }] : []} phone={{ height: 18 }}>
      {type.control}
      {integration.control}
    </Tiles>
  );
  const side = (
    <Board title={say("The solver’s verdict", "Das Urteil des Lösers")}>
      <Stack>{verdict}</Stack>
    </Board>
  );
  return {
    scene: <Lab main={main} side={side} />,
    seconds: SWAY_SECONDS,
    title: say("Hourglasses spread through a mesh", "Sanduhrformen laufen durch das Netz"),
    caption: say(
      "This wall is properly supported. But the hourglass modes of reduced quad4 elements fit together, so the whole mesh can ripple without any force. Try quad8: its mode does not fit its neighbour’s, and the mesh stands.",
      "Diese Scheibe ist richtig gelagert. Doch die Sanduhrformen reduzierter quad4-Elemente passen aneinander, und so kann sich das ganze Netz ohne Kraft wellen. Probieren Sie quad8: Seine Form passt nicht zu der des Nachbarn, und das Netz steht.",
    ),
  };
}

function heldMesh(): Step {
  const reduced = block("quad4", "reduced", true);
  const deformed = magnification(fieldFor(reduced));
  const sagging = (integration: Integration): { tile: Tile; sag: string } => {
    const field = fieldFor(block("quad4", integration, true));
    const sag = figure(-1000 * (field.summary.probes.load?.uy ?? 0));
    const label = `quad4, ${integrationName(integration)}`;
    const tile: Tile = { label, field, deformed, share: (time) => ramp(time, 0.3, 2) };
    return { tile, sag };
  };
  const [full, loose] = [sagging("full"), sagging("reduced")];
  return {
    scene: (
      <Lab main={<Tiles tiles={[full.tile, loose.tile]} columns={2} phone={{ height: 18.5 }} />} />
    ),
    seconds: 2,
    title: say("Held, but not cured", "Gehalten, aber nicht geheilt"),
    caption: say(
      `A fixed base stops the free motion, so the solver has nothing to refuse. Yet a point load still excites the zigzag, and sinks ${loose.sag}\u00a0mm in place of ${full.sag}\u00a0mm. Always look at the deformed mesh. Programs that use one point add an artificial stiffness against this.`,
      `Ein festgehaltener Fuß verhindert die freie Bewegung, der Löser hat also nichts abzulehnen. Doch eine Einzellast regt das Zickzack weiter an und sinkt um ${loose.sag}\u00a0mm statt ${full.sag}\u00a0mm. Sehen Sie sich stets das verformte Netz an. Programme mit nur einem Punkt setzen eine künstliche Steifigkeit dagegen.`,
    ),
  };
}
