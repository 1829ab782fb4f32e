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
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { magnification } from "../../views/field/lens.ts";
import { Note, Stack } from "../../views/layout.tsx";
import { chosenAmong, chosenIntegration, type Integration, integrationName } from "./choices.tsx";
import { MODE_KEYS, type Spectrum, spectrum } from "./modes.tsx";

const REDUCIBLE = ["quad4", "quad8"] as const;

export function hourglassStage(parameters: Parameters): Stage {
  return {
    id: "hourglass",
    name: say("hourglass.hourglass"),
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
    title: say("hourglass.question.title"),
    caption: say("hourglass.question.caption"),
  };
}

function answer(parameters: Parameters): Step {
  const { step, zeros } = lone(parameters, "quad4", "reduced");
  return {
    ...step,
    title: say("answer.title"),
    caption: prose("answer.caption", { zeros }),
  };
}

function quadratic(parameters: Parameters): Step {
  const { step, zeros } = lone(parameters, "quad8", "reduced");
  return {
    ...step,
    title: say("quadratic.title"),
    caption: say("quadratic.caption", { zeros }),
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
    ? { label: say("displacements"), share: (time) => ramp(time, 0.3, 1.5) }
    : {
        label: say("motionNeedsNoForce"),
        share: (time) => 0.8 * sway(time),
        marks: "supports",
        note: "",
      };
  const verdict: JSX.Element = isSolved ? (
    <output class="tint-2">{say("theWallIsStable")}</output>
  ) : (
    <>
      <Refusal notice={outcome.notice} />
      <Note>{say("solverKnowsOnlyStrains")}</Note>
    </>
  );
  const main = (
    <Tiles tiles={field ? [{ field, deformed: true, ...look }] : []} phone={{ height: 18 }}>
      {type.control}
      {integration.control}
    </Tiles>
  );
  const side = (
    <Board title={say("theSolversVerdict")}>
      <Stack>{verdict}</Stack>
    </Board>
  );
  return {
    scene: <Lab main={main} side={side} />,
    seconds: SWAY_SECONDS,
    title: say("looseMesh.title"),
    caption: say("looseMesh.caption"),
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
    title: say("heldMesh.title"),
    caption: say("heldMesh.caption", { sag: loose.sag, sag2: full.sag }),
  };
}
