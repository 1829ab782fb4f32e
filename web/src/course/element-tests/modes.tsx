// What the eigenvectors of k say about an element.

import "../../kit/Tiles.css";
import type { ComponentChildren } from "preact";
import { solved } from "../../engine/engine.ts";
import { type ElementMode, elementTests } from "../../engine/fields.ts";
import { loneElement, nodesOf, type Outline, pairs } from "../../kit/element/specimen.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import { chosenType } from "../../kit/models/wall-types.tsx";
import type { ElementType } from "../../kit/models/walls.ts";
import type { Chosen } from "../../kit/parameter.tsx";
import { slider } from "../../kit/parameter.tsx";
import { at } from "../../lists.ts";
import { SWAY_SECONDS } from "../../motion/clock.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { step } from "../../player/lesson.ts";
import { prose } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { figure } from "../../text/numbers.ts";
import { eigenvalueText, Gallery, kindName, ModeView } from "./Gallery.tsx";

export type Integration = "full" | "reduced";

export function modesStage(): Stage {
  return {
    id: "modes",
    name: say("modes"),
    sets: ["type", "mode"],
    steps: [step("rigid", rigid), step("straining", straining, ["type", "distortion", "mode"])],
  };
}

/** A square or half of one, with a side of 2 m. */
function distorted(by: number): Outline {
  return {
    quad: pairs(0, 0, 2, 0, 2 + 0.6 * by, 2 + 0.2 * by, 0.5 * by, 2 - 0.7 * by),
    triangle: pairs(0, 0, 2, 0, 1.4 * by, 2 - 0.5 * by),
  };
}

function modesOf(type: ElementType, outline: Outline): ElementMode[] {
  return solved(elementTests(loneElement(type, nodesOf(type, outline)))).modes;
}

export interface Spectrum {
  modes: ElementMode[];
  /** How many eigenvalues vanish. */
  zeros: number;
  screen: Pick<Step, "subject" | "scene" | "seconds">;
}

export function spectrum(
  parameters: Parameters,
  type: Chosen<ElementType>,
  usualMode: number,
  integration?: Chosen<Integration>,
): Spectrum {
  const distortion = slider(parameters, {
    key: "distortion",
    name: say("distortion"),
    stops: [0, 0.2, 0.4, 0.6, 0.8, 1],
    usual: 0,
  });
  const nodes = nodesOf(type.value, distorted(distortion.value));
  const model = loneElement(type.value, nodes, integration?.value === "reduced");
  const tests = solved(elementTests(model));
  const { modes } = tests;
  const limits = { name: say("mode"), least: 1, most: modes.length, isWhole: true };
  const chosen = Math.min(parameters.within("mode", limits) ?? usualMode, modes.length) - 1;
  const mode = at(modes, chosen);
  const heading = (title: ComponentChildren): ComponentChildren => (
    <div class="panel-head">
      <h2>{title}</h2>
    </div>
  );
  const main = (
    <>
      {heading(prose("eigenvectorsTheirEigenvaluesKn"))}
      <Gallery tests={tests} chosen={chosen} />
      <div class="tile-controls">
        {type.control}
        {integration?.control}
        {distortion.control}
      </div>
    </>
  );
  const side = (
    <>
      {heading(say("modeHeading", { number: chosen + 1, kind: kindName(mode) }))}
      <ModeView tests={tests} mode={mode} nodes={nodes} />
      <Results
        label={say("largestStrain")}
        heads={[say("largestStrain"), say("perMMode")]}
        rows={[
          {
            cells: [say("atTheGaussPoints"), figure(mode.gaussStrain)],
          },
          { cells: [say("atTheNodes"), figure(mode.nodalStrain)] },
        ]}
      />
    </>
  );
  return {
    modes,
    zeros: modes.filter(({ eigenvalue }) => eigenvalue === 0).length,
    screen: { subject: { model }, scene: <Lab main={main} side={side} />, seconds: SWAY_SECONDS },
  };
}

function rigid(parameters: Parameters): Step {
  const { modes, zeros, screen } = spectrum(
    parameters,
    chosenType(parameters, "quad4", { clears: ["mode"] }),
    3,
  );
  return {
    ...screen,
    title: say("rigid.title"),
    caption: prose("rigid.caption", { count: modes.length, zeros }),
  };
}

function straining(parameters: Parameters): Step {
  const { screen } = spectrum(parameters, chosenType(parameters, "quad4", { clears: ["mode"] }), 4);
  const [plain, hybrid] = (["quad4", "quad4-hybrid"] as const).map((type) =>
    eigenvalueText(at(modesOf(type, distorted(0)), 3)),
  );
  return {
    ...screen,
    title: say("straining.title"),
    caption: say("straining.caption", { plain, hybrid }),
  };
}
