// The ten stages, for a bar of the chosen degree and count.

import { type Mesh, Study } from "../../engine/studies.ts";
import {
  type Bar,
  BarSliders,
  barModel,
  meshedBar,
  ROOT_AREA,
  USUAL_BAR,
  X_TITLE,
} from "../../kit/line/bar.tsx";
import { evenMesh, readCount, readDegree } from "../../kit/line/meshes.ts";
import { degreeName, percent } from "../../kit/line/words.ts";
import { at } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import { setParameters } from "../../navigation/address.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage } from "../../player/lesson.ts";
import { tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { Slider } from "../../views/controls/Slider.tsx";
import { MathLine, Row, Stack } from "../../views/layout.tsx";
import {
  groupedStages,
  meshSlide,
  recoveredCurve,
  recoverySlide,
} from "../../walkthrough/families/line/slides.tsx";
import { ElementMatrix, elementMatrixName } from "../../walkthrough/matrices.tsx";
import { type Family, pace, type Slide, type Walk } from "../../walkthrough/walk.ts";
import { DegreeSwitch } from "./MeshSettings.tsx";

/** More elements would only repeat the same steps. */
const MOST_ELEMENTS = 12;

export function assemblyStages(bar: Bar, parameters: Parameters): Stage[] {
  const mesh = evenMesh(
    readCount(parameters, "count", MOST_ELEMENTS) ?? 2,
    readDegree(parameters, "degree") ?? 2,
  );
  const family: Family = {
    noun: () => say(["element", "elements"], ["Element", "Elemente"]),
    reference: () => ({
      top: tex`EA_1`,
      bottom: tex`\ell_e`,
      isPlain: true,
      sample: [7 / 3, "7/3"],
    }),
    dress: (geometry, { details }) => ({
      ...geometry,
      elements: geometry.elements.map((member, index) => {
        const { A = 1, endArea = 1 } = at(details.elements, index).figures;
        const deepest = Math.max(ROOT_AREA, bar.A2);
        return { ...member, depths: [A / deepest, endArea / deepest] };
      }),
      supports: geometry.supports.map((support) => ({ ...support, kind: "wall" })),
    }),
    modelSlides: (walk) => [() => meshOf(walk, mesh)],
    elementSlides: (walk) => walk.elements.map((element) => () => elementMatrix(walk, element)),
    forceSlides: (walk) => [
      ...walk.elements.map((element) => () => stresses(walk, element)),
      () => againstExact(bar, mesh),
    ],
  };
  const controls = (
    <>
      <div class="choice wide">
        <span>{`${say("Degree", "Grad")}: ${degreeName(mesh.degree)}`}</span>
        <DegreeSwitch
          label={say("Degree", "Grad")}
          degree={mesh.degree}
          choose={(degree) => setParameters({ degree })}
        />
      </div>
      <Slider
        label={say("Elements", "Elemente")}
        name={say("Elements", "Elemente")}
        value={mesh.count}
        stops={{ min: 1, max: MOST_ELEMENTS, step: 1 }}
        change={(count) => setParameters({ count })}
      />
      <BarSliders bar={bar} keys={["A2"]} />
    </>
  );
  const original = meshedBar({ ...USUAL_BAR, L: bar.L, F: bar.F }, mesh);
  return groupedStages(meshedBar(bar, mesh), original, { family, parameters, controls });
}

function meshOf(walk: Walk, { count, degree }: Mesh): Slide {
  const kind = degreeName(degree);
  return {
    title:
      count === 1
        ? say(`One ${kind} element`, `Ein ${kind}es Element`)
        : say(`${count} ${kind} elements`, `${count} ${kind}e Elemente`),
    caption: say(
      "From here on everything runs as for the truss, through the same ten stages. Only the element matrix is new. Choose the degree and the number of elements at any step.",
      "Ab hier läuft alles wie beim Fachwerk, durch dieselben zehn Abschnitte. Neu ist nur die Elementmatrix. Grad und Anzahl der Elemente können Sie in jedem Schritt ändern.",
    ),
    ...meshSlide(walk, [
      [text`$\ell_e$ in cm`, "length"],
      [say(text`$A$, start`, text`$A$, Anfang`), "A"],
      [say(text`$A$, end`, text`$A$, Ende`), "endArea"],
    ]),
  };
}

function elementMatrix(walk: Walk, element: number): Slide {
  const [name, taper] = [walk.name(element), figure(walk.figure(element, "taper"))];
  const [start, end] = ["A", "endArea"].map((area) => figure(walk.figure(element, area), 4));
  return {
    title: say(`The matrix of ${name}`, `Die Matrix von ${name}`),
    caption: say(
      text`Its area runs from ${start} to ${end} cm², so it has its own taper $\alpha$ and its own factor in the formula from before. It lies along $x$ already, so there is nothing to turn.`,
      text`Seine Fläche verläuft von ${start} bis ${end} cm², in der Formel von vorhin hat es also sein eigenes $\alpha$ und seinen eigenen Faktor. Es liegt schon in $x$-Richtung, zu drehen gibt es nichts.`,
    ),
    pause: pace(element).pause,
    drawing: walk.spotlight(element),
    boardTitle: say("Element stiffness matrix, kN/cm", "Elementsteifigkeitsmatrix, kN/cm"),
    board: (
      <Stack>
        <MathLine of={tex`${elementMatrixName(walk, element)} = \int B^\text{T} EA \, B \, dx`} />
        <Row at={0.4}>
          <MathLine
            of={tex`\frac{E \cdot ${start ?? ""}}{\ell_e} = ${figure(walk.figure(element, "stiffness"), 4)}`}
          />
          <MathLine of={tex`\alpha = ${taper}`} />
        </Row>
        <ElementMatrix
          walk={walk}
          element={element}
          cue={(i, j) => appear(0.9 + pace(element).slow * (0.4 * i + 0.1 * j))}
        />
      </Stack>
    ),
  };
}

function stresses(walk: Walk, element: number): Slide {
  const name = walk.name(element);
  return {
    title: say(`The stresses in ${name}`, `Die Spannungen in ${name}`),
    caption: say(
      text`The slopes $B$ of the shape functions turn the element’s displacements into a strain, and $E$ turns that into a stress. Each row gives the stress at one of its nodes.`,
      text`Die Ableitungen $B$ der Formfunktionen machen aus den Verschiebungen des Elements eine Dehnung, und $E$ macht daraus eine Spannung. Jede Zeile liefert die Spannung an einem seiner Knoten.`,
    ),
    ...recoverySlide(walk, element, {
      symbol: tex`\sigma`,
      formula: tex`E \, B \, u^{(${walk.id(element)})}`,
      title: say("Stresses, kN/cm²", "Spannungen, kN/cm²"),
    }),
  };
}

function againstExact(bar: Bar, mesh: Mesh): Slide {
  const study = new Study(barModel(bar));
  const { errors } = study.approximate(mesh);
  const [tip, stress] = [percent(errors.tip, false), percent(errors.stress, false)];
  return {
    title: say("How good is it?", "Wie gut ist das?"),
    caption: say(
      `The equations were solved exactly, and the reaction is right. Any error comes from the assumed shapes alone: ${tip} in the tip’s displacement, and up to ${stress} in the stress. Next we compare meshes.`,
      `Die Gleichungen sind exakt gelöst, und die Auflagerkraft stimmt. Jeder Fehler stammt allein aus dem Ansatz: ${tip} bei der Verschiebung der Spitze und bis zu ${stress} bei der Spannung. Als Nächstes vergleichen wir Netze.`,
    ),
    ...recoveredCurve(
      study,
      mesh,
      say(text`Stress $\sigma$ in kN/cm²`, text`Spannung $\sigma$ in kN/cm²`),
      X_TITLE,
    ),
  };
}
