// The lesson "plate": curvatures, the bicubic rectangle, and the ten stages on four of them.

import { at } from "../../lists.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Script } from "../../player/lesson.ts";
import { text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { groupedStages } from "../../walkthrough/families/line/slides.tsx";
import { plateFamily } from "../../walkthrough/families/plate/family.tsx";
import { matrixSlide, meshSlide, supportSlide } from "../../walkthrough/families/plate/slides.tsx";
import type { Family, Slide, Walk } from "../../walkthrough/walk.ts";
import { curvatureStage } from "./curvature.tsx";
import { consistentLoad } from "./load.tsx";
import { clampedPlate, PRESSURE, SIDE } from "./models.ts";
import { refineStage } from "./refine.tsx";
import { gallery, product } from "./shapes.tsx";

export function lesson(parameters: Parameters): Script {
  const model = clampedPlate(2);
  const plates = plateFamily(model);
  const family: Family = {
    ...plates,
    explainedKind: "ry",
    modelSlides: (walk) => [() => task(walk), () => supportSlide(walk)],
    elementSlides: (walk) => [() => sameMatrix(walk)],
    forceSlides: (walk) => {
      const usual = plates.forceSlides(walk);
      return [at(usual, 0), () => ({ ...at(usual, -1)(), caption: atInflection() })];
    },
    revise: (stage, usual, walk) =>
      plates.revise?.(
        stage,
        stage === "solve" ? [() => oneEquation(walk, at(usual, -2)()), at(usual, -1)] : usual,
        walk,
      ) ?? usual,
  };
  const shapeStage = {
    id: "shape",
    name: say("Shape functions", "Formfunktionen"),
    steps: [product, gallery, consistentLoad].map((step) => () => step(parameters)),
  };
  return {
    stages: [
      curvatureStage(parameters),
      shapeStage,
      ...groupedStages(model, model, { family, parameters }),
      refineStage(parameters),
    ],
  };
}

function task(walk: Walk): Slide {
  const rigidity = figure(walk.figure(0, "D"));
  return {
    ...meshSlide(walk),
    title: say("A clamped plate in four elements", "Eine eingespannte Platte in vier Elementen"),
    caption: say(
      text`A slab of ${SIDE} × ${SIDE} m with $D$ = ${rigidity} kNm is clamped all round and carries ${PRESSURE} kN/m². We look at it from the front and above. Four elements are few enough to follow every step. How many unknowns will be left to solve for?`,
      text`Eine Decke von ${SIDE} × ${SIDE} m mit $D$ = ${rigidity} kNm ist ringsum eingespannt und trägt ${PRESSURE} kN/m². Wir sehen sie schräg von oben. Bei vier Elementen lässt sich jeder Schritt verfolgen. Wie viele Unbekannte bleiben am Ende zu bestimmen?`,
    ),
  };
}

function sameMatrix(walk: Walk): Slide {
  return {
    ...matrixSlide(walk, 0),
    caption: say(
      text`$B$ holds the curvatures of the 16 shape functions, and $C$ turns curvatures into moments. The integral $\int B^T C B \, dA$ has 16 × 16 entries: move the magnifier over them. All four elements are alike, so they share this matrix.`,
      text`$B$ enthält die Krümmungen der 16 Formfunktionen, und $C$ macht aus Krümmungen Momente. Das Integral $\int B^T C B \, dA$ hat 16 × 16 Einträge: Fahren Sie mit der Lupe darüber. Alle vier Elemente sind gleich und haben dieselbe Matrix.`,
    ),
  };
}

function atInflection(): Slide["caption"] {
  return say(
    "The other elements mirror the first. The bending moments are zero at their centres, because each cubic changes its curvature just there: it hogs at the clamp, and sags in the middle of the plate. One value per element can hide a lot, so next we draw the whole field.",
    "Die anderen Elemente spiegeln das erste. In ihren Mitten sind die Biegemomente null, weil die Biegefläche genau dort ihre Krümmung wechselt: Am Rand zieht sie oben, in Plattenmitte unten. Ein Wert je Element kann viel verbergen, also zeichnen wir nun das ganze Feld.",
  );
}

/** In place of an elimination that has nothing to do. */
function oneEquation(walk: Walk, lastSubstitution: Slide): Slide {
  const dof = at(walk.steps.free, 0);
  const sag = walk.quantities.shift(at(walk.steps.displacements, dof));
  return {
    ...lastSubstitution,
    title: say("Symmetry leaves one equation", "Die Symmetrie lässt eine Gleichung übrig"),
    caption: say(
      text`The four elements’ couplings cancel at the centre, so the matrix is diagonal and there is nothing to eliminate. Only the first row has a load. The centre neither turns nor twists, and one division gives ${walk.dofTex(dof)} = ${sag}.`,
      text`Die Kopplungen der vier Elemente heben sich in der Mitte auf: Die Matrix ist diagonal, es gibt nichts zu eliminieren. Nur die erste Zeile hat eine Last. Die Mitte dreht und verwindet sich nicht, und eine Division liefert ${walk.dofTex(dof)} = ${sag}.`,
    ),
    strip: undefined,
  };
}
