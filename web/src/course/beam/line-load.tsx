// A distributed load turning into nodal forces and moments.

import type { ComponentChildren } from "preact";
import { claim } from "../../kit/claim.tsx";
import { Board } from "../../kit/Lab.tsx";
import { PicturesAndBoard } from "../../kit/PicturesAndBoard.tsx";
import { at, range } from "../../lists.ts";
import { appear, fly } from "../../motion/cues.ts";
import type { Parameters } from "../../navigation/parameters.ts";
import { type Stage, type Step, step } from "../../player/lesson.ts";
import { prose, type Tex, tex, text, tinted } from "../../text/formula.tsx";
import { say } from "../../text/messages.ts";
import { Line, MathLine, Note, Stack } from "../../views/layout.tsx";
import { Matrix } from "../../views/matrix/Matrix.tsx";
import { Plot } from "../../views/plot/Plot.tsx";
import { acting } from "../../walkthrough/geometry.ts";
import type { Cantilever } from "./cantilever.tsx";
import { COLOURS, Element, singleWalk, tintOf, xAxis } from "./single.tsx";

export function lineLoadStage(beam: Cantilever): Stage {
  const steps = ["force", "moment", "other-end", "nodal-loads"].map((id, index) =>
    step(id, (parameters): Step => {
      const [title, caption] = at(words(), index);
      const isLoaded = beam.value("q1") > 0 || beam.value("q2") > 0;
      return { title, caption: claim(isLoaded, caption), scene: scene(beam, parameters, index) };
    }),
  );
  return { id: "line-load", name: say("lineLoad"), steps };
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
    label: fresh.length ? say("areaUnderCurve", { area: size(dof) }) : `f${"₁₂₃₄"[dof]}`,
  }));
  const dof = fresh[0];
  const index = dof === undefined || fresh.length > 1 ? tex`i` : dof + 1;
  const isUniform = beam.value("q1") === beam.value("q2");
  return (
    <PicturesAndBoard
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
          name={say("integrand")}
          x={xAxis()}
          y={{ include: [0], isReversed: beam.isZDown }}
          layers={layers}
          entrances={Object.fromEntries(fresh.map((own) => [at(COLOURS, own), 0.3]))}
        />,
      ]}
      controls={beam.sliders("q1", "q2", "length")}
      board={
        <Board title={say("loadVectorKnKnm")}>
          <Stack>
            <MathLine of={tex`f_${index} = \int_0^\ell q(x) \, N_${index}(x) \, dx`} />
            {!beam.isZDown && <Note>{prose("loadPointsAgainstSo")}</Note>}
            <Line isTall>
              <Matrix
                label={say("inSymbols")}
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
    [say("workLoad"), prose("elementHasOnlyFour")],
    [say("loadMakesMomentToo"), say("whenLeftEndTurns")],
    [say("theOtherEnd"), say("sameRightNodeMoment")],
    [say("theNodesTakeOver"), say("twoForcesTwoMoments")],
  ];
}
