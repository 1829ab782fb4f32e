// The ten stages, for a membrane of the chosen number of rings.

import { readCount } from "../../kit/line/meshes.ts";
import { at, range } from "../../lists.ts";
import { appear } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage } from "../../player/lesson.ts";
import { tex, text } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { figure } from "../../text/numbers.ts";
import { Line, MathLine, Row, Stack } from "../../views/layout.tsx";
import { plain } from "../../views/matrix/grid.ts";
import { pressure } from "../../views/structure/annotations.tsx";
import { elementTint } from "../../views/tint.ts";
import {
  groupedStages,
  meshSlide,
  recoveredCurve,
  recoverySlide,
} from "../../walkthrough/families/line/slides.tsx";
import { Column, ElementMatrix } from "../../walkthrough/matrices.tsx";
import { type Family, pace, type Slide, type Walk } from "../../walkthrough/walk.ts";
import { R_TITLE, RingSlider, rings, Skin, USUAL_RINGS } from "./skin.tsx";

const MOST_RINGS = 8;

export function assemblyStages(skin: Skin, parameters: Parameters): Stage[] {
  const count = readCount(parameters, "count", MOST_RINGS) ?? USUAL_RINGS;
  const family: Family = {
    noun: () => say(["ring", "rings"], ["Ring", "Ringe"]),
    reference: () => ({ top: tex`2 \pi S`, isPlain: true, sample: [1.5, "3/2"] }),
    dress: (geometry) => ({
      ...geometry,
      hasAxis: true,
      memberLoads: (sheet) => pressure(sheet, `${figure(skin.pressure)} kN/m²`),
      supports: geometry.supports.map(({ node }) => ({ node, kind: "pin" })),
    }),
    modelSlides: (walk) => [() => meshOf(walk)],
    elementSlides: (walk) => walk.elements.map((element) => () => ringMatrix(walk, element)),
    forceSlides: (walk) => [
      ...walk.elements.map((element) => () => slopeForce(walk, element)),
      () => againstExact(skin, count),
    ],
  };
  const controls = [
    <div key="rings" class="wide">
      <RingSlider name="count" count={count} stops={range(MOST_RINGS).map((i) => i + 1)} />
    </div>,
    skin.sliders(),
  ];
  return groupedStages(skin.model(count), new Skin().model(count), {
    family,
    parameters,
    controls,
  });
}

function meshOf(walk: Walk): Slide {
  return {
    title: say("One radius stands for the whole", "Ein Radius steht für das Ganze"),
    caption: say(
      text`We draw a cut from the centre to the rim. Each node is a whole circle, and each force is the sum around it, positive upwards like $w$. The centre needs no support. The ten stages are those of the truss.`,
      text`Wir zeichnen einen Schnitt von der Mitte zum Rand. Jeder Knoten ist ein ganzer Kreis, jede Kraft die Summe ringsum, nach oben positiv wie $w$. Die Mitte braucht kein Auflager. Die zehn Abschnitte sind die des Fachwerks.`,
    ),
    ...meshSlide(walk, [
      [text`$r_1$ in m`, "radius"],
      [text`$r_2$ in m`, "endRadius"],
    ]),
  };
}

function ringMatrix(walk: Walk, element: number): Slide {
  const name = walk.name(element);
  const [inner = "", outer = "", width = ""] = ["radius", "endRadius", "length"].map((key) =>
    figure(walk.figure(element, key)),
  );
  const { loadVector } = at(walk.details.elements, element);
  return {
    title: say(`Matrix and loads of ${name}`, `Matrix und Lasten von ${name}`),
    caption: say(
      `It reaches from ${inner} to ${outer} m. The further out a ring lies, the longer it is: so it is stiffer, and it collects more pressure.`,
      `Er reicht von ${inner} bis ${outer} m. Je weiter außen ein Ring liegt, desto länger ist er: Er ist also steifer und sammelt mehr Druck.`,
    ),
    pause: pace(element).pause,
    drawing: walk.spotlight(element),
    boardTitle: say(
      "Element matrix, kN/m, and load vector, kN",
      "Elementmatrix, kN/m, und Lastvektor, kN",
    ),
    board: (
      <Stack>
        <MathLine
          of={tex`2 \pi S \, \frac{r_1 + r_2}{2 L} = 2 \pi \cdot ${figure(walk.figure(element, "tension"))} \cdot \frac{${inner} + ${outer}}{2 \cdot ${width}}`}
        />
        <Row>
          <ElementMatrix walk={walk} element={element} cue={() => appear(0.6)} />
          <Line at={1.2}>
            <Column
              walk={walk}
              label="f"
              prefix={tex`f^{(${walk.id(element)})} =`}
              dofs={walk.dofsOf(element)}
              cell={(_, row) =>
                plain(walk.quantities.bareForce(at(loadVector, row)), elementTint(element))
              }
            />
          </Line>
        </Row>
      </Stack>
    ),
  };
}

function slopeForce(walk: Walk, element: number): Slide {
  const name = walk.name(element);
  return {
    title: say(`What ${name} carries`, `Was ${name} abträgt`),
    caption: say(
      text`The tension acts along the sloping skin. Its vertical part, $S$ times the slope, is what carries the pressure outwards. In a linear ring it is constant.`,
      text`Die Vorspannung wirkt entlang der geneigten Haut. Ihr lotrechter Anteil, $S$ mal Neigung, trägt den Druck nach außen ab. In einem linearen Ring ist er konstant.`,
    ),
    ...recoverySlide(walk, element, {
      symbol: tex`q`,
      formula: tex`S \, B \, w^{(${walk.id(element)})}`,
      title: say("Vertical force, kN/m", "Lotrechte Kraft, kN/m"),
    }),
  };
}

function againstExact(skin: Skin, count: number): Slide {
  return {
    title: say("A staircase for a straight line", "Eine Treppe für eine Gerade"),
    caption: say(
      "The exact force grows linearly from the centre to the rim, as each circle carries all the pressure inside it. The rings follow it in steps, like the stress in the tapered bar.",
      "Die exakte Kraft wächst von der Mitte zum Rand linear, denn jeder Kreis trägt den gesamten Druck in seinem Innern. Die Ringe folgen ihr in Stufen, wie die Spannung im verjüngten Stab.",
    ),
    ...recoveredCurve(
      skin.study,
      rings(count),
      say(text`Vertical force $q$ in kN/m`, text`Lotrechte Kraft $q$ in kN/m`),
      R_TITLE,
    ),
  };
}
