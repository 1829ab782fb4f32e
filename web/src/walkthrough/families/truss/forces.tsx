// Stage 10 for a truss: the force in each bar.

import { claim } from "../../../kit/claim.tsx";
import { at, best, entry } from "../../../lists.ts";
import { appear, fly } from "../../../motion/cues.ts";
import { step } from "../../../player/lesson.ts";
import { Formula, prose, sentences, tex } from "../../../text/formula.tsx";
import { measuredIn, say, series } from "../../../text/messages.ts";
import { figure, withUnit } from "../../../text/numbers.ts";
import { DataTable, ElementBadge } from "../../../views/DataTable.tsx";
import { Line, MathLine, Operator, Row, Stack } from "../../../views/layout.tsx";
import { plain } from "../../../views/matrix/grid.ts";
import { Matrix } from "../../../views/matrix/Matrix.tsx";
import { Sym } from "../../../views/Sym.tsx";
import type { Drawing } from "../../../views/structure/drawing.ts";
import { elementTint } from "../../../views/tint.ts";
import { axialForces, forceLooks } from "../../geometry.ts";
import { Column } from "../../matrices.tsx";
import { withUnitHead } from "../../quantities.ts";
import { pace, type Slide, type Slides, type Walk } from "../../walk.ts";

export function forceSlides(walk: Walk): Slides {
  return [...walk.forElements("forces", barForce), step("table", () => allForces(walk))];
}

/** The value of a bar's N that is largest in size. */
export function forceIn(steps: Pick<Walk, "details">, element: number): number {
  return best(axialForces(steps, element), (force) => -Math.abs(force));
}

function senseOf(walk: Walk, element: number): "tension" | "compression" | "both" | "none" {
  const forces = axialForces(walk, element);
  const [pulls, pushes] = [1, -1].map((sign) => forces.some((force) => force * sign > 0));
  if (pulls) return pushes ? "both" : "tension";
  return pushes ? "compression" : "none";
}

/** S·u, which under a load along the bar is only the mean of N. */
function resultOf(walk: Walk, element: number): string {
  const mean = walk.quantities.force(at(at(walk.details.elements, element).sectionForces, 0));
  const [first, second] = axialForces(walk, element).map((force) => walk.quantities.force(force));
  return second
    ? say("barForce.onlyMean", { mean, first, second })
    : say("barForce.result", { force: mean, sense: senseOf(walk, element) });
}

export function barForce(walk: Walk, element: number): Slide {
  const { notation, quantities } = walk;
  const { sectionForceMatrix, heldSectionForces, sectionForces } = at(
    walk.details.elements,
    element,
  );
  const [dofs, tint, id] = [walk.dofsOf(element), elementTint(element), walk.id(element)];
  const held = at(heldSectionForces, 0);
  const { slow, pause } = pace(element);
  const done = 0.9 + 1.8 * slow;
  const shift = (dof: number): string =>
    notation.displacement.entry(at(walk.steps.displacements, dof));
  const letter = axialForces(walk, element).length > 1 ? tex`\bar{N}` : tex`N`;
  const force = quantities.force(-held);
  const heating = tex`EA \, \alpha_T \, \Delta T`;
  const [formula, correction] = walk.setting.family.restraint?.(walk, element, force) ?? [
    heating,
    prose("barForce.heated", { formula: heating, force }),
  ];
  const restraining = `${held < 0 ? "−" : "+"} ${notation.force(Math.abs(held))}`;
  const stiffness = walk.figure(element, "stiffness");
  const looks = forceLooks(walk.steps);
  return {
    title: say("barForce.title", { kind: walk.kind, id }),
    caption: sentences(
      element === 0
        ? prose("backSingleBarWe")
        : say("weMultiplySectionForce", { nodes: series(walk.nodeIds(element)) }),
      held !== 0 && correction,
      resultOf(walk, element),
    ),
    pause,
    drawing: {
      member: (other) => {
        if (other === element) return { emphasis: "active" };
        return other < element
          ? { text: walk.isLarge ? undefined : looks(other).text }
          : { emphasis: "faded" };
      },
      dofs: dofs.map((dof) => ({ dof, tint })),
    },
    boardTitle: say("sectionForceMatrixTimes"),
    board: (
      <Row>
        <Stack isLeft>
          <MathLine
            of={tex`${letter} = \frac{EA}{\ell} \, [\, {-c} \quad {-s} \quad c \quad s \,] \; u^{(${id})} ${held ? tex`{} - ${formula}` : tex``}`}
          />
          <Line>
            <Matrix
              label={say("sectionForceMatrix")}
              prefix={tex`${letter}_${id} = ${notation.inFull(stiffness)}`}
              rows={1}
              columns={dofs.length}
              cell={(_, j) =>
                plain(notation.ratio(entry(sectionForceMatrix, 0, j) / stiffness), tint)
              }
            />
            <Column
              walk={walk}
              label={say("displacementsOfTheBar")}
              prefix={notation.displacement.factor}
              dofs={dofs}
              rowHeads="right"
              cell={(dof, row) => ({
                terms: [
                  { content: shift(dof), tint, cue: fly(`dof ${dof}`, 0.2 + 0.45 * slow * row) },
                ],
              })}
            />
            {held !== 0 && <Operator>{restraining}</Operator>}
          </Line>
          <Line at={done}>
            <Formula of={tex`${letter}_${id} = {}`} />
            {held !== 0 && (
              <Operator>{`${notation.force(at(sectionForces, 0) - held)} ${restraining} =`}</Operator>
            )}
            <output class={tint}>
              {withUnit(notation.force(at(sectionForces, 0)), quantities.forceUnit)}
            </output>
          </Line>
        </Stack>
      </Row>
    ),
  };
}

export function forceDrawing(walk: Walk): Drawing {
  const unit = walk.quantities.forceUnit;
  const legend = say("solidTensionHollowCompression");
  const looks = forceLooks(walk.steps);
  return {
    // Values would hide the bars of a large truss.
    member: (element) => (walk.isLarge ? { ...looks(element), text: undefined } : looks(element)),
    showsLoads: true,
    note: unit && !walk.isLarge ? `${measuredIn(say("forces"), unit)} · ${legend}` : legend,
  };
}

function allForces(walk: Walk): Slide {
  const { quantities } = walk;
  const looks = forceLooks(walk.steps);
  const time = (element: number): number => (1.6 * element) / walk.elements.length;
  const rows = walk.elements.map((element) => {
    const forces = axialForces(walk, element);
    const force = forces.map((own) => walk.notation.force(own)).join(" … ");
    const stress = figure(at(at(walk.details.elements, element).stress, 0), 4);
    const { sense } = looks(element);
    const cells = [
      <ElementBadge key="id" index={element} id={walk.id(element)} />,
      <b key="force" class={sense}>
        {force}
      </b>,
      forces.length > 1 ? say("meanStress", { stress }) : stress,
      <span key="sense" class={sense}>
        {say("sense", { sense: senseOf(walk, element) })}
      </span>,
    ];
    return {
      target: { element },
      cue: appear(time(element)),
      cells: walk.isLarge ? cells.slice(0, 2) : cells,
    };
  });
  const head = (letter: string, unit: string | undefined): Slide["title"] =>
    withUnitHead(<Sym of={{ letter }} />, unit);
  const heads = [
    walk.heading,
    head("N", quantities.forceUnit),
    head("σ", quantities.unit("stress")),
    say("kind"),
  ];
  const most = best(walk.elements, (element) => -Math.abs(forceIn(walk, element)));
  const force = quantities.force(forceIn(walk, most));
  const drawing = forceDrawing(walk);
  const title = say("barForces");
  return {
    title: say("allForces.title"),
    caption: claim(
      forceIn(walk, most) !== 0,
      say("allForces.caption", { force, id: walk.id(most) }),
      say("allForces.withoutForces"),
    ),
    drawing: {
      ...drawing,
      member: (element) => ({ ...drawing.member?.(element), cue: appear(time(element)) }),
    },
    boardTitle: title,
    board: (
      <DataTable
        label={title}
        heads={walk.isLarge ? heads.slice(0, 2) : heads}
        rows={rows}
        rowsPerColumn={8}
      />
    ),
  };
}
