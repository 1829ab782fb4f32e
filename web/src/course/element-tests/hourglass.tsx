// Motions that too few Gauss points overlook, in one element and in a mesh.

import type { ComponentChildren, JSX } from "preact";
import { fieldOf, sketchOf } from "../../engine/fields.ts";
import type { ModelFile } from "../../engine/model.ts";
import { claim } from "../../kit/claim.tsx";
import { pairs } from "../../kit/element/specimen.tsx";
import { Board, Lab } from "../../kit/Lab.tsx";
import { line } from "../../kit/models/shapes.ts";
import { chosenType } from "../../kit/models/wall-types.tsx";
import type { ElementType } from "../../kit/models/walls.ts";
import { CONCRETE, WALL } from "../../kit/models/walls.ts";
import type { Chosen } from "../../kit/parameter.tsx";
import { choice } from "../../kit/parameter.tsx";
import { prediction } from "../../kit/prediction.tsx";
import { Refusal } from "../../kit/Refusal.tsx";
import { fieldFor } from "../../kit/readings.ts";
import { type Tile, Tiles } from "../../kit/Tiles.tsx";
import { given } from "../../lists.ts";
import { ramp, SWAY_SECONDS, sway } from "../../motion/clock.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { magnification } from "../../views/field/lens.ts";
import { Note, Stack } from "../../views/layout.tsx";
import { type Integration, type Spectrum, spectrum } from "./modes.tsx";

const REDUCIBLE = ["quad4", "quad8"] as const;

export function hourglassStage(): Stage {
  return {
    id: "hourglass",
    name: say("hourglass.hourglass"),
    steps: [
      ...prediction("one-point", onePoint, ["integration", "mode"]),
      step("quadratic", quadratic, ["integration", "mode"]),
      step("loose-mesh", looseMesh, ["type", "integration"]),
      step("held-mesh", heldMesh),
    ],
  };
}

function chosenIntegration(parameters: Parameters, usual: Integration): Chosen<Integration> {
  return choice<Integration>(parameters, {
    key: "integration",
    name: say("integration"),
    options: ["full", "reduced"],
    usual,
    shown: (integration) => (integration === "full" ? say("full") : say("reduced")),
  });
}

function lone(parameters: Parameters, type: ElementType, integration: Integration): Spectrum {
  return spectrum(
    parameters,
    { value: type, control: <b>{type}</b> },
    4,
    chosenIntegration(parameters, integration),
  );
}

/** The words are about an hourglass mode, which full integration does not have. */
function aboutHourglass(
  { screen, modes, zeros }: Spectrum,
  title: string,
  caption: ComponentChildren,
): Step {
  const hasHourglass = modes.some(({ kind }) => kind === "hourglass");
  return {
    ...screen,
    title: claim(hasHourglass, title, say("noHourglass.title")),
    caption: claim(hasHourglass, caption, say("noHourglass.caption", { zeros })),
  };
}

function onePoint(parameters: Parameters, isAnswered: boolean): Step {
  const own = lone(parameters, "quad4", isAnswered ? "reduced" : "full");
  if (isAnswered)
    return aboutHourglass(own, say("answer.title"), prose("answer.caption", { zeros: own.zeros }));
  return {
    ...own.screen,
    title: say("hourglass.question.title"),
    caption: say("hourglass.question.caption"),
  };
}

function quadratic(parameters: Parameters): Step {
  const own = lone(parameters, "quad8", "reduced");
  return aboutHourglass(
    own,
    say("quadratic.title"),
    say("quadratic.caption", { zeros: own.zeros }),
  );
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
  const type = chosenType(parameters, "quad4", { options: REDUCIBLE });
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
    title: claim(!isSolved, say("looseMesh.title"), say("stableMesh.title")),
    caption: claim(
      !isSolved,
      say("looseMesh.caption"),
      integration.value === "full" ? say("stableMesh.full") : say("stableMesh.quad8"),
    ),
  };
}

function heldMesh(): Step {
  const reduced = block("quad4", "reduced", true);
  const deformed = magnification(fieldFor(reduced));
  const sagging = (integration: Integration): { tile: Tile; sag: string } => {
    const field = fieldFor(block("quad4", integration, true));
    const sag = figure(-1000 * given(field.summary.probes.load?.uy, "deflection"));
    const label = say("quad4With", { integration });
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
    caption: say("heldMesh.caption", { reduced: loose.sag, full: full.sag }),
  };
}
