// Stage 10, first part: each member's section forces at its ends.

import { at, entry } from "../../../lists.ts";
import { appear, fly } from "../../../motion/cues.ts";
import { prose, sentences, tex } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { Line, MathLine, Operator, Stack } from "../../../views/layout.tsx";
import { type Cell, plain } from "../../../views/matrix/grid.ts";
import { Matrix } from "../../../views/matrix/Matrix.tsx";
import { elementTint } from "../../../views/tint.ts";
import { anyForceSlide } from "../../any-element.tsx";
import { Column } from "../../matrices.tsx";
import { titled } from "../../quantities.ts";
import { pace, type Slide, type Walk } from "../../walk.ts";
import { barForce } from "../truss/forces.tsx";

export function endForceSlide(walk: Walk, element: number): Slide {
  const { bending, theory } = at(walk.details.elements, element);
  return (bending ? endForces : theory === "truss" ? barForce : anyForceSlide)(walk, element);
}

function endForces(walk: Walk, element: number): Slide {
  const { notation } = walk;
  const { sectionForceMatrix, heldSectionForces, sectionForces, misfit, temperatureRise, joints } =
    at(walk.details.elements, element);
  const [dofs, tint] = [walk.dofsOf(element), elementTint(element)];
  const [kind, id] = [walk.kind, walk.id(element)];
  const { slow, pause } = pace(element);
  const letters = ["N", "V", "M"].slice(-dofs.length / 2);
  const heads = walk
    .nodeIds(element)
    .flatMap((index) => letters.map((letter) => ({ symbol: { letter, index } })));
  const isLoaded = heldSectionForces.some((force) => notation.force(force) !== "0");
  const column =
    (values: number[], time: number, isResult: boolean) =>
    (row: number): Cell => ({
      terms: [
        {
          content: notation.force(at(values, row)),
          tint: isResult ? tint : "load",
          isStrong: isResult,
          cue: appear(time),
        },
      ],
    });
  const method = element === 0 && prose("wePickEndDisplacements", { kind, id });
  const ownLoad = walk.details.supports.springs.some((spring) => spring.element === element)
    ? prose("springsAlongPushLike")
    : prose("ownLoadAddsForces");
  const lackOfFit = misfit !== 0 && prose("lackFitAnyLoad");
  const fixedEnd = isLoaded
    ? lackOfFit || ownLoad
    : misfit || (temperatureRise && joints.length)
      ? prose("bothNodesHeldWould")
      : say("carriesNoLoadOwn");
  return {
    title: say("endForces.title", { kind, id }),
    caption: sentences(method, fixedEnd),
    pause: isLoaded ? undefined : pause,
    drawing: walk.spotlight(element),
    boardTitle: titled(say("sectionForces"), walk.quantities.loadUnits),
    board: (
      <Stack>
        <MathLine of={tex`S \, u^{(${walk.id(element)})} ${isLoaded ? tex`{} + S_0` : tex``}`} />
        <Line isSystem>
          <Matrix
            label="S"
            prefix={notation.stiffness.factor}
            rows={dofs.length}
            columns={dofs.length}
            cell={(i, j) => plain(notation.stiffness.entry(entry(sectionForceMatrix, i, j)))}
          />
          <Column
            walk={walk}
            label={say("displacementsOfTheElement")}
            prefix={notation.displacement.factor}
            dofs={dofs}
            cell={(dof, row) => ({
              terms: [
                {
                  content: notation.displacement.entry(at(walk.steps.displacements, dof)),
                  tint,
                  cue: fly(`dof ${dof}`, 0.2 + 0.3 * slow * row),
                },
              ],
            })}
          />
          {isLoaded && <Operator>+</Operator>}
          {isLoaded && (
            <Matrix
              label={say("withTheNodesHeld")}
              rows={dofs.length}
              columns={1}
              cell={column(heldSectionForces, 0.8 + 1.8 * slow, false)}
            />
          )}
          <Operator>=</Operator>
          <Matrix
            label={say("sectionForces")}
            rows={heads}
            rowHeads="right"
            columns={1}
            cell={column(sectionForces, 1.4 + 1.8 * slow, true)}
          />
        </Line>
      </Stack>
    ),
  };
}
