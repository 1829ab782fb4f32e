// A distributed load turning into nodal forces and moments.

import type { ComponentChildren } from "preact";
import { Bench } from "../../kit/Bench.tsx";
import { Board } from "../../kit/Lab.tsx";
import { at, range } from "../../lists.ts";
import { appear, fly } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import type { Stage, Step } from "../../player/lesson.ts";
import { type Tex, tex, text, tinted } from "../../text/formula.tsx";
import { say } from "../../text/language.ts";
import { Line, MathLine, Note, Stack } from "../../views/layout.tsx";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { acting } from "../../walkthrough/geometry.ts";
import type { Cantilever } from "./cantilever.tsx";
import { COLOURS, Element, singleWalk, tintOf, X_AXIS } from "./single.tsx";

export function lineLoadStage(beam: Cantilever, parameters: Parameters): Stage {
  const steps = range(4).map((step) => (): Step => {
    const [title, caption] = at(words(), step);
    return { title, caption, scene: scene(beam, parameters, step) };
  });
  return { id: "line-load", name: say("Line load", "Streckenlast"), steps };
}

/** A downward load, in the textbook's symbols. */
function formula({ isZDown }: Cantilever, dof: number, isUniform: boolean): Tex {
  const uniform = [tex`\frac{q \ell}{2}`, tex`\frac{q \ell^2}{12}`];
  const trapezoid = [
    tex`\frac{\ell}{20} (7 q_1 + 3 q_2)`,
    tex`\frac{\ell^2}{60} (3 q_1 + 2 q_2)`,
    tex`\frac{\ell}{20} (3 q_1 + 7 q_2)`,
    tex`\frac{\ell^2}{60} (2 q_1 + 3 q_2)`,
  ];
  const isNegative = dof % 2 ? dof === 1 : !isZDown;
  return tex`${isNegative ? tex`-` : tex``} ${isUniform ? at(uniform, dof % 2) : at(trapezoid, dof)}`;
}

/** Steps 0 to 2 each add entries, and in step 3 the load itself is gone. */
function scene(beam: Cantilever, parameters: Parameters, step: number): Step["scene"] {
  const walk = singleWalk(beam, parameters);
  const { loadVector } = at(walk.details.elements, 0);
  const [known, fresh] = [range(at([1, 2, 4, 4], step)), at([[0], [1], [2, 3], []], step)];
  const size = (dof: number): string => walk.quantities.bareForce(at(loadVector, dof));
  const forces = known.map((dof) => ({
    ...acting(at(walk.geometry.dofs, dof), at(loadVector, dof)),
    text: walk.quantities.force(Math.abs(at(loadVector, dof)), dof),
    tint: tintOf(dof),
    cue: fresh.includes(dof) ? appear(1) : undefined,
  }));
  const layers = (fresh.length ? fresh : known).map((dof) => ({
    curves: [at(beam.element().loadIntegrands, dof)],
    colour: at(COLOURS, dof),
    look: fresh.length ? ("area" as const) : ("line" as const),
    label: fresh.length ? `${say("area", "Fläche")} ${size(dof)}` : `f${"₁₂₃₄"[dof]}`,
  }));
  const dof = fresh[0];
  const index = dof === undefined || fresh.length > 1 ? tex`i` : dof + 1;
  const isUniform = beam.value("q1") === beam.value("q2");
  return (
    <Bench
      pictures={[
        <Element
          key="element"
          walk={walk}
          drawing={{
            showsLoads: step < 3,
            forces: forces.map((force) => ({ ...force, isPulling: step < 3 })),
          }}
        />,
        <Plot
          key="plot"
          title={text`${tex`q(x) \, N_${index}(x)`}`}
          name="Integrand"
          x={X_AXIS}
          y={{ include: [0], isReversed: beam.isZDown }}
          layers={layers}
          entrances={Object.fromEntries(fresh.map((own) => [at(COLOURS, own), 0.3]))}
        />,
      ]}
      controls={beam.sliders("q1", "q2", "length")}
      board={
        <Board title={say("Load vector, kN, kNm", "Lastvektor, kN, kNm")}>
          <Stack>
            <MathLine of={tex`f_${index} = \int_0^\ell q(x) \, N_${index}(x) \, dx`} />
            {!beam.isZDown && (
              <Note>
                {say(
                  text`The load points against $y$, so $q(x)$ is negative.`,
                  text`Die Last zeigt gegen $y$, also ist $q(x)$ negativ.`,
                )}
              </Note>
            )}
            <Line isTall>
              <Matrix
                label={say("In symbols", "In Symbolen")}
                prefix={tex`f =`}
                rows={4}
                columns={1}
                width={isUniform ? 4 : 8}
                cell={(row) => ({
                  terms: [
                    known.includes(row)
                      ? {
                          content: text`${tinted(tintOf(row), formula(beam, row, isUniform))}`,
                          cue: fresh.includes(row) ? appear(1.6) : undefined,
                        }
                      : { content: "·", tint: "quiet" },
                  ],
                })}
              />
              <Matrix
                label="f"
                prefix={tex`{} =`}
                rows={beam.symbols.map((symbol) => ({ symbol }))}
                rowHeads="right"
                columns={1}
                width={4}
                cell={(row) => ({
                  terms: [
                    known.includes(row)
                      ? {
                          content: size(row),
                          tint: tintOf(row),
                          isStrong: true,
                          cue: fresh.includes(row) ? fly(`force ${row}`, 1.6, 0.9) : undefined,
                        }
                      : { content: "·", tint: "quiet" },
                  ],
                })}
              />
            </Line>
          </Stack>
        </Board>
      }
    />
  );
}

function words(): [ComponentChildren, ComponentChildren][] {
  return [
    [
      say("The work of the load", "Die Arbeit der Last"),
      say(
        text`The element has only its four end values, so the load must be expressed on them. In the first unit state it does the work $q \, N_1$, summed along the element. A single force at the left node does the same if it equals that area.`,
        text`Das Element hat nur seine vier Randwerte, auf sie muss die Last umgerechnet werden. Im ersten Einheitszustand leistet sie die Arbeit $q \, N_1$, über das Element summiert. Eine Kraft am linken Knoten leistet dasselbe, wenn sie dieser Fläche gleicht.`,
      ),
    ],
    [
      say("A load makes a moment too", "Eine Last ergibt auch ein Moment"),
      say(
        "When the left end turns, no node shifts. But the element bulges, so the load still does work. Only a moment at that node can do the same. The lever rule alone would miss it.",
        "Dreht sich das linke Ende, verschiebt sich kein Knoten. Doch das Element wölbt sich, die Last leistet also Arbeit. Das kann nur ein Moment an diesem Knoten nachbilden. Das Hebelgesetz allein würde es übersehen.",
      ),
    ],
    [
      say("The other end", "Das andere Ende"),
      say(
        "The same at the right node. Its moment turns the other way, because its unit state bulges to the other side. Between two equal elements under a uniform load, the moments therefore cancel.",
        "Dasselbe am rechten Knoten. Sein Moment dreht andersherum, weil sich sein Einheitszustand zur anderen Seite wölbt. Zwischen zwei gleichen Elementen unter Gleichlast heben sich die Momente daher auf.",
      ),
    ],
    [
      say("The nodes take over", "Die Knoten übernehmen"),
      say(
        "Two forces and two moments now stand for the load. They have its resultant and its moment, and they are what a beam clamped at both ends would pass to its supports. Make the load a triangle and see how they shift.",
        "Zwei Kräfte und zwei Momente ersetzen nun die Last. Sie haben deren Resultierende und Moment und sind genau das, was ein beidseitig eingespannter Balken an seine Auflager abgäbe. Machen Sie die Last zum Dreieck und sehen Sie zu.",
      ),
    ],
  ];
}
