// Stage 10 for a truss: the force in each bar.

import { at, best, entry } from "../../../lists.ts";
import { appear, fly } from "../../../motion/cues.ts";
import { Formula, tex, text } from "../../../text/formula.tsx";
import { say, series } from "../../../text/language.ts";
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
import { pace, type Slide, type Slides, type Walk } from "../../walk.ts";

export function forceSlides(walk: Walk): Slides {
  return [...walk.elements.map((element) => () => barForce(walk, element)), () => allForces(walk)];
}

/** The value of a bar's N that is largest in size. */
export function forceIn(steps: Pick<Walk, "details">, element: number): number {
  return best(axialForces(steps, element), (force) => -Math.abs(force));
}

function senseOf(walk: Walk, element: number): string {
  const forces = axialForces(walk, element);
  const [pulls, pushes] = [1, -1].map((sign) => forces.some((force) => force * sign > 0));
  if (pulls && pushes) return say("both", "beides");
  if (!pulls && !pushes) return say("no force", "Nullstab");
  return pulls ? say("tension", "Zug") : say("compression", "Druck");
}

/** S·u, which under a load along the bar is only the mean of N. */
function resultOf(walk: Walk, element: number): string {
  const mean = walk.quantities.force(at(at(walk.details.elements, element).sectionForces, 0));
  const [first, second] = axialForces(walk, element).map((force) => walk.quantities.force(force));
  return second
    ? say(
        `only the mean, ${mean}. The load along the bar makes the force run between ${first} and ${second}`,
        `nur den Mittelwert, ${mean}. Durch die Last längs des Stabs liegt die Kraft zwischen ${first} und ${second}`,
      )
    : `${mean}: ${senseOf(walk, element)}`;
}

export function barForce(walk: Walk, element: number): Slide {
  const { notation, quantities } = walk;
  const { sectionForceMatrix, heldSectionForces, sectionForces } = at(
    walk.details.elements,
    element,
  );
  const [dofs, tint, id, name] = [
    walk.dofsOf(element),
    elementTint(element),
    walk.id(element),
    walk.name(element),
  ];
  const held = at(heldSectionForces, 0);
  const { slow, pause } = pace(element);
  const done = 0.9 + 1.8 * slow;
  const shift = (dof: number): string =>
    notation.displacement.entry(at(walk.steps.displacements, dof));
  const result = resultOf(walk, element);
  const letter = axialForces(walk, element).length > 1 ? tex`\bar{N}` : tex`N`;
  const restraint = quantities.force(-held);
  const [cause, formula] = walk.setting.family.restraint?.(walk, element) ?? [
    say("Its temperature changes", "Seine Temperatur ändert sich"),
    tex`EA \, \alpha_T \, \Delta T`,
  ];
  const heating = held
    ? say(
        text` ${cause}, so we also subtract ${formula} = ${restraint}.`,
        text` ${cause}, also ziehen wir noch ${formula} = ${restraint} ab.`,
      )
    : "";
  const restraining = `${held < 0 ? "−" : "+"} ${notation.force(Math.abs(held))}`;
  const stiffness = walk.figure(element, "stiffness");
  const looks = forceLooks(walk.steps);
  return {
    title: say(`The force in ${name}`, `Die Kraft in ${name}`),
    caption:
      element === 0
        ? say(
            text`Back to the single bar. We pick its four displacements out of $u$. The section force matrix takes their parts along the bar, subtracts, and multiplies by $EA/\ell$.${heating} The result is ${result}.`,
            text`Zurück zum einzelnen Stab. Wir entnehmen $u$ seine vier Verschiebungen. Die Schnittkraftmatrix bildet deren Anteile in Stabrichtung, subtrahiert sie und multipliziert mit $EA/\ell$.${heating} Das ergibt ${result}.`,
          )
        : say(
            text`We multiply its section force matrix by the displacements of nodes ${series(walk.nodeIds(element))}.${heating} The result is ${result}.`,
            text`Wir multiplizieren seine Schnittkraftmatrix mit den Verschiebungen der Knoten ${series(walk.nodeIds(element))}.${heating} Das ergibt ${result}.`,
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
    boardTitle: say(
      "Section force matrix times displacements",
      "Schnittkraftmatrix mal Verschiebungen",
    ),
    board: (
      <Row>
        <Stack isLeft>
          <MathLine
            of={tex`${letter} = \frac{EA}{\ell} \, [\, {-c} \quad {-s} \quad c \quad s \,] \; u^{(${id})} ${held ? tex`{} - ${formula}` : tex``}`}
          />
          <Line>
            <Matrix
              label={say("Section force matrix", "Schnittkraftmatrix")}
              prefix={tex`${letter}_${id} = ${notation.inFull(stiffness)}`}
              rows={1}
              columns={dofs.length}
              cell={(_, j) =>
                plain(notation.ratio(entry(sectionForceMatrix, 0, j) / stiffness), tint)
              }
            />
            <Column
              walk={walk}
              label={say("Displacements of the bar", "Verschiebungen des Stabs")}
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
  const legend = say("solid: tension, hollow: compression", "voll: Zug, hohl: Druck");
  const looks = forceLooks(walk.steps);
  return {
    // Values would hide the bars of a large truss.
    member: (element) => (walk.isLarge ? { ...looks(element), text: undefined } : looks(element)),
    showsLoads: true,
    note: unit && !walk.isLarge ? `${say("Forces in", "Kräfte in")} ${unit} · ${legend}` : legend,
  };
}

function allForces(walk: Walk): Slide {
  const { quantities } = walk;
  const looks = forceLooks(walk.steps);
  const time = (element: number): number => (1.6 * element) / walk.elements.length;
  const rows = walk.elements.map((element) => {
    const forces = axialForces(walk, element);
    const force = forces.map((own) => walk.notation.force(own)).join(" … ");
    const mean = forces.length > 1 ? say(" (mean)", " (Mittel)") : "";
    const stress = figure(at(at(walk.details.elements, element).stress, 0), 4) + mean;
    const { sense } = looks(element);
    const cells = [
      <ElementBadge key="id" index={element} id={walk.id(element)} />,
      <b key="force" class={sense}>
        {force}
      </b>,
      stress,
      <span key="sense" class={sense}>
        {senseOf(walk, element)}
      </span>,
    ];
    return {
      target: { element },
      cue: appear(time(element)),
      cells: walk.isLarge ? cells.slice(0, 2) : cells,
    };
  });
  const head = (letter: string, unit: string | undefined): Slide["title"] => [
    <Sym key="symbol" of={{ letter }} />,
    unit && ` in ${unit}`,
  ];
  const heads = [
    say("Bar", "Stab"),
    head("N", quantities.forceUnit),
    head("σ", quantities.unit("stress")),
    say("Kind", "Art"),
  ];
  const most = best(walk.elements, (element) => -Math.abs(forceIn(walk, element)));
  const force = quantities.force(forceIn(walk, most));
  const drawing = forceDrawing(walk);
  const title = say("Bar forces", "Stabkräfte");
  return {
    title: say("Tension and compression", "Zug und Druck"),
    caption: say(
      `The truss is solved. The largest force, ${force}, is in ${walk.name(most)}. Whether the truss is statically determinate never mattered: the same ten stages serve every structure.`,
      `Das Fachwerk ist gelöst. Die betragsgrößte Kraft, ${force}, wirkt in ${walk.name(most)}. Ob es statisch bestimmt ist, spielte nie eine Rolle: Dieselben zehn Abschnitte gelten für jedes Tragwerk.`,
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
