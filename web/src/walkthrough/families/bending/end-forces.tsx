// Stage 10, first part: each member's section forces at its ends.

import { at, entry } from "../../../lists.ts";
import { appear, fly } from "../../../motion/cues.ts";
import { tex, text } from "../../../text/formula.tsx";
import { say } from "../../../text/language.ts";
import { Line, MathLine, Operator, Stack } from "../../../views/layout.tsx";
import { type Cell, plain } from "../../../views/matrix/grid.ts";
import { Matrix } from "../../../views/matrix/Matrix.tsx";
import { elementTint } from "../../../views/tint.ts";
import { anyForceSlide } from "../../any-element.tsx";
import { Column } from "../../matrices.tsx";
import { titled } from "../../quantities.ts";
import { pace, type Slide, type Slides, type Walk } from "../../walk.ts";
import { barForce } from "../truss/forces.tsx";

export function endForceSlides(walk: Walk): Slides {
  return walk.details.elements.map(
    ({ bending, kind }, element) =>
      () =>
        (bending ? endForces : kind === "truss" ? barForce : anyForceSlide)(walk, element),
  );
}

function endForces(walk: Walk, element: number): Slide {
  const { notation } = walk;
  const { sectionForceMatrix, heldSectionForces, sectionForces, misfit, temperatureRise, joints } =
    at(walk.details.elements, element);
  const [dofs, tint, name] = [walk.dofsOf(element), elementTint(element), walk.name(element)];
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
  const method =
    element === 0
      ? say(
          text`We pick the end displacements of ${name} out of $u$. $S$ is its stiffness matrix with the signs of section forces, so it turns them into the forces at both ends. `,
          text`Wir entnehmen $u$ die Endverschiebungen von ${name}. $S$ ist seine Steifigkeitsmatrix mit den Vorzeichen der Schnittgrößen und macht daraus die Kräfte an beiden Enden. `,
        )
      : undefined;
  const ownLoad = walk.details.supports.springs.some((spring) => spring.element === element)
    ? say(
        text`The springs along it push on it like a load. $S_0$ holds the fixed-end forces of that push and of any load of its own.`,
        text`Die Federn entlang des Stabs wirken auf ihn wie eine Last. $S_0$ enthält die Starreinspanngrößen daraus und aus einer etwaigen eigenen Last.`,
      )
    : say(
        text`Its own load adds $S_0$: the forces it would have with both nodes held. Forgetting them is the classic mistake.`,
        text`Seine eigene Last kommt mit $S_0$ hinzu: den Schnittgrößen bei festgehaltenen Knoten. Sie zu vergessen ist der klassische Fehler.`,
      );
  const lackOfFit =
    misfit !== 0 &&
    say(
      text`Its lack of fit, with any load of its own, adds $S_0$: the forces it would have with both nodes held.`,
      text`Sein Passfehler kommt samt etwaiger Last mit $S_0$ hinzu: den Schnittgrößen bei festgehaltenen Knoten.`,
    );
  const fixedEnd = isLoaded
    ? lackOfFit || ownLoad
    : misfit || (temperatureRise && joints.length)
      ? say(
          text`With both nodes held it would have no end forces, so there is no $S_0$ to add.`,
          text`Bei festgehaltenen Knoten hätte er keine Endschnittgrößen, es kommt also kein $S_0$ hinzu.`,
        )
      : say(
          "It carries no load of its own, so the displacements of its ends are all it takes.",
          "Er trägt keine eigene Last, die Verschiebungen seiner Enden genügen also.",
        );
  return {
    title: say(`The end forces of ${name}`, `Die Schnittgrößen an den Enden von ${name}`),
    caption: [method, fixedEnd],
    pause: isLoaded ? undefined : pause,
    drawing: walk.spotlight(element),
    boardTitle: titled(say("Section forces", "Schnittgrößen"), walk.quantities.loadUnits),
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
            label={say("Displacements of the element", "Verschiebungen des Elements")}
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
              label={say("With the nodes held", "Bei gehaltenen Knoten")}
              rows={dofs.length}
              columns={1}
              cell={column(heldSectionForces, 0.8 + 1.8 * slow, false)}
            />
          )}
          <Operator>=</Operator>
          <Matrix
            label={say("Section forces", "Schnittgrößen")}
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
