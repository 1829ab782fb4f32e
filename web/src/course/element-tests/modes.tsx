// What the eigenvectors of k say about an element.

import type { ComponentChildren } from "preact";
import { solved } from "../../engine/engine.ts";
import { type ElementMode, elementTests } from "../../engine/fields.ts";
import { loneElement, nodesOf, type Outline, pairs } from "../../kit/element/specimen.tsx";
import { Lab, Results } from "../../kit/Lab.tsx";
import type { ElementType } from "../../kit/models/walls.ts";
import { TYPES } from "../../kit/models/walls.ts";
import type { Chosen } from "../../kit/parameter.tsx";
import { chosenStop } from "../../kit/parameter.tsx";
import { at } from "../../lists.ts";
import { SWAY_SECONDS } from "../../motion/clock.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { chosenAmong, type Integration } from "./choices.tsx";
import { eigenvalueText, Gallery, kindName, ModeView } from "./Gallery.tsx";

export const MODE_KEYS = ["type", "integration", "distortion", "mode"];

export function modesStage(parameters: Parameters): Stage {
  return {
    id: "modes",
    name: say("Modes", "Eigenformen"),
    resets: MODE_KEYS,
    steps: [rigid, straining].map((step) => () => step(parameters)),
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
  step: Pick<Step, "subject" | "scene" | "seconds">;
}

export function spectrum(
  parameters: Parameters,
  type: Chosen<ElementType>,
  usualMode: number,
  integration?: Chosen<Integration>,
): Spectrum {
  const distortion = chosenStop(parameters, {
    key: "distortion",
    name: say("Distortion", "Schiefe"),
    stops: [0, 0.2, 0.4, 0.6, 0.8, 1],
    usual: 0,
  });
  const nodes = nodesOf(type.value, distorted(distortion.value));
  const model = loneElement(type.value, nodes, integration?.value === "reduced");
  const tests = solved(elementTests(model));
  const { modes } = tests;
  const limits = { name: say("Mode", "Eigenform"), least: 1, most: modes.length, isWhole: true };
  const chosen = Math.min(parameters.within("mode", limits) ?? usualMode, modes.length) - 1;
  const mode = at(modes, chosen);
  const heading = (title: ComponentChildren): ComponentChildren => (
    <div class="panel-head">
      <h2>{title}</h2>
    </div>
  );
  const main = (
    <>
      {heading(
        say(
          text`The eigenvectors of $k$, with their eigenvalues in 10⁶ kN/m`,
          text`Die Eigenvektoren von $k$ mit ihren Eigenwerten in 10⁶ kN/m`,
        ),
      )}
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
      {heading(`${limits.name} ${chosen + 1}: ${kindName(mode)}`)}
      <ModeView tests={tests} mode={mode} nodes={nodes} />
      <Results
        label={say("Largest strain", "Größte Verzerrung")}
        heads={[
          say("Largest strain", "Größte Verzerrung"),
          say("per m of the mode", "je m der Eigenform"),
        ]}
        rows={[
          {
            cells: [
              say("at the Gauss points ×", "an den Gauß-Punkten ×"),
              figure(mode.gaussStrain),
            ],
          },
          { cells: [say("at the nodes", "an den Knoten"), figure(mode.nodalStrain)] },
        ]}
      />
    </>
  );
  return {
    modes,
    zeros: modes.filter(({ eigenvalue }) => eigenvalue === 0).length,
    step: { subject: { model }, scene: <Lab main={main} side={side} />, seconds: SWAY_SECONDS },
  };
}

function rigid(parameters: Parameters): Step {
  const { modes, zeros, step } = spectrum(parameters, chosenAmong(parameters, TYPES, "quad4"), 3);
  return {
    ...step,
    title: say("Moving must cost nothing", "Starre Bewegung darf nichts kosten"),
    caption: say(
      text`Any motion of this element is a mix of the ${modes.length} eigenvectors of $k$, and each eigenvalue is the stiffness against one of them. Exactly ${zeros} are zero: two shifts and a turn, which strain nothing. Try every type, and distort it: that must not change.`,
      text`Jede Bewegung dieses Elements setzt sich aus den ${modes.length} Eigenvektoren von $k$ zusammen, und jeder Eigenwert ist die Steifigkeit gegen einen davon. Genau ${zeros} sind null: zwei Verschiebungen und eine Drehung, die nichts verzerren. Das muss für jeden Typ und jede Form gelten.`,
    ),
  };
}

function straining(parameters: Parameters): Step {
  const { step } = spectrum(parameters, chosenAmong(parameters, TYPES, "quad4"), 4);
  const [plain, hybrid] = (["quad4", "quad4-hybrid"] as const).map((type) =>
    eigenvalueText(at(modesOf(type, distorted(0)), 3)),
  );
  return {
    ...step,
    title: say("Every other motion must cost energy", "Jede andere Bewegung muss Energie kosten"),
    caption: say(
      `A square quad4 has two modes of bending and three of constant strain. Switch to quad4-hybrid: only the bending pair changes, from ${plain} to ${hybrid}, as it sheds its false shear. Then try tri3, which has no bending mode at all.`,
      `Ein quadratisches quad4 hat zwei Biegeformen und drei mit konstanter Verzerrung. Wechseln Sie zu quad4-hybrid: Nur die Biegeformen ändern sich, von ${plain} auf ${hybrid}, denn der falsche Schub entfällt. Probieren Sie dann tri3, das gar keine Biegeform hat.`,
    ),
  };
}
