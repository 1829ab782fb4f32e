// The stages that bars and rings share beyond the general ones: the mesh, and forces per element.

import "./slides.css";
import type { ComponentChildren } from "preact";
import { solved, walkthrough } from "../../../engine/engine.ts";
import type { ModelFile } from "../../../engine/model.ts";
import type { Mesh, Study } from "../../../engine/studies.ts";
import { exactLayer } from "../../../kit/line/words.ts";
import { at, entry } from "../../../lists.ts";
import { appear, fly } from "../../../motion/cues.ts";
import type { Stage } from "../../../player/lesson.ts";
import { type Tex, tex } from "../../../text/formula.tsx";
import { say } from "../../../text/messages.ts";
import { figure } from "../../../text/numbers.ts";
import { DataTable, ElementBadge } from "../../../views/DataTable.tsx";
import { Line, MathLine, Operator, Stack } from "../../../views/layout.tsx";
import { plain } from "../../../views/matrix/grid.ts";
import { Matrix } from "../../../views/matrix/Matrix.tsx";
import { Plot } from "../../../views/plot/Plot.tsx";
import { elementTint } from "../../../views/tint.ts";
import { tenStages } from "../../index.tsx";
import { Column } from "../../matrices.tsx";
import { pace, type Slide, Walk, type WalkSetting } from "../../walk.ts";

/** The ten stages as one part of a longer lesson. */
export function groupedStages(
  model: ModelFile,
  original: ModelFile,
  setting: Pick<WalkSetting, "family" | "parameters" | "controls">,
): Stage[] {
  const walk = (): Walk =>
    new Walk({
      ...setting,
      subject: { model },
      steps: solved(walkthrough(model)),
      original: solved(walkthrough(original)),
      warnings: [],
    });
  return tenStages(walk, {
    group: say("assembleAndSolve"),
  });
}

/** A table of the elements. `columns` pairs a head with the name of one of their figures. */
export function meshSlide(
  walk: Walk,
  columns: [ComponentChildren, string][],
): Omit<Slide, "title" | "caption"> {
  const time = (element: number): number => 0.2 + (1.5 * element) / walk.elements.length;
  const ends = (ids: string[]): string =>
    ids.length > 3 ? `${at(ids, 0)} … ${at(ids, -1)}` : ids.join(", ");
  const rows = walk.elements.map((element) => ({
    target: { element },
    cue: appear(time(element)),
    cells: [
      <ElementBadge key="id" index={element} id={walk.id(element)} />,
      ends(walk.nodeIds(element)),
      ...columns.map(([, name]) => figure(walk.figure(element, name), 4)),
    ],
  }));
  const heads = [walk.heading, say("nodes"), ...columns.map(([head]) => head)];
  const title = say("theMesh");
  return {
    drawing: {
      member: (element) => ({ cue: appear(time(element)) }),
      showsLoads: true,
      showsDimensions: true,
    },
    boardTitle: title,
    isPlain: true,
    board: <DataTable label={title} heads={heads} rows={rows} />,
  };
}

export interface Recovery {
  /** What the element's strain gives, and the formula for it. */
  symbol: Tex;
  formula: Tex;
  /** With its unit. */
  title: string;
}

/** One element's section force matrix times its displacements. */
export function recoverySlide(
  walk: Walk,
  element: number,
  recovery: Recovery,
): Omit<Slide, "title" | "caption"> {
  const { sectionForceMatrix, heldSectionForces, sectionForces } = at(
    walk.details.elements,
    element,
  );
  const [dofs, tint] = [walk.dofsOf(element), elementTint(element)];
  const { slow, pause } = pace(element);
  const { factor, entry: shift } = walk.notation.displacement;
  const isHeated = heldSectionForces.some(Boolean);
  const rows = sectionForces.length;
  return {
    pause,
    drawing: walk.spotlight(element),
    boardTitle: recovery.title,
    board: (
      <Stack>
        <MathLine
          of={tex`${recovery.symbol} = ${recovery.formula} ${isHeated ? tex`{} + S_0` : tex``}`}
        />
        <Line>
          <Matrix
            label={say("sectionForceMatrix")}
            prefix={tex`${recovery.symbol} =`}
            rows={rows}
            columns={dofs.length}
            cell={(i, j) => plain(figure(entry(sectionForceMatrix, i, j), 4))}
          />
          <Column
            walk={walk}
            label={say("displacementsOfTheElement")}
            prefix={factor}
            dofs={dofs}
            cell={(dof, row) => ({
              terms: [
                {
                  content: shift(at(walk.steps.displacements, dof)),
                  tint,
                  cue: fly(`dof ${dof}`, 0.2 + 0.45 * slow * row),
                },
              ],
            })}
          />
          {isHeated && <Operator>+</Operator>}
          {isHeated && (
            <Matrix
              label={say("withTheNodesHeld")}
              rows={rows}
              columns={1}
              cell={(i) => plain(figure(at(heldSectionForces, i), 4), "load")}
            />
          )}
          <Operator>=</Operator>
          <Matrix
            label={recovery.title}
            rows={rows}
            columns={1}
            cell={(i) => ({
              terms: [
                {
                  content: figure(at(sectionForces, i), 4),
                  tint,
                  isStrong: true,
                  cue: appear(0.9 + 1.5 * slow),
                },
              ],
            })}
          />
        </Line>
      </Stack>
    ),
  };
}

/** What all elements gave, over the exact curve. */
export function recoveredCurve(
  study: Study,
  mesh: Mesh,
  title: ComponentChildren,
  xTitle: string,
): Omit<Slide, "title" | "caption"> {
  const { stress } = study.approximate(mesh);
  const layers = stress.map((curve, element) => ({ curves: [curve], colour: (element % 8) + 1 }));
  const name = say("elementsAgainstExactSolution");
  return {
    drawing: { showsLoads: true },
    boardTitle: name,
    isPlain: true,
    board: (
      <div class="inset">
        <Plot
          title={title}
          name={name}
          x={{ title: xTitle }}
          y={{ include: [0] }}
          layers={[...layers, exactLayer(study.exact.stress)]}
          entrances={Object.fromEntries(layers.map(({ colour }) => [colour, 0.3 * colour]))}
        />
      </div>
    ),
  };
}
