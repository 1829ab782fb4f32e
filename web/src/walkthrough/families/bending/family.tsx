// What the ten stages need to know of beams and frames.

import type { ModelFile } from "../../../engine/model.ts";
import { at } from "../../../lists.ts";
import { tex, text } from "../../../text/formula.tsx";
import { say } from "../../../text/language.ts";
import { exponentOf } from "../../../text/numbers.ts";
import type { Family, Slides, Walk } from "../../walk.ts";
import { elementSlides } from "./element.tsx";
import { endForceSlides } from "./end-forces.tsx";
import { isHaunched } from "./irregular.ts";
import { modelSlides } from "./model.tsx";
import { diagramSlides } from "./results.tsx";
import { sketched } from "./sketch.ts";

interface Options {
  isZDown?: boolean;
  /** After the diagrams. */
  ending?: (walk: Walk) => Slides;
}

export function bendingFamily(
  model: ModelFile,
  original: ModelFile,
  options: Options = {},
): Family {
  const isBeam = model.elements?.every(({ type }) => type === "beam");
  const [shift, turn] = options.isZDown ? [tex`w`, tex`β`] : [tex`v`, tex`φ`];
  return {
    noun: () =>
      isBeam
        ? say(["element", "elements"], ["Element", "Elemente"])
        : say(["member", "members"], ["Stab", "Stäbe"]),
    reference: ({ elements, stiffness, details }) => {
      const first = details.elements.findIndex(({ bending }) => bending);
      const diagonal = stiffness.map((row, dof) => at(row, dof)).filter((value) => value > 0);
      return {
        top: isHaunched(at(details.elements, first)) ? tex`EI_0` : tex`EI`,
        bottom: tex`\ell_${at(elements, first).id}^3`,
        value: at(details.elements, first).figures.stiffness,
        // Stretching and bending share a factor that suits the smaller of the two.
        powerOfTen: isBeam
          ? undefined
          : 3 * Math.floor((exponentOf(Math.min(...diagonal)) + 1) / 3),
        sample: [4.5, "9/2"],
      };
    },
    dress: sketched(model, original),
    words: {
      dofs: () =>
        isBeam
          ? say(
              text`Each node can deflect by ${shift} and turn by ${turn}, positive anticlockwise. Neighbours share both, so the beam has neither a step nor a kink. We list them node by node, held ones too.`,
              text`Jeder Knoten kann sich um ${shift} verschieben und um ${turn} drehen, positiv gegen den Uhrzeigersinn. Nachbarn teilen beides, der Balken hat also weder Sprung noch Knick. Wir ordnen sie knotenweise, auch die gehaltenen.`,
            )
          : say(
              text`A rigid joint can shift by $u$ and $v$ and turn by $φ$, positive anticlockwise. All members that are rigidly joined there share the three. A node with only truss bars has no rotation.`,
              text`Ein biegesteifer Knoten kann sich um $u$ und $v$ verschieben und um $φ$ drehen, positiv gegen den Uhrzeigersinn. Alle dort steif angeschlossenen Stäbe teilen diese drei. Ein Knoten nur aus Fachwerkstäben hat keine Drehung.`,
            ),
      equivalentLoads: (isHeated) =>
        isHeated
          ? say(
              text`A heated member wants to grow, and to curve if one face is warmer. While its nodes are held, it pushes with $EA \, \alpha_T \, \Delta T$ and turns them with $EI \, \alpha_T \, \Delta T_\text{diff} / h$. These join the load vector.`,
              text`Ein erwärmter Stab will länger werden und sich krümmen, wenn eine Seite wärmer ist. Bei gehaltenen Knoten drückt er mit $EA \, \alpha_T \, \Delta T$ und dreht mit $EI \, \alpha_T \, \Delta T_\text{diff} / h$. Das kommt zum Lastvektor hinzu.`,
            )
          : say(
              "The system knows only nodes. A load between them is replaced by the forces and moments that do the same work: those with which the clamped member would bear on its nodes. Where two members meet, theirs add up.",
              "Das System kennt nur Knoten. Eine Last dazwischen wird durch die Kräfte und Momente ersetzt, die dieselbe Arbeit leisten: Mit ihnen würde der eingespannte Stab seine Knoten belasten. Treffen sich zwei Stäbe, addieren sie sich.",
            ),
    },
    modelSlides,
    elementSlides,
    forceSlides: (walk) => [
      ...endForceSlides(walk),
      ...diagramSlides(walk),
      ...(options.ending?.(walk) ?? []),
    ],
  };
}
